package exhaustive_when_throws

enum class Coin { HEADS, TAILS }

fun value(coin: Coin) = when (coin) {
    Coin.HEADS -> 1
    Coin.TAILS -> 2
}

fun partial(n: Int) {
    when (n) {
        1 -> return
    }
}
