package inferredtypes

interface Shared
interface Marker
open class Base : Shared
class First : Base(), Marker
class Second : Base(), Marker
interface Left : Shared
interface Right : Shared
class Third : Left, Right
class Fourth : Left, Right

fun either(flag: Boolean) = if (flag) First() else Second()
fun related(flag: Boolean) = if (flag) Third() else Fourth()
fun numbers() = listOf(1, 2.0)
fun narrowed(base: Base) = if (base is Marker) base else TODO()
fun <T> generic(value: T) = if (value is Marker) listOf(value) else TODO()
fun anonymous() = object : Marker {}
fun fromJava() = Integer.valueOf(1)
val reference = ::numbers
