// Package translate turns a prover's terms into Wolfram Language expressions and back, by rules.
//
// It is pure: it reads no file and starts no process, so the same source builds as mmlink.wasm.
// Handle and Serve offer it as messages, and Load as Go values.
package translate

import "mmlink/translate/wire"

var operations = map[string]func(*wire.Request) (*wire.Reply, error){}

// Handle answers a request in CBOR with a reply in CBOR, errors included.
func Handle(message []byte) []byte {
	request, err := wire.DecodeRequest(message)
	if err != nil {
		return wire.Failure(err).Encode()
	}
	reply, err := Serve(request)
	if err != nil {
		reply = wire.Failure(err)
	}
	return reply.Encode()
}

// Serve does one of the operations that need no kernel.
func Serve(request *wire.Request) (reply *wire.Reply, err error) {
	defer wire.Recover(&err)
	operation, ok := operations[request.Op]
	if !ok {
		return nil, wire.Errorf(wire.Malformed, "%q is not an operation of the translation layer; mmlink.cddl lists them", request.Op)
	}
	return operation(request)
}
