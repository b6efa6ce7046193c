package backward

import (
	"cmp"
	"math/big"
	"slices"
	"strings"

	"mmlink/translate/mmexpr"
)

var one = mmexpr.Int(1)

// sum regroups the terms of Plus with Add and Subtract as a person would write them: by falling
// degree, and with the positive ones first if it would otherwise open with a minus.
func (r *run) sum(terms []*mmexpr.Expr) *mmexpr.Expr {
	if len(terms) == 0 {
		return mmexpr.Int(0)
	}
	terms = slices.Clone(terms)
	slices.SortStableFunc(terms, func(a, b *mmexpr.Expr) int { return cmp.Compare(r.degree(b), r.degree(a)) })
	if negated(terms[0]) != nil {
		isNegative := func(term *mmexpr.Expr) bool { return negated(term) != nil }
		negatives := slices.DeleteFunc(slices.Clone(terms), func(term *mmexpr.Expr) bool { return !isNegative(term) })
		terms = append(slices.DeleteFunc(terms, isNegative), negatives...)
	}
	total := terms[0]
	for _, term := range terms[1:] {
		if opposite := negated(term); opposite != nil {
			total = mmexpr.Call("Subtract", total, opposite)
		} else {
			total = mmexpr.Call("Add", total, term)
		}
	}
	return total
}

// degree is the total degree of e, with whatever is not arithmetic as a variable.
func (r *run) degree(e *mmexpr.Expr) float64 {
	if known, ok := r.degrees[e]; ok {
		return known
	}
	degree := 0.0
	switch head, args := e.HeadName(), e.Args(); {
	case e.Kind() == mmexpr.Integer, e.Kind() == mmexpr.Real, head == "Rational", head == "Complex", e.IsSym("I"):
	case head == "Times", head == "Sqrt":
		for _, factor := range args {
			degree += r.degree(factor)
		}
		if head == "Sqrt" {
			degree /= 2
		}
	case head == "Plus":
		for _, term := range args {
			degree = max(degree, r.degree(term))
		}
	case e.IsCall("Power", 2):
		if exponent, ok := args[1].Rat(); ok {
			times, _ := exponent.Float64()
			degree = times * r.degree(args[0])
		} else {
			degree = max(r.degree(args[0]), r.degree(args[1]))
		}
	default:
		degree = 1
	}
	r.degrees[e] = degree
	return degree
}

// product regroups the factors of Times with Multiply, one Divide, and Minus on the first factor.
func product(factors []*mmexpr.Expr) *mmexpr.Expr {
	var above, below []*mmexpr.Expr
	negative := false
	for _, factor := range splitImaginary(factors) {
		if isNegativeNumber(factor) {
			factor, negative = negated(factor), !negative
		}
		switch args := factor.Args(); {
		case isFraction(factor):
			above, below = append(above, args[0]), append(below, args[1])
		case isReciprocal(factor):
			below = append(below, power(args[0], negated(args[1])))
		default:
			above = append(above, factor)
		}
	}
	if above = slices.DeleteFunc(above, one.Equal); len(above) == 0 {
		above = append(above, one)
	}
	if negative {
		above[0] = mmexpr.Call("Minus", above[0])
	}
	if len(below) == 0 {
		return multiply(above)
	}
	return mmexpr.Call("Divide", multiply(above), multiply(below))
}

func multiply(factors []*mmexpr.Expr) *mmexpr.Expr {
	total := factors[0]
	for _, factor := range factors[1:] {
		total = mmexpr.Call("Multiply", total, factor)
	}
	return total
}

func power(base, exponent *mmexpr.Expr) *mmexpr.Expr {
	if exponent.Equal(one) {
		return base
	}
	return mmexpr.Call("Power", base, exponent)
}

// splitImaginary spells each Complex[0, b] among factors as b and I.
func splitImaginary(factors []*mmexpr.Expr) []*mmexpr.Expr {
	var split []*mmexpr.Expr
	for _, factor := range factors {
		if isImaginary(factor) {
			split = append(split, factor.Args()[1], mmexpr.Sym("I"))
		} else {
			split = append(split, factor)
		}
	}
	return split
}

// negated returns -e if e is written with a leading minus, and otherwise nil.
func negated(e *mmexpr.Expr) *mmexpr.Expr {
	args, signed := e.Args(), 0
	switch {
	case e.Kind() == mmexpr.Integer && e.Int().Sign() < 0:
		return mmexpr.BigInt(new(big.Int).Neg(e.Int()))
	case e.Kind() == mmexpr.Real && strings.HasPrefix(e.Text(), "-"):
		magnitude, _ := mmexpr.ParseReal(e.Text()[1:]) // A literal without its sign is still one.
		return magnitude
	case isImaginary(e):
		signed = 1
	case !isFraction(e) && (e.HeadName() != "Times" || len(args) == 0):
		return nil
	}
	opposite := negated(args[signed])
	switch {
	case opposite == nil:
		return nil
	case e.IsCall("Times", 2) && opposite.Equal(one):
		return args[1]
	}
	args = slices.Clone(args)
	args[signed] = opposite
	return mmexpr.App(e.Head(), args...)
}

func isNegativeNumber(e *mmexpr.Expr) bool {
	return (e.Kind() != mmexpr.Application || isFraction(e)) && negated(e) != nil
}

func isFraction(e *mmexpr.Expr) bool {
	return e.IsCall("Rational", 2) && e.Args()[0].Kind() == mmexpr.Integer && e.Args()[1].Kind() == mmexpr.Integer
}

func isImaginary(e *mmexpr.Expr) bool {
	return e.IsCall("Complex", 2) && e.Args()[0].Kind() == mmexpr.Integer && e.Args()[0].Int().Sign() == 0
}

// isReciprocal reports whether e reads better below a bar. An exponential does not.
func isReciprocal(e *mmexpr.Expr) bool {
	return e.IsCall("Power", 2) && !e.Args()[0].IsSym("E") && negated(e.Args()[1]) != nil
}
