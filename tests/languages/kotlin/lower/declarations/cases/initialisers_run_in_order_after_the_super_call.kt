package initialisers

open class Base(size: Int)

class Derived(val size: Int, extra: String) : Base(size) {
    var name = extra

    init {
        name = "b"
    }

    constructor() : this(1, "a") {
        name = "c"
    }
}
