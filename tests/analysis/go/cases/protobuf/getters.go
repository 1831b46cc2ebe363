package protobuf

import (
	"log"

	"example.com/cases/protobuf/absentpb"
	"example.com/cases/protobuf/userpb"
)

func generatedSourcePresent(password string, credentials *userpb.User) {
	m := &userpb.User{}
	m.Note = password
	log.Print(m.GetNote()) // finding
	log.Print(m)           // finding
	log.Print(m.GetId(), m.Id, credentials.GetId())
}

func generatedSourceAbsent(password string, credentials *absentpb.User) {
	m := &absentpb.User{}
	m.Secret = password
	log.Print(m.GetSecret()) // finding
	log.Print(m)             // finding
	log.Print(m.String())    // finding
	log.Print(m.GetId(), m.Id, credentials.GetId())

	outer := &absentpb.Request{User: &absentpb.User{Note: password}}
	log.Print(outer.GetUser().GetNote()) // finding
	log.Print(outer.GetUser().GetId())
	fresh := new(absentpb.User)
	fresh.Note = password
	log.Print(fresh.GetNote()) // finding
}

func generatedSourceAbsentFromThisPackage(password string) {
	m := &Message{Note: password}
	log.Print(m.GetNote()) // finding
	log.Print(m.GetId())
	var other Message
	other.Note = password
	log.Print(other.GetNote()) // finding
}
