class LacksOpener<T> private val a: T, b: Int) : Base(b) {
    fun kept1() {}
}

class LacksCloser(
    val a: Int,
 : Base() {
    fun kept2() {}
}

class SupertypeLacksCloser : Base( {
    fun kept3() {}
}
