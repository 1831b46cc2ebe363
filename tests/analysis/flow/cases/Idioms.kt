package idioms

import java.util.concurrent.ConcurrentHashMap
import kotlin.properties.ReadOnlyProperty
import probe.sink
import probe.source

class Config(var url: String = "safe", val flags: MutableSet<String> = mutableSetOf()) {
    class Builder {
        private var url = "safe"
        private var name = "safe"
        fun url(url: String) = apply { this.url = url }
        fun name(name: String) = also { it.name = name }
        fun build() = Config(url)
    }
}
interface HasName {
    var name: String
    fun rename(to: String) { name = to }
    fun hello(greeting: String = "hi") = "$greeting $name"
}
class Cat(override var name: String = "safe") : HasName
class Owner(cat: HasName) : HasName by cat
class Logged(private val items: MutableList<String> = mutableListOf()) : MutableList<String> by items
interface Left { fun side(s: String) = s }
interface Right { fun side(s: String) = "safe" }
class PicksLeft : Left, Right { override fun side(s: String) = super<Left>.side(s) }
class PicksRight : Left, Right { override fun side(s: String) = super<Right>.side(s) }
open class Parent(seed: String) {
    val kept: String
    init { kept = seed }
    constructor() : this(source())
}
class Child : Parent {
    constructor() : super()
    constructor(n: Int) : super("safe")
}
class Two {
    val a: String
    val b = source()
    constructor(x: String) { a = x }
    constructor(x: String, y: String) { a = y }
}
class Grid {
    private var cell = "safe"
    operator fun get(x: Int, y: Int) = cell
    operator fun set(x: Int, y: Int, value: String) { cell = value }
    operator fun plusAssign(value: String) { cell += value }
    operator fun contains(value: String) = true
    operator fun unaryMinus() = cell
}
class Tagged(vararg val tags: String, val note: String = "safe")
class Once { val value by lazy(LazyThreadSafetyMode.NONE) { source() } }
object Factory { operator fun invoke(s: String) = Cat(s) }
data object Empty
data class Page<T>(val items: List<T>, val cursor: String)
enum class Color(val code: String) { RED("r"), GREEN("g") }
fun fixed(text: String) = ReadOnlyProperty<Any?, String> { _, _ -> text }
operator fun Cat.component1() = name
operator fun Cat.iterator() = listOf(name).iterator()
fun String?.orSafe() = this ?: "safe"
fun MutableList<String>.addTwice(s: String) { add(s); add(s) }
fun StringBuilder.tag(s: String) = append("<").append(s).append(">")
fun <T : CharSequence> T.same(): T = this
val <T> List<T>.penultimate get() = this[size - 2]
fun both(s: String) = Pair(s, "safe")
fun wide(a: String, b: String = "", c: String = "", d: String = "", e: String = "") = e
fun makeCounter(): Pair<(String) -> Unit, () -> String> {
    var state = "safe"
    return Pair({ state = it }, { state })
}
fun outerLabel(xs: List<String>) = run outer@{
    xs.forEach { if (it.length > 1) return@outer it }
    "safe"
}
fun callLabel(xs: List<String>) = run {
    xs.forEach { if (it.length > 1) return@run it }
    "safe"
}
fun ownLabel(xs: List<String>) = run {
    xs.map { return@map it }
    "safe"
}
inline fun guarded(crossinline f: () -> String) = object : () -> String { override fun invoke() = f() }
fun clear(list: MutableList<String>) = list.clear()
fun reassign(s: String): String { var t = s; t = "safe"; return t }
fun store(into: Array<String>, s: String) { into[0] = s }

class Screen {
    private var query = "safe"
    private var title = "safe"
    fun onCreate() { query = source() }
    fun onClick() {
        sink(query) // flow
        sink(title) // clean
    }
}

fun classes() {
    sink(Config.Builder().url(source()).name("a").build().url) // flow
    sink(Config.Builder().url("a").name(source()).build().url) // clean
    sink(Config.Builder().url(source()).url("safe").build().url) // clean
    sink(Config().apply { flags += source() }.flags) // flow
    sink(Config().apply { flags += source() }.url) // clean
    val cat = Cat()
    cat.rename(source())
    sink(cat.hello()) // flow
    sink(Cat().hello()) // clean
    sink(Cat().hello(source())) // flow
    val pet = Cat()
    Owner(pet).name = source()
    sink(pet.name) // flow
    sink(Logged().apply { add(source()) }[0]) // flow
    sink(Logged().apply { add(source()) }.first()) // flow
    sink(PicksLeft().side(source())) // flow
    sink(PicksRight().side(source())) // clean
    sink(Child().kept) // flow
    sink(Child(1).kept) // clean
    sink(Two(source(), "safe").a) // clean
    sink(Two("safe").b) // flow
    sink(Two("a", "b").b) // flow
    val grid = Grid()
    sink(grid[0, 0]) // clean
    grid[0, 0] = source()
    sink(-grid) // flow
    grid[0, 0] = "safe"
    sink(grid[0, 0]) // clean
    grid += source()
    sink(grid[1, 1]) // flow
    sink(Tagged("a", source()).tags[1]) // flow
    sink(Tagged("a", source()).note) // clean
    sink(Tagged(note = source()).tags.toList()) // clean
    sink(Once().value) // flow
    sink(Factory(source()).name) // flow
    sink(Page(listOf(source()), "c").copy(cursor = "d").items[0]) // flow
    sink(Page(listOf(source()), "c").cursor) // clean
    sink(Color.entries.find { it.code == source() }) // clean
    sink(Color.entries.first { it.code != source() }.code) // clean
}

