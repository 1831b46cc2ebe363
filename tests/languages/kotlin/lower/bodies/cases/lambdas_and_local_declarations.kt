package lambdas_and_local_declarations

fun lambdas(items: List<Pair<Int, Int>>): Int {
    val suspending: suspend String.(Int) -> Int = { length + it }
    items.forEach { (a, b) -> if (a == b) return a }
    fun twice(n: Int) = n * 2
    val task = object : Runnable {
        override fun run() {
            twice(items.size)
        }
    }
    Thread { task.run() }
    return 0
}
