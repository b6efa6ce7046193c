package polynomials

import (
	"context"
	"errors"
	"maps"
	"slices"

	"mmlink/host/internal/maths/formula"
	"mmlink/host/internal/maths/poly"
	"mmlink/host/internal/query"
	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

// When the kernel cannot solve a system, one unknown is fixed at each of some small values in turn.
const (
	valuesToFix  = 21
	maxQuestions = 120
)

// Solve takes a list of unknowns, a list of their scalars, and a list of relations
// Equal, Unequal, LessEqual or Less. It returns a value for each unknown. The scalars "Reals" allow
// square roots of integers where no rational solution is found.
func Solve(ctx context.Context, p *query.Problem) (*mmexpr.Expr, error) {
	if len(p.Terms) != 3 || len(p.Terms[0].Args()) == 0 || len(p.Terms[0].Args()) != len(p.Terms[1].Args()) ||
		!formula.AreCalls(p.Terms[2].Args(), 2, "Equal", "Unequal", "LessEqual", "Less") {
		return nil, query.BadArguments("a list of unknowns, a list of their scalars and a list of relations")
	}
	for _, unknown := range p.Terms[0].Args() {
		if atom := p.AtomDependingOn(unknown); atom != nil {
			return nil, wire.Errorf(wire.Untranslatable, "%v is not a polynomial in %v", atom, unknown)
		}
	}
	system, err := newPolySystem(ctx, p.Terms[0].Args(), p.Terms[1].Args(), p.Terms[2].Args())
	if err != nil {
		return nil, err
	}
	s := &rootSearch{polySystem: system, problem: p}
	values, err := s.run(ctx)
	if err != nil {
		return nil, err
	}
	items := make([]*mmexpr.Expr, len(s.domains))
	for i := range items {
		items[i] = s.Expr(values[i])
	}
	return mmexpr.List(items...), nil
}

// rootSearch asks the kernel for the solutions of the equations, and picks one that will do.
type rootSearch struct {
	*polySystem
	problem   *query.Problem
	questions int
	// The first question to the kernel and its answer, for the error.
	question, answer *mmexpr.Expr
}

func (s *rootSearch) run(ctx context.Context) (assignment, error) {
	attempts := []func() (assignment, error){
		func() (assignment, error) { return s.solve(ctx, assignment{}) },
		func() (assignment, error) { return s.divide(ctx) },
		// Kernels miss solutions, above all of systems that have infinitely many.
		func() (assignment, error) { return s.sample(ctx, nil) },
		func() (assignment, error) { return s.findInstance(ctx) },
	}
	for _, attempt := range attempts {
		if values, err := attempt(); values != nil || err != nil {
			return values, err
		}
	}
	switch {
	case s.Err() != nil:
		return nil, query.Uncheckable(s.Err())
	case s.question == nil:
		return nil, wire.Errorf(wire.NoAnswer, "found no values that meet all the conditions")
	case s.answer.HeadName() != "List":
		return nil, wire.Errorf(wire.NoAnswer, "the kernel could not do %v, and no small values fit. Try another kernel with `set_option mathematica.kernel`", s.question)
	case len(s.answer.Args()) == 0:
		return nil, wire.Errorf(wire.NoAnswer, "asked for %v, the kernel found no solution", s.question)
	}
	remark := ""
	if formula.Occurs(mmexpr.Sym("Root"), s.answer) {
		remark = ". A Root is of use only if it is rational or quadratic"
	}
	return nil, wire.Errorf(wire.NoAnswer, "asked for %v, the kernel gave %v. Among these, found none that lies in %s and meets all the conditions%s", s.question, s.answer, s.describeDomains(), remark)
}

// solve looks for a solution that extends the fixed values.
func (s *rootSearch) solve(ctx context.Context, fixed assignment) (assignment, error) {
	equations, unknowns := s.remaining(fixed)
	pinned := formulas{}
	for i, value := range fixed {
		pinned[i] = s.Expr(value)
	}
	if len(unknowns) == 0 {
		if len(fixed) == 0 || len(equations) > 0 {
			return nil, nil
		}
		return s.sample(ctx, pinned)
	}
	question := mmexpr.Call("Solve", mmexpr.List(equations...), mmexpr.List(unknowns...))
	s.questions++
	answer, err := s.problem.Probe(ctx, question)
	if err != nil && len(fixed) > 0 && wire.AsError(err).Kind == wire.Kernel {
		// A kernel that crashes on one guess may still do the next.
		return nil, nil
	}
	if err != nil {
		return nil, err
	}
	if s.question == nil {
		s.question, s.answer = question, answer
	}
	if answer.HeadName() == "List" {
		return s.pick(ctx, question, answer, pinned)
	}
	last := s.Index(unknowns[len(unknowns)-1])
	for n := 0; len(unknowns) > 1 && n < valuesToFix && s.questions < maxQuestions; n++ {
		value := s.origin[last].Add(poly.Const(nthInteger(n)))
		if !value.LiesIn(s.domains[last]) {
			continue
		}
		narrower := maps.Clone(fixed)
		narrower[last] = value
		if values, err := s.solve(ctx, narrower); values != nil || err != nil {
			return values, err
		}
	}
	return nil, nil
}

// divide solves a x + b == 0 where a divides b, since a kernel may leave that quotient as it is.
func (s *rootSearch) divide(ctx context.Context) (assignment, error) {
	for _, c := range s.constraints {
		for i := range s.domains {
			if c.relation != formula.Equal || c.difference.DegreeIn(i) != 1 {
				continue
			}
			if x, exact := s.Substitute(c.difference, assignment{i: {}}).Neg().Over(c.difference.Derivative(i)); exact && !x.Involves(s.isUnknown) {
				return s.sample(ctx, formulas{i: s.Expr(x)})
			}
		}
	}
	return nil, nil
}

// remaining returns the equations that the fixed values leave open, and their unknowns.
func (s *rootSearch) remaining(fixed assignment) (equations, unknowns []*mmexpr.Expr) {
	var open []poly.Poly
	for _, c := range s.constraints {
		if rest := s.Substitute(c.difference, fixed); c.relation == formula.Equal && !rest.IsZero() {
			open, equations = append(open, rest), append(equations, mmexpr.Call("Equal", s.Expr(rest), mmexpr.Int(0)))
		}
	}
	for i := range s.domains {
		if slices.ContainsFunc(open, func(p poly.Poly) bool { return p.DegreeIn(i) > 0 }) {
			unknowns = append(unknowns, s.Vars()[i])
		}
	}
	return equations, unknowns
}

// pick goes through a list of lists of rules, and prefers a solution without square roots.
func (s *rootSearch) pick(ctx context.Context, question, answer *mmexpr.Expr, pinned formulas) (assignment, error) {
	var branches []formulas
	for _, rules := range formula.GenericCase(answer).Args() {
		branch := maps.Clone(pinned)
		for _, rule := range rules.Args() {
			if rule.IsCall("Rule", 2) && !rule.Args()[0].Equal(rule.Args()[1]) {
				if i := s.Index(rule.Args()[0]); i < len(s.domains) {
					branch[i] = rule.Args()[1]
				}
			}
		}
		if s.isRefuted(branch) {
			return nil, query.WrongAnswer(question, answer, errors.New(rules.String()+" is not a solution"))
		}
		branches = append(branches, branch)
	}
	defer func() { s.withSurds = false }()
	for _, s.withSurds = range slices.Compact([]bool{false, slices.Contains(s.real, true)}) {
		for _, branch := range branches {
			if values, err := s.sample(ctx, branch); values != nil || err != nil {
				return values, err
			}
		}
	}
	return nil, nil
}

// findInstance is the last resort for a system that may have infinitely many solutions.
func (s *rootSearch) findInstance(ctx context.Context) (assignment, error) {
	unknowns := s.problem.Terms[0]
	isPoint := func(rules *mmexpr.Expr) bool { return len(rules.Args()) == len(s.domains) }
	finite := s.answer != nil && s.answer.HeadName() == "List" && !slices.ContainsFunc(s.answer.Args(), func(e *mmexpr.Expr) bool { return !isPoint(e) })
	if finite || s.known > len(s.domains) {
		return nil, nil
	}
	conditions, domain := []*mmexpr.Expr{}, "Integers"
	for _, c := range slices.Concat(s.constraints, s.signs) {
		conditions = append(conditions, c.relation.Of(s.Expr(c.difference), mmexpr.Int(0)))
	}
	if s.allowsFractions() {
		domain = "Reals"
	}
	question := mmexpr.Call("FindInstance", mmexpr.Call("And", conditions...), unknowns, mmexpr.Sym(domain))
	answer, err := s.problem.Probe(ctx, question)
	if err != nil || answer.HeadName() != "List" {
		return nil, err
	}
	return s.pick(ctx, question, answer, formulas{})
}
