@file:JvmName("Parts")
@file:JvmMultifileClass

package multifile

const val TWO = 1
var fromTwo = ""
fun inTwo(items: List<Number> = emptyList()) {}
