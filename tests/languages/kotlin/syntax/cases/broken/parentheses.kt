fun a(b: Int {
    c(d(e)
    kept1(1)
    f(g,
    kept2(2)
    h(i[0)
    kept3(3)
}

class L(val m: Int,

fun kept4() {}
