import a.
import kept.One
imprt b.C
import kept.Two

println("not a declaration")
class A {
    val : Int
    fun kept1() = 1
    1 + 2
    private
}
enum class B { Kept2 Kept3, fun kept4() {} }
val c =
fun kept5() {}
val d =
fun E.kept6() {}
class F<T : > : G
