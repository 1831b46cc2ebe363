package coroutines

import kotlin.coroutines.resume
import kotlin.coroutines.suspendCoroutine
import kotlinx.coroutines.*
import kotlinx.coroutines.channels.Channel
import kotlinx.coroutines.flow.*
import probe.sink
import probe.source

suspend fun later(s: String): String {
    yield()
    return s
}
suspend fun retry(block: suspend () -> String) = block()
suspend fun resumed(s: String) = suspendCoroutine { it.resume(s) }

fun main() = runBlocking {
    sink(later(source())) // flow
    sink(later("safe")) // clean
    sink(retry { later(source()) }) // flow
    sink(retry { later("safe") }) // clean
    sink(resumed(source())) // flow
    sink(resumed("safe")) // clean
    val text = source()
    launch { sink(text) }.join() // flow
    sink(async { text }.await()) // flow
    sink(async { "safe" }.await()) // clean
    sink(withContext(Dispatchers.Default) { text }) // flow
    sink(coroutineScope { listOf(async { text }).awaitAll() }) // flow
    var written = "safe"
    launch { written = source() }.join()
    sink(written) // flow
    val channel = Channel<String>(1)
    channel.send(text)
    sink(channel.receive()) // flow
    flow { emit(text) }.map { it.trim() }.collect { sink(it) } // flow
    sink(flowOf(text).toList()) // flow
    sink(MutableStateFlow("safe").also { it.value = text }.value) // flow
}
