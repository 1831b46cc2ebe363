class A {
    fun b() {
        if (c) {
            d()
        afterIf()
        e.map { it
        afterLambda()
    }

    fun lacksBrace() {
        f()

    fun member() {}
}

class LacksBrace {
    fun g() {}

fun topLevel() {}
