context(a: A, _: B) fun f() {
    context(c: C) fun g() {}
    val h = context(d: D) fun() {}
    val [first, second] = pair
    (val name, val years = age) = person
    for ([key, value] in map) {}
    people.map { (val name) -> name }
}
context(a: A) val p: Int get() = 1
class C {
    val items: List<Int>
        field = mutableListOf()
    typealias Nested = Int
    @all:A val q = 1
}
