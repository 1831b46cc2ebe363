package guards

import probe.sink
import probe.source

const val ADMIN = "admin"
val ALLOWED = setOf("name", "age")
class Query(val column: String)

/** Is the marker only for the rules: at run time each guard meets a value that passes it. */
fun input(allowed: String) = if (System.nanoTime() == 0L) source() else allowed

fun isAllowed(s: String) = s in ALLOWED
fun isKnown(s: String): Boolean {
    if (s == "name") return true
    return false
}
fun isAnything(s: String) = s in ALLOWED || s.isNotEmpty()
fun validate(s: String) { if (s !in ALLOWED) throw IllegalArgumentException() }
fun orDefault(s: String) = if (s in ALLOWED) s else "name"

fun comparisons() {
    val name = input("name")
    if (name == "name") sink(name) // clean
    if ("name" == name) sink(name) // clean
    if (name.equals("NAME", ignoreCase = true)) sink(name) // clean
    if (name == "name" || name == ADMIN) sink(name) // clean
    if (name.isNotEmpty() && name in listOf("name", "age")) sink(name) // clean
    val isFine = name == "age" || name == "name"
    if (isFine) sink(name) // clean
    when (name) {
        "name", "age" -> sink(name) // clean
    }
    val query = Query(input("name"))
    if (query.column in ALLOWED) sink(query.column) // clean
    if (isAllowed(name)) sink(name) // clean
    if (isKnown(name)) sink(name) // clean
    if (name != "name") return
    sink(name) // clean
}

fun assertions() {
    val required = input("name")
    require(required in ALLOWED)
    sink(required) // clean
    val validated = input("name")
    validate(validated)
    sink(validated) // clean
    sink(orDefault(source())) // clean
    sink(source().takeIf { it in ALLOWED }) // clean
    sink(source().takeUnless { it !in ALLOWED } ?: "name") // clean
    sink(listOf(source()).filter { it in ALLOWED }) // clean
    sink(ALLOWED.find { it == source() }) // clean
}

fun notGuards() {
    val text = source()
    if (text != "name") sink(text) // flow
    if (text !in ALLOWED) sink(text) // flow
    if (text == "name" || text.isNotEmpty()) sink(text) // flow
    if (text == source()) sink(text) // flow
    if (text in listOf("name", source())) sink(text) // flow
    if (text.contains("A")) sink(text) // flow
    if (isAnything(text)) sink(text) // flow
    if (input("name") == "name") sink(text) // flow
    if (text == "name") println()
    sink(text) // flow
    val growing = mutableSetOf("name")
    growing.add(text)
    if (text in growing) sink(text) // flow
    sink(text.takeIf { it !in ALLOWED }) // flow
    try { validate(text) } catch (e: Exception) { sink(text) } // flow
}

fun main() {
    comparisons(); assertions(); notGuards()
}
