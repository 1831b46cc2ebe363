package defaults

class Box<T>(val first: T, val second: T = first) {
    fun <R : CharSequence> R.pick(other: R = this, all: List<R> = listOf(other), make: () -> T = { first }): R = other
}
