package omitted_arguments_call_the_default_method

fun greet(name: String, times: Int = 1, loud: Boolean = false) {}
fun log(vararg parts: String) {}
fun tagged(vararg parts: String = arrayOf("none")) {}
fun joined(separator: String = ",", vararg parts: Int) {}

open class Shape(val sides: Int = 3) {
    open fun scale(by: Double = 2.0) {}
}

class Square : Shape() {
    override fun scale(by: Double) {}
}

fun calls(square: Square) {
    greet("a", loud = true)
    greet("a", 2, true)
    log()
    tagged()
    joined(parts = intArrayOf(1))
    square.scale()
    Shape()
}
