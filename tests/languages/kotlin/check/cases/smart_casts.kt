package casts

import kotlin.contracts.*

class A; class B
sealed interface Result<out T>
class Good<T>(val value: T) : Result<T>
class Bad(val cause: Throwable?) : Result<Nothing>
class Node(val next: Node?, var loose: Node?) { val computed: Node? get() = null }

fun Any?.seen() = A()
fun String.seen() = B()
fun Node.seen() = B()

fun tests(x: Any?, y: Any?) {
    if (x is String) {
        val a = x.seen() //: B
    }
    val b = x.seen() //: A
    if (x !is String || x.isEmpty()) {
        val c = x.seen() //: A
    } else {
        val d = x.seen() //: B
    }
    val isText = y is String
    if (isText && x != null) {
        val e = y.seen() //: B
        val f = x //: Any
    }
    when (x) {
        is Int, is Long -> {
            val g = x.toLong() //: Long
        }
        !is String -> {}
        else -> {
            val h = x.length //: Int
        }
    }
    y as String
    val i = y.seen() //: B
}

fun earlyExits(a: String?, b: String?, c: Any, d: String?, items: List<String?>) {
    if (a == null) return
    val first = a.seen() //: B
    b ?: run { throw Error() }
    val second = b.seen() //: B
    c as? String ?: error("")
    val third = c.seen() //: B
    for (item in items) {
        if (item == null) continue
        val fourth = item.seen() //: B
    }
    while (true) if (d != null) break
    val fifth = d.seen() //: B
}

fun properties(node: Node?) {
    if (node?.next?.next != null) {
        val a = node.next.next.seen() //: B
    }
    if (node?.loose != null && node.computed != null) {
        val b = node.loose.seen() //: A
        val c = node.computed.seen() //: A
    }
    val next = node?.next
    if (next != null) {
        val d = node.seen() //: B
    }
}

fun assignments(flag: Boolean) {
    var x: Any? = null
    x = ""
    val a = x.seen() //: B
    if (flag) x = 1
    val b = x.seen() //: A
    if (x !is String) x = x.toString()
    val c = x.seen() //: B
    while (flag) {
        val d = x.seen() //: A
        x = 2
    }
    x = ""
    try { x = 1; x = "" } catch (e: Error) {
        val f = x.seen() //: A
    }
}

@OptIn(ExperimentalContracts::class)
inline fun <reified T> Any?.isA(): Boolean { contract { returns(true) implies (this@isA is T) }; return this is T }

fun contracts(a: String?, b: Any, c: String?, d: Any?, e: String?) {
    if (!a.isNullOrEmpty()) {
        val first = a.seen() //: B
    }
    require(b is String) { "" }
    val second = b.seen() //: B
    checkNotNull(c)
    val third = c.seen() //: B
    if (d.isA<String>()) {
        val fourth = d.seen() //: B
    }
    if (e?.isEmpty() == true) {
        val fifth = e.seen() //: B
    }
}

fun <T> bareTypes(result: Result<T>, items: Collection<String>) {
    val a = when (result) { is Good -> result.value; is Bad -> null } //: T?
    if (items is List) {
        val b = items[0] //: String
    }
    when (val found = items.firstOrNull()) {
        null -> {}
        else -> {
            val c = found.seen() //: B
        }
    }
    when (result) {
        is Bad if result.cause != null -> {
            val d = result.cause.message //: String?
        }
        else -> {}
    }
}

fun Any.implicitReceiver() {
    if (this is String) {
        val a = length //: Int
        val b = listOf(1).map { seen() } //: List<B>
    }
}

class Explicit {
    val names: List<String>
        field = mutableListOf()

    fun inside() {
        val a = names.add("") //: Boolean
    }
}

@OptIn(ExperimentalContracts::class)
sealed class Maybe<T> {
    class Some<T>(val value: T) : Maybe<T>()
    fun isSome(): Boolean { contract { returns(true) implies (this@Maybe is Some<T>) }; return this is Some }
}

fun contractOfMember(maybe: Maybe<String>) {
    if (maybe.isSome()) {
        val a = maybe.value.hashCode() //: Int
    }
}

interface Holder<S> { val held: S }
interface Described<S> : Holder<S>
interface Grouped<S> : Holder<S>

fun <T> aStarForgetsNothing(group: Grouped<T>) {
    if (group is Described<*>) {
        val a = group.held //: T
    }
}

sealed class Outcome<out T> { class Good<T>(val value: T) : Outcome<T>() }

@OptIn(kotlin.contracts.ExperimentalContracts::class)
fun <T> Outcome<T>.isGood(): Boolean {
    kotlin.contracts.contract { returns(true) implies (this@isGood is Outcome.Good) }
    return this is Outcome.Good
}

fun aContractsBareTypeTakesItsArguments(outcome: Outcome<String>) {
    if (outcome.isGood()) {
        val a = outcome.value //: String
    }
}

open class Overridable { open val content: Any = "" }
class Finished : Overridable()
fun measured(value: Any) = 0
fun measured(value: String) = 0L

fun anOpenPropertyIsStableOnlyInAFinalClass(open: Overridable, closed: Finished) {
    if (open.content is String && closed.content is String) {
        val a = measured(open.content) //: Int
        val b = measured(closed.content) //: Long
    }
}

fun aCopySharesWhatIsLearntLater(original: Any) {
    val copy = original
    if (original is String) {
        val a = measured(copy) //: Long
    }
}

fun nullOrOfAType(one: Any?, other: Any?, third: Any?) {
    if (one == null || one is String) {
        val a = one?.length //: Int?
    }
    if (other != null && other !is String) return
    val b = other?.length //: Int?
    require(third == null || third is String)
    val c = third?.length //: Int?
}
