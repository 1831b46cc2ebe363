package internalnames

open class Engine internal constructor(internal val size: Int) {
    internal open fun start(delay: Int = 0) {}
    internal var isReady = false
    internal lateinit var driver: String
    @JvmName("exact") internal fun named() {}
    @PublishedApi internal fun published() {}
    @PublishedApi internal val shown = 1
    @JvmField internal val plain = 1
    var guarded = 0
        internal set
    internal companion object {
        @JvmStatic internal fun make() {}
        internal const val LIMIT = 1
    }
}

class Turbo : Engine(1) { override fun start(delay: Int) {} }
class Exposed : Engine(1) { public override fun start(delay: Int) {} }
internal class Whole { fun open() {} }
internal fun topLevel() {}
internal var counter = 0
