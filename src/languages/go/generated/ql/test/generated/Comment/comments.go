// Package comments has a syntax error.
package comments

func f() {
	a := 1 /* kept */
	) ] )
	print(a)
}