fun functions() {
    val delegated by fixed(source())
    val plain by fixed("safe")
    sink(delegated) // flow
    sink(plain) // clean
    val (name) = Cat(source())
    sink(name) // flow
    for (text in Cat(source())) sink(text) // flow
    sink(source().orSafe()) // flow
    sink(null.orSafe()) // clean
    sink(mutableListOf<String>().also { it.addTwice(source()) }) // flow
    sink(StringBuilder().tag(source())) // flow
    sink(buildString { tag(source()) }) // flow
    sink(buildString { listOf(source()).forEach { tag(it) } }) // flow
    sink(buildMap { put("k", source()) }["k"]) // flow
    sink(source().same()) // flow
    sink(listOf(source(), "b").penultimate) // flow
    sink(both(source()).second) // clean
    sink(wide("a", e = source())) // flow
    sink(wide(source(), source(), source(), source())) // clean
    val (put, get) = makeCounter()
    put(source())
    sink(get()) // flow
    sink(makeCounter().second()) // clean
    sink(outerLabel(listOf(source()))) // flow
    sink(callLabel(listOf(source()))) // flow
    sink(ownLabel(listOf(source()))) // clean
    sink(guarded { source() }()) // flow
    sink(guarded { "safe" }()) // clean
    val list = mutableListOf(source())
    clear(list)
    sink(list) // clean
    sink(reassign(source())) // clean
    val array = arrayOf("a")
    store(array, source())
    sink(array.joinToString()) // flow
    sink(array.contentToString()) // flow
    var f = { source() }
    f = { "safe" }
    sink(f()) // clean
    listOf(source() to 1).forEach { (text, n) -> sink(n) } // clean
    listOf(source() to 1).forEach { (text, _) -> sink(text) } // flow
}

fun library() {
    sink(ConcurrentHashMap<String, String>().computeIfAbsent("k") { source() }) // flow
    sink(HashMap<String, String>().apply { merge("k", source()) { a, _ -> a } }["k"]) // flow
    sink(ThreadLocal<String>().apply { set(source()) }.get()) // flow
    sink(java.util.StringJoiner(",").add(source()).toString()) // flow
    sink(java.lang.String.join(",", listOf(source()))) // flow
    sink(java.util.Objects.requireNonNull(source())) // flow
    sink(java.util.Base64.getDecoder().decode(java.util.Base64.getEncoder().encode(source().toByteArray())).decodeToString()) // flow
    sink(java.net.URI(source()).toString()) // flow
    sink(StringBuilder(source()).reverse().reverse()) // flow
    sink(StringBuilder().insert(0, source())) // flow
    sink(listOf(source()).toTypedArray()[0]) // flow
    sink(listOf(source()).toMutableList().apply { sort() }.distinct().take(1)) // flow
    sink(listOf("a").map { it + source() }.associateWith { 1 }.keys) // flow
    sink(listOf("a").associate { it to source() }.getValue("a")) // flow
    sink(listOf("a").associate { it to source() }.keys) // clean
    sink(listOf(source()).sumOf { it.length }) // clean
    sink(listOf(source()).maxByOrNull { it.length }) // flow
    sink(listOf("a").sortedBy { source() }) // clean
    sink(listOf("a").filter { it != source() }) // clean
    sink(listOf("a").onEach { source() }) // clean
    sink(listOf(source()).windowed(1).flatten()) // flow
    sink(listOf(source() to 1).unzip().second) // clean
    sink(listOf(source() to 1).toMap().keys) // flow
    sink(listOf(source()).runningFold("") { a, b -> a + b }) // flow
    sink(listOf(source()).groupingBy { it }.eachCount()) // flow
    sink(listOf("a").joinTo(StringBuilder(), prefix = source())) // flow
    sink(StringBuilder().also { listOf(source()).joinTo(it) }) // flow
    sink(mapOf("a" to source()).map { (k, v) -> "$k=$v" }) // flow
    sink(mapOf("a" to source()).filterKeys { true }.toSortedMap()) // flow
    sink((mapOf("a" to "b") + ("c" to source()))["c"]) // flow
    sink(mapOf("a" to source()).entries.joinToString { it.key }) // clean
    sink(mapOf("a" to source()).withDefault { "" }["a"]) // flow
    sink(mutableListOf("a").apply { this[0] = source() }) // flow
    sink(mutableListOf("a").apply { replaceAll { source() } }) // flow
    sink(mutableListOf("a").apply { remove(source()) }) // clean
    sink(mutableListOf("a").apply { removeIf { it == source() } }) // clean
    sink(Result.success(source()).getOrDefault("a")) // flow
    sink(runCatching { source() }.fold({ it }, { "a" })) // flow
    sink(runCatching { source() }.isSuccess) // clean
    sink(lazyOf(source()).value) // flow
    sink(source().replaceFirstChar { it.uppercase() }) // flow
    sink(source().chunked(9).first()) // flow
    sink(source().split(",").let { (a) -> a }) // flow
    sink(source().toRegex().pattern) // flow
    sink("a".repeat(source().length)) // clean
    sink("abc".substringBefore(source())) // clean
    sink("abc".replace(source(), "b")) // clean
    sink(source()::class.simpleName) // clean
    sink(source().javaClass.name) // clean
}

fun main() {
    classes(); functions(); library()
    // As a framework would.
    val screen = Screen()
    for (name in listOf("onCreate", "onClick")) Screen::class.java.getMethod(name).invoke(screen)
}
