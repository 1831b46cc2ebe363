package secrets

import (
	"errors"
	"flag"
	"fmt"
	"log"
	"net/http"
	"os"

	"example.com/headers"
)

const PasswordPrompt, defaultPassword = "Password: ", "admin"

var apiKey = os.Args[1]

var ErrBadPassword = errors.New("bad password")

func readPassword() (string, error) { return "", nil }

func validatePassword(string) error { return nil }

func names(dbPassword string, passwordLength int, hasPassword bool, secretName string, secrets map[string]string) {
	log.Print(dbPassword) // finding
	log.Print(apiKey)     // finding
	log.Print(passwordLength, hasPassword, secretName, PasswordPrompt, defaultPassword, ErrBadPassword)
	text, err := readPassword()
	log.Print(text) // finding
	log.Print(err, validatePassword(text))
	for name, value := range secrets {
		log.Print(name)
		log.Print(value) // finding
	}
	pwd, _ := os.Getwd()
	log.Print(pwd)
}

func filledThroughPointers() {
	var password string
	passphrase := ""
	fmt.Scan(&password, &passphrase)
	log.Print(password)   // finding
	log.Print(passphrase) // finding
}

func keys(settings map[string]string) {
	log.Print(os.Getenv("HOME"), settings["user"])
	log.Print(os.Getenv("DB_PASSWORD"))         // finding
	log.Print(settings["password"])             // finding
	log.Print(*flag.String("password", "", "")) // finding
}

func requests(request *http.Request) {
	log.Print(request.FormValue("user"), request.URL.Query().Get("page"), request.URL.Path)
	log.Print(request.FormValue("password"))      // finding
	log.Print(request.URL.Query().Get("api_key")) // finding
	log.Print(request.Header.Get("Accept"), request.Header["Content-Type"])
	log.Print(request.Header.Get("Authorization")) // finding
	log.Print(request.Header)                      // finding
	for name, values := range request.Header {
		log.Print(name)
		log.Print(values[0]) // finding
	}
	user, value, ok := request.BasicAuth()
	log.Print(user, ok)
	log.Print(value) // finding
}

type headerName string

const traceHeader headerName = "X-Trace"

var encodingHeader = http.CanonicalHeaderKey("content-encoding")

func headersByConstants(request *http.Request, asked string) {
	log.Print(request.Header.Get(string(traceHeader)), request.Header.Get(encodingHeader))
	log.Print(request.Header.Get(headers.HeaderAccept))
	log.Print(request.Header.Get(headers.HeaderAuthorization)) // finding
	log.Print(request.Header.Get(asked))                       // finding
}

func arguments() (user, password string) { return os.Args[1], os.Args[2] }

func namedResults() {
	first, second := arguments()
	log.Print(first)
	log.Print(second) // finding
}

func configuredHeaders(request *http.Request, config struct{ userHeader, tokenHeader string }) {
	log.Print(request.Header.Get(config.userHeader))
	log.Print(request.Header.Get(config.tokenHeader)) // finding
}
