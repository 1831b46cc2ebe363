package cases.ktor

import io.ktor.client.*
import io.ktor.client.request.*
import io.ktor.client.statement.*
import io.ktor.http.*
import io.ktor.http.content.*
import io.ktor.server.application.*
import io.ktor.server.request.*
import io.ktor.server.response.*
import io.ktor.server.routing.*
import io.ktor.server.websocket.*
import io.ktor.util.*
import io.ktor.websocket.*
import java.io.File
import java.io.ObjectInputStream
import kotlinx.coroutines.*
import org.jetbrains.exposed.v1.core.*
import org.jetbrains.exposed.v1.jdbc.*
import org.jetbrains.exposed.v1.jdbc.transactions.*

data class Search(val text: String, val limit: Int, val password: String)

object Files : Table() {
    val name = text("name")
    val path = text("path")
}

class Store {
    fun find(text: String) = transaction { exec("SELECT * FROM t WHERE a = '$text'") } // sql-injection
    fun page(limit: Int, note: String = "") = transaction { exec("SELECT * FROM t LIMIT $limit") } // safe
    suspend fun remove(id: String) = withContext(Dispatchers.IO) {
        transaction { exec("DELETE FROM t WHERE id = $id") { rows -> rows.next() } } // sql-injection
    }
}

fun ApplicationCall.required(name: String) = parameters[name] ?: error("missing")

fun Route.queries(store: Store) {
    post("/search") {
        val search = call.receive<Search>()
        store.find(search.text)
        store.page(search.limit)
        transaction { exec("SELECT * FROM t LIMIT ${search.limit}") } // safe
        transaction { exec("SELECT * FROM t LIMIT ${call.parameters["n"]?.toInt()}") } // safe
        store.remove(call.required("id"))
    }
}

fun Route.pages() {
    get("/hello") {
        val name = call.request.queryParameters["name"] ?: "stranger"
        call.respondText("<p>$name</p>", ContentType.Text.Html) // cross-site-scripting
        call.respondText("<p>$name</p>", contentType = ContentType.parse("text/html")) // cross-site-scripting
        call.respondText(ContentType.Text.Html) { "<p>$name</p>" } // cross-site-scripting
        call.respondText("<p>${name.escapeHTML()}</p>", ContentType.Text.Html) // safe
        call.respondText("Hello, $name") // safe
        call.respondText("<p>${call.response.headers["X"]}</p>", ContentType.Text.Html) // safe
    }
    get("/go") {
        val next = call.parameters["next"]!!
        call.respondRedirect(next) // open-redirect
        call.respondRedirect("/$next") // open-redirect
        call.response.header(HttpHeaders.Location, next) // open-redirect
        call.response.header("X-Next", next) // safe
        call.respondRedirect("/items/$next") // safe
        val builder = URLBuilder("https://example.com")
        builder.encodedPath = next
        builder.parameters.append("next", next)
        call.respondRedirect(builder.buildString()) // safe
        call.respondRedirect("https://example.com/?next=" + next) // safe
    }
}

fun Application.module(client: HttpClient, folder: File) {
    routing {
        queries(Store())
        get("/fetch") {
            val url = call.request.header("X-Url").orEmpty()
            val page = client.get(url).bodyAsText() // request-forgery
            client.post { url(url) } // request-forgery
            client.get("https://api.example.com/users/$url") // safe
            call.parameters.get(url) // safe
        }
        get("/files/{name}") {
            val name = call.parameters["name"] ?: return@get
            call.respondFile(File(folder, name)) // path-traversal
            File("uploads/$name").readText() // path-traversal
            call.respondFile(folder, name) // safe
            val stored = transaction { Files.selectAll().where { Files.name eq name }.single()[Files.path] }
            File(stored).readText() // safe
            call.respondFile(folder.combineSafe(name)) // safe
        }
        post("/upload") {
            call.receiveMultipart().forEachPart { part ->
                if (part is PartData.FileItem) File(folder, part.originalFileName!!).writeText("") // path-traversal
            }
            ObjectInputStream(call.receiveStream()).readObject() // unsafe-deserialization
            call.receiveStream().bufferedReader().readText() // safe
        }
        post("/run") {
            val form = call.receiveParameters()
            ProcessBuilder("sh", "-c", "ping ${form["host"]}").start() // command-injection
            ProcessBuilder("ping", form["host"]).start() // safe
            call.application.log.info("pinged ${form["host"]}") // log-injection
            call.application.log.info("served ${call.request.path()}") // safe
            println(form["password"]) // cleartext-logging
        }
        webSocket("/shell") {
            for (frame in incoming) {
                val line = (frame as Frame.Text).readText()
                Runtime.getRuntime().exec(line) // command-injection
            }
        }
    }
}
