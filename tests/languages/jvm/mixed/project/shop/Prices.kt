package shop

const val MOST = 40
const val LEAST = 2

annotation class Limit(val value: Int)
annotation class Title(val text: String)

interface Counted { var count: Int; val latest: Any }

abstract class Shelf<T> {
    abstract fun stock(wanted: List<T>): List<T>
    fun clear() {}
}

class Basket {
    fun total() = 0
    companion object { const val SPARE = 100 }
}

@Title(Store.NAME)
class Outlet : Store<String>() {
    override fun stock(wanted: List<String>): List<String> = super.stock(wanted)
}

val Store.Item.shout get() = 1

fun visit(store: Store<Basket>, item: Store.Item) {
    store.stock(listOf())
    store.clear()
    store.listen { it.total() }
    store.Aisle().first()
    Store.fill(Basket, item, item)
    item.label
    item.shout
    store.latest.sizes
}
