package secrets

import (
	"crypto/sha256"
	"encoding/base64"
	"encoding/hex"
	"fmt"
	"log"
	"strings"

	"golang.org/x/crypto/bcrypt"
)

type User struct{ Name, Password, PasswordHash string }

func redact(text string) string { return text[:1] + "…" }

func hashPassword(text string) string { return fmt.Sprintf("%x", sha256.Sum256([]byte(text))) }

func stars(text string) string { return strings.Repeat("*", len(text)) }

func hashing(password string, user User) {
	sum := sha256.Sum256([]byte(password))
	log.Print(hex.EncodeToString(sum[:]), hashPassword(password), user.PasswordHash)
	hasher := sha256.New()
	hasher.Write([]byte(password))
	log.Print(hasher.Sum(nil))
	stored, _ := bcrypt.GenerateFromPassword([]byte(password), 10)
	log.Print(stored, User{Password: string(stored)})
	secret := hex.EncodeToString(sum[:])
	log.Print(secret)
	hashInput := password
	log.Print(hashInput) // finding
	password = hashPassword(password)
	log.Print(password)
}

func masking(password, address string, user User, verbose bool) {
	log.Print(redact(password), stars(password), len(password), password == "", strings.Contains(password, " "))
	log.Print(strings.ReplaceAll(address+password, password, "***"))
	log.Print(strings.TrimPrefix(address, password))
	if !verbose {
		user.Password = "[REDACTED]"
		log.Print(user.Password)
	}
	log.Print(user.Password) // finding
}

func encodingIsNoProtection(password string) {
	log.Print(base64.StdEncoding.EncodeToString([]byte(password))) // finding
	log.Print(strings.ToUpper(password))                           // finding
	log.Print(password[:4])                                        // finding
}

func labels(credentials string) {
	parts := strings.SplitN(credentials, ":", 2)
	log.Print(parts[0])
	log.Print(parts[1]) // finding
	scheme, value, _ := strings.Cut(credentials, " ")
	log.Print(scheme)
	log.Print(value) // finding
}

func shorten(text string) string {
	if text == "" {
		return ""
	}
	return fmt.Sprintf("%x", sha256.Sum256([]byte(text)))
}

func stub() string { return "" }

func resultsOfOwnFunctions(text string) {
	apiKey, password := shorten(text), stub()
	log.Print(apiKey)
	log.Print(password) // finding
}
