package control_flow

class Countdown

operator fun Countdown.iterator() = listOf(1).iterator()

fun loops(pairs: List<Pair<Int, String>>, n: Int) {
    outer@ for ((number, _) in pairs) {
        do {
            val done = number > n
            if (done) continue@outer else if (n == 0) break
        } while (!done)
    }
    for (i in Countdown()) println(i)
    while (n in 1..2);
}

fun attempt(text: String) = try {
    text.toInt()
} catch (e: NumberFormatException) {
    throw e
} finally {
    println()
}

fun guarded(any: Any) = when (val held = any) {
    1, 2 -> "small"
    is String if held.isEmpty() -> "empty"
    else -> "other"
}
