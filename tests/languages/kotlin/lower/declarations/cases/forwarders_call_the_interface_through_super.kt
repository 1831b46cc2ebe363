package forwarders

interface Top<T> {
    fun echo(x: T): T = x
    val size: Int get() = 1
}

interface Middle : Top<String>

class Bottom : Middle
