package programs

import probe.sink
import probe.source

// Longer stories, in the shapes that applications have.

data class Request(val path: String, val params: Map<String, String>, val headers: List<Pair<String, String>> = emptyList())
data class Form(val name: String, val age: Int, val tags: List<String> = emptyList())
typealias Handler = (Request) -> String

class Router {
    private val routes = mutableMapOf<String, Handler>()
    fun get(path: String, handler: Handler) { routes[path] = handler }
    fun serve(request: Request) = routes[request.path]?.invoke(request) ?: "missing"
}

class QueryBuilder {
    private val text = StringBuilder("SELECT")
    private val arguments = mutableListOf<Any>()
    fun orderBy(column: String): QueryBuilder {
        text.append(" ORDER BY ").append(column)
        return this
    }
    fun bind(value: Any): QueryBuilder {
        arguments.add(value)
        return this
    }
    fun build() = text.toString()
}

interface Repository<T> {
    fun save(item: T)
    fun latest(): T
}
class MemoryRepository<T> : Repository<T> {
    private val items = ArrayList<T>()
    override fun save(item: T) { items.add(item) }
    override fun latest() = items.last()
}
class FormService(private val repository: Repository<Form>) {
    fun submit(request: Request) = repository.save(Form(request.params.getValue("name"), request.path.length))
    fun describe() = repository.latest().let { "${it.name} (${it.age})" }
    fun age() = "age " + repository.latest().age
}

sealed class Either<out L, out R> {
    class Left<L>(val error: L) : Either<L, Nothing>()
    class Right<R>(val value: R) : Either<Nothing, R>()
    fun <T> map(f: (R) -> T): Either<L, T> = when (this) {
        is Left -> this
        is Right -> Right(f(value))
    }
    fun <T> fold(left: (L) -> T, right: (R) -> T) = when (this) {
        is Left -> left(error)
        is Right -> right(value)
    }
}

class Tree(val label: String, val children: List<Tree> = emptyList()) {
    fun labels(): List<String> = listOf(label) + children.flatMap { it.labels() }
}

class Stack<T> : Iterable<T> {
    private class Link<T>(val item: T, val below: Link<T>?)
    private var top: Link<T>? = null
    fun push(item: T) { top = Link(item, top) }
    fun pop(): T = top!!.also { top = it.below }.item
    override fun iterator() = generateSequence(top) { it.below }.map { it.item }.iterator()
}

interface Visitor { fun visit(text: String) }
class Collecting : Visitor {
    var seen = ""
    override fun visit(text: String) { seen += text }
}
class Counting : Visitor {
    var seen = ""
    override fun visit(text: String) { seen += text.length }
}
fun walk(texts: List<String>, visitor: Visitor) { for (text in texts) visitor.visit(text) }

class Emitter {
    private val listeners = mutableListOf<(String) -> Unit>()
    fun on(listener: (String) -> Unit) { listeners += listener }
    fun emit(event: String) { for (listener in listeners) listener(event) }
}

class Cache(private val load: (String) -> String) {
    private val known = HashMap<String, String>()
    operator fun get(key: String) = known.getOrPut(key) { load(key) }
    operator fun set(key: String, value: String) { known[key] = value }
}

class Prefixer(private val prefix: String) {
    fun String.prefixed() = prefix + this
    fun String.ignored() = prefix
}
class Shouter : (String) -> String {
    override fun invoke(s: String) = s.uppercase()
}
class Quoted(val raw: String) {
    override fun toString() = quote()
    private fun quote() = "'$raw'"
}
open class Named(open val name: String)
class Fixed(name: String) : Named(name) {
    override val name = "safe"
}
class Swap(var a: String, var b: String) {
    fun swap() { val held = a; a = b; b = held }
}
class Slot { var text: String? = null }
inline fun <reified T> cast(x: Any) = x as T
context(prefix: String) fun contextual(s: String) = prefix
fun <T> twice(x: T, f: (T) -> T) = f(f(x))
fun eachOf(vararg fs: () -> String) = fs.map { it() }

