package named_arguments_keep_their_order

fun pair(first: Int, second: Int) {}
fun next() = 1

fun calls(n: Int) {
    pair(second = next(), first = next())
    pair(second = n, first = 1)
}
