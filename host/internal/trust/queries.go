package trust

import (
	"context"
	"slices"

	"mmlink/host/internal/maths/formula"
	"mmlink/host/internal/maths/numeric"
	"mmlink/host/internal/query"
	"mmlink/translate/expr"
	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

// Oracle takes a goal and its hypotheses. It gives {{index, …}, {condition, …}}: the hypotheses,
// counted from 0, and the side conditions under which the goal may be asserted.
func Oracle(ctx context.Context, p *query.Problem) (*mmexpr.Expr, error) {
	if err := needKernel(ctx, p); err != nil {
		return nil, err
	}
	sequent, err := readSequent(p)
	if err != nil {
		return nil, err
	}
	claim, err := sequent.Vouch(ctx, p.Probe)
	if err != nil {
		return nil, err
	}
	var indices, sources []*mmexpr.Expr
	for _, i := range claim.Hypotheses {
		indices = append(indices, mmexpr.Int(i))
	}
	// Two conditions can make one claim, such as n != 0 about a natural number and about its cast.
	remaining := claim.Conditions
	for _, condition := range p.Translation.Conditions {
		if i := slices.IndexFunc(remaining, condition.Claim.Equal); i >= 0 {
			sources, remaining = append(sources, condition.Source), slices.Delete(remaining, i, i+1)
		}
	}
	return mmexpr.List(mmexpr.List(indices...), mmexpr.List(sources...)), nil
}

// Approx takes a constant and a tolerance. It gives {lo, hi}, rationals with lo < constant < hi.
func Approx(ctx context.Context, p *query.Problem) (*mmexpr.Expr, error) {
	if len(p.Terms) != 2 {
		return nil, wire.Errorf(wire.Malformed, "the query takes a constant and a tolerance")
	}
	if atoms := p.Translation.Atoms; len(atoms) > 0 {
		return nil, wire.Errorf(wire.Untranslatable,
			"The kernel has no value for %v. Only constants have bounds; unfold it, or add a `mathematica_rule`.", atoms[0].Symbol)
	}
	lo, hi, err := Bounds(ctx, p.Probe, p.Terms[0], p.Terms[1])
	if err != nil {
		return nil, err
	}
	return mmexpr.List(mmexpr.Rat(lo), mmexpr.Rat(hi)), nil
}

// FindCounterexample takes a goal and its hypotheses. It gives a Finding, as
// {"outcome", {variable -> value, …}, {doubt, …}, {variable -> rejected value, …}}.
func FindCounterexample(ctx context.Context, p *query.Problem) (*mmexpr.Expr, error) {
	if err := needKernel(ctx, p); err != nil {
		return nil, err
	}
	return findCounterexample(ctx, p, p.Probe)
}

// FindCounterexampleAlone is FindCounterexample with no kernel, so that none has to start.
func FindCounterexampleAlone(ctx context.Context, p *query.Problem) (*mmexpr.Expr, error) {
	return findCounterexample(ctx, p, nil)
}

func findCounterexample(ctx context.Context, p *query.Problem, kernel numeric.Kernel) (*mmexpr.Expr, error) {
	sequent, err := readSequent(p)
	if err != nil {
		return nil, err
	}
	finding, err := sequent.Refute(ctx, kernel)
	if err != nil {
		return nil, err
	}
	return mmexpr.List(
		mmexpr.Str(string(finding.Outcome)), sequent.Rules(finding.Point), mmexpr.List(finding.Doubts...), sequent.Rules(finding.Rejected),
	), nil
}

func isBool(local *mmexpr.Expr) bool { return expr.ConstName(local.Args()[3]) == "Bool" }

// needKernel reports a kernel that is missing, even if the answer could be found without it.
func needKernel(ctx context.Context, p *query.Problem) error {
	_, err := p.Version(ctx)
	return err
}

// readSequent reads the terms of an exact translation as a goal followed by its hypotheses.
func readSequent(p *query.Problem) (*Sequent, error) {
	if len(p.Terms) == 0 {
		return nil, wire.Errorf(wire.Malformed, "the query takes a goal and then its hypotheses")
	}
	formulas, propositions := make([]Formula, len(p.Terms)), map[string]bool{}
	for i, term := range p.Terms {
		formulas[i] = Formula{Expr: term, Total: p.Translation.Total[i]}
		for _, condition := range p.Translation.Conditions {
			if slices.Contains(condition.Terms, i) {
				formulas[i].Conditions = append(formulas[i].Conditions, condition.Claim)
			}
		}
		for _, name := range formula.Propositions(term) {
			propositions[name] = true
		}
	}
	s := &Sequent{Goal: formulas[0], Hypotheses: formulas[1:], Opaque: map[string]bool{}}
	for _, atom := range p.Translation.Atoms {
		v := formula.Variable{Symbol: atom.Symbol, Domain: formula.DomainNamed(string(atom.Domain)), Arity: atom.Arity}
		// A type K stands as a proposition too, in K → p, but need not be able to be false.
		isLocal := expr.LocalForm.Is(atom.Term)
		canBeEither := isLocal && propositions[v.Symbol.Text()] && isBool(atom.Term)
		if !isLocal || v.Domain == formula.Anything && !canBeEither {
			s.Opaque[v.Symbol.Text()] = true
		}
		if propositions[v.Symbol.Text()] {
			v.Domain = formula.Booleans
		}
		s.Variables = append(s.Variables, v)
	}
	return s, nil
}
