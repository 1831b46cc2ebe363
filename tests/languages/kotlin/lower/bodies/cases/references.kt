package references

class Account(var balance: Int) {
    fun add(amount: Int, fee: Int = 0) = amount - fee
}

fun accept(action: (Int) -> Unit) {}

fun references(account: Account) {
    val unbound = Account::add
    val create = ::Account
    val property = account::balance
    accept(account::add)
    val literal = Account::class
    val dynamic = account::class
}
