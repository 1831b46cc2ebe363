package aliases

typealias Name = String
typealias Handler<T> = (T) -> Unit
typealias Numbers = List<Number>

fun handle(name: Name?, handler: Handler<Name>, numbers: Numbers): ArrayList<Name> = TODO()
class Failure : RuntimeException()
