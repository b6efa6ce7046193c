// Package forward applies the LeanForm equations to a prover's terms.
//
// It knows no constant of any prover: all that it knows of Lean's library comes from rule files.
// It evaluates the structural part of the Wolfram Language, which is enough to test, take apart
// and build expressions, and computes nothing else. A rule that needs more asks a kernel about
// that one step. Results are remembered by node, so the work is linear in a term's graph.
//
// A subterm that no rule translates becomes an atom: a fresh symbol, applied to the bound
// variables that the subterm mentions. Side conditions ride inside the result until a last pass
// lifts them out, so that those of a discarded attempt vanish with it.
//
// The same equations run in a kernel, on top of kernel.wl; each evaluator tests the other.
package forward

import (
	"mmlink/translate/internal/match"
	"mmlink/translate/internal/rules"
	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

// Translator holds compiled rules. It is safe for concurrent use.
type Translator struct {
	set      *rules.Set
	leanForm *function
	helpers  map[string]*function
}

// function holds the equations of one head.
type function struct {
	head  *mmexpr.Expr
	rules []*rule
	index *match.Index[*rule]
}

// Kernel evaluates an expression in a kernel that has read the translator's Setup.
type Kernel func(*mmexpr.Expr) (*mmexpr.Expr, error)

// Symbol is a symbol that the translation made up, for an atom or a bound variable.
type Symbol struct {
	Symbol, Term *mmexpr.Expr
	Domain       string
	Arity        int
}

// Condition is a claim on which the translation of some of the terms rests.
type Condition struct {
	Claim, Source *mmexpr.Expr
	Terms         []int
}

// Result is the translation of a list of terms.
type Result struct {
	Terms, Total []*mmexpr.Expr
	Atoms, Bound []Symbol
	Conditions   []Condition
}

// New compiles the forward equations of set and their helpers.
func New(set *rules.Set) (*Translator, error) {
	t := &Translator{set: set, helpers: map[string]*function{}}
	for _, head := range append(set.Heads(), rules.Forward) {
		if rules.IsHelper(head) {
			t.helpers[head] = &function{head: mmexpr.Sym(head)}
		}
	}
	t.leanForm = t.helpers[rules.Forward]
	for _, head := range set.Heads() {
		if f := t.helpers[head]; f != nil {
			for _, equation := range set.Equations(head) {
				compiled, err := t.compile(equation)
				if err != nil {
					return nil, err
				}
				f.rules = append(f.rules, compiled)
			}
		}
	}
	for _, f := range t.helpers {
		f.index = match.NewIndex(f.rules, func(r *rule) *match.Pattern { return r.pattern })
	}
	return t, nil
}

// Translate translates terms against one table of atoms. Without a kernel, a rule that needs one
// is an error where it matches.
func (t *Translator) Translate(terms []*mmexpr.Expr, mode wire.Mode, kernel Kernel) (result *Result, err error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case failure:
			err = cause.error
		default:
			panic(cause)
		}
	}()
	ev := newEvaluator(t, terms, mode, kernel)
	translated := make([]*mmexpr.Expr, len(terms))
	for i, term := range terms {
		translated[i] = ev.form(term, nil)
	}
	return ev.finish(translated), nil
}

// failure carries an error out of the evaluator's deep recursion.
type failure struct{ error }
