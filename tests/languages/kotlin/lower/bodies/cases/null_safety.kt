package null_safety

class Node(var next: Node?, val size: Int)

fun chain(node: Node?) = node?.next?.size ?: 0
fun forced(node: Node?) = node!!.size
fun narrowed(any: Any) = if (any is Node) any.size else (any as? Int)
fun fromJava(): String = System.getProperty("a")

fun store(node: Node?) {
    node?.next = null
}
