package statics

var counter = 1

enum class Level(val rank: Int) {
    LOW(1),
    HIGH(2) {
        override fun toString() = "high"
    },
}
