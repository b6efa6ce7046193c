package main

import (
	"testing"

	"mmlink/translate"
	"mmlink/translate/wire"
)

func TestCallAnswersEachRequestInTurn(t *testing.T) {
	good, bad := (&wire.Request{Op: "parse", Text: "x + 1"}).Encode(), (&wire.Request{Op: "parse", Text: "f["}).Encode()
	cutShort := wire.Failure(wire.Errorf(wire.Malformed, "malformed message: unexpected EOF; send CBOR as mmlink.cddl describes"))
	checkTranscripts(t, "call", []transcript{
		{stdin: string(bad) + string(good), stdout: string(translate.Handle(bad)) + string(translate.Handle(good))},
		{stdin: string(good) + string(good[:5]), stdout: string(translate.Handle(good)) + string(cutShort.Encode()), status: 2},
	})
}
