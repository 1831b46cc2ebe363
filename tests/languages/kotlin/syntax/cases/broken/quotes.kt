fun f() {
    a("b)
    kept1()
    val c = "${d"
    kept2()
    val e = 'f
    kept3()
    val g = """h""
    kept4()
    /* i
    kept5()
}
