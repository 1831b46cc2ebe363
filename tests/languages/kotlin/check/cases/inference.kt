package inference

interface Shape; interface Named
class Square : Shape, Named; class Circle : Shape
class Box<T>(val value: T) { fun <R> map(f: (T) -> R) = Box(f(value)); inner class Lid<U>(val u: U) { val both get() = value to u } }
fun <T> pick(a: T, b: T) = a
fun <T : Comparable<T>> largest(xs: List<T>) = xs.max()
fun <T : Any> present(x: T?) = x!!
fun <T> takes(xs: List<T>, into: MutableList<in T>) = xs

fun generics(text: String?, long: Long) {
    val a = pick(Square(), Circle()) //: Shape
    val b = pick("", null) //: String?
    val c = pick(1, long) //: Long
    val d = listOf(1, 2L) //: List<Long>
    val e = largest(listOf("")) //: String
    val f = present(text) //: String
    val g = Box(1).map { "$it" }.map(String::length) //: Box<Int>
    val h = mapOf(1 to "a", 2 to null) //: Map<Int, String?>
    val i = Box("").Lid(1).both //: Pair<String, Int>
    val j = takes(listOf(1), mutableListOf<Any>()) //: List<Int>
    val k = pick(mutableListOf(Square()), mutableListOf<Circle>()) //: MutableList<out Shape>
    val l = listOf(listOf(1), emptyList(), setOf(2)) //: List<Collection<Int>>
    val m = arrayOf("", null) //: Array<String?>
    val n = listOfNotNull(text, "") //: List<String>
    val o = mutableMapOf<String, MutableList<Int>>().getOrPut("") { mutableListOf() } //: MutableList<Int>
    val p = listOf(1) + listOf(2) + 3 //: List<Int>
    val q = listOf(listOf(1)).flatten() //: List<Int>
    val r = 0xFFu + 1u //: UInt
}

fun branches(flag: Boolean, texts: List<String>?, long: Long?) {
    val a = if (flag) Square() else Circle() //: Shape
    val b = texts ?: emptyList() //: List<String>
    val c = long ?: 0 //: Long
    val d = when { flag -> emptySet(); else -> setOf(1) } //: Set<Int>
    val e = try { 1 } catch (e: Exception) { null } //: Int?
    val f = if (flag) 1 else if (!flag) 2L else throw Error() //: Long
    val g = texts?.firstOrNull()?.length //: Int?
    val h = texts ?: return //: List<String>
    val i = if (flag) { x: Int -> x } else { x: Int -> -x } //: (Int) -> Int
}

fun lambdas(words: List<String>) {
    val a = words.map { it.length }.filter { it > 0 } //: List<Int>
    val b = words.fold(0L) { sum, word -> sum + word.length } //: Long
    val c = words.groupBy({ it.first() }, { it.length }) //: Map<Char, List<Int>>
    val d = words.associate { it to it.toDouble() }.map { (key, value) -> key.length + value } //: List<Double>
    val e = words.sortedWith(compareBy<String> { it.length }.thenBy { it }) //: List<String>
    val f = words.sortedWith(compareBy({ it.length }, { it })) //: List<String>
    val g = words.mapNotNull { if (it.isEmpty()) return@mapNotNull null; it.length } //: List<Int>
    val h = StringBuilder().apply { append(1) }.run { length } //: Int
    val i = words.map(fun(word) = word.first()) //: List<Char>
    val j = runCatching { words[0] }.map { it.length }.getOrElse { null } //: Int?
    val k = words.zip(words.indices) { word, index -> word[index] } //: List<Char>
    val l = words.let { it.forEach { } } //: Unit
    val m = generateSequence(1) { it * 2 }.windowed(2) //: Sequence<List<Int>>
    val n = words.reduce { x, y -> x + y } //: String
    val o = words.flatMapTo(mutableSetOf()) { it.toList() } //: MutableSet<Char>
    val p = words.map { word -> { n: Int -> word.take(n) } } //: List<(Int) -> String>
    val q = words.fold(emptyList<Int>()) { all, word -> all + word.length } //: List<Int>
    val r = run { val x = words.firstOrNull() ?: return@run emptyList(); listOf(x) } //: List<String>
}

fun overloadsByLambdaResult(words: List<String>) {
    val a = words.sumOf { it.length } //: Int
    val b = words.sumOf { it.toLong() } //: Long
    val c = words.sumOf { it.toBigDecimal() } //: BigDecimal
    val d = words.flatMap { it.asSequence() } //: List<Char>
    val e = words.flatMap { it.toList() } //: List<Char>
    val f = words.maxOf { it.toDouble() } //: Double
    val g = words.maxOfOrNull { it } //: String?
    val h = words.asSequence().flatMap { listOf(it.length) } //: Sequence<Int>
}

fun builders(words: List<String>) {
    val a = buildList { add(""); add(null) } //: List<String?>
    val b = buildMap { for (word in words) put(word, word.length) } //: Map<String, Int>
    val c = sequence { yield(1); yieldAll(listOf(2)) } //: Sequence<Int>
    val d = buildSet { words.forEach { add(it.first()) } } //: Set<Char>
    val e = buildList { add(buildList { add(1.0) }) } //: List<List<Double>>
    val f = buildList { addAll(words); add(first().trim()) } //: List<String>
    val g = buildMap { this["a"] = 1L } //: Map<String, Long>
    val h = buildList { this += Square(); words.mapTo(this) { Square() } } //: List<Square>
}

