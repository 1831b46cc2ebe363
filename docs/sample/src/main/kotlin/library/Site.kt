package library

import com.sun.net.httpserver.HttpExchange
import java.net.URLDecoder

class Site(private val catalog: Catalog, private val desk: LendingDesk, private val covers: Covers) {
    fun search(exchange: HttpExchange) {
        val books = catalog.search(exchange.parameter("title"))
        exchange.reply(books.joinToString("\n") { "${it.isbn}  ${it.title}" }.toByteArray())
    }

    fun borrow(exchange: HttpExchange) {
        val outcome = desk.lend(exchange.parameter("isbn"), exchange.principal.username)
        exchange.reply(outcome.describe().toByteArray())
    }

    fun cover(exchange: HttpExchange) {
        val size = exchange.parameter("size").toIntOrNull() ?: 300
        exchange.reply(covers.thumbnail(exchange.parameter("file"), size), "image/png")
    }
}

fun Outcome.describe(): String = when (this) {
    is Outcome.Lent -> "${loan.book.title} is yours until ${loan.due}"
    is Outcome.Unavailable -> "On loan until $until"
    Outcome.UnknownBook -> "No such book"
}

private fun HttpExchange.parameter(name: String): String {
    val pair = requestURI.rawQuery.split('&').first { it.startsWith("$name=") }
    return URLDecoder.decode(pair.substringAfter('='), Charsets.UTF_8)
}

private fun HttpExchange.reply(content: ByteArray, type: String = "text/plain") {
    responseHeaders.set("Content-Type", type)
    sendResponseHeaders(200, content.size.toLong())
    responseBody.use { it.write(content) }
}
