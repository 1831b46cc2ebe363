package varargs_are_positional

fun middle(first: String, vararg numbers: Int, last: Boolean) {}

fun calls(numbers: IntArray, names: Array<String>) {
    middle("a", 1, 2, last = true)
    middle("a", *numbers, last = false)
    val copy = arrayOf(*names)
    val mixed = intArrayOf(1, *numbers)
    val empty = arrayOfNulls<String>(2)
}

fun elements(numbers: IntArray, names: Array<String>) {
    numbers[0] = numbers[1]
    numbers[2] += 3
    names[0] += "!"
    val explicit = names.get(0)
    val iterator = names.iterator()
}
