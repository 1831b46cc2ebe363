struct Box<T> {}
func f(a: Box<Int>?, b: [String: [Int]], c: (x: Int, Int) -> Void, d: any P & Q, e: Int.Type) {}
