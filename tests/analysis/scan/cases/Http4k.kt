package cases.http4k

import io.github.oshai.kotlinlogging.KotlinLogging
import kotlinx.html.*
import kotlinx.html.stream.createHTML
import org.http4k.core.*

private val logger = KotlinLogging.logger {}

fun page(request: Request): Response {
    val name = request.query("name")
    logger.info { "greeting $name" } // log-injection
    val html = createHTML().html {
        body {
            p { +"Hello, $name" } // safe
            div { unsafe { +"Hello, $name" } } // cross-site-scripting
        }
    }
    Response(Status.OK).body("Hello, $name") // safe
    Response(Status.OK).header("Content-Type", "text/html").body("Hello, $name") // cross-site-scripting
    return Response(Status.FOUND).header("Location", name) // open-redirect
}
