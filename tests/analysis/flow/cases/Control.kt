package control

import probe.sink
import probe.source

class Failure(val detail: String, val code: String = "safe") : Exception()
class Wrapping(message: String, val code: String = "safe") : RuntimeException(message)
class Box(var value: String)

fun fail(text: String): Nothing = throw Failure(text)
fun failDeeper(text: String) { fail(text) }
fun risky() { if (System.nanoTime() != 0L) throw IllegalStateException() }
fun taintThenFail(box: Box) { box.value = source(); risky() }

fun overridden(): String {
    try {
        return source()
    } finally {
        return "safe"
    }
}
fun throughFinally(): String {
    var text = source()
    try {
        return text
    } finally {
        text = "safe"
    }
}

fun branches(yes: Boolean, no: Boolean) {
    var text = source()
    if (yes) text = "a" else text = "b"
    sink(text) // clean
    text = source()
    if (no) text = "a"
    sink(text) // flow
    sink(when { no -> "a"; yes -> source(); else -> "b" }) // flow
    sink(when (source()) { "a" -> "a"; else -> "b" }) // clean
    sink(when (val subject: Any = source()) { is String -> subject; else -> "b" }) // flow
    sink(if (source().isEmpty()) "a" else "b") // clean
    sink((null as String?) ?: source()) // flow
    sink((source() as Any as? String)!!) // flow
    var left = "safe"
    if (yes && run { left = source(); true }) sink(left) // flow
    var right = source()
    if (no || run { right = "safe"; false }) return
    sink(right) // clean
    var a = source()
    var b = "safe"
    a = b.also { b = a }
    sink(a) // clean
    sink(b) // flow
    var ended = "safe"
    if (no) {
        ended = source()
        error("stop")
    }
    sink(ended) // clean
    val shadowed = source()
    run {
        val shadowed = "safe"
        sink(shadowed) // clean
    }
}

fun loops() {
    var (a, b, c) = Triple("safe", "safe", "safe")
    for (i in 1..3) {
        c = b
        b = a
        a = source()
    }
    sink(c) // flow
    var fresh: String
    for (i in 1..2) {
        fresh = "safe"
        sink(fresh) // clean
        fresh = source()
    }
    var once = source()
    do { once = "safe" } while (once.isEmpty())
    sink(once) // clean
    var broken = source()
    while (true) {
        broken = "safe"
        break
    }
    sink(broken) // clean
    var escaped = "safe"
    outer@ for (i in 1..2) {
        for (j in 1..2) {
            escaped = source()
            if (j == 1) break@outer
        }
        escaped = "safe"
    }
    sink(escaped) // flow
    var inner = "safe"
    for (i in 1..2) {
        while (true) {
            inner = source()
            break
        }
        inner = "safe"
    }
    sink(inner) // clean
    var skipped = "safe"
    for (i in 1..2) {
        skipped = source()
        if (i > 0) continue
        skipped = "safe"
    }
    sink(skipped) // flow
    for (i in 1..2) {
        val box = Box("safe")
        sink(box.value) // clean
        box.value = source()
    }
}

fun exceptions(yes: Boolean) {
    try { failDeeper(source()) } catch (e: Failure) {
        sink(e.detail) // flow
        sink(e.code) // clean
    }
    try { failDeeper("safe") } catch (e: Failure) { sink(e.detail) } // clean
    try { throw IllegalArgumentException(source()) } catch (e: Exception) { sink(e.message) } // flow
    try { error(source()) } catch (e: Exception) { sink(e.message) } // flow
    try { require(!yes) { source() } } catch (e: Exception) { sink(e.message) } // flow
    try { throw Wrapping(source()) } catch (e: Wrapping) {
        sink(e.message) // flow
        sink(e.code) // clean
    }
    sink(runCatching { throw IllegalStateException(source()) }.exceptionOrNull()?.message) // flow
    runCatching { fail(source()) }.onFailure { sink((it as Failure).detail) } // flow
    sink(try { risky(); "safe" } catch (e: Exception) { source() }) // flow
    sink(try { "safe" } finally { source() }) // clean
    sink(overridden()) // clean
    sink(throughFinally()) // flow
    var between = "safe"
    try {
        between = source()
        risky()
        between = "safe"
    } catch (e: IllegalStateException) {
        sink(between) // flow
    }
    var cleaned = source()
    try { risky() } catch (e: Exception) { } finally { cleaned = "safe" }
    sink(cleaned) // clean
    val box = Box("safe")
    try { taintThenFail(box) } catch (e: Exception) { sink(box.value) } // flow
    var inExpression = "safe"
    try {
        val unused = if (yes) { inExpression = source(); throw Failure("") } else 1
        inExpression = "safe"
    } catch (e: Failure) {
        sink(inExpression) // flow
    }
    var nested = "safe"
    try {
        try { risky() } finally { nested = source() }
        nested = "safe"
    } catch (e: Exception) {
        sink(nested) // flow
    }
    var apart = "safe"
    if (!yes) try {
        apart = source()
        risky()
        apart = "safe"
    } finally { }
    sink(apart) // clean
    var jumped = "safe"
    for (i in 1..2) {
        try { break } finally { jumped = source() }
    }
    sink(jumped) // flow
}

fun main(args: Array<String>) {
    branches(args.isEmpty(), args.isNotEmpty()); loops(); exceptions(args.isEmpty())
}
