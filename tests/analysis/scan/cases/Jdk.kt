package cases.jdk

import com.sun.net.httpserver.HttpExchange
import java.beans.XMLDecoder
import java.io.*
import java.net.*
import java.net.http.HttpRequest
import java.nio.file.*
import java.security.MessageDigest
import java.sql.*
import java.util.Base64
import java.util.logging.Logger
import java.util.regex.Pattern
import java.util.zip.ZipInputStream
import javax.crypto.*
import javax.crypto.spec.SecretKeySpec
import kotlin.io.path.*

val log: Logger = Logger.getLogger("cases")
val COLUMNS = setOf("name", "age")
val WORD = Regex("^[A-Za-z0-9_-]{1,32}$")
const val LEGACY_CIPHER = "DES/CBC/PKCS5Padding"

fun HttpExchange.input(): String = requestURI.query

fun queries(exchange: HttpExchange, statement: Statement) {
    val text = exchange.input()
    statement.execute(buildString { append("SELECT ").append(text) }) // sql-injection
    statement.execute("SELECT %s".format(text)) // sql-injection
    if (text in COLUMNS) statement.execute("SELECT $text FROM a") // safe
    if (text.matches(WORD)) statement.execute("SELECT $text FROM a") // safe
    if (WORD.matches(text)) statement.execute("SELECT $text FROM a") // safe
    if (Pattern.compile("\\d+").matcher(text).matches()) statement.execute("SELECT $text") // safe
    if (text.all { it.isLetterOrDigit() || it == '_' }) statement.execute("SELECT $text FROM a") // safe
    if (text.matches(Regex("[a-z].*"))) statement.execute("SELECT $text FROM a") // sql-injection
    if (text.matches(Regex("[ -z]+"))) statement.execute("SELECT $text FROM a") // sql-injection
    if (text.matches(Regex("[^;]+"))) statement.execute("SELECT $text FROM a") // sql-injection
    if (!text.matches(WORD)) statement.execute("SELECT $text FROM a") // sql-injection
    statement.execute("SELECT " + text.replace(Regex("[^a-z]"), "")) // safe
    statement.execute("SELECT " + text.filter(Char::isDigit)) // safe
    statement.execute("SELECT " + text.filter { !it.isDigit() }) // sql-injection
    statement.execute("SELECT " + text.replace("\n", "")) // sql-injection
}

fun commands(exchange: HttpExchange) {
    val text = exchange.input()
    Runtime.getRuntime().exec("ping $text") // command-injection
    Runtime.getRuntime().exec(arrayOf("/bin/bash", "-c", text)) // command-injection
    ProcessBuilder(text.split(" ")) // command-injection
    ProcessBuilder().command(listOf(text, "-v")) // command-injection
    Runtime.getRuntime().exec(arrayOf("ping", text)) // safe
    ProcessBuilder(listOf("ping", "-c", "1", text)) // safe
    ProcessBuilder("sh", "-c", "sleep ${text.toInt()}") // safe
}

fun files(exchange: HttpExchange, folder: File, root: Path) {
    val name = exchange.input()
    FileInputStream(File(folder, name)) // path-traversal
    root.resolve(name).readText() // path-traversal
    Files.copy(exchange.requestBody, Paths.get(name)) // path-traversal
    Files.copy(exchange.requestBody, root.resolve("upload")) // safe
    File(folder, "notes").writeText(name) // safe
    File(folder, File(name).name).readText() // safe
    if (".." !in name) File(folder, name).readText() // safe

    val file = File(folder, name)
    if (file.path.startsWith(folder.path)) file.delete() // path-traversal
    if (file.canonicalPath.startsWith(folder.canonicalPath + "/")) file.delete() // safe
    val path = root.resolve(name).normalize()
    require(path.startsWith(root))
    Files.readString(path) // safe
}

fun unpack(archive: ZipInputStream, folder: File) {
    val entry = archive.nextEntry
    File(folder, entry.name).outputStream() // path-traversal
}

