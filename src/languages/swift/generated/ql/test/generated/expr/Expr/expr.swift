let a = [1.5: true]
_ = (Swift.max(1), nil, /b+/, "c\(a)")
_ = [Int]().b![0] as? Int
_ = !a is Int ? (\.c) : #file
_ = B<Int>(self, super.d) { [a + a] }
let e = if a { 1 } else { 2 }
