package defaultvalues

open class Account<T : Number>(val id: T? = null, limit: Long = 0) {
    @JvmOverloads constructor(name: String, a: Int = 0, vararg tags: String, b: List<T> = emptyList()) : this()
    open fun <U : Comparable<U>> merge(items: List<U> = listOf(), extra: T? = id): List<U> = items
    protected fun guarded(depth: Int = 0) {}
    fun String.padded(width: Int = length) = this
    inner class Entry(val amount: Int = 0)
    companion object {
        @JvmStatic @JvmOverloads fun open(name: String = "", size: Int = 0) {}
    }
}

class Child : Account<Int>() {
    override fun <U : Comparable<U>> merge(items: List<U>, extra: Int?): List<U> = items
}

class AllDefaults(val a: Int = 0, val b: String = "")
class Overloaded @JvmOverloads constructor(val a: Int = 0, val b: String = "")
sealed class Closed(val a: Int = 0)
enum class Level(val weight: Int = 0) { LOW, HIGH(1) }
annotation class Tagged(val name: String = "", val sizes: IntArray = [], val type: kotlin.reflect.KClass<*> = Any::class)
object Single { @JvmStatic fun run(times: Int = 1) {} }

@JvmOverloads fun <T> top(first: T, second: Int = 0, block: (T) -> Unit = {}) {}
suspend fun pause(millis: Long = 0) {}
