fun f() {
    val a =
    val kept1 = 1
    a(b c d e, f)
    kept2()
    a b c # d
    ) e
    kept3()
    a = "\q" + 'ab'
    when (a) {
        b, 1 2
        kept4 -> 1
    }
    if (a
    val kept5 = a.
}
