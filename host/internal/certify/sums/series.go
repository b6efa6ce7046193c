package sums

import (
	"context"
	"slices"

	"mmlink/host/internal/certify/polynomials"
	"mmlink/host/internal/maths/formula"
	"mmlink/host/internal/maths/hyper"
	"mmlink/host/internal/maths/poly"
	"mmlink/host/internal/query"
	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

// rangeSum[f, bound] is the sum of f over the values of the index below the bound.
const rangeSum = "RangeSum"

// combination is an expression that is linear in sums of hypergeometric terms.
type combination struct {
	hyper.Reader
	problem *query.Problem
	whole   *mmexpr.Expr
	parts   []part
	// k numbers the index of the sums, and n the variable of the recurrence, or is none.
	k, n     int
	naturals []*mmexpr.Expr
	// tooLong says that more than maxTermsApart terms would have had to be written out.
	tooLong bool
}

const none = -1

// part is a sum, with its coefficient taken inside.
type part struct{ summand, bound *mmexpr.Expr }

// combinations reads the arguments of a query: an expression, the index of its sums, and a list of the variables that are
// natural numbers. It gives a reading for each variable in which a recurrence might hold, or else one with none.
func combinations(p *query.Problem) ([]*combination, error) {
	if len(p.Terms) < 3 || p.Terms[1].Kind() != mmexpr.Symbol || p.Terms[2].HeadName() != "List" {
		return nil, query.BadArguments("an expression with sums, their index, and its natural numbers")
	}
	whole, k := p.Terms[0], p.Terms[1]
	parts, err := partsOf(whole)
	if err != nil {
		return nil, err
	}
	if atom := p.AtomDependingOn(k); atom != nil {
		return nil, wire.Errorf(wire.Untranslatable, "%s, and %v is none of those", termsMustBe, atom)
	}
	reading := func(n ...*mmexpr.Expr) *combination {
		c := &combination{Reader: hyper.Reader{Field: &hyper.Field{}, Moving: append([]*mmexpr.Expr{k}, n...)}, problem: p, whole: whole, parts: parts, n: none}
		c.k, c.naturals = c.Index(k), p.Terms[2].Args()
		for _, v := range n {
			c.n = c.Index(v)
		}
		return c
	}
	var all []*combination
	for _, n := range p.Terms[2].Args() {
		if c := reading(n); n.Kind() == mmexpr.Symbol && p.AtomDependingOn(n) == nil && c.movesBounds() {
			all = append(all, reading(n))
		}
	}
	if all == nil {
		all = append(all, reading())
	}
	return all, nil
}

const termsMustBe = "the terms must be products and quotients of polynomials, powers, factorials and binomial coefficients"

func hasSum(e *mmexpr.Expr) bool { return formula.Occurs(mmexpr.Sym(rangeSum), e) }

func partsOf(e *mmexpr.Expr) (parts []part, err error) {
	args := e.Args()
	switch i := slices.IndexFunc(args, hasSum); {
	case !hasSum(e):
		return nil, nil
	case e.IsCall(rangeSum, 2) && i < 0:
		return []part{{args[0], args[1]}}, nil
	case e.HeadName() == "Plus":
		for _, a := range args {
			more, err := partsOf(a)
			if err != nil {
				return nil, err
			}
			parts = append(parts, more...)
		}
		return parts, nil
	case e.HeadName() == "Times" && !slices.ContainsFunc(args[i+1:], hasSum):
		parts, err = partsOf(args[i])
		for j := range parts {
			parts[j].summand = formula.Times(slices.Concat(args[:i], args[i+1:], []*mmexpr.Expr{parts[j].summand})...)
		}
		return parts, err
	}
	return nil, wire.Errorf(wire.Untranslatable, "the equation must be linear in its sums, with none inside another")
}

// movesBounds reports whether each step in n moves some bound up, and none down or by a varying amount.
func (c *combination) movesBounds() (moves bool) {
	for _, p := range c.parts {
		bound := c.ReadIndex(p.bound)
		c.Read(p.summand)
		if !c.IsLinear(bound) || hyper.Slope(bound, c.n) < 0 {
			return false
		}
		moves = moves || hyper.Slope(bound, c.n) > 0
	}
	return moves && c.Failure == nil
}

// failure returns the error of all that has been read and computed.
func (c *combination) failure() error {
	if c.Failure != nil {
		return wire.Errorf(wire.Untranslatable, "%s, and %v", termsMustBe, c.Failure)
	}
	if c.tooLong {
		return wire.Errorf(wire.Limit, "the answer would add up more than %d terms one by one; state the sum with a variable as its bound", maxTermsApart)
	}
	return query.Uncheckable(c.Err())
}

// at puts a value for a variable.
func (c *combination) at(e *mmexpr.Expr, variable int, value poly.Poly) *mmexpr.Expr {
	return formula.Replace(e, c.Vars()[variable], c.Expr(value))
}

// after returns variable i plus by.
func after(i, by int) poly.Poly { return poly.Var(i).Poly().Add(poly.Int(int64(by))) }

// plainWriter writes numerators as they are, and asks nobody.
func (c *combination) plainWriter() hyper.Writer { return hyper.Writer{Field: c.Field, Factor: c.Expr} }

// writer writes numerators in factors, if anyone can find those.
func (c *combination) writer(ctx context.Context, forPeople bool) hyper.Writer {
	return hyper.Writer{Field: c.Field, ForPeople: forPeople, Factor: func(p poly.Poly) *mmexpr.Expr {
		if p.Degree() > 1 && p.Len() > 1 {
			if factors, err := polynomials.AskFactors(ctx, c.problem, &c.Algebra, p); err == nil && factors.LiesIn(formula.Integers) {
				return factors.Expr(&c.Algebra)
			}
		}
		return c.Expr(p)
	}}
}
