package translate

import (
	"regexp"
	"strings"

	"mmlink/translate/internal/backward"
	"mmlink/translate/internal/leansource"
	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

func init() {
	operations["backward"] = serveBackward
	operations["source"] = serveSource
	checks = append(checks, func(r *Rules) error { _, err := derived(r, backward.New); return err })
}

// Backward returns the pre-expression for e: constants without their implicit arguments, untyped
// numerals, binders, and the prover's own terms in place. The bound symbols stand for variables.
func (r *Rules) Backward(e *mmexpr.Expr, bound ...string) (*mmexpr.Expr, error) {
	return r.preExpression(e, backward.Options{Bound: bound})
}

// LeanSource returns e as Lean source text. A symbol that no rule translates becomes a variable,
// unless it is spelled like one of the language's own.
func (r *Rules) LeanSource(e *mmexpr.Expr) (string, error) {
	if e.TreeSize() > mmexpr.MaxNodes {
		return "", wire.Errorf(wire.Limit, "written out, the expression would have more than %d nodes", mmexpr.MaxNodes)
	}
	isVariable := func(name string) bool { return !systemName.MatchString(name) }
	pre, err := r.preExpression(e, backward.Options{Free: isVariable, WithoutCode: true})
	if err != nil {
		return "", err
	}
	return leansource.Print(pre)
}

var systemName = regexp.MustCompile(`^([CDEINO]$|\$?[A-Z][A-Za-z])`)

func (r *Rules) preExpression(e *mmexpr.Expr, options backward.Options) (*mmexpr.Expr, error) {
	translator, err := derived(r, backward.New)
	if err != nil {
		return nil, err
	}
	return translator.Translate(e, options)
}

// serveBackward gives a pre-expression for each argument. The text lists the symbols that are bound.
func serveBackward(request *wire.Request) (*wire.Reply, error) {
	return translateEach(request, func(r *Rules, e *mmexpr.Expr) (*mmexpr.Expr, error) {
		return r.Backward(e, strings.Fields(request.Text)...)
	})
}

// serveSource gives a string of Lean source for each argument.
func serveSource(request *wire.Request) (*wire.Reply, error) {
	return translateEach(request, func(r *Rules, e *mmexpr.Expr) (*mmexpr.Expr, error) {
		text, err := r.LeanSource(e)
		return mmexpr.Str(text), err
	})
}

func translateEach(request *wire.Request, translate func(*Rules, *mmexpr.Expr) (*mmexpr.Expr, error)) (*wire.Reply, error) {
	r, err := Load(request.Rules, request.Bare)
	if err != nil {
		return nil, err
	}
	results := make([]*mmexpr.Expr, len(request.Args))
	for i, arg := range request.Args {
		if results[i], err = translate(r, arg); err != nil {
			return nil, err
		}
	}
	return wire.Results(results...), nil
}
