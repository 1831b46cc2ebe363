package delegates

import kotlin.reflect.KProperty

class Cell {
    operator fun getValue(owner: Any?, property: KProperty<*>) = 1
}

class Holder {
    val member by Cell()
}

fun local(): Int {
    val value by Cell()
    return value
}
