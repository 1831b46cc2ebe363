package initialisers_run_in_each_constructor

class Twice {
    val task = object : Runnable {
        override fun run() {}
    }

    init {
        val local = { 1 }
    }

    constructor()
    constructor(n: Int)
    constructor(s: String) : this()
}
