package objects

import probe.sink
import probe.source

class Box(var value: String = "safe", var other: String = "safe") {
    fun fill(text: String) = apply { value = text }
    fun reset() { value = "safe" }
    fun copyTo(target: Box) { target.value = value }
    fun self() = this
}
class Outer(var box: Box = Box())
class Deep(val outer: Outer)
class Holder<T>(val item: T)
class Node(val value: String, var next: Node? = null)
class Bag {
    private val items = mutableListOf<String>()
    val names = mutableListOf<String>()
    fun add(item: String) { items += item }
    fun first() = items.first()
}
data class User(val name: String, val role: String)
class Printed(private val shown: String, private val hidden: String) {
    override fun toString() = "Printed($shown)"
}
@JvmInline value class Id(val raw: String)

class Initialised(seed: String) {
    val early = seed.trim()
    val late: String
    var replaced = seed
    lateinit var set: String
    init {
        late = early
        replaced = "safe"
    }
    constructor(a: String, b: String) : this(b) { set = a }
}

class Accessors {
    var upper: String = "safe"
        set(value) { field = value.uppercase() }
    var ignoring: String = "safe"
        set(value) { field = "safe" }
    var masked: String = "safe"
        get() = if (field.isEmpty()) "" else "safe"
    val computed get() = "<$upper>"
    @JvmField var plain = "safe"
}
val Box.shouted get() = value.uppercase()
var Box.alias: String
    get() = other
    set(text) { other = text }

class House(val owner: String, val street: String) {
    inner class Room {
        fun owner() = owner
        fun street() = this@House.street
        inner class Shelf { fun owner() = owner }
    }
    fun room() = Room()
}

class Money(val text: String) {
    operator fun plus(other: Money) = Money(text + other.text)
    operator fun minus(other: Money) = this
    operator fun get(index: Int) = text
    operator fun invoke(suffix: String) = suffix
    operator fun component1() = text
    operator fun component2() = "safe"
}

fun taint(box: Box) { box.value = source() }
fun taintInner(outer: Outer) = taint(outer.box)
fun make(text: String) = Box(text)
fun read(box: Box) = box.value

fun fields() {
    val box = Box()
    sink(box.value) // clean
    box.value = source()
    sink(box.value) // flow
    sink(box.other) // clean
    sink(Box().value) // clean
    sink(box) // clean
    sink(read(box)) // flow
    sink(read(Box())) // clean
    sink(make(source()).value) // flow
    sink(make("safe").value) // clean
    sink(Deep(Outer(Box(source()))).outer.box.value) // flow
    sink(Deep(Outer(Box(source()))).outer.box.other) // clean
    sink(Holder(Holder(Holder(source()))).item.item.item) // flow
    sink(Node("a", Node(source())).next?.value) // flow
    sink(Node("a", Node(source())).value) // clean
    sink(Id(source()).raw) // flow
    sink(User(source(), "guest")) // flow
    sink("${User("a", source())}") // flow
    sink(User(source(), "guest").copy(name = "safe").name) // clean
    sink(User(source(), "guest").copy(role = "admin").name) // flow
    sink(Printed(source(), "safe").toString()) // flow
    sink("" + Printed("safe", source())) // clean
}

fun strongUpdates() {
    val box = Box(source())
    val before = box.value
    box.value = "safe"
    sink(box.value) // clean
    sink(before) // flow
    box.value = source()
    box.reset()
    sink(box.value) // clean
    val outer = Outer(Box(source()))
    outer.box.value = "safe"
    sink(outer.box.value) // clean
    val swapped = Outer(Box(source()))
    val old = swapped.box
    swapped.box = Box()
    sink(swapped.box.value) // clean
    sink(old.value) // flow
    val sometimes = Box(source())
    if (System.nanoTime() == 0L) sometimes.value = "safe"
    sink(sometimes.value) // flow
    sink(Box(source()).apply { value = "safe" }.value) // clean
}

fun aliases() {
    val a = Box()
    val b = a
    b.value = source()
    sink(a.value) // flow
    val outer = Outer()
    val inner = outer.box
    inner.value = source()
    sink(outer.box.value) // flow
    val kept = Box()
    val keeper = Outer(kept)
    kept.value = source()
    sink(keeper.box.value) // flow
    val given = Box()
    taintInner(Outer(given))
    sink(given.value) // flow
    val c = Box()
    c.self().value = source()
    sink(c.value) // flow
    val (left, right) = Box() to Box()
    val both = listOf(left, right)
    left.value = source()
    sink(right.value) // clean
    sink(both[0].value) // flow
    var moving = Box()
    val stayed = moving
    moving = Box()
    moving.value = source()
    sink(stayed.value) // clean
}

fun sideEffects() {
    val box = Box()
    taint(box)
    sink(box.value) // flow
    val target = Box()
    box.copyTo(target)
    sink(target.value) // flow
    sink(target.other) // clean
    sink(Box().fill(source()).value) // flow
    sink(Box().fill("safe").value) // clean
    val (bag, spare) = Bag() to Bag()
    bag.add(source())
    spare.add("safe")
    sink(bag.first()) // flow
    sink(spare.first()) // clean
    sink(bag.names) // clean
    bag.names.add(source())
    sink(bag.names[0]) // flow
}

fun declarations() {
    sink(Initialised(source()).late) // flow
    sink(Initialised(source()).replaced) // clean
    sink(Initialised(source(), "safe").set) // flow
    sink(Initialised(source(), "safe").early) // clean
    sink(Initialised("safe", source()).early) // flow
    val accessors = Accessors()
    accessors.ignoring = source()
    accessors.masked = source()
    sink(accessors.ignoring) // clean
    sink(accessors.masked) // clean
    sink(accessors.computed) // clean
    accessors.upper = source()
    sink(accessors.computed) // flow
    accessors.plain += source()
    sink(accessors.plain) // flow
    sink(Box(source()).shouted) // flow
    sink(Box().also { it.alias = source() }.other) // flow
    sink(House(source(), "safe").room().owner()) // flow
    sink(House(source(), "safe").Room().street()) // clean
    sink(House(source(), "safe").Room().Shelf().owner()) // flow
}

fun operators() {
    sink((Money("a") + Money(source())).text) // flow
    sink((Money("a") - Money(source())).text) // clean
    sink(Money(source())[0]) // flow
    sink(Money(source())("safe")) // clean
    var total = Money("a")
    total += Money(source())
    val (text, constant) = total
    sink(text) // flow
    sink(constant) // clean
}

fun main() {
    fields(); strongUpdates(); aliases(); sideEffects(); declarations(); operators()
}