fun requests(exchange: HttpExchange, base: String, allowed: Set<String>) {
    val address = exchange.input()
    URL(address).readText() // request-forgery
    URL("https://$address/status").openStream() // request-forgery
    URL("https://example.com$address").openStream() // request-forgery
    HttpRequest.newBuilder().uri(URI.create(address)) // request-forgery
    URL("$base/users/$address").openStream() // safe
    exchange.javaClass.classLoader.getResource(address).openStream() // safe
    URL("https://example.com/%s".format(address)).openStream() // safe
    if (address.startsWith("https://example.com")) URL(address).openStream() // request-forgery
    if (address.startsWith("https://example.com/")) URL(address).openStream() // safe
    val uri = URI(address)
    if (uri.host in allowed) URL(address).openStream() // safe
    if (uri.host == "example.com") uri.toURL().openStream() // safe
    if (uri.scheme == "https") uri.toURL().openStream() // request-forgery
    if (uri.host != null) uri.toURL().openStream() // request-forgery
}

fun objects(exchange: HttpExchange) {
    ObjectInputStream(exchange.requestBody).use { it.readObject() } // unsafe-deserialization
    val bytes = Base64.getDecoder().decode(exchange.input())
    XMLDecoder(ByteArrayInputStream(bytes)).readObject() // unsafe-deserialization
    ObjectInputStream(FileInputStream("state.bin")).readObject() // safe
}

data class Login(val user: String, val password: String)

fun logs(exchange: HttpExchange, login: Login, apiKey: String, passwordHash: String) {
    log.info("asked for " + exchange.input()) // log-injection
    log.info("asked for " + exchange.input().replace(Regex("[\\r\\n]"), " ")) // safe
    log.info("asked for " + URLEncoder.encode(exchange.input(), "UTF-8")) // safe
    log.info("key $apiKey") // cleartext-logging
    log.info("key ${apiKey.replace("\n", "")}") // cleartext-logging
    log.info("${Login("root", apiKey)}") // cleartext-logging
    System.err.println(login.password) // cleartext-logging
    log.info("token " + System.getenv("ACCESS_TOKEN")) // cleartext-logging
    log.info("Enter your password") // safe
    log.info(login.user + passwordHash) // safe
    log.info("key ${mask(apiKey)}") // safe
    log.info("connected: " + DriverManager.getConnection("jdbc:h2:", login.user, login.password)) // safe
}

class ApiKey(val id: String, val value: String)

fun audit(apiKey: ApiKey) {
    log.info(apiKey.id) // safe
    log.info(apiKey.value) // cleartext-logging
}

fun mask(text: String) = text.take(2) + "***"

fun cipherOf(transformation: String): Cipher = Cipher.getInstance(transformation) // weak-cryptography

fun cryptography(key: ByteArray) {
    MessageDigest.getInstance("MD5") // weak-cryptography
    MessageDigest.getInstance("SHA-1") // weak-cryptography
    Cipher.getInstance("AES") // weak-cryptography
    Cipher.getInstance("AES/ECB/PKCS5Padding") // weak-cryptography
    cipherOf(LEGACY_CIPHER)
    MessageDigest.getInstance("SHA-256") // safe
    Cipher.getInstance("AES/GCM/NoPadding") // safe
    Cipher.getInstance("AES" + "/GCM/NoPadding") // safe
    Cipher.getInstance("RSA/ECB/OAEPWithSHA-256AndMGF1Padding") // safe
    KeyGenerator.getInstance("AES") // safe
    SecretKeySpec(key, "AES") // safe
}

fun hooks(onText: MutableList<(String) -> Unit>, others: MutableList<(File) -> Unit>) {
    onText.add { File(it).delete() } // path-traversal
    others.add { it.delete() } // safe
}

fun fire(exchange: HttpExchange, onText: List<(String) -> Unit>) {
    for (hook in onText) hook(exchange.input())
}

fun parse(text: String): Unit = throw IOException(text)

fun failures(exchange: HttpExchange) {
    try {
        parse(exchange.input())
    } catch (failure: IOException) {
        log.info(failure.message) // log-injection
    }
}
