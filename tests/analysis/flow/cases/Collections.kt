package collections

import java.util.concurrent.atomic.AtomicReference
import java.util.stream.Collectors
import probe.sink
import probe.source

class Item(val name: String, val kind: String = "safe")
class Names : ArrayList<String>()

fun fill(list: MutableList<String>) { list.add(source()) }

fun strings() {
    sink(source().substring(0).lowercase().trim()) // flow
    sink("a,b".replace("a", source())) // flow
    sink(source().split(",")[0]) // flow
    sink(source().lines().first()) // flow
    sink(String(source().toByteArray())) // flow
    sink(String(source().toCharArray())) // flow
    sink(source().map { it }.joinToString("")) // flow
    sink(source().reversed().reversed()) // flow
    sink(source().ifEmpty { "safe" }) // flow
    sink("".ifEmpty { source() }) // flow
    sink((null as String?) + source()) // flow
    sink((null as String?).plus(source())) // flow
    sink(Regex("[A-Z]+").find(source())?.value) // flow
    sink(Regex("a").replace("a") { source() }) // flow
    sink(source().isEmpty()) // clean
    sink(source().hashCode()) // clean
    sink(source().indexOf("A") + 1) // clean
    sink("n=${source().length}") // clean
    sink(source().toIntOrNull()) // clean
    sink(source() == "a") // clean
    sink(buildString { append("a").append(source()) }) // flow
    sink(buildString { append(source().length) }) // clean
    val builder = StringBuilder()
    sink(builder.toString()) // clean
    builder.append("a").appendLine(source())
    sink(builder.toString()) // flow
    builder.clear()
    sink(builder) // clean
    val copy = StringBuilder()
    for (c in source()) copy.append(c)
    sink(copy) // flow
    sink(java.io.File("a", source()).path) // flow
    sink(java.io.StringWriter().apply { write(source()) }) // flow
}

fun arrays() {
    val array = arrayOf("a", "b")
    sink(array[0]) // clean
    array[0] = source()
    sink(array[0]) // flow
    sink(array.size) // clean
    sink(array.copyOf()[0]) // flow
    sink(array.clone().first()) // flow
    sink(array.toList()) // flow
    sink(array.get(0)) // flow
    sink(Array(1) { source() }[0]) // flow
    sink(arrayOf(arrayOf(source()))[0][0]) // flow
    sink(arrayOf(Item(source()))[0].kind) // clean
    val target = arrayOfNulls<String>(2)
    System.arraycopy(array, 0, target, 0, 1)
    sink(target[0]) // flow
    val into = arrayOf("a", "b")
    array.copyInto(into)
    sink(into[0]) // flow
    val grid = Array(1) { arrayOf("a") }
    grid[0][0] += source()
    sink(grid[0][0]) // flow
    val set = arrayOf("a")
    set.set(0, source())
    for (text in set) sink(text) // flow
}

