package equality_is_plain_where_it_can_be

fun equality(i: Int, boxed: Int?, s: String, d: Double, maybe: Double?, b: Byte, l: Long) {
    val values = s == s
    val differ = s != s
    val primitives = i == i
    val withBox = i != boxed
    val withNull = s == null
    val floating = d == maybe
    val identity = s === s
    val notIdentity = s !== s
    val bytes = b == b
    val widened = i < l
    val ordered = s >= s
}
