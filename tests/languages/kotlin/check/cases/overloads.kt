package overloads

class A; class B; class C; class D

open class Base { fun member(x: Any) = A(); open fun defaults(x: Int = 0, y: String = "") = A() }
class Derived : Base() { override fun defaults(x: Int, y: String) = A(); fun defaults(x: Long) = B() }
fun Base.member(x: String) = B()
fun Base.member(x: String, y: Int) = C()
fun Base.extension() = A()
fun Derived.extension() = B()
fun Base?.maybe() = A()
fun Base.maybe() = B()

fun membersComeBeforeExtensions(base: Base, derived: Derived, absent: Base?) {
    val a = base.member("") //: A
    val b = base.member("", 1) //: C
    val c = derived.extension() //: B
    val d = (derived as Base).extension() //: A
    val e = absent.maybe() //: A
    val f = absent?.maybe() //: B?
    val g = derived.defaults(y = "") //: A
    val h = derived.defaults(1L) //: B
    val i = derived.defaults(1) //: A
}

fun number(x: Int) = A()
fun number(x: Long) = B()
fun small(x: Byte) = A()
fun small(x: Short) = B()
fun wide(x: Long) = A()
fun wide(x: Any) = B()
fun <T> generic(x: T) = A()
fun generic(x: CharSequence) = B()
fun <T> generic(x: List<T>) = C()
fun many(vararg x: String) = A()
fun many(x: String) = B()
fun many(x: String, y: String = "", z: String = "") = C()
fun named(first: Int, second: String) = A()
fun named(second: String, third: Int) = B()

fun theMostSpecificWins(text: String?, texts: Array<String>) {
    val a = number(1) //: A
    val b = number(3_000_000_000) //: B
    val c = small(1) //: B
    val d = wide(1) //: A
    val e = wide(60 * 1000) //: A
    val f = generic("") //: B
    val g = generic(text) //: A
    val h = generic(listOf(1)) //: C
    val i = many("") //: B
    val j = many("", "") //: C
    val k = many() //: A
    val l = many(*texts) //: A
    val m = named(second = "", first = 1) //: A
    val n = named(second = "", 2) //: B
}

fun near() = D()
class Outer {
    fun near() = A()
    fun String.within() = A()
    companion object { fun fromCompanion() = C(); fun near() = C() }
    class Nested { fun test() { 
        val a = near() //: C
    } }
    inner class Inner {
        fun test() {
            val a = near() //: A
            val b = fromCompanion() //: C
            val c = "".within() //: A
            val d = with(Other()) { near() } //: B
            val e = with(Other()) { this@Outer.near() } //: A
            fun near() = "local"
            val f = with(Other()) { near() } //: String
        }
    }
}
class Other { fun near() = B() }

@Deprecated("", level = DeprecationLevel.HIDDEN) fun hidden(x: String) = A()
fun hidden(x: Any) = B()
class Guarded { private fun secret() = A(); protected val shy = A() }
fun Guarded.secret() = B()
val Guarded.shy get() = B()

fun whatCannotBeSeenIsPassedOver() {
    val a = hidden("") //: B
    val b = Guarded().secret() //: B
    val c = Guarded().shy //: B
}

class Callable { operator fun invoke(x: Int) = A(); companion object { operator fun invoke(x: String) = B() } }
operator fun String.invoke() = C()
class Holder(val call: Callable, val block: String.(Int) -> D)
fun call(x: Int) = B()

fun valuesAreInvoked(holder: Holder, block: String.(Int) -> D) {
    val a = holder.call(1) //: A
    val b = Callable("") //: B
    val c = "text"() //: C
    val d = "".block(1) //: D
    val e = block("", 1) //: D
    val f = with("") { block(1) } //: D
    val g = with(holder) { call(1) } //: A
    val h = with(holder) { "".block(1) } //: D
    val i = "".(holder.block)(1) //: D
}

class Vector {
    operator fun plus(x: Vector) = A()
    operator fun plus(x: Int) = B()
    operator fun unaryMinus() = C()
    operator fun get(i: Int, j: Int) = D()
    operator fun rangeTo(x: Vector) = A()
    operator fun rangeUntil(x: Vector) = B()
    operator fun component1() = A()
    operator fun iterator() = listOf(C()).iterator()
    fun times(x: Int) = A()
    infix fun dot(x: Vector) = D()
}
operator fun Vector.times(x: Int) = B()
operator fun Vector.component2() = B()

fun operators(v: Vector) {
    val a = v + v //: A
    val b = v + 1 //: B
    val c = -v //: C
    val d = v[1, 2] //: D
    val e = v..v //: A
    val f = v..<v //: B
    val g = v * 2 //: B
    val h = v dot v //: D
    val (_, second) = v
    val i = second //: B
    for (each in v) {
        val j = each //: C
    }
}

context(a: A) fun contextual() = a
context(_: B) val contextualValue get() = C()

context(b: B) fun contextParameters() {
    val a = with(A()) { contextual() } //: A
    val c = contextualValue //: C
    val d = b //: B
}

typealias Table<V> = HashMap<String, V>
fun aliases() {
    val a = Table<Int>() //: HashMap<String, Int>
    val b = Table(mapOf("" to 1.0)) //: HashMap<String, Double!>
}

object Rules
fun summed(label: String, vararg terms: Int) = A()
fun callWithArray(function: (String, IntArray) -> A) = B()

fun valuesAndReferences(block: Rules.() -> C) {
    val a = Rules.block() //: C
    val b = callWithArray(::summed) //: B
}

fun String.shadowed() = B()
open class Secretive {
    private fun String.shadowed() = A()

    class Heir : Secretive() {
        fun aPrivateMemberIsNotInherited() {
            val a = "".shadowed() //: B
        }
    }

    fun aSmartCastKeepsPrivateMembers() {
        if (this is Heir) {
            val a = "".shadowed() //: A
        }
    }
}

interface Symbol { val owner: Any }
interface TextSymbol : Symbol { override val owner: CharSequence }
interface Bindable<O : Any> : Symbol { override val owner: O }
interface StringSymbol : TextSymbol, Bindable<String>

fun ofTwoInheritedMembersTheNarrowerWinsOnceArgumentsArePutIn(symbol: StringSymbol, other: Bindable<String>) {
    val a = symbol.owner //: String
    if (other is TextSymbol) {
        val b = other.owner //: String
    }
}

fun <T : Number> bounded(value: T?) = A()
fun <T : CharSequence> bounded(value: T?) = B()
class Version(vararg val numbers: Int) { constructor(numbers: IntArray, strict: Boolean) : this(*numbers) }
class Stats(val count: Int) { fun count(limit: Int) = 0; fun count(name: String) = 0 }
fun keyOf(key: kotlin.reflect.KProperty<*>) = A()

fun boundsAndExpectedTypesChoose(numbers: IntArray, stats: Stats) {
    val a = bounded<String>(null) //: B
    val b = numbers.let(::Version) //: Version
    val c = keyOf(stats::count) //: A
}

open class Registry { protected val registered = A() }
class Registered {
    companion object : Registry()

    fun aClassSeesWhatItsCompanionInherits() {
        val a = registered //: A
    }
}
