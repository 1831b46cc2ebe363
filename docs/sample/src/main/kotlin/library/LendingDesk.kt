package library

import java.time.LocalDate

class LendingDesk(private val catalog: Catalog) {
    private val loans = mutableMapOf<String, Loan>()

    val overdue: List<Loan>
        get() = loans.values.filter { it.isOverdue() }.sortedBy { it.due }

    fun lend(isbn: String, member: String, days: Long = LOAN_DAYS): Outcome {
        val book = catalog.find(isbn) ?: return Outcome.UnknownBook
        val current = loans[book.isbn]
        if (current != null) return Outcome.Unavailable(current.due)

        val loan = Loan(book, member, LocalDate.now().plusDays(days))
        loans[book.isbn] = loan
        return Outcome.Lent(loan)
    }

    internal fun takeBack(isbn: String): Boolean = loans.remove(isbn) != null

    companion object {
        const val LOAN_DAYS = 21L
    }
}
