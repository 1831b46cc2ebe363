@A @B(1) private suspend inline fun <reified T : A, U> T.f(vararg value: T, noinline g: G = x): R where T : B, U : C {}
fun a.B<C>?.extension() = 1
fun (() -> Unit).onFunction()
val <T> List<T>.last: T get() = x
var counter = 0; private set
var both: Int = 0
    @A get
    set(value) { field = value }
val delegated by lazy { 1 }
@get:A @set:[B C(1)] lateinit var late: A
fun local() {
    val a = 1
    get("/") { }
    val (b, c: C) = d
    data class Local(val e: E)
    value(1)
    data.open = inner
    context(f) { }
}
