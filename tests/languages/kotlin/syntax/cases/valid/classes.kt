sealed class A<in T, out U> @Inject private constructor(private val a: Int = 1,) : B(a), C by d, () -> Unit {
    init { }
    constructor() : this(1) { }
    inner class E
    companion object
    fun f() {}
}
fun interface F { fun f() }
data object G : H
@JvmInline value class V(val value: Int)
enum class Empty { ; companion object Named }
enum class I(val a: Int) {
    @A First(1) { override fun f() {} },
    open,
    ;
    abstract fun f()
}
class J<T>(a: K) : K by a, L where T : Any {}
