package interfacedefaults

interface Base<T> {
    fun greet(name: T, times: Int = 1): T = name
    fun abstractOne(flag: Boolean = false)
    var level: Int
        get() = 0
        set(value) {}
    var current: T
        get() = TODO()
        set(value) {}
    fun <U : T> T.generic(items: List<U>) {}
    suspend fun later() {}
    private fun hidden() {}
}

interface Between : Base<String>
interface Overriding : Base<String> { override fun greet(name: String, times: Int) = name }
abstract class Inheriting : Between
abstract class OfUnit : Base<Unit>
abstract class Generic<T> : Base<T>
abstract class Second : Inheriting()
abstract class Both : Inheriting(), Overriding
abstract class Own : Between { override fun greet(name: String, times: Int) = super.greet(name, times) }
class Delegating(base: Base<String>) : Base<String> by base
abstract class FromJava : java.util.function.Predicate<String>
abstract class FromLibrary : ClosedRange<Int>
object Lone : Between { override fun abstractOne(flag: Boolean) {} }
fun interface Action { fun run(times: Int) }
