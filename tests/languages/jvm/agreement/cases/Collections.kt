package collections

abstract class Bag<E> : MutableCollection<E> {
    override val size get() = 0
    override fun contains(element: E) = false
    override fun remove(element: E) = false
    override fun containsAll(elements: Collection<E>) = false
    override fun addAll(elements: Collection<E>) = false
    override fun removeAll(elements: Collection<E>) = false
    override fun retainAll(elements: Collection<E>) = false
}

class Words : AbstractList<String>() {
    override val size get() = 0
    override fun get(index: Int) = ""
    override fun indexOf(element: String) = 0
}

abstract class Index<V> : MutableMap<String, V> {
    override val keys: MutableSet<String> get() = TODO()
    override val values: MutableCollection<V> get() = TODO()
    override val entries: MutableSet<MutableMap.MutableEntry<String, V>> get() = TODO()
    override fun get(key: String): V? = null
    override fun containsValue(value: V) = false
    override fun putAll(from: Map<out String, V>) {}
}

class Pairing(override val key: Int, override val value: String) : Map.Entry<Int, String>

class Counter : Iterator<Int> {
    override fun hasNext() = false
    override fun next() = 0
}

class Text : CharSequence {
    override val length get() = 0
    override fun get(index: Int) = ' '
    override fun subSequence(startIndex: Int, endIndex: Int) = this
}

abstract class Amount : Number() {
    override fun toInt() = 0
    override fun toDouble() = 0.0
}

class Lookup(entries: MutableMap<String, Int>) : MutableMap<String, Int> by entries
class Wrapped(items: List<String>) : List<String> by items
