package wire

import (
	"strings"

	"github.com/fxamacker/cbor/v2"

	"mmlink/translate/mmexpr"
)

type requestMessage struct {
	Version int `cbor:"version"`
	Request
	Table rows     `cbor:"table,omitempty"`
	Args  []uint32 `cbor:"args,omitempty"`
}

type replyMessage struct {
	Version int `cbor:"version"`
	Reply
	Table   rows     `cbor:"table,omitempty"`
	Results []uint32 `cbor:"results,omitempty"`
	Legend  []uint32 `cbor:"legend,omitempty"`
}

var (
	encoding = must(cbor.EncOptions{NilContainers: cbor.NilContainerAsEmpty}.EncMode())
	lenient  = must(cbor.DecOptions{MaxArrayElements: mmexpr.MaxNodes}.DecMode())
	// A misspelt "sandbox" must not pass for an absent one.
	strict = must(cbor.DecOptions{
		MaxArrayElements:  mmexpr.MaxNodes,
		DupMapKey:         cbor.DupMapKeyEnforcedAPF,
		ExtraReturnErrors: cbor.ExtraDecErrorUnknownField,
		FieldNameMatching: cbor.FieldNameMatchingCaseSensitive,
	}.DecMode())
)

// Encode returns the request as CBOR.
func (r *Request) Encode() []byte {
	var table tableWriter
	message := requestMessage{Version: FormatVersion, Request: *r, Args: table.addAll(r.Args)}
	message.Table = table.rows
	return must(encoding.Marshal(message))
}

// Encode returns the reply as CBOR.
func (r *Reply) Encode() []byte {
	var table tableWriter
	message := replyMessage{Version: FormatVersion, Results: table.addAll(r.Results)}
	message.Warnings, message.Output, message.Trace = validTexts(r.Warnings), validTexts(r.Output), validTexts(r.Trace)
	if r.Error != nil {
		failure := *r.Error
		failure.Message, failure.File = validText(failure.Message), validText(failure.File)
		message.Error, message.Legend = &failure, table.addAll(failure.Legend)
	}
	message.Table = table.rows
	return must(encoding.Marshal(message))
}

// DecodeRequest reads a request. Equal subexpressions of its arguments are one pointer.
func DecodeRequest(data []byte) (*Request, error) {
	var message requestMessage
	if err := unmarshal(data, &message, &message.Version); err != nil {
		return nil, err
	}
	table, err := readTable(message.Table)
	if err != nil {
		return nil, err
	}
	request := message.Request
	if request.Args, err = table.resolve(message.Args); err != nil {
		return nil, malformed("args: %v", err)
	}
	return &request, nil
}

// DecodeReply reads a reply. Its error is about the message, not the one that the reply may hold.
func DecodeReply(data []byte) (*Reply, error) {
	var message replyMessage
	if err := unmarshal(data, &message, &message.Version); err != nil {
		return nil, err
	}
	table, err := readTable(message.Table)
	if err != nil {
		return nil, err
	}
	reply := message.Reply
	if reply.Results, err = table.resolve(message.Results); err != nil {
		return nil, malformed("results: %v", err)
	}
	if reply.Error != nil {
		if reply.Error.Legend, err = table.resolve(message.Legend); err != nil {
			return nil, malformed("legend: %v", err)
		}
	}
	return &reply, nil
}

// unmarshal decodes a message, of which version is a field. Another version may have another
// shape, so a wrong version is reported ahead of whatever else is wrong.
func unmarshal(data []byte, message any, version *int) error {
	err := strict.Unmarshal(data, message)
	if err != nil {
		var header struct {
			Version int `cbor:"version"`
		}
		if lenient.Unmarshal(data, &header) == nil {
			*version = header.Version
		}
	}
	switch {
	case *version != 0 && *version != FormatVersion:
		return Errorf(Version, "the message has format version %d, and this mmlink reads version %d; "+
			"use a client and a library from the same release", *version, FormatVersion)
	case err != nil:
		return malformed("%v", err)
	case *version == 0:
		return malformed("it has no version")
	}
	return nil
}

func malformed(format string, args ...any) *Error {
	return Errorf(Malformed, "malformed message: "+format+"; send CBOR as mmlink.cddl describes", args...)
}

// validText keeps a kernel's stray bytes from making the whole reply invalid CBOR.
func validText(text string) string { return strings.ToValidUTF8(text, "\uFFFD") }

func validTexts(texts []string) (valid []string) {
	for _, text := range texts {
		valid = append(valid, validText(text))
	}
	return valid
}

// must is for failures that only a change to this package could cause.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
