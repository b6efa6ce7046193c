// Package certify turns a kernel's answers into certificates that a prover can replay.
//
// Each query, one to a file, asks the kernel first. Where the kernel lacks the function, a
// portable definition or an exact routine stands in. Either way the certificate is checked here
// in exact arithmetic, so that a wrong answer is reported as such and not as a failed proof.
package certify

import (
	"context"
	"maps"
	"slices"
	"strings"

	"mmlink/host/internal/kernel"
	"mmlink/translate"
	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

// Problem is what a query works on.
type Problem struct {
	// Terms are the arguments of the request, translated.
	Terms []*mmexpr.Expr
	// Translation tells what the symbols in Terms stand for.
	Translation *translate.Translation
	// Kernel takes jobs that are only an expression, and may answer them from a cache.
	Kernel kernel.Evaluator
	// Report, if set, receives each result whose messages the user should see.
	Report func(kernel.Result)
}

// Ask evaluates e in the kernel, and passes the kernel's messages on to the user.
func (p *Problem) Ask(ctx context.Context, e *mmexpr.Expr) (*mmexpr.Expr, error) {
	result, err := p.Kernel.Eval(ctx, kernel.Job{Expr: e})
	if err == nil && p.Report != nil {
		p.Report(result)
	}
	return result.Value, err
}

// Probe is Ask for a question that may well fail, and whose messages would only confuse.
func (p *Problem) Probe(ctx context.Context, e *mmexpr.Expr) (*mmexpr.Expr, error) {
	result, err := p.Kernel.Eval(ctx, kernel.Job{Expr: e})
	return result.Value, err
}

// Solver finds and checks the certificate for a problem.
type Solver func(context.Context, *Problem) (*mmexpr.Expr, error)

// Query is a solver, and the mode in which its arguments are translated.
type Query struct {
	Mode  wire.Mode
	Solve Solver
}

var queries = map[string]Query{}

func register(name string, mode wire.Mode, solve Solver) { queries[name] = Query{mode, solve} }

// Lookup returns the query with the given name.
func Lookup(name string) (Query, error) {
	query, ok := queries[name]
	if !ok {
		known := strings.Join(slices.Sorted(maps.Keys(queries)), ", ")
		return Query{}, wire.Errorf(wire.Malformed, "there is no query %q; the queries are %s", name, known)
	}
	return query, nil
}
