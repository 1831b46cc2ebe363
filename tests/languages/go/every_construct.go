// Every kind of node that the grammar has.
package every

import (
	"fmt"
	. "math"
	_ "os"
	str "strings"
)

const (
	Zero, Half = iota, 0.5
	One, Again
)

var (
	imaginary = 2i
	letter    = 'a'
	text      = "a\tb" + `raw`
)

type (
	Number        interface{ ~int | float64 }
	Names         = []string
	Pair[K any]   struct{ key, other K }
	Shape         interface {
		fmt.Stringer
		Area() float64
	}
)

type Square struct {
	*Pair[int]
	side float64 `json:"side"`
}

func (s Square) Area() float64 { return Pow(s.side, 2) }

func Sum[N Number](values ...N) (total N) {
	for _, value := range values {
		total += value
	}
	return
}

func Both[A, B any](A, B) {}

func statements(in <-chan int, out chan<- int, shape any, call func(int) (bool, error)) {
	numbers := [...]int{1, 2, 2: 3}
	var grid [2]map[string](*int)
	both := Both[int, string]
	both(Sum(numbers[0:1:2]...), str.ToUpper(string([]byte(text))))
	_ = Sum[int](1)
	_ = []Pair[bool]{{true, false}}
outer:
	for i := 0; i < len(grid); i++ {
		switch i--; {
		case !(i > 0):
			fallthrough
		default:
			continue outer
		}
	}
	switch found := shape.(type) {
	case Square:
		_ = found.key
	case nil, Shape:
		break
	}
	select {
	case n, ok := <-in:
		_, _ = n, ok
	case out <- *grid[0]["a"]:
		goto end
	}
	if _, ok := shape.(Shape); ok && call != nil {
		go func() {}()
	} else {
		;
		defer call(1)
	}
end:
}
