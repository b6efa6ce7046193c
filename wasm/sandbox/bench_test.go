package sandbox_test

import (
	"fmt"
	"strings"
	"testing"

	"mmlink/translate"
	"mmlink/translate/mmexpr"
	"mmlink/translate/termtest"
	"mmlink/translate/wire"
)

// BenchmarkForward translates polynomials natively and in a warm sandbox.
func BenchmarkForward(b *testing.B) {
	translator := openTranslator(b)
	for _, terms := range []int{3, 30, 3000} {
		var polynomial strings.Builder
		for i := range terms {
			fmt.Fprintf(&polynomial, "%d x^%d y + ", i+2, i+2)
		}
		term := termtest.Int.Read(polynomial.String() + "1")
		request := (&wire.Request{Op: "forward", Mode: wire.Generic, Args: []*mmexpr.Expr{term}}).Encode()
		b.Run(fmt.Sprint(terms, "/native"), func(b *testing.B) {
			for b.Loop() {
				translate.Handle(request)
			}
		})
		b.Run(fmt.Sprint(terms, "/sandbox"), func(b *testing.B) {
			handle(b, translator, request)
			for b.Loop() {
				handle(b, translator, request)
			}
		})
	}
}
