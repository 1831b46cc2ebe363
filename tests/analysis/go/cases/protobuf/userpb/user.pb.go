package userpb

import "google.golang.org/protobuf/runtime/protoimpl"

type User struct{ Id, Note, Secret string }

func (x *User) String() string { return protoimpl.X.MessageStringOf(x) }

func (x *User) GetId() string {
	if x != nil {
		return x.Id
	}
	return ""
}

func (x *User) GetNote() string {
	if x != nil {
		return x.Note
	}
	return ""
}
