package receivers

object Registry {
    const val LIMIT = 1

    @JvmStatic
    fun reset() = clear()
    fun clear() {}
}

class Outer {
    fun f() {}
    fun String.extension() = f()

    inner class Inner {
        fun g() = f()
    }

    companion object {
        fun create() = Outer().Inner()
    }
}

fun registry() = Registry

fun calls() {
    registry().reset()
    Registry.reset()
    Registry.clear()
    Outer.create()
    println(Registry.LIMIT)
}
