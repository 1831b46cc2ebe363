package cases.spring

import jakarta.persistence.*
import java.net.URI
import java.nio.file.Files
import java.nio.file.Path
import java.security.Principal
import java.util.UUID
import org.slf4j.LoggerFactory
import org.springframework.http.*
import org.springframework.jdbc.core.*
import org.springframework.security.crypto.password.PasswordEncoder
import org.springframework.util.DigestUtils
import org.springframework.web.bind.annotation.*
import org.springframework.web.client.*
import org.springframework.web.multipart.MultipartFile
import org.springframework.web.reactive.function.client.WebClient
import org.springframework.web.util.*

data class Account(val name: String, val age: Int, val home: String)

interface Accounts {
    fun findByName(name: String): Account
}

class Reports(private val template: JdbcTemplate, private val manager: EntityManager) {
    fun rename(name: String) = template.update("UPDATE a SET name = '$name'") // sql-injection
    fun renameSafely(name: String) = template.update("UPDATE a SET name = ?", name) // safe
    fun search(name: String) = manager.createQuery("FROM A WHERE name = '$name'").resultList // sql-injection
    fun searchSafely(name: String) = manager.createQuery("FROM A WHERE name = :n").setParameter("n", name) // safe
    fun titleOf(name: String) = template.queryForObject("SELECT t FROM a WHERE name = ?", String::class.java, name)
}

@RestController
class Api(val reports: Reports, val accounts: Accounts, val web: WebClient, val encoder: PasswordEncoder) {
    private val log = LoggerFactory.getLogger(Api::class.java)
    private val rest = RestTemplate()

    @PostMapping("/accounts")
    fun update(@RequestBody account: Account, @PathVariable id: UUID, caller: Principal) {
        reports.rename(account.name)
        reports.renameSafely(account.name)
        reports.search(account.name)
        reports.searchSafely(account.name)
        log.info("renamed {}", account.name) // log-injection
        log.info("renamed {} aged {}", id, account.age) // safe
        log.info("by {}", caller.name) // safe
        log.info("titled {}", reports.titleOf(account.name)) // safe
        log.info("renamed {}", account.name.replace('\n', '_').replace('\r', '_')) // safe
        Files.delete(Path.of(accounts.findByName(account.name).home)) // safe
    }

    @GetMapping("/hello")
    fun hello(name: String) = "Hello, $name" // cross-site-scripting

    @GetMapping("/escaped")
    fun escaped(@RequestParam name: String) = "Hello, " + HtmlUtils.htmlEscape(name) // safe

    @GetMapping("/json", produces = [MediaType.APPLICATION_JSON_VALUE])
    fun json(@RequestParam name: String) = "\"$name\"" // safe

    @GetMapping("/plain", produces = ["text/plain"])
    fun plain(@RequestParam name: String) = name // safe

    @GetMapping("/object")
    fun account(@RequestParam name: String) = Account(name, 1, "") // safe

    @GetMapping("/entity")
    fun entity(@RequestHeader("X-Name") name: String, @RequestParam choice: Int): ResponseEntity<*> = when (choice) {
        0 -> ResponseEntity.ok("<b>$name</b>") // cross-site-scripting
        1 -> ResponseEntity.status(HttpStatus.FOUND).location(URI(name)).build<Unit>() // open-redirect
        else -> ResponseEntity.ok(Account(name, 1, "")) // safe
    }

    @GetMapping("/proxy")
    fun proxy(@RequestParam url: String) {
        rest.getForObject(url, String::class.java) // request-forgery
        web.get().uri(url).retrieve() // request-forgery
        rest.getForObject("https://example.com/{id}", String::class.java, url) // safe
        val query = UriComponentsBuilder.fromUriString("https://example.com").queryParam("q", url).toUriString()
        rest.getForObject(query, String::class.java) // safe
    }

    @PostMapping("/upload")
    fun upload(file: MultipartFile) {
        file.transferTo(Path.of("uploads", file.originalFilename)) // path-traversal
        file.inputStream.bufferedReader().readText() // safe
    }

    fun register(password: String) {
        log.debug("registering with {}", password) // cleartext-logging
        log.debug("registering with {}", encoder.encode(password)) // safe
        DigestUtils.md5DigestAsHex(password.toByteArray()) // weak-cryptography
    }
}

fun runScript(script: org.springframework.core.io.Resource) {
    Runtime.getRuntime().exec(script.inputStream.reader().readText()) // safe
}

class Pages {
    @GetMapping("/leave")
    fun leave(@RequestParam to: String) = "redirect:$to" // open-redirect

    @GetMapping("/item")
    fun item(@RequestParam id: String) = "redirect:/items/$id" // safe
}
