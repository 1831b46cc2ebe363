package structs

import (
	"fmt"
	"log"
)

type Base struct{ Label, Other string }

func (base *Base) Set(text string) { base.Label = text }
func (base Base) Describe() string { return base.Label }

type Derived struct {
	Base
	Count int
}

type Describer interface{ Describe() string }

type Quiet struct{}

func (Quiet) Describe() string { return "quiet" }

func embedding(password string) {
	var derived Derived
	derived.Set(password)
	log.Print(derived.Label)      // finding
	log.Print(derived.Base.Label) // finding
	log.Print(derived)            // finding
	log.Print(derived.Other, derived.Count)
	var describer Describer = derived
	log.Print(describer.Describe()) // finding
	describer = Quiet{}
	log.Print(describer.Describe())
	bound := derived.Describe
	log.Print(bound())                     // finding
	log.Print(Base.Describe(derived.Base)) // finding
}

type Output interface {
	Emit(string)
	Close()
}

type console struct{}

func (console) Close() {}
func (console) Emit(text string) {
	log.Print(text) // finding
}

type unclosable struct{}

func (unclosable) Emit(text string) { log.Print(text) }

func interfaces(output Output, password string) { output.Emit(password) }

type Box[T any] struct {
	value T
	name  string
}

func (box *Box[T]) Put(value T) { box.value = value }
func (box *Box[T]) Take() T     { return box.value }

func generics(password string) {
	full, empty := new(Box[string]), &Box[string]{}
	full.Put(password)
	log.Print(full.Take()) // finding
	log.Print(empty.Take(), full.name)
}

type Hidden string

func (Hidden) String() string { return "[hidden]" }

type Settings struct {
	Host     string
	Password Hidden
}

type Session struct{ User, Password string }

func (session *Session) String() string { return fmt.Sprint("session of ", session.User) }

func printMethods(password string) {
	settings := Settings{"db", Hidden(password)}
	log.Print(settings, settings.Password)
	log.Print(string(settings.Password)) // finding
	session := Session{"ann", password}
	log.Print(&session)
	log.Print(session)          // finding
	log.Printf("%#v", &session) // finding
}

type Refusal struct{ message, input string }

func (refusal *Refusal) Error() string { return refusal.message }

func refuse(message, input string) error { return &Refusal{message, input} }

func errorValues(password string) {
	log.Print(refuse("too short", password))
	log.Print(refuse(password+" is too short", "")) // finding
}
