package javaoverrides

import java.util.concurrent.*

abstract class Pool : ExecutorService {
    override fun <T> invokeAll(tasks: Collection<Callable<T>>): List<Future<T>> = TODO()
    override fun shutdownNow(): List<Runnable> = TODO()
}

abstract class Selector : java.net.CookieHandler() {
    override fun put(uri: java.net.URI, headers: Map<String, List<String>>) {}
}

class Task : Callable<Int>, java.util.function.Function<Int, Unit>, Comparable<Task> {
    override fun call() = 1
    override fun apply(t: Int) {}
    override fun compareTo(other: Task) = 0
}

class Failure(override val message: String, override val cause: Throwable?) : Exception()

class Ordering(order: Comparator<String>) : Comparator<String> by order

open class Plain : Cloneable
class Copy : Cloneable { public override fun clone() = Copy() }
