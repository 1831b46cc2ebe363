package interop

import java.io.File
import java.lang.reflect.*
import java.util.*
import java.util.concurrent.*
import java.util.function.Function
import java.util.stream.Collectors
import java.lang.Math.max as larger

class A; class B
fun interface Check<T> { fun accepts(value: T): Boolean }
fun <T> filter(value: T, check: Check<T>) = value
fun task(run: Runnable) = A()
fun task(run: () -> Unit) = B()

fun accessors(file: File, thread: Thread, url: java.net.URLConnection, error: Throwable, method: Method) {
    val a = file.name //: String!
    val b = thread.isDaemon //: Boolean
    val c = url.url //: URL!
    val d = error.stackTrace.size //: Int
    val e = file.parentFile.length() //: Long
    val f = method.getAnnotation(java.lang.annotation.Retention::class.java).value.ordinal //: Int
    val g = java.awt.Rectangle().height //: Int
}

fun statics(names: Array<String>) {
    val a = Integer.parseInt("") //: Int
    val b = larger(1, 2L) //: Long
    val c = TimeUnit.SECONDS.name //: String
    val d = java.nio.file.Paths.get("", *names) //: Path!
    val e = GregorianCalendar.MONTH //: Int
    val f = Optional.of("").map { it.length }.orElse(0) //: Int!
    val g = TimeUnit.entries.first() //: TimeUnit
}

fun collections(list: ArrayList<Int>, map: HashMap<String, Int>, plain: List<String>, mutable: MutableMap<String, Int>) {
    val a = list.remove(1) //: Boolean
    val b = list.removeAt(1).toLong() //: Long
    val c = map["a"] //: Int?
    val d = map.keys.size //: Int
    val e = plain.stream().map { it.length }.count() //: Long
    val f = mutable.computeIfAbsent("") { it.length }.inc() //: Int
    val g = map.entries.first().key.length //: Int
    val h = StringBuilder()[0] //: Char
    val i = java.math.BigDecimal.ONE.toInt() //: Int
    val j = plain.stream().collect(Collectors.groupingBy { it.length }).keys.first() //: Int!
    val k = Collections.unmodifiableList(plain).size //: Int
    val l = ArrayDeque<String>().peek() //: String!
    val m = Properties().getProperty("", "") //: String!
}

fun conversions(pool: ExecutorService, block: (String) -> Boolean) {
    val a = Runnable { } //: Runnable
    val b = Function<String, Int> { it.length }.apply("").inc() //: Int
    val c = filter("") { it.isEmpty() } //: String
    val d = filter("", block) //: String
    val e = task { } //: B
    val f = pool.submit(Callable { 1.0 }).get() //: Double!
    val g = CompletableFuture.supplyAsync { "" }.thenApply(String::length).get() //: Int!
    val h = Check { value: Int -> value > 0 } //: Check<Int>
    val i = Comparator.comparing(File::getName).reversed().compare(null, null) //: Int
}

fun narrowedGetters(map: java.util.concurrent.ConcurrentHashMap<String, Int>, fault: java.io.UncheckedIOException) {
    val a = map.keys.mappedValue //: Int!
    val b = listOfNotNull(fault.cause) //: List<IOException>
}

fun aClassInAJavaAnnotationIsAKotlinClass(repeatable: java.lang.annotation.Repeatable) {
    val a = repeatable.value.qualifiedName //: String?
    val b = repeatable.value.java.name //: String!
}