fun lists() {
    val list = mutableListOf<String>()
    val other = mutableListOf("safe")
    sink(list) // clean
    fill(list)
    sink(list[0]) // flow
    sink(other[0]) // clean
    sink(list.size) // clean
    sink(list.iterator().next()) // flow
    sink(other + list) // flow
    other.addAll(list)
    sink(other.last()) // flow
    list.clear()
    sink(list) // clean
    val items = listOf(Item(source()))
    sink(items.filter { it.kind != "" }.sortedBy { it.kind }.first().name) // flow
    sink(items.filter { it.name != "" }.reversed().first().kind) // clean
    sink(items.map { it.name }) // flow
    sink(items.map { it.kind }) // clean
    sink(items.flatMap { listOf(it.name) }.toSet()) // flow
    sink(items.mapNotNull { it.name }.single()) // flow
    sink(items.joinToString { it.name }) // flow
    sink(items.joinToString { it.kind }) // clean
    sink(listOf(source()).joinToString { "safe" }) // clean
    sink(listOf("a", "b").joinToString(source())) // flow
    sink(items.fold("") { all, item -> all + item.name }) // flow
    sink(items.fold("") { all, item -> all + item.kind }) // clean
    sink(listOf("a", source()).reduce { a, b -> a + b }) // flow
    sink(listOf<Any>(source()).filterIsInstance<String>()[0]) // flow
    sink(listOf(listOf(source())).flatten()[0]) // flow
    sink(listOf(source()).chunked(1)[0][0]) // flow
    sink(items.zip(listOf("b"))[0].first.name) // flow
    sink(listOf(source()).zip(listOf("b"))[0].second) // clean
    sink(listOf(source()).partition { true }.first) // flow
    sink(listOf(source()).mapTo(ArrayList()) { it }[0]) // flow
    sink(List(1) { source() }) // flow
    sink(buildList { add(source()) }[0]) // flow
    sink(ArrayList(listOf(source())).removeAt(0)) // flow
    sink(ArrayDeque<String>().apply { addLast(source()) }.removeFirst()) // flow
    sink(Names().apply { add(source()) }[0]) // flow
    sink(AtomicReference("safe").also { it.set(source()) }.get()) // flow
    sink(listOf("a").contains(source())) // clean
    sink(listOf("a") - source()) // clean
    sink(listOf("a").getOrElse(1) { source() }) // flow
    for ((index, text) in listOf(source()).withIndex()) {
        sink(index) // clean
        sink(text) // flow
    }
    listOf(source()).forEachIndexed { _, text -> sink(text) } // flow
    val (head) = listOf(source())
    sink(head) // flow
}

fun maps() {
    val map = mutableMapOf("key" to source())
    sink(map["key"]) // flow
    sink(map.keys) // clean
    sink(map.values.first()) // flow
    sink(map.entries.first().key) // clean
    sink(map.mapValues { it.value.trim() }["key"]) // flow
    sink(map.mapValues { "safe" }["key"]) // clean
    sink(map.toList()[0].second) // flow
    sink(mapOf("a" to "b")[source()]) // clean
    sink(mapOf("a" to "b").getOrDefault("c", source())) // flow
    for ((key, value) in map) {
        sink(key) // clean
        sink(value) // flow
    }
    map.forEach { (key, _) -> sink(key) } // clean
    map.forEach { _, value -> sink(value) } // flow
    val byName = HashMap<String, String>()
    byName[source()] = "safe"
    sink(byName.keys.first()) // flow
    sink(byName.values) // clean
    val groups = mutableMapOf<String, MutableList<String>>()
    groups.getOrPut("a") { mutableListOf() }.add(source())
    sink(groups["a"]!![0]) // flow
    sink(listOf(Item(source())).associateBy { it.kind }["safe"]?.name) // flow
    sink(listOf(Item(source())).groupBy { it.kind }.keys) // clean
    sink(java.util.Properties().apply { setProperty("a", source()) }.getProperty("a")) // flow
    val (a, b, c) = Triple("a", source(), "c")
    sink(a + c) // clean
    sink(b) // flow
    sink((source() to "b").copy(second = "c").first) // flow
}

fun sequences() {
    sink(sequenceOf(source()).map { it.trim() }.filter { true }.first()) // flow
    sink(sequenceOf(source()).map { "safe" }.toList()) // clean
    sink(sequence { yield(source()) }.first()) // flow
    sink(sequence { yieldAll(listOf(source())) }.toList()) // flow
    sink(sequence { source(); yield("safe") }.first()) // clean
    sink(generateSequence(source()) { null }.last()) // flow
    sink(listOf(source()).stream().map { it.trim() }.collect(Collectors.toList())) // flow
    sink(listOf(source()).stream().map { "safe" }.findFirst().get()) // clean
    sink(listOf(source()).stream().collect(Collectors.joining())) // flow
}

fun main() {
    strings(); arrays(); lists(); maps(); sequences()
}
