package host

import (
	"strings"

	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

// hoisted returns the request with its terms to be translated in Go, if that is all that its code
// would do with them: each one appears only as Activate[LeanForm[term]]. A kernel is hundreds of
// times slower at it. Any other request comes back as it is.
func hoisted(request *wire.Request) *wire.Request {
	if request.Mode != "" || request.Global || len(request.Args) == 0 {
		return request
	}
	code, err := mmexpr.Parse(request.Text)
	if err != nil {
		return request
	}
	reflected := false
	code = mmexpr.Rewrite(code, func(e *mmexpr.Expr) *mmexpr.Expr {
		reflected = reflected || e.IsSym("LeanTerm")
		return activatedTerm(e)
	})
	text, err := mmexpr.FullForm(code)
	// Kernels differ in the escapes that they read.
	if err != nil || reflected || strings.Contains(text, `\`) || mentionsLeanForm(text, request.Files) {
		return request
	}
	translated := *request
	translated.Text, translated.Mode = text, wire.Generic
	return &translated
}

// activatedTerm returns the LeanTerm[i] in Activate[LeanForm[LeanTerm[i]]], or nil.
func activatedTerm(e *mmexpr.Expr) *mmexpr.Expr {
	if !e.IsCall("Activate", 1) {
		return nil
	}
	if form := e.Args()[0]; (form.IsCall("LeanForm", 1) || form.IsCall("LeanConvert", 1)) && form.Args()[0].IsCall("LeanTerm", 1) {
		return form.Args()[0]
	}
	return nil
}
