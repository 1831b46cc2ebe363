package language

import (
	"log"
	"strings"
)

func branches(password string, verbose bool) {
	text := "none"
	log.Print(text)
	if verbose {
		text = password
	} else if len(password) > 3 {
		log.Print(text)
	}
	log.Print(text) // finding
	text = "done"
	log.Print(text)
}

func loops(password string) {
	previous, current := "", ""
	for i := 0; i < 3; i++ {
		log.Print(previous) // finding
		previous, current = current, password
	}
	for i, letter := range password {
		log.Print(i)
		log.Print(string(letter)) // finding
	}
}

func jumps(password string, items []string) {
	text := ""
outer:
	for range items {
		for range items {
			text = password
			continue outer
		}
		text = ""
		log.Print(text)
	}
	log.Print(text) // finding
	text = ""
again:
	log.Print(text) // finding
	text = password
	goto again
}

func switches(password string, mode int) {
	text := ""
	switch mode {
	case 0:
		text = password
		fallthrough
	case 1:
		log.Print(text) // finding
	case 2:
		log.Print(text)
	default:
		return
	}
	var boxed any = password
	switch value := boxed.(type) {
	case string:
		log.Print(value) // finding
	}
	text, ok := boxed.(string)
	log.Print(ok)
	log.Print(text) // finding
}

func guards(password string) {
	if password == "" {
		log.Print(password)
	}
	if password != "changeme" {
		return
	}
	log.Print(password)
}

func panics(password string, broken bool) {
	text := ""
	if broken {
		text = password
		panic("broken")
	}
	log.Print(text)
}

func channels(password string) {
	lines, names := make(chan string, 1), make(chan string, 1)
	go func() {
		log.Print(<-lines) // finding
	}()
	lines <- password
	names <- "ann"
	select {
	case line := <-lines:
		log.Print(line) // finding
	case name := <-names:
		log.Print(name)
	}
}

func deferred(password string) {
	text := ""
	defer log.Print(text)
	defer func() {
		log.Print(text) // finding
	}()
	text = password
}

func concatenation(user, password string) {
	line := "user " + user
	log.Print(line)
	line += " with " + password
	log.Print(line) // finding
	var builder strings.Builder
	builder.WriteString(user)
	log.Print(builder.String())
	builder.WriteString(password)
	log.Print(builder.String()) // finding
	builder.Reset()
	log.Print(builder.String())
}

func collections(user, password string) {
	list := []string{user}
	longer := append(list, password)
	log.Print(list)
	log.Print(longer[1:])                // finding
	log.Print(strings.Join(longer, " ")) // finding
	log.Print(len(longer))

	form := map[string]string{"name": user, "value": password}
	log.Print(form["name"])
	log.Print(form["value"]) // finding
	for key, value := range form {
		log.Print(key)
		log.Print(value) // finding
	}
	log.Print(form) // finding
	delete(form, "value")
	log.Print(form)

	buffer := make([]byte, 8)
	copy(buffer, password)
	log.Print(buffer) // finding
}
