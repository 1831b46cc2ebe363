package library

import com.sun.net.httpserver.HttpServer
import java.io.File
import java.net.InetAddress
import java.net.InetSocketAddress
import java.sql.DriverManager
import java.util.logging.Logger

// This library's web site has security flaws on purpose, for `trapline scan` to find. Do not run it.

private val log = Logger.getLogger("library")

data class Settings(val url: String, val user: String, val password: String)

fun main(args: Array<String>) {
    val settings = Settings(args[0], args[1], System.getenv("LIBRARY_PASSWORD"))
    log.info("Starting with $settings")

    val catalog = SqlCatalog(DriverManager.getConnection(settings.url, settings.user, settings.password))
    val site = Site(catalog, LendingDesk(catalog), Covers(File("covers")))
    HttpServer.create(InetSocketAddress(InetAddress.getLoopbackAddress(), 8080), 0).apply {
        createContext("/search", site::search)
        createContext("/borrow", site::borrow)
        createContext("/cover", site::cover)
        start()
    }
}
