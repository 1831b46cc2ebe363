package loggers

import (
	"example.com/database"
	"github.com/golang/glog"
	"github.com/rs/zerolog"
	log "github.com/sirupsen/logrus"
	"go.uber.org/zap"
	"k8s.io/klog/v2"
)

type Service struct {
	*log.Entry
	out *zap.Logger
}

func logrusCalls(service Service, user, password string) {
	log.Info(user)
	log.Warnf("%s", password)                              // finding
	log.WithField("user", user).Debug(password)            // finding
	entry := log.WithFields(log.Fields{"value": password}) // finding
	entry.Info(user)
	log.New().Error(password) // finding
	service.Info(password)    // finding
	log.ParseLevel(password)
}

func zapCalls(service Service, user, password string) {
	made, _ := zap.NewProduction()
	made.Info("login", zap.String("password", user))
	made.Info("login", zap.String("value", password)) // finding
	made.Info("login", zap.Int("length", len(password)))
	made.Sugar().Infow("login", "value", password) // finding
	zap.S().Debugf("%s", password)                 // finding
	field := zap.Any("value", password)
	service.out.Error("login", field) // finding
}

func googleCalls(user, password string) {
	glog.Info(user)
	glog.V(2).Infof("%s", password)        // finding
	klog.InfoS("login", "value", password) // finding
	klog.V(4).Info(password)               // finding
}

func zerologCalls(out zerolog.Logger, password string) {
	out.Info().Str("value", password).Send() // finding
}

func otherLibraries(user, password string) {
	connection, err := database.Open(user, password)
	log.Info(connection, err, connection.Version())
	connection.Info(password)
}
