package dispatch

import kotlin.properties.Delegates
import kotlin.reflect.KProperty
import probe.sink
import probe.source

interface Filter {
    val label: String get() = "safe"
    fun filter(s: String): String
    fun twice(s: String) = filter(filter(s))
}
class Keep : Filter {
    override val label get() = source()
    override fun filter(s: String) = s
}
class Drop : Filter {
    override fun filter(s: String) = "safe"
}
class Wrapped(inner: Filter) : Filter by inner
class Service(private val filter: Filter) {
    fun handle(s: String) = filter.filter(s)
}
object Filters {
    val strict: Filter = Drop()
}
fun use(filter: Filter, s: String) = filter.filter(s)
fun useLater(filter: Filter, s: String) = use(filter, s)
fun choose(keep: Boolean): Filter = if (keep) Keep() else Drop()
fun strict(): Filter = Drop()

abstract class Template(val stored: String) {
    fun render() = "<" + body() + ">"
    protected abstract fun body(): String
    open fun describe(s: String) = s
}
class Showing(s: String) : Template(s) {
    override fun body() = stored
    override fun describe(s: String) = super.describe(s) + "!"
}
open class Hiding(s: String) : Template(s) {
    override fun body() = "safe"
    override fun describe(s: String) = super.describe("safe")
}
class StillHiding(s: String) : Hiding(s)

interface Mapper<A, B> { fun map(a: A): B }
class Trimmer : Mapper<String, String> { override fun map(a: String) = a.trim() }
class Counter : Mapper<String, Int> { override fun map(a: String) = a.length }

sealed interface Outcome {
    data class Good(val value: String) : Outcome
    data class Bad(val reason: String) : Outcome
}
fun valueOf(outcome: Outcome) = when (outcome) {
    is Outcome.Good -> outcome.value
    is Outcome.Bad -> "safe"
}

enum class Mode {
    RAW { override fun show(s: String) = s },
    HIDDEN { override fun show(s: String) = "safe" };
    abstract fun show(s: String): String
}

class Countdown(private val text: String) {
    operator fun iterator() = object : Iterator<String> {
        var left = 1
        override fun hasNext() = left-- > 0
        override fun next() = text
    }
}

class Cell(private var held: String) {
    operator fun getValue(owner: Any?, property: KProperty<*>) = held
    operator fun setValue(owner: Any?, property: KProperty<*>, value: String) { held = value }
}
class Settings(seed: String, map: Map<String, String>) {
    var first by Cell(seed)
    var second by Cell("safe")
    val slow by lazy { seed }
    val fixed by lazy { "safe" }
    val mapped by map
    var watched by Delegates.observable("safe") { _, _, _ -> }
    var required by Delegates.notNull<String>()
    val forwarded by this::first
}

fun interfaces() {
    val keep: Filter = Keep()
    val drop: Filter = Drop()
    sink(keep.filter(source())) // flow
    sink(drop.filter(source())) // clean
    sink(keep.twice(source())) // flow
    sink(drop.twice(source())) // clean
    sink(keep.label) // flow
    sink(drop.label) // clean
    sink(useLater(keep, source())) // flow
    sink(useLater(drop, source())) // clean
    sink(Wrapped(keep).filter(source())) // flow
    sink(Wrapped(Wrapped(drop)).filter(source())) // clean
    sink(Service(keep).handle(source())) // flow
    sink(Service(drop).handle(source())) // clean
    sink(choose(System.nanoTime() != 0L).filter(source())) // flow
    sink(strict().filter(source())) // clean
    sink(Filters.strict.filter(source())) // clean
    sink(listOf(drop, keep).map { it.filter(source()) }) // flow
    sink(listOf(drop).map { it.filter(source()) }) // clean
}

fun inheritance() {
    sink(Showing(source()).render()) // flow
    sink(Hiding(source()).render()) // clean
    sink(StillHiding(source()).render()) // clean
    sink(StillHiding(source()).stored) // flow
    sink(Showing("safe").describe(source())) // flow
    sink(StillHiding("safe").describe(source())) // clean
    val trimmer: Mapper<String, *> = Trimmer()
    val counter: Mapper<String, *> = Counter()
    sink(trimmer.map(source())) // flow
    sink(counter.map(source())) // clean
    sink(valueOf(Outcome.Good(source()))) // flow
    sink(valueOf(Outcome.Bad(source()))) // clean
    sink(Mode.RAW.show(source())) // flow
    sink(Mode.HIDDEN.show(source())) // clean
    for (text in Countdown(source())) sink(text) // flow
    for (text in Countdown("safe")) sink(text) // clean
}

fun localClasses() {
    val text = source()
    val anonymous = object : Filter {
        val own = "safe"
        override fun filter(s: String) = text
    }
    sink(use(anonymous, "safe")) // flow
    sink(anonymous.own) // clean
    open class Local(val given: String) {
        val copied = text
        fun captured() = text
    }
    class Below : Local("safe")
    sink(Local("safe").captured()) // flow
    sink(Local("safe").copied) // flow
    sink(Local("safe").given) // clean
    sink(Below().captured()) // flow
}

fun delegates() {
    val settings = Settings(source(), mapOf("mapped" to "safe"))
    sink(settings.first) // flow
    sink(settings.second) // clean
    sink(settings.slow) // flow
    sink(settings.fixed) // clean
    sink(settings.mapped) // clean
    sink(settings.forwarded) // flow
    sink(settings.watched) // clean
    settings.second = source()
    settings.watched = source()
    settings.required = source()
    sink(settings.second) // flow
    sink(settings.watched) // flow
    sink(settings.required) // flow
    sink(Settings("safe", mapOf("mapped" to source())).mapped) // flow
    var local by Cell("safe")
    sink(local) // clean
    local = source()
    sink(local) // flow
}

fun main() {
    interfaces(); inheritance(); localClasses(); delegates()
}
