package calls_target_the_declaration

open class Box<T> {
    fun put(item: T) {}
}

open class Middle<U> : Box<List<U>>()
class Leaf : Middle<String>()

fun calls(leaf: Leaf, box: Box<Int>) {
    leaf.put(listOf())
    box.put(1)
    leaf.hashCode()
}
