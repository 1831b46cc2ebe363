package inferred

import (
	"maps"
	"net/http"
	"os"
	"slices"
	"time"
)

type List[T any] struct{ items []T }

func (l *List[E]) First() (E, bool) { return l.items[0], true }

type Names []string

type Table[V any] = map[string]V

type Getter[T any] interface{ First() (T, bool) }

func Map[A, B any](items []A, convert func(A) B) []B { return nil }

func Get[T any](getter Getter[T]) (zero T) { return }

func Larger[N int | float64](a, b N) N { return a }

const (
	Low time.Duration = iota
	High
)

func literals() {
	a, b, c, d := 1, 1.5+2, 'x', "s" // is int; float64; int32; string
	e, f := 2*High, 1<<3 > 2         // is time.Duration; bool
	g, h := &[2]int{}, []byte(d)[1:] // is *[…]int; []uint8
	i, j := g[:], d[0]               // is []int; uint8
	print(a, b, c, e, f, h, i, j)
}

func several(table Table[error], lines chan Names, boxed any) {
	file, err := os.Open("")     // is *os.File; error
	entry, found := table[""]    // is error; bool
	names, open := <-lines       // is p.Names; bool
	text, ok := boxed.(string)   // is string; bool
	for i, name := range names { // is int; string
		print(i, name)
	}
	switch value := boxed.(type) {
	case *http.Request:
		path := value.URL.Path // is string
		print(path)
	}
	print(file, err, entry, found, open, text, ok)
}

func generics(list *List[os.FileMode], names Names, table Table[bool]) {
	first, _ := list.First()                  // is io/fs.FileMode; bool
	times := Map([]string{}, os.Getenv)       // is []string
	got := Get(list)                          // is io/fs.FileMode
	larger := Larger(1, 2.5)                  // is float64
	clone := slices.Clone(names)              // is p.Names
	keys := slices.Sorted(maps.Keys(table))   // is []string
	for key, value := range maps.All(table) { // is string; bool
		print(key, value)
	}
	bound, unbound := list.First, (*List[int]).First // is func() (io/fs.FileMode, bool); func(*p.List[int]) (int, bool)
	print(first, times, got, larger, clone, keys, bound, unbound)
}
