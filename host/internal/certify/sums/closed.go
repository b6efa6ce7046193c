package sums

import (
	"cmp"
	"context"
	"slices"

	"mmlink/host/internal/maths/formula"
	"mmlink/host/internal/maths/hyper"
	"mmlink/host/internal/maths/poly"
	"mmlink/host/internal/query"
	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

// shifted[n, j] stands, in an answer, for the sum with n + j for n.
const shifted = "Shifted"

// Recurrence takes a sum, its index and its natural numbers. It returns {n, start, left, right}: an equation for each n ≥ start.
func Recurrence(ctx context.Context, p *query.Problem) (*mmexpr.Expr, error) {
	return withCertificate(ctx, p, true, func(c *combination, found *certificate) (*mmexpr.Expr, error) {
		if c.n == none {
			return nil, wire.Errorf(wire.NoAnswer, "a recurrence needs a variable in which the bound is linear and the terms hypergeometric")
		}
		w := c.writer(ctx, true)
		var terms []*mmexpr.Expr
		for j, coefficient := range slices.Backward(found.operator) {
			if sum := mmexpr.Call(shifted, c.Vars()[c.n], mmexpr.Int(j)); coefficient.Equal(poly.Int(1)) {
				terms = append(terms, sum)
			} else if !coefficient.IsZero() {
				terms = append(terms, formula.Times(w.Factor(coefficient), sum))
			}
		}
		return c.statement(ctx, found.start, mmexpr.Call("Plus", terms...), w.Write(c.remainder(found)...))
	})
}

// Evaluate is like Recurrence, but its left side is the sum and its right side has none. Its n may be None.
func Evaluate(ctx context.Context, p *query.Problem) (*mmexpr.Expr, error) {
	return withCertificate(ctx, p, false, func(c *combination, found *certificate) (*mmexpr.Expr, error) {
		value, err := c.solve(ctx, found)
		if err != nil {
			return nil, err
		}
		return c.statement(ctx, found.start, mmexpr.Call(shifted, mmexpr.Sym("None"), mmexpr.Int(0)), c.writer(ctx, true).Write(value...))
	})
}

// statement lowers the start as far as the equation seems to hold.
func (c *combination) statement(ctx context.Context, start int, left, right *mmexpr.Expr) (*mmexpr.Expr, error) {
	if c.n == none {
		return mmexpr.List(mmexpr.Sym("None"), mmexpr.Int(0), left, right), c.failure()
	}
	s, n := newSampler(ctx, c.problem), c.Vars()[c.n]
	difference := formula.Difference(mmexpr.Rewrite(left, func(e *mmexpr.Expr) *mmexpr.Expr {
		if !e.IsCall(shifted, 2) {
			return nil
		}
		return c.at(c.whole, c.n, after(c.n, int(e.Args()[1].Int().Int64())))
	}), right)
	for start > 0 && !slices.ContainsFunc(s.points(), func(point formula.Point) bool {
		if !point[n.Text()].Equal(mmexpr.Int(start - 1)) {
			return false
		}
		value, known := s.value(difference, point)
		return !known || value.Sign() != 0
	}) {
		start--
	}
	return mmexpr.List(n, mmexpr.Int(start), left, right), c.failure()
}

// remainder returns the operator's image of the sum: the ends of the telescope, and the terms that lie beyond them.
func (c *combination) remainder(found *certificate) (total hyper.Sum) {
	if len(found.telescopes) == 0 {
		return c.valueAt(c.whole)
	}
	t, sum := found.telescopes[0], c.parts[0]
	antidifference := c.plainWriter().Write(t.antidifference...)
	total = c.Read(formula.Difference(c.at(antidifference, c.k, t.last), c.at(antidifference, c.k, poly.Int(int64(t.first)))))
	for j, coefficient := range found.operator {
		if j > 0 {
			sum = part{c.at(sum.summand, c.n, after(c.n, 1)), c.at(sum.bound, c.n, after(c.n, 1))}
		}
		summand := formula.Times(c.Expr(coefficient), sum.summand)
		total = c.Plus(total, c.terms(summand, poly.Poly{}, poly.Int(int64(t.first)))...)
		total = c.Plus(total, c.terms(summand, t.last, c.ReadIndex(sum.bound))...)
	}
	return total
}

// terms adds up the summand from first to below last, which is a constant further on.
func (c *combination) terms(summand *mmexpr.Expr, first, last poly.Poly) (total hyper.Sum) {
	count := hyper.Offset(last.Sub(first))
	if count > maxTermsApart {
		c.tooLong = true
		return nil
	}
	for i := range count {
		total = c.Plus(total, c.Read(c.at(summand, c.k, first.Add(poly.Int(int64(i)))))...)
	}
	return total
}

// maxTermsApart is as many terms as the prover writes out.
const maxTermsApart = 200

// valueAt adds up a sum of a fixed number of terms.
func (c *combination) valueAt(sum *mmexpr.Expr) hyper.Sum {
	return c.terms(sum.Args()[0], poly.Poly{}, c.ReadIndex(sum.Args()[1]))
}

var errNoClosedForm = wire.Errorf(wire.NoAnswer, "no closed form of this kind exists: the sum is no sum of hypergeometric terms. "+
	"`sum_recurrence` finds a recurrence")

// solve solves a recurrence of order 0 or 1.
func (c *combination) solve(ctx context.Context, found *certificate) (hyper.Sum, error) {
	if !c.whole.IsCall(rangeSum, 2) {
		return nil, query.BadArguments("one sum")
	}
	l, remainder := found.operator, c.remainder(found)
	leading := hyper.Sum{c.Inverse(hyper.Polynomial(l[len(l)-1]))}
	switch {
	case len(l) == 1:
		return c.Product(remainder, leading), nil
	case len(l) > 2:
		return nil, c.unsolved(ctx, l, len(remainder) == 0)
	}
	start := poly.Int(int64(found.start))
	initial := c.at(c.whole, c.n, start)
	if c.ReadIndex(initial.Args()[1]).Degree() > 0 {
		return nil, wire.Errorf(wire.NoAnswer, "the first value of the recurrence is itself a sum")
	}
	// The sum is the homogeneous solution times an indefinite sum.
	homogeneous, err := c.withRatio(ctx, l[0].Neg(), l[1])
	if err != nil {
		return nil, err
	}
	var particular hyper.Sum
	for _, t := range c.Product(remainder, leading) {
		scale, antidifference, err := c.zeilberger(ctx, c.Times(t, c.Inverse(c.Shift(homogeneous, c.n, 1))), c.n, 0)
		if err != nil || scale == nil {
			return nil, cmp.Or[error](err, errNoClosedForm)
		}
		particular = c.Plus(particular, c.Product(antidifference, hyper.Sum{c.Times(homogeneous, c.Inverse(hyper.Polynomial(scale[0])))})...)
	}
	w := c.plainWriter()
	excess := c.Plus(c.valueAt(initial), c.Read(c.at(formula.Times(mmexpr.Int(-1), w.Write(particular...)), c.n, start))...)
	unit := c.Read(c.at(w.Write(homogeneous), c.n, start))
	if len(unit) != 1 {
		return nil, wire.Errorf(wire.NoAnswer, "the solution of the recurrence is zero at its start")
	}
	return c.Plus(particular, c.Product(excess, hyper.Sum{c.Times(homogeneous, c.Inverse(unit[0]))})...), nil
}

// unsolved says whether a recurrence of a higher order could have had a closed form.
func (c *combination) unsolved(ctx context.Context, l operator, isHomogeneous bool) error {
	coefficients := make([]*mmexpr.Expr, len(l))
	for j := range l {
		coefficients[j] = c.Expr(l[j])
	}
	answer, err := c.problem.Probe(ctx, mmexpr.Call("HypergeometricSolutionQ", mmexpr.List(coefficients...), c.Vars()[c.n]))
	if err == nil && isHomogeneous && answer.IsSym("False") {
		return errNoClosedForm
	}
	return wire.Errorf(wire.NoAnswer, "the sum's recurrence has order %d, and only those of order 1 are solved. "+
		"A closed form that you state can still be proved, and `sum_recurrence` adds the recurrence", len(l)-1)
}
