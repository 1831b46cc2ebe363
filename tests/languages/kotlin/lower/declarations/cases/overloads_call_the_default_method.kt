package overloads

class Sized @JvmOverloads constructor(width: Int, name: String = "a") {
    @JvmOverloads fun resize(width: Int = 1, height: Long, name: String = "b") {}
}

class AllOptional(width: Int = 2)

class Outer {
    inner class Inner @JvmOverloads constructor(width: Int = 3)
}
