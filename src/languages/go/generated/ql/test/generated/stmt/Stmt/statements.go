package statements

import "os"

const c = 1

type T int

func (T) m(ch chan int) int {
	var v any
loop:
	for i := 0; i < c; i++ {
		if i > 0 {
			break loop
		} else {
			;
		}
	}
	for range ch {
		go os.Exit(0)
	}
	switch c {
	}
	switch v.(type) {
	}
	select {}
	defer close(ch)
	ch <- 1
	print()
	return 0
}
