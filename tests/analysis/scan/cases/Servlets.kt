package cases.servlets

import jakarta.servlet.http.*
import java.io.PrintWriter
import java.io.StringWriter
import javax.sql.DataSource
import okhttp3.*
import org.owasp.encoder.Encode

fun greet(page: PrintWriter, name: String) = page.println("<p>$name</p>") // cross-site-scripting

class Greeter(private val source: DataSource, private val client: OkHttpClient) : HttpServlet() {
    override fun doGet(request: HttpServletRequest, response: HttpServletResponse) {
        val name = request.getParameter("name")
        greet(response.writer, name)
        response.writer.use { it.write(name) } // cross-site-scripting
        response.outputStream.print(name) // cross-site-scripting
        response.writer.println(Encode.forHtml(name)) // safe
        PrintWriter(StringWriter()).println(name) // safe
        response.sendRedirect(request.getHeader("Referer")) // open-redirect
        response.sendRedirect(request.contextPath + "/home") // safe
    }

    override fun doPost(request: HttpServletRequest, response: HttpServletResponse) {
        val name = request.cookies.first().value
        response.contentType = "application/json"
        response.writer.print(name) // safe
        source.connection.use { connection ->
            connection.createStatement().executeQuery("SELECT * FROM a WHERE name = '$name'") // sql-injection
            val statement = connection.prepareStatement("SELECT * FROM a WHERE name = ?") // safe
            statement.setString(1, name)
            statement.executeQuery() // safe
        }
        client.newCall(Request.Builder().header("A", "b").url(name).build()) // request-forgery
        client.newCall(Request.Builder().url("https://example.com").header("A", name).build()) // safe
    }
}

object Sizes {
    fun of(text: String) = text.length
    fun of(file: java.io.File) = file.readText().length // safe
}

fun measure(request: HttpServletRequest) {
    Sizes.of(request.getHeader("Name"))
}

class Legacy : javax.servlet.http.HttpServlet() {
    override fun doGet(req: javax.servlet.http.HttpServletRequest, resp: javax.servlet.http.HttpServletResponse) {
        Runtime.getRuntime().exec(req.queryString) // command-injection
        req.reader.readText() // safe
    }
}
