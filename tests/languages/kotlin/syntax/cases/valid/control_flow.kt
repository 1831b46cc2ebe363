fun f() {
    if (a) b = 1 else if (c) { d } else { e -> f }
    if (a) b; else c
    if (a) if (b) c else d
    if (a) else b
    if (a) { b } else if (c) { d } else { e }.g()
    outer@ for ((a, b) in c) while (d) continue@outer
    @A for (@B a: A in b);
    do a() while (b)
    do { break } while (a)
    try { a } catch (@A _: B,) { c } finally { d }
    when (val a: A = b) {
        1, in c, !is D, -> if (e) f
        is G if h -> { i }
        (j) -> if (k) l else m
        else if (m) -> n += 1
        else -> for (o in p) {}
    }
    when { a -> b; else -> c }
}
