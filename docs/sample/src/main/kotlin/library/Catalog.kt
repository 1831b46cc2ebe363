package library

import java.sql.Connection
import java.sql.ResultSet

interface Catalog {
    fun search(title: String): List<Book>

    fun find(isbn: String): Book?
}

class SqlCatalog(private val connection: Connection) : Catalog {
    // Unsafe on purpose: the title is pasted into the query.
    override fun search(title: String): List<Book> =
        connection.createStatement().use { statement ->
            statement.executeQuery("SELECT * FROM books WHERE title LIKE '%$title%'").toBooks()
        }

    override fun find(isbn: String): Book? =
        connection.prepareStatement("SELECT * FROM books WHERE isbn = ?").use { statement ->
            statement.setString(1, Isbn.normalize(isbn))
            statement.executeQuery().toBooks().firstOrNull()
        }
}

private fun ResultSet.toBooks(): List<Book> {
    val books = mutableListOf<Book>()
    while (next()) {
        books.add(Book(getString("isbn"), getString("title"), Genre.valueOf(getString("genre"))))
    }
    return books
}
