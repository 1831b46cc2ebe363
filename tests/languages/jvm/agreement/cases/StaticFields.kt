package staticfields

class Host {
    companion object Named {
        const val LIMIT = 1
        lateinit var late: String
        @JvmField var shared = 0
        val ordinary = 0
        @JvmStatic var both = 0
        @get:JvmStatic var readable = 0
    }
}

interface Contract {
    companion object {
        const val LIMIT = 1
        @JvmStatic fun make() {}
    }
}

interface Fields { companion object { @JvmField val shared = Any() } }

class Secretive { private companion object { @JvmField val shared = 0 } }
annotation class Limited { companion object { const val LIMIT = 1 } }

object Registry {
    const val LIMIT = 1
    lateinit var late: String
    @JvmField val shared = 0
    @JvmStatic var both = 0
    @JvmStatic fun reset() {}
    val ordinary by lazy { 0 }
}

const val TOP = ""
lateinit var topLate: String
@JvmField var topShared = 0
var isTop = false
