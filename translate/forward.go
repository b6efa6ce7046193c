package translate

import (
	"cmp"

	"mmlink/translate/internal/forward"
	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

func init() { operations["forward"] = serveForward }

// Forward translates terms against one table of atoms. What is not a term passes through, with the
// terms inside it translated. It fails if a rule that needs a kernel matches.
func (r *Rules) Forward(terms []*mmexpr.Expr, mode wire.Mode) (*Translation, error) {
	return r.ForwardWith(terms, mode, nil)
}

// ForwardWith is Forward with a kernel for the rules that compute: those with a condition that is
// not a test of structure, and those that call the user's own functions. The kernel must have read
// KernelSetup. It is asked only where such a rule matches.
func (r *Rules) ForwardWith(terms []*mmexpr.Expr, mode wire.Mode, kernel func(*mmexpr.Expr) (*mmexpr.Expr, error)) (*Translation, error) {
	if mode != wire.Exact && mode != wire.Generic && mode != wire.Polynomial {
		return nil, wire.Errorf(wire.Malformed, "%q is not a mode of translation; the modes are exact, generic and polynomial", mode)
	}
	translator, err := derived(r, forward.New)
	if err != nil {
		return nil, err
	}
	result, err := translator.Translate(terms, mode, kernel)
	if err != nil {
		return nil, err
	}
	t := &Translation{Terms: result.Terms, Total: result.Total}
	for _, s := range result.Atoms {
		t.Atoms = append(t.Atoms, Atom{s.Symbol, s.Term, Domain(s.Domain), s.Arity})
	}
	for _, s := range result.Bound {
		t.Bound = append(t.Bound, Variable{s.Symbol, s.Term, Domain(s.Domain)})
	}
	for _, c := range result.Conditions {
		t.Conditions = append(t.Conditions, Condition(c))
	}
	return t, nil
}

// KernelSetup returns the definitions that give a kernel these rules as LeanForm and LeanConvert,
// with LeanCollapse, LeanInflate and, if it lacks them, Inactive and Activate.
func (r *Rules) KernelSetup() ([]wire.Source, error) { return derived(r, forward.Setup) }

func serveForward(request *wire.Request) (*wire.Reply, error) {
	r, err := Load(request.Rules, request.Bare)
	if err != nil {
		return nil, err
	}
	t, err := r.Forward(request.Args, cmp.Or(request.Mode, wire.Exact))
	if err != nil {
		return nil, err
	}
	return t.Reply(), nil
}