fun twice(x: Int) = x * 2
fun twice(x: String, separator: String = "") = x + separator + x
class Person(val name: String, var age: Int)

fun references(people: List<Person>) {
    val a = listOf(1).map(::twice) //: List<Int>
    val b = listOf("").map(::twice) //: List<String>
    val c = people.map(Person::name) //: List<String>
    val d = Person::age //: KMutableProperty1<Person, Int>
    val e = people[0]::name //: KProperty0<String>
    val f = ::Person //: KFunction2<String, Int, Person>
    val g = listOf("").zip(listOf(1), ::Person) //: List<Person>
    val h = people.map(::listOf) //: List<List<Person>>
    val i = people[0]::class //: KClass<out Person>
    val j = people.sortedWith(compareBy(Person::age, Person::name)) //: List<Person>
    val k = listOf("").map(::Box) //: List<Box<String>>
}

fun projections(stars: MutableList<*>, shapes: Array<out Shape>, map: Map<String, *>, box: Box<out Shape>) {
    val a = stars[0] //: Any?
    val b = shapes.first() //: Shape
    val c = map["a"] //: Any?
    val d = box.map { it } //: Box<Shape>
    val e = shapes.toList() //: List<Shape>
}

val inferredLater get() = fromDelegate.length
val fromDelegate by lazy { "" }
fun anonymous() = object : Shape {}
private fun privateAnonymous() = object { val inside = 1 }

fun declarations(map: Map<String, Long>) {
    val a = inferredLater //: Int
    val b = anonymous() //: Shape
    val c = privateAnonymous().inside //: Int
    val delegated by map
    val d = delegated //: Long
    var observed by kotlin.properties.Delegates.observable(1.0) { _, _, _ -> }
    val e = observed //: Double
    fun <T> local(x: T) = listOf(x)
    val f = local('c') //: List<Char>
}

abstract class Command<T : Command<T>> { val name = ""; val children: List<T> = emptyList() }
class Uuid
class Columns { @JvmName("a") fun Box<Uuid>.fill() = 1; @JvmName("b") fun Box<String>.fill() = "" }

fun selfTypesAndSiblings(command: Command<*>, given: (String.() -> Int)?, value: String, flag: Boolean) {
    val a = command.children.map { it.name } //: List<String>
    val b = (given ?: { length })("") //: Int
    val c = with(Columns()) { Box("").fill() } //: String
    val d = if (flag) "" else value
    val e = d //: String
    val f = java.util.function.IntPredicate(if (flag) { n -> n > 0 } else { n -> n < 0 }) //: IntPredicate
}

class Group<T : Any>(val boxes: List<Box<out T?>>, val join: (List<T>) -> Unit)

fun <T : Any> capturedTypesGiveWay(group: Group<T>) {
    val a = Group(group.boxes, group.join) //: Group<T>
}

fun interface Source { fun next(): Int }
fun none() = 1
fun one(x: Int) = ""

fun referencesOfDifferentShapes(flag: Boolean, makers: List<() -> Int>) {
    val a = listOf(::none, ::one).map { it.name } //: List<String>
    val b = (if (flag) Command<*>::name else String::length).name //: String
    val c = makers.map(::Source) //: List<Source>
    val d = ::Source //: KFunction1<() -> Int, Source>
}

interface Piece
class Leaf : Piece
fun <T : Piece> nextPiece(): T? = null
fun <T> unchanged(value: T) = value
fun sizeOfLeaf(leaf: Leaf) = 1

fun whatIsAskedOfANotNullAssertionIsAskedOfItsOperand() {
    val a = sizeOfLeaf(nextPiece()!!) //: Int
    val b = sizeOfLeaf(unchanged(nextPiece())!!) //: Int
}

class Constants<T : Enum<T>>(val values: Array<T>)
class SelfTyped<S : SelfTyped<S>> { fun configured(): S = TODO() }

fun aStarMayStandForASelfType(values: Array<out Enum<*>>, type: Class<out Enum<*>>) {
    val a = Constants(values) //: Constants<out Enum<*>>
    val b = java.lang.Enum.valueOf(type, "").ordinal //: Int
    val c = SelfTyped().configured().configured() //: SelfTyped<*>
}

class Column(val field: String) {
    val width get() = field.length
    val String.first: Char get() = field[0]
}

fun fieldIsAPlainNameWhereThereCanBeNoBackingField(column: Column) {
    val a = column.width //: Int
    val b = with(column) { "".first } //: Char
}

fun <T> readOnly(compute: () -> T) = kotlin.properties.ReadOnlyProperty<Any?, T> { _, _ -> compute() }
val provided by kotlin.properties.PropertyDelegateProvider { _: Any?, _ -> readOnly { 1 } }

fun aProvidersLambdaTellsItsDelegate() {
    val a = provided //: Int
}

interface Runner<out T, S : Lazy<T>> { val source: S }
interface Producer<T, out S : T> { val made: S }

fun aStarsBoundKeepsTheArgumentsBesideIt(runner: Runner<String, *>, producer: Producer<Number, *>) {
    val a = runner.source.value //: String
    val b = producer.made //: Number
}

fun aNullInsideAnArgumentIsFixedBeforeTheLambdaThatTakesItApart(words: List<String>) {
    val a = words.fold(0 to null) { (count, none), _ -> count + 1 to none } //: Pair<Int, Nothing?>
}

fun aBuildersVariableLearnsFromAnElvis(times: List<Long>) {
    val a = buildMap { times.forEach { this[""] = it + (this[""] ?: 0L) } } //: Map<String, Long>
}
