package library

import java.time.LocalDate

enum class Genre { FICTION, HISTORY, SCIENCE }

data class Book(val isbn: String, val title: String, val genre: Genre = Genre.FICTION)

data class Loan(val book: Book, val member: String, val due: LocalDate) {
    fun isOverdue(today: LocalDate = LocalDate.now()): Boolean = today.isAfter(due)
}

/** What came of asking for a book. */
sealed interface Outcome {
    data class Lent(val loan: Loan) : Outcome
    data class Unavailable(val until: LocalDate) : Outcome
    data object UnknownBook : Outcome
}
