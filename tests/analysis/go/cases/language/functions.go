package language

import (
	"errors"
	"fmt"
	"iter"
	"log"
)

var remembered string

func remember(password string) { remembered = password }

func recall() {
	log.Print(remembered) // finding
}

func identity[T any](value T) T { return value }

func swap(a, b string) (string, string) { return b, a }

func named(text string) (copied string, err error) {
	defer func() { err = errors.New(copied) }()
	copied = text
	return
}

func first(a, _ string) {
	log.Print(a) // finding
}

func results(user, password string) {
	log.Print(identity(user))
	log.Print(identity[string](password)) // finding
	a, b := swap(user, password)
	log.Print(a) // finding
	log.Print(b)
	first(swap(user, password))
	copied, err := named(password)
	log.Print(copied) // finding
	log.Print(err)    // finding
	_, err = named(user)
	log.Print(err)
}

func report(format string, values ...any) {
	log.Print(format)
	log.Printf(format, values...) // finding
}

func variadic(password string) { report("%s %s", "ann", password) }

func apply(action func(string), text string) { action(text) }

func show(text string) {
	log.Print(text) // finding
}

func closures(user, password string) {
	apply(show, password)
	apply(func(text string) { log.Print(text) }, user)
	kept := user
	keep := func(text string) { kept = text }
	log.Print(kept)
	keep(password)
	log.Print(kept) // finding
	logf := log.Printf
	logf("%s", password) // finding
}

func fill(target *string, text string) { *target = text }

func pointers(user, password string) {
	var a, b string
	fill(&a, password)
	fill(&b, user)
	log.Print(a) // finding
	log.Print(b)
	pointer := &a
	log.Print(*pointer) // finding
	var pair struct{ left, right string }
	fill(&pair.left, password)
	log.Print(pair.left) // finding
	log.Print(pair.right)
}

func pairs(key, value string) iter.Seq2[string, string] {
	return func(yield func(string, string) bool) { yield(key, value) }
}

func iterators(user, password string) {
	for key, value := range pairs(user, password) {
		log.Print(key)
		log.Print(value) // finding
	}
}

func wrapping(password string) {
	err := fmt.Errorf("cannot use %q", password)
	log.Print(fmt.Errorf("login: %w", err)) // finding
	log.Print(err.Error())                  // finding
}

type Option func(string)

var options []Option

var counters []func(string) int

func register() {
	options = append(options, func(text string) {
		log.Print(text) // finding
	})
	counters = append(counters, func(text string) int {
		log.Print(text)
		return 0
	})
}

func storedFunctions(password string) {
	for _, option := range options {
		option(password)
	}
}

type Handler interface{ Handle(string, int) }

type HandlerFunc func(string, int)

func (f HandlerFunc) Handle(text string, n int) { f(text, n) }

func adapters(password string) {
	var handler Handler = HandlerFunc(func(text string, _ int) {
		log.Print(text) // finding
	})
	handler.Handle(password, 1)
}

type Server struct{ handler Handler }

var server Server

func configure() {
	server.handler = HandlerFunc(func(text string, _ int) {
		log.Print(text) // finding
	})
}

func storedAdapters(password string) { server.handler.Handle(password, 1) }
