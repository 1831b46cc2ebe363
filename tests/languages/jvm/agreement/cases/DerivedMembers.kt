@file:JvmName("Derived")

package derivedmembers

data class Point<T>(val x: Int, var items: List<T>, internal val hidden: String = "")
data class Custom(private val a: Int) { override fun toString() = "" }
data object Origin

enum class Planet(val mass: Double) : Runnable {
    EARTH(1.0) { override fun describe() = "" };
    abstract fun describe(): String
    override fun run() {}
}

@java.lang.annotation.Documented annotation class Noted

sealed interface Result { class Done : Result }

class Accessors {
    var isOpen = false
    var URL = ""
    val is1 = 1
    val island = 1
    var narrowed = 0
        private set
    protected var kept = 0
    @get:JvmName("read") @set:JvmName("write") var renamed = 0
    var delegated by kotlin.properties.Delegates.notNull<Int>()
    val inferred = mutableListOf(1 to "")
    @Deprecated("", level = DeprecationLevel.HIDDEN) fun gone() {}
    @JvmSynthetic fun forKotlin() {}
    inline fun <reified T> reified() = T::class
    @Throws(Exception::class) @Suppress("unused") @Noted @Synchronized fun annotated() {}
    companion object { @JvmStatic inline fun <reified T> shared() {} }
}

@JvmInline value class Meters(val value: Double) : Comparable<Meters> {
    constructor(whole: Int) : this(whole.toDouble())
    override fun compareTo(other: Meters) = 0
    fun scaled(by: Int = 2) = this
    val half get() = this
    companion object { val ZERO = Meters(0) }
}

@JvmInline value class Wrapper<T>(val value: T)
@JvmInline value class Sealed(internal val inside: Int)

class Trip(val length: Meters, var rest: Meters?) {
    fun extend(by: Meters, wrapped: Wrapper<String>, count: UInt, all: List<Meters>): kotlin.Result<Int> = TODO()
}

suspend fun fetch(url: String): List<String> = TODO()
suspend fun forever(): Nothing = TODO()
fun main() {}
