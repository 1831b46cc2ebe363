val precedence = a || b && c == d < e in f ?: g to h..i + j * k as L
val leftToRight = a - b - c
val prefixAndPostfix = -a++ + !b!! - !!c
val negatedWords = a !in b && c !is D && !inside && !isEmpty
val ranges = 1..2 to 1..<n
val identity = a === b != (c !== d)
val casts = a as? B? ?: c as D
val atLeast: List<Int> = a >= b
val jumps = a ?: return@outer b ?: throw c
