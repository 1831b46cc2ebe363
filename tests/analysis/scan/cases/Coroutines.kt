package cases.coroutines

import com.sun.net.httpserver.HttpExchange
import kotlinx.coroutines.*
import kotlinx.coroutines.channels.*
import kotlinx.coroutines.flow.*

suspend fun run(exchange: HttpExchange, shell: Runtime) = coroutineScope {
    val text = exchange.requestURI.query
    shell.exec(async { text }.await()) // command-injection
    shell.exec(withContext(Dispatchers.IO) { text }) // command-injection
    launch { shell.exec(text) } // command-injection
    flow { emit(text) }.map { it.trim() }.collect { shell.exec(it) } // command-injection
    flow { emit("date") }.collect { shell.exec(it) } // safe
    val channel = Channel<String>(1)
    channel.send(text)
    shell.exec(channel.receive()) // command-injection
    val state = MutableStateFlow("")
    state.value = text
    shell.exec(state.value) // command-injection
    shell.exec(withContext(Dispatchers.IO) { "date" }) // safe
}
