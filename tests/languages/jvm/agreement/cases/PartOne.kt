@file:JvmName("Parts")
@file:JvmMultifileClass

package multifile

const val ONE = 1
var fromOne = ""
fun inOne(items: List<Number> = emptyList()) {}
