package unbound

class Header(val name: Int) {
    constructor(name: String) : this(missing(name), 2)
}

class Secondary {
    val size = 1

    constructor(a: Int, b: Int)
    constructor(name: String) : this(name, name, name)
}
