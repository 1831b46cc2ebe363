package loggers

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"log"
	"log/slog"
	"os"
)

func standard(logger *log.Logger, writer io.Writer, user, password string) {
	log.Printf("%s", user)
	log.Printf("%s", password) // finding
	log.Printf("%d%% %T %s", 1, password, user)
	log.Printf("%T %*s", user, 8, password)   // finding
	logger.Println(password)                  // finding
	log.New(writer, "", 0).Print(password)    // finding
	fmt.Println(password)                     // finding
	println(password)                         // finding
	fmt.Fprintln(os.Stderr, password)         // finding
	os.Stdout.WriteString(password)           // finding
	io.WriteString(os.Stdout, "x: "+password) // finding
	fmt.Fprintln(writer, password)
	_ = fmt.Sprint(password)
	var buffer bytes.Buffer
	fmt.Fprint(&buffer, password)
	log.Fatal(buffer.String()) // finding
}

type Token struct{ Owner, Secret string }

func (token Token) LogValue() slog.Value { return slog.StringValue(token.Owner) }

func structured(ctx context.Context, logger *slog.Logger, user, password string) {
	slog.Info("login", "user", user, "password", "***")
	slog.Info("login", "value", password)                                                   // finding
	logger.ErrorContext(ctx, "login", slog.String("value", password))                       // finding
	logger.LogAttrs(ctx, slog.LevelInfo, "login", slog.Group("g", slog.Any("v", password))) // finding
	logger.With("value", password)                                                          // finding
	_ = slog.String("value", password)
	slog.Info("login", "token", Token{user, password})
	log.Print(Token{user, password}) // finding
}

type Logger interface{ Infof(string, ...any) }

type Reporter interface{ Error(string) }

func ownInterfaces(output Logger, reporter Reporter, password string) {
	output.Infof("%s", password) // finding
	reporter.Error(password)
}

func consoles(writer io.Writer, password string) {
	out := os.Stderr
	fmt.Fprint(out, password)                   // finding
	fmt.Fprint(log.Writer(), password)          // finding
	json.NewEncoder(os.Stdout).Encode(password) // finding
	json.NewEncoder(writer).Encode(password)
}
