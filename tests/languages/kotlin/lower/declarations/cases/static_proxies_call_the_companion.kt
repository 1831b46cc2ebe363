package proxies

class Holder {
    companion object {
        const val LIMIT = 3
        @JvmField val shared = "s"
        @JvmStatic var count = 0
        @JvmStatic fun make(size: Int) = size
    }
}

object Single {
    val size = 1
    @JvmStatic fun twice(by: Int = size) = by
}
