package data

data class Row(val id: Int, val name: String?, val bytes: ByteArray)

data object Empty
