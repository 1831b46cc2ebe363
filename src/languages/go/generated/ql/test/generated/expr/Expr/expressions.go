package expressions

type T struct{ x []int }

type N interface{ ~int | float64 }

func f(t *T, m map[rune]chan any) {
	_ = (-1.5 * 2i)
	_ = t.x[0:]
	_ = (<-m['a']).(func())
	_ = [1]T{{}}
	func() { print("\x41") }()
}
