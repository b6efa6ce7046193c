package translate_test

import (
	"fmt"
	"log"
	"strings"
	"testing"

	"mmlink/translate"
	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

func ExampleServe_parseAndPrint() {
	parsed, err := translate.Serve(&wire.Request{Op: "parse", Text: "a - b\nRational[1, 2] x"})
	if err != nil {
		log.Fatal(err)
	}
	for _, form := range []string{"FullForm", "InputForm", "Readable"} {
		printed, err := translate.Serve(&wire.Request{Op: "print", Text: form, Args: parsed.Results})
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(printed.Results)
	}
	// Output:
	// ["Plus[a, Times[-1, b]]" "Times[Rational[1, 2], x]"]
	// ["a - b" "Rational[1, 2]*x"]
	// ["a - b" "x/2"]
}

func TestSyntaxFailuresHaveKinds(t *testing.T) {
	doubled := mmexpr.Sym("x")
	for range 60 {
		doubled = mmexpr.List(doubled, doubled)
	}
	for i, c := range []struct {
		request wire.Request
		want    wire.Kind
	}{
		{wire.Request{Op: "parse", Text: "f["}, wire.Syntax},
		{wire.Request{Op: "parse", Text: "f" + strings.Repeat("[]", mmexpr.MaxDepth)}, wire.Limit},
		{wire.Request{Op: "print", Text: "TeXForm"}, wire.Malformed},
		{wire.Request{Op: "print", Text: "FullForm", Args: []*mmexpr.Expr{mmexpr.Sym("a b")}}, wire.Malformed},
		{wire.Request{Op: "print", Text: "Readable", Args: []*mmexpr.Expr{doubled}}, wire.Limit},
	} {
		if _, err := translate.Serve(&c.request); err == nil || wire.AsError(err).Kind != c.want {
			t.Errorf("case %d: got %v, want a failure of kind %s", i, err, c.want)
		}
	}
}
