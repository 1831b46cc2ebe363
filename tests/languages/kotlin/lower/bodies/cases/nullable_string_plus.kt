package nullable_string_plus

fun plus(maybe: String?, sure: String, any: Any?) {
    val infix = maybe + 1
    val written = maybe.plus(1)
    val member = sure.plus(1)
    val text = any.toString()
    val template = "a $sure"
}
