package delegation

interface Store<T> {
    var size: Int
    fun <K> put(key: K, vararg values: T): T
    fun clear()
}

class Logged(store: Store<String>) : Store<String> by store {
    override fun clear() {}
}
