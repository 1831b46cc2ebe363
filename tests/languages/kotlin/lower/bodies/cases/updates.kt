package updates

class Counter(var count: Int) {
    var guarded = 0
        set(value) {
            field += value
        }
}

fun counter() = Counter(0)

fun updates(scores: MutableList<Int>) {
    var n = 0
    n += 2
    val before = n++
    val after = --n
    counter().count *= 2
    scores[n]++
    scores += 1
}
