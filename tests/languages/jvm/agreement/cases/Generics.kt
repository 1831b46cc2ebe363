package generics

class Holder<T, U : List<T>>(var item: T) {
    val T.size get() = 1
    fun put(key: T, value: U): Array<T> = TODO()
    fun <V> definite(value: V & Any): V? where V : CharSequence?, V : Comparable<V>? = value
    fun <N : Int> primitiveBound(n: N) = n
    inner class Part<P> { fun join(whole: Holder<T, U>.Part<P>, other: Holder<Int, *>.Part<String>) {} }
}

open class Parent<T> {
    open fun get(): T = TODO()
    open fun set(value: T) {}
    open val any: Any get() = 1
}

class Ints : Parent<Int>() {
    override fun get() = 1
    override fun set(value: Int) {}
    override val any get() = 1
}

class Units : Parent<Unit>() { override fun get() {} }

fun use(holder: Holder<List<String>, List<List<String>>>) = with(holder) { item.size }
fun references(a: kotlin.reflect.KFunction1<Int, String>, b: kotlin.reflect.KProperty0<Int>, c: Function<Int>) {}
context(prefix: String) fun Int.inContext(suffix: Char) = prefix
