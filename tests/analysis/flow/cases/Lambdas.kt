package lambdas

import java.util.Optional
import java.util.concurrent.Callable
import java.util.concurrent.CompletableFuture
import java.util.function.Function
import probe.sink
import probe.source

fun call(f: () -> String) = f()
fun callLater(f: () -> String) = call(f)
fun <A, B> applyTo(a: A, f: (A) -> B) = f(a)
inline fun <T> inlined(f: () -> T) = f()
fun compose(f: (String) -> String, g: (String) -> String): (String) -> String = { g(f(it)) }
fun constant(s: String): () -> String = { s }
fun curried(a: String) = { b: String -> { c: String -> a + c } }
fun identity(s: String) = s
fun dropped(s: String) = "safe"
fun padded(s: String, width: Int = 8) = s.padEnd(width)
fun many(vararg xs: String) = xs[0]
fun interface Transform { fun on(s: String): String }
class Button(val onClick: (String) -> String) {
    var onHover: ((String) -> String)? = null
    fun click(s: String) = onClick(s)
}
class Person(var name: String) {
    fun greeting(prefix: String) = prefix + name
    fun later() = { name }
}
class Html {
    var title = "safe"
    val parts = mutableListOf<String>()
    fun text(s: String) { parts += s }
}
fun html(build: Html.() -> Unit) = Html().also(build)

fun firstLong(items: List<String>): String {
    items.forEach { if (it.length > 1) return it }
    return "safe"
}
fun leavesEarly(flag: Boolean): String {
    val local = run {
        if (flag) return source()
        "safe"
    }
    sink(local) // clean
    return "safe"
}
fun labelled(): String {
    run { return@run source() }
    return "safe"
}
fun neverCalled(): () -> Unit {
    val text = source()
    return { sink(text) } // flow
}

fun higherOrder() {
    sink(call { source() }) // flow
    sink(call { "safe" }) // clean
    sink(callLater { source() }) // flow
    sink(callLater { "safe" }) // clean
    sink(applyTo(source()) { it }) // flow
    sink(applyTo(source()) { "safe" }) // clean
    sink(applyTo("safe") { it }) // clean
    sink(inlined { source() }) // flow
    sink(compose({ it }, { it.trim() })(source())) // flow
    sink(compose({ it }, { "safe" })(source())) // clean
    sink(constant(source())()) // flow
    sink(constant("safe")()) // clean
    sink(curried(source())("b")("c")) // flow
    sink(curried("a")(source())("c")) // clean
    sink((fun(s: String): String { return s })(source())) // flow
    sink(html { text(source()) }.parts) // flow
    sink(html { text(source()) }.title) // clean
    val extension: String.(String) -> String = { this }
    sink(source().extension("safe")) // flow
    sink("safe".extension(source())) // clean
}

fun stored() {
    val (keeping, dropping) = Button { it } to Button { "safe" }
    sink(keeping.click(source())) // flow
    sink(dropping.click(source())) // clean
    dropping.onHover = { it }
    keeping.onHover = { "safe" }
    sink(dropping.onHover?.invoke(source())) // flow
    sink(keeping.onHover?.invoke(source())) // clean
    val table = mapOf("a" to { s: String -> s })
    sink(table.getValue("a")(source())) // flow
    sink(Person(source()).later()()) // flow
    sink(Person("safe").later()()) // clean
}

fun captures() {
    var late = "safe"
    val read = { late }
    sink(read()) // clean
    late = source()
    sink(read()) // flow
    late = "safe"
    sink(read()) // clean
    var written = "safe"
    val write = { written = source() }
    sink(written) // clean
    write()
    sink(written) // flow
    run { written = "safe" }
    sink(written) // clean
    var unwritten = "safe"
    val unused = { unwritten = source() }
    sink(unwritten) // clean
    var nested = "safe"
    run { listOf(1).forEach { _ -> inlined { nested = source() } } }
    sink(nested) // flow
    var previous = "safe"
    repeat(2) {
        if (it == 1) sink(previous) // flow
        previous = source()
    }
    var total = ""
    fun add(s: String) { total += s }
    fun addTwice(s: String) { add(s); add(s) }
    add("safe")
    sink(total) // clean
    addTwice(source())
    sink(total) // flow
    val person = Person("safe")
    call { person.name = source(); "" }
    sink(person.name) // flow
}

fun references() {
    sink(applyTo(source(), ::identity)) // flow
    sink(applyTo(source(), ::dropped)) // clean
    sink(applyTo(source(), ::padded)) // flow
    sink(applyTo<String, String>(source(), ::many)) // flow
    sink(applyTo(source(), String::trim)) // flow
    sink(applyTo(source(), String::length)) // clean
    sink(applyTo(source(), ::Person).name) // flow
    sink(applyTo("safe", Person(source())::greeting)) // flow
    sink(applyTo("safe", Person("safe")::greeting)) // clean
    sink(applyTo(Person(source()), Person::name)) // flow
    sink(call(::source)) // flow
    val person = Person("safe")
    val name = person::name
    name.set(source())
    sink(person.name) // flow
    sink(name.get()) // flow
    listOf(source()).forEach(::sink) // flow
}

fun conversions() {
    sink(Transform { it }.on(source())) // flow
    sink(Transform { "safe" }.on(source())) // clean
    sink(Function<String, String> { it }.apply(source())) // flow
    sink(Function<String, String> { "safe" }.apply(source())) // clean
    sink(Callable { source() }.call()) // flow
    sink(Optional.of(source()).map { it.trim() }.get()) // flow
    sink(Optional.of(source()).map { "safe" }.get()) // clean
    sink(CompletableFuture.supplyAsync { source() }.thenApply { it + "!" }.get()) // flow
    val text = source()
    Thread { sink(text) }.run() // flow
    Thread(object : Runnable {
        override fun run() = sink(text) // flow
    }).run()
}

fun scopes() {
    sink(source().also { "safe" }) // flow
    sink("safe".also { source() }) // clean
    sink(source().run { this }) // flow
    sink(source().takeIf { it.isNotEmpty() }) // flow
    sink(with(Person(source())) { name }) // flow
    sink(Person("safe").apply { name = source() }.name) // flow
    sink(source().reader().use { it.readText() }) // flow
    sink(synchronized(Any()) { source() }) // flow
    sink(runCatching { source() }.getOrNull()) // flow
    sink(runCatching { source() }.map { "safe" }.getOrThrow()) // clean
    sink(runCatching<String> { error("no") }.getOrElse { source() }) // flow
    sink(firstLong(listOf(source()))) // flow
    sink(firstLong(listOf("safe"))) // clean
    sink(leavesEarly(true)) // flow
    leavesEarly(false)
    sink(labelled()) // clean
}

fun main(args: Array<String>) {
    higherOrder(); stored(); captures(); references(); conversions(); scopes()
    // Only a library calls it.
    Function0::class.java.getMethod("invoke").invoke(neverCalled())
}
