package arguments

import probe.sink
import probe.source

fun chained(a: String = "safe", b: String = a, c: String = b) = c
fun second(a: String = "safe", b: String = "safe") = b
fun spreadOn(vararg xs: String) = joined(*xs)
fun joined(vararg xs: String) = xs.joinToString()
fun middle(first: String, vararg xs: String, last: String = "safe") = xs.last()
fun afterMiddle(first: String, vararg xs: String, last: String = "safe") = last
fun viaLambdaDefault(a: String, make: () -> String = { a }) = make()
fun sinkByDefault(a: String, b: Unit = sink(a)) = b // flow
fun String.suffixed(suffix: String = "safe") = suffix
infix fun String.then(other: String) = other
tailrec fun countDown(n: Int, s: String): String = if (n == 0) s else countDown(n - 1, s)
fun swapDown(n: Int, a: String, b: String): String = if (n == 0) a else swapDown(n - 1, b, a)
fun ping(n: Int, s: String): String = if (n == 0) s else pong(n - 1, s)
fun pong(n: Int, s: String): String = ping(n, s)
fun one(s: String) = s
fun two(s: String) = one(s)
fun three(s: String) = two(s)
fun four(s: String) = three(s)
fun fetched() = three(source())
fun pick(first: Boolean, a: String, b: String) = if (first) a else b
fun pickOn(first: Boolean, a: String, b: String) = pick(!first, b, a)
fun overloaded(s: String) = s
fun overloaded(s: CharSequence) = "safe"
fun report(s: String) = sink(s) // flow
fun reportSafe(s: String) = sink(s) // clean

class Options @JvmOverloads constructor(val host: String = "safe", val path: String = host) {
    @JvmOverloads
    fun url(query: String = path) = query
}

open class Base {
    open fun greet(name: String = source()) = "safe"
}

class Echo : Base() {
    override fun greet(name: String) = name
}

fun defaults() {
    sink(chained(source())) // flow
    sink(chained(source(), "safe")) // clean
    sink(chained(b = source())) // flow
    sink(chained(source(), c = "safe")) // clean
    sink(second(source())) // clean
    sink(second(b = source(), a = "safe")) // flow
    sink(second(b = "safe", a = source())) // clean
    sink(viaLambdaDefault(source())) // flow
    sink(viaLambdaDefault(source()) { "safe" }) // clean
    sinkByDefault(source())
    sink(source().suffixed()) // clean
    sink("safe".suffixed(source())) // flow
    sink(Options(source()).path) // flow
    sink(Options(source(), "safe").path) // clean
    sink(Options(path = source()).host) // clean
    sink(Options(source()).url()) // flow
    sink(Options(source()).url("safe")) // clean
    sink(Echo().greet()) // flow
    sink(Base().greet()) // clean
    val text = source()
    fun local(a: String = text) = a
    sink(local()) // flow
    sink(local("safe")) // clean
}

fun varargs() {
    sink(spreadOn("a", source())) // flow
    sink(spreadOn("a", "b")) // clean
    sink(joined("a", *arrayOf("b", source()), "c")) // flow
    sink(joined(xs = arrayOf(source()))) // flow
    sink(middle("a", "b", source())) // flow
    sink(middle(source(), "b")) // clean
    sink(middle("a", "b", last = source())) // clean
    sink(afterMiddle("a", source())) // clean
    sink(afterMiddle("a", last = source())) // flow
    sink(listOf(*arrayOf(source(), "b"))[0]) // flow
    sink(String.format("%s %s", "a", source())) // flow
    sink("%s".format(source())) // flow
}

fun contexts() {
    sink(four(source())) // flow
    sink(four("safe")) // clean
    sink(fetched()) // flow
    sink(three("safe")) // clean
    sink("safe" then source()) // flow
    sink(source() then "safe") // clean
    sink(countDown(3, source())) // flow
    sink(countDown(3, "safe")) // clean
    sink(swapDown(1, "safe", source())) // flow
    sink(ping(2, source())) // flow
    sink(pong(2, "safe")) // clean
    sink(pick(true, source(), "safe")) // flow
    sink(pick(false, source(), "safe")) // clean
    sink(pickOn(false, source(), "safe")) // clean
    sink(overloaded(source())) // flow
    sink(overloaded(source() as CharSequence)) // clean
    report(source())
    reportSafe("safe")
}

fun main() {
    defaults(); varargs(); contexts()
}
