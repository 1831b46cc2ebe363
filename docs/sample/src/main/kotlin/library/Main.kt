package library

import java.sql.DriverManager

fun Outcome.describe(): String = when (this) {
    is Outcome.Lent -> "${loan.book.title} is yours until ${loan.due}"
    is Outcome.Unavailable -> "On loan until $until"
    Outcome.UnknownBook -> "No such book"
}

fun main(args: Array<String>) {
    DriverManager.getConnection(args[0]).use { connection ->
        val catalog = SqlCatalog(connection)
        val desk = LendingDesk(catalog)
        for (line in generateSequence(::readlnOrNull)) {
            val argument = line.substringAfter(' ')
            when (line.substringBefore(' ')) {
                "search" -> catalog.search(argument).forEach { println("${it.isbn}  ${it.title}") }
                "borrow" -> println(desk.lend(argument, System.getProperty("user.name")).describe())
                "return" -> println(if (desk.takeBack(argument)) "Thank you" else "That was not on loan")
                else -> println("${desk.overdue.size} overdue")
            }
        }
    }
}
