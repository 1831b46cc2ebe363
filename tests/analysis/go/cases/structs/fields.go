package structs

import (
	"encoding/json"
	"log"
)

type Account struct{ Name, Note string }

type Login struct{ User, Password string }

type Request struct {
	ID      int
	Account Account
	Login   *Login
}

func taintedField(password string) {
	account := Account{Name: "ann"}
	log.Print(account)
	account.Note = password
	log.Print(account)      // finding
	log.Print(&account)     // finding
	log.Print(account.Note) // finding
	log.Print(account.Name)
	account.Note = "none"
	log.Print(account)
}

func taintedStruct(credentials Account) {
	log.Print(credentials) // finding
	log.Print(credentials.Name)
}

func nested(password string) {
	var request Request
	request.Account.Note = password
	log.Print(request)         // finding
	log.Print(request.Account) // finding
	log.Print(request.ID, request.Account.Name)
	for _, account := range []Account{{"ann", password}} {
		log.Print(account.Note) // finding
		log.Print(account.Name)
	}
}

func namedField(text string, given Login) {
	log.Print(Login{User: text})
	log.Print(Login{User: "ann", Password: text}) // finding
	log.Print(given.Password)                     // finding
	log.Print(given.User)
}

func (login Login) Public() Login {
	login.Password = "***"
	return login
}

func copies(text string) {
	login := Login{"ann", text}
	shown := login
	shown.Password = ""
	log.Print(shown, shown.Password)
	log.Print(login.Public())
	log.Print(login) // finding

	original := Account{}
	copied, alias := original, &original
	copied.Note = login.Password
	log.Print(original)
	alias.Note = login.Password
	log.Print(original) // finding
}

func encoding(data []byte) {
	var login Login
	_ = json.Unmarshal(data, &login)
	log.Print(login.User)
	log.Printf("%+v", login) // finding
	text, err := json.Marshal(login)
	log.Print(string(text)) // finding
	log.Print(err)
}