fun web() {
    val router = Router()
    router.get("/a") { "hello " + it.params["name"] }
    sink(router.serve(Request("/a", mapOf("name" to source())))) // flow
    sink(router.serve(Request("/a", mapOf("name" to "safe"), listOf("h" to source())))) // clean
    sink(Request("/", emptyMap(), listOf("h" to source())).headers.first { it.first == "h" }.second) // flow
    sink(QueryBuilder().bind("a").orderBy(source()).build()) // flow
    sink(QueryBuilder().bind(source()).orderBy("a").build()) // clean
    val query = QueryBuilder()
    query.bind("a").orderBy(source())
    sink(query.build()) // flow
    val (service, idle) = FormService(MemoryRepository()) to FormService(MemoryRepository())
    service.submit(Request("/", mapOf("name" to source())))
    idle.submit(Request(source(), mapOf("name" to "safe")))
    sink(service.describe()) // flow
    sink(service.age()) // clean
    sink(idle.describe()) // clean
}

fun structures() {
    val right: Either<String, String> = Either.Right(source())
    sink(right.map { it.trim() }.fold({ "safe" }, { it })) // flow
    sink(right.fold({ it }, { "safe" })) // clean
    sink(Either.Right("safe").map { source() }.fold({ "safe" }, { it })) // flow
    sink(Tree("a", listOf(Tree("b", listOf(Tree(source()))))).labels()) // flow
    sink(Tree("a", listOf(Tree("b"))).labels()) // clean
    val stack = Stack<String>()
    stack.push(source())
    stack.push("safe")
    for (item in stack) if (item != "safe") sink(item) // flow
    sink(stack.toList()) // flow
    sink(stack.joinToString()) // flow
    stack.pop()
    sink(stack.pop()) // flow
    val swap = Swap(source(), "safe")
    swap.swap()
    sink(swap.a) // clean
    sink(swap.b) // flow
    val slots = List(2) { Slot() }
    slots.forEach { it.text = source() }
    sink(slots[1].text) // flow
    val more = arrayOf(Slot())
    for (slot in more) slot.text = source()
    sink(more[0].text) // flow
    val maybe: Slot? = Slot()
    maybe?.text = source()
    sink(maybe?.text) // flow
    maybe?.text = null
    sink(maybe?.text) // clean
}

fun callbacks() {
    val (collecting, counting) = Collecting() to Counting()
    walk(listOf(source()), collecting)
    walk(listOf(source()), counting)
    sink(collecting.seen) // flow
    sink(counting.seen) // clean
    val (loud, quiet) = Emitter() to Emitter()
    var heard = "safe"
    var unheard = "safe"
    loud.on { heard = it }
    quiet.on { unheard = it }
    loud.emit(source())
    quiet.emit("safe")
    sink(heard) // flow
    sink(unheard) // clean
    sink(Cache { it }[source()]) // flow
    sink(Cache { "safe" }[source()]) // clean
    sink(Cache { "safe" }.also { it["a"] = source() }["a"]) // flow
    sink(twice(source()) { it.trim() }) // flow
    sink(twice(source()) { "safe" }) // clean
    sink(eachOf({ "a" }, { source() })) // flow
    sink(eachOf({ "a" }, { "b" })) // clean
    sink(listOf(source()).map(Shouter())) // flow
    val deferred = source()
    val into = mutableListOf<String>()
    listOf(source()).forEach(into::add)
    sink(into) // flow
    fun recurse(n: Int): String = if (n == 0) deferred else recurse(n - 1)
    sink(recurse(2)) // flow
}

fun corners() {
    with(Prefixer(source())) { sink("safe".prefixed()) } // flow
    with(Prefixer("safe")) { sink(source().ignored()) } // clean
    sink("${Quoted(source())}") // flow
    sink(Quoted(source())) // flow
    sink((Fixed(source()) as Named).name) // clean
    sink(Named(source()).name) // flow
    sink(cast<String>(source())) // flow
    with(source()) { sink(contextual("safe")) } // flow
    with("safe") { sink(contextual(source())) } // clean
    sink(object { val text = source() }.text) // flow
    sink(object { override fun toString() = source() }.toString()) // flow
    sink(requireNotNull(source())) // flow
    sink(source().orEmpty().trimIndent().padStart(1).take(9)) // flow
    sink("""a ${source()}""".trimMargin()) // flow
    sink(source().toList().asSequence().joinToString("")) // flow
    sink(source().filter { it.isLetter() }) // flow
    sink(maxOf(source(), "A")) // flow
    sink(Form("a", source().length)) // clean
    sink(Form("a", 1, listOf(source())).tags.single()) // flow
    sink(Form("a", 1, listOf(source())).name) // clean
    var list = listOf("a")
    list += source()
    sink(list) // flow
    list = emptyList()
    sink(list) // clean
    lateinit var late: String
    late = source()
    sink(late) // flow
}

fun main() {
    web(); structures(); callbacks(); corners()
}
