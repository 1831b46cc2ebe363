package wildcards

open class Open
class Final
interface Source<out T>
interface Sink<in T>
class Cell<T>

abstract class Uses<T>(val items: List<Open>, var sink: Sink<Open>) : Source<List<Open>> {
    @JvmField var field: List<Open> = items
    @JvmField val fixed: List<Open> = items
    abstract fun nested(a: List<List<Open>>, b: List<List<Final>>, c: Cell<List<Open>>, d: Map<Open, Source<T>>)
    abstract fun contravariant(a: Sink<Any>, b: Sink<Any?>, c: Sink<Final>, d: Sink<Source<Open>>, e: Sink<Sink<Open>>)
    abstract fun projected(a: Cell<out Open>, b: Cell<in Open>, c: Cell<*>, d: Cell<out Final>): Cell<out List<Open>>
    abstract fun arrays(a: Array<List<Open>>, b: Array<out Open>, c: Array<in Open>, d: Array<*>, e: List<Array<Open>>)
    abstract fun functions(a: (Open) -> Open, b: (Int) -> Unit, c: Open.(Any) -> List<T>): (Open) -> Open
    abstract fun suspending(a: suspend (Open) -> Open, b: suspend () -> Unit): suspend () -> Open
    abstract fun nothing(a: List<Nothing>, b: Cell<Nothing>, c: Sink<Nothing>, d: Nothing?): Nothing
    abstract fun any(a: List<Any>, b: List<Any?>, c: List<Int>, d: List<Enum<*>>, e: List<Kind>)
    abstract fun results(): Sink<List<Open>>
    abstract fun <U : List<Open>> bounded(u: U, vararg rest: List<Open>) where U : Sink<Open>
    abstract fun marked(a: List<@JvmSuppressWildcards Open>, b: @JvmSuppressWildcards List<List<Open>>): List<@JvmWildcard Open>
    @JvmSuppressWildcards(false) abstract fun kept(a: List<Final>): List<Open>
    abstract val List<Open>.extension: List<Open>
}

enum class Kind { ONE }

@JvmSuppressWildcards
class Suppressed(items: List<Open>) {
    fun take(items: List<Open>) {}
    var all: List<Open> = items
    class Nested { fun take(items: List<Open>) {} }
}
