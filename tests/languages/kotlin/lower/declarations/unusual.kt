import kotlin.properties.Delegates
import kotlin.reflect.KProperty

class Element {
    operator fun <T> getValue(from: Iterable<T>, property: KProperty<*>): T = from.first()
    operator fun <T> setValue(from: Iterable<T>, property: KProperty<*>, value: T) {}
}

val <T> List<T>.head: T by Element()
var <T> Set<T>.head: T by Element()
val viaObject by object { operator fun getValue(from: Any?, property: KProperty<*>) = 1 }

class Twice<T> {
    private val held = object { fun wrap(value: T? = null) = { value } }
    val ordered by lazy { object : Comparable<T> { override fun compareTo(other: T) = 0 } }

    init {
        val captured = 1
        class Local(val size: Int = captured)
        fun local(size: Int = captured) = Local().size + size
        local()
    }

    constructor()
    constructor(size: Int = 1, other: Int = 2)

    fun use() = held.wrap()
    inner class Inner @JvmOverloads constructor(size: Int = 1, outer: Twice<T> = this@Twice)
}

enum class Level(val rank: Int = 1, vararg val names: String) {
    LOW, HIGH(2, "x") { override fun scaled(by: Int) = by }, ODD(true);

    constructor(flag: Boolean, rank: Int = 3) : this(rank)

    open fun scaled(by: Int = rank) = 1

    companion object {
        @JvmStatic @JvmOverloads fun <T> of(value: T, count: Int = 1) = value
    }
}

annotation class Marked(val size: Int = 1, val names: Array<String> = ["x"]) {
    companion object { const val SIZE = 1 }
}

interface Shape<T> {
    fun <R : T> first(value: R, count: Int = 2): R = value
    var T.size: Int get() = 1; set(value) {}
    suspend fun later() {}
}

interface Source<T> { fun next(fallback: T): T = fallback }
class Ticks : Source<Unit>

object Single : Shape<Int> {
    @JvmStatic var late by Delegates.notNull<Int>()
    lateinit var name: String
}

class Many(shape: Shape<String>, text: String, next: (Int) -> Int) :
    Shape<String> by shape, CharSequence by text, (Int) -> Int by next

@JvmInline value class Count(val raw: UInt = 1u) {
    constructor(text: String) : this()
}

data class Entry<T : Number, U>(val key: T, var value: U?, private val all: Array<T>)

context(text: String) fun measured(size: Int = text.length) = size

fun <T> defaults(
    value: T,
    order: Any = object : Comparable<T> { override fun compareTo(other: T) = 0 },
    action: () -> Unit = { fun <R> local(result: R, other: T = value) = result; local(1) },
) {
    data class Local(val held: T)
    Local(value).copy()
}

fun interface Producer<T> { fun produce(): T }
fun convertedByReference(makers: List<() -> Int>) = makers.onEach(::Producer).map(::Producer).first().produce()
fun <T> wrapped(item: T) = listOf(item)
fun genericResultIsDropped(numbers: List<Int>) = numbers.forEach(::wrapped)

class Mailbox<E> : Iterable<E> {
    override fun iterator(): Iterator<E> = TODO()
    fun take(): E = TODO()
    fun put(element: E) {}
}
fun <E> mailbox(fill: Mailbox<E>.() -> Unit) = Mailbox<E>().apply(fill)
fun builderFixedHalfwayThrough() = mailbox {
    put(1)
    val count = take()
    count.inc()
    put(count)
}
fun builderWithLocalDeclarations() = mailbox {
    put("")
    fun next() = take()
    put(object { val held = next() }.held)
}
