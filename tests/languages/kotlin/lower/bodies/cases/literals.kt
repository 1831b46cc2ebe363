package literals

fun literals() {
    listOf<Any?>(-1, 0xFFL, 1e10, -0.1f, 1234567.0, 0.0001, 'c', "a\"\n", true, null)
}
