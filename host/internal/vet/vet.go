// Package vet decides what a sandboxed translation may send on to a kernel.
//
// A kernel runs whatever it is sent, so a sandbox is only as good as this check. It runs on the
// host, trusts nothing in the translation, and works by permission: a symbol passes if it is in
// allowed.txt or is a plain variable, wherever it stands, since any symbol can become a head.
package vet

import (
	_ "embed"
	"regexp"
	"slices"
	"strings"

	"mmlink/translate"
	"mmlink/translate/expr"
	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

//go:embed allowed.txt
var allowedText string

var allowed = func() map[string]bool {
	names := map[string]bool{}
	for line := range strings.Lines(allowedText) {
		line, _, _ = strings.Cut(line, "#")
		for name := range strings.FieldsSeq(line) {
			names[name] = true
		}
	}
	return names
}()

var (
	// Every built-in symbol starts with a capital or a $, and a context has a backquote.
	variable = regexp.MustCompile(`^[a-z][a-zA-Z0-9]*$`)
	// generated matches the symbols that the translation makes up for atoms and bound variables.
	generated = regexp.MustCompile(`^lean[VB][0-9]+$`)
)

// Translation returns a *wire.Error unless t, which claims to translate input, holds only mathematics.
func Translation(t *translate.Translation, input []*mmexpr.Expr) error {
	if len(t.Terms) != len(input) {
		return wire.Errorf(wire.Sandbox, "the sandbox gave %d translations for %d terms", len(t.Terms), len(input))
	}
	v := vetter{input: input, passed: map[*mmexpr.Expr]bool{}, inert: map[*mmexpr.Expr]bool{}}
	for _, term := range slices.Concat(t.Terms, t.Total) {
		v.mathematics(term)
	}
	for _, atom := range t.Atoms {
		v.declaration(atom.Symbol, atom.Domain)
		v.reflection(atom.Term)
	}
	for _, bound := range t.Bound {
		v.declaration(bound.Symbol, bound.Domain)
	}
	for _, condition := range t.Conditions {
		v.mathematics(condition.Claim)
		v.reflection(condition.Source)
	}
	return v.err
}

type vetter struct {
	input         []*mmexpr.Expr
	literals      map[string]bool // The strings of input, once one is needed.
	passed, inert map[*mmexpr.Expr]bool
	err           error
}

func (v *vetter) refuse(e *mmexpr.Expr, why string) {
	if v.err == nil {
		v.err = wire.Errorf(wire.Sandbox, "the sandbox refused %.200s, which a rule produced: %s. "+
			"If you trust the rules, turn the sandbox off", e.String(), why)
	}
}

func (v *vetter) mathematics(e *mmexpr.Expr) {
	if v.passed[e] || v.err != nil {
		return
	}
	v.passed[e] = true
	switch e.Kind() {
	case mmexpr.Symbol:
		v.symbol(e)
	case mmexpr.String:
		if !v.isLiteral(e.Text()) {
			v.refuse(e, "a kernel might run a string, so only those of your own terms may leave")
		}
	case mmexpr.Application:
		v.application(e)
		v.mathematics(e.Head())
		for _, arg := range e.Args() {
			v.mathematics(arg)
		}
	}
}

func (v *vetter) symbol(e *mmexpr.Expr) {
	if !allowed[e.Text()] && !variable.MatchString(e.Text()) {
		v.refuse(e, "it is neither a listed mathematical symbol nor a plain variable")
	}
}

func (v *vetter) application(e *mmexpr.Expr) {
	head := e.Head()
	switch name := head.Text(); {
	case head.Kind() == mmexpr.Application:
		// Of f[a][b], the check of f[a] settles all but whether f may give a function.
		if inner := head.HeadName(); inner != "" && inner != "Function" && inner != "Derivative" && !generated.MatchString(inner) {
			v.refuse(e, "only Function and Derivative may compute a head")
		}
	case head.Kind() != mmexpr.Symbol || !allowed[name] && !generated.MatchString(name):
		v.refuse(e, "its head is not a listed mathematical function")
	case name == "Rule" && (len(e.Args()) != 2 || e.Args()[0].Kind() != mmexpr.Symbol || !variable.MatchString(e.Args()[0].Text())):
		v.refuse(e, "only a variable may be replaced")
	}
}

// declaration checks what callers put into their questions about a symbol that was made up.
func (v *vetter) declaration(symbol *mmexpr.Expr, domain translate.Domain) {
	if !generated.MatchString(symbol.Text()) {
		v.refuse(symbol, "it is not the name of an atom")
	}
	if domain != translate.UnknownDomain {
		v.symbol(mmexpr.Sym(string(domain)))
	}
}

// reflection checks what stands for the prover's terms. It goes into results, which a user may send on.
func (v *vetter) reflection(e *mmexpr.Expr) {
	switch {
	case e.Kind() == mmexpr.Symbol && !strings.HasPrefix(e.Text(), "Lean"):
		v.symbol(e)
	case e.Kind() == mmexpr.Application && !v.inert[e]:
		v.inert[e] = true
		v.reflection(e.Head())
		for _, arg := range e.Args() {
			v.reflection(arg)
		}
	}
}

// isLiteral reports whether the input has text as a string of its own, and not merely as a name.
func (v *vetter) isLiteral(text string) bool {
	if v.literals == nil {
		v.literals = map[string]bool{}
		mmexpr.Walk(mmexpr.List(v.input...), func(e *mmexpr.Expr) bool {
			if expr.LitForm.Is(e) || e.HeadName() == "List" {
				for _, arg := range e.Args() {
					if arg.Kind() == mmexpr.String {
						v.literals[arg.Text()] = true
					}
				}
			}
			return true
		})
	}
	return v.literals[text]
}
