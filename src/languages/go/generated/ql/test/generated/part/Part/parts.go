package parts

import s "sync"

type Locker interface{ Lock(n ...int) }

type T struct {
	Locker
	id int `tag`
}

var t, once = T{id: 1}, new(s.Once)

func f() {
	switch 1 {
	case 1, 2:
	}
	select {
	default:
		return
	}
}
