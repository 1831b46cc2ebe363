package statics

import probe.sink
import probe.source

var current = "safe"
var untouched = "safe"
var scratch = "safe"
var revived = "safe"
var wiped = "safe"
val initialised = source()
val slow by lazy { source() }
const val CONSTANT = "safe"
var handler: (String) -> String = { it }
val listeners = mutableListOf<(String) -> Unit>()

object Registry {
    var name = "safe"
    var title = "safe"
    val loaded = source()
    private val entries = mutableMapOf<String, String>()
    fun put(key: String, value: String) { entries[key] = value }
    fun get(key: String) = entries[key]
    fun echo(s: String) = s
    @JvmStatic fun proxied(s: String) = s
}

class Session private constructor(val user: String) {
    companion object {
        var last = "safe"
        @JvmField var field = "safe"
        fun of(user: String) = Session(user)
    }
    fun lastSeen() = last
}

enum class Level(var note: String) { LOW("safe"), HIGH(source()) }

fun remember(s: String) { current = s }
fun recall() = current
fun revive() { revived = source() }
fun wipe() { wiped = "safe" }

fun topLevel() {
    remember(source())
    sink(recall()) // flow
    sink(untouched) // clean
    sink(initialised) // flow
    sink(slow) // flow
    sink(CONSTANT) // clean
    scratch = source()
    sink(scratch) // flow
    scratch = "safe"
    sink(scratch) // clean
    revived = "safe"
    revive()
    sink(revived) // flow
    wiped = source()
    wipe()
    sink(wiped) // clean
    sink(handler(source())) // flow
    sink(handler("safe")) // clean
    listeners.add { sink(it) } // flow
    notifyListeners(source())
}

fun notifyListeners(event: String) = listeners.forEach { it(event) }

fun objects() {
    Registry.name = source()
    sink(Registry.name) // flow
    sink(Registry.title) // clean
    Registry.name = "safe"
    sink(Registry.name) // clean
    sink(Registry.loaded) // flow
    Registry.put("key", source())
    sink(Registry.echo(source())) // flow
    sink(Registry.echo("safe")) // clean
    sink(Registry.proxied(source())) // flow
    sink(Session.of(source()).user) // flow
    sink(Session.of("safe").user) // clean
    Session.last = source()
    Session.field = source()
    sink(Level.HIGH.note) // flow
    sink(Level.LOW.note) // clean
}

fun elsewhere() {
    sink(Registry.get("key")) // flow
    sink(Session.of("safe").lastSeen()) // flow
    sink(Session.field) // flow
}

fun main() {
    topLevel(); objects(); elsewhere()
}
