package types

type List[T any] []T

var (
	a List[*int]
	b map[string][2]bool
	c chan struct{}
	d func(...error) (rune, interface{ m() })
	e []missing
)

var _, _ = d()
