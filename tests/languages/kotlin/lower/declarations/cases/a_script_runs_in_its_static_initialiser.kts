val greeting = "hello"
fun greet(name: String) = println(name)
greet(greeting)
