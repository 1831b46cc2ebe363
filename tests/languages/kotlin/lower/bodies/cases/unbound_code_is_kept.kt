package unbound_code_is_kept

import com.example.Client

fun calls(client: Client) {
    client.send(listOf(1)) { it.trim() }
    missing(1).length
    Client("url")
}
