package forward

import (
	"math/big"

	"mmlink/translate/mmexpr"
)

// isStructure reports whether e is a list, a relation or logic, which may stand above polynomials.
func isStructure(e *mmexpr.Expr) bool {
	switch e.HeadName() {
	case "List", "LeanCons", "And", "Or", "Not", "Implies", "Equivalent", "Xor", "ForAll", "Exists", "Element",
		"Equal", "Unequal", "Less", "LessEqual", "Greater", "GreaterEqual":
		return true
	}
	return isBoolean(e)
}

// polynomial returns e with literal exponents and coefficients, or nil if it is not made of
// polynomials with rational coefficients.
func (ev *evaluator) polynomial(e *mmexpr.Expr) *mmexpr.Expr {
	if isNumeral(e) || isBoolean(e) || ev.named(e) != nil || e.HeadName() == "Element" {
		return e
	}
	if e.Kind() != mmexpr.Application {
		return nil
	}
	result, ok := ev.polynomials[e]
	if !ok {
		result = ev.newPolynomial(e)
		if ev.polynomials[e] = result; result != nil && result != e {
			ev.polynomials[result] = result
		}
	}
	return result
}

func (ev *evaluator) newPolynomial(e *mmexpr.Expr) *mmexpr.Expr {
	head := e.HeadName()
	if s := ev.named(e.Head()); s != nil && s.abstracted {
		return e
	}
	if e.IsCall("Power", 2) {
		return ev.polynomialPower(e)
	}
	structure, ok := isStructure(e), true
	if !structure && head != "Plus" && head != "Times" {
		return nil
	}
	result := e.Map(func(part *mmexpr.Expr) *mmexpr.Expr {
		if part == e.Head() || !ok {
			return part
		}
		p := ev.polynomial(part)
		if ok = p != nil && (structure || !isStructure(p)); !ok {
			return part
		}
		return p
	})
	if !ok {
		return nil
	}
	return result
}

func (ev *evaluator) polynomialPower(e *mmexpr.Expr) *mmexpr.Expr {
	base, n := ev.polynomial(e.Args()[0]), ev.fact(e.Args()[1]).value
	switch {
	case base == nil || isStructure(base) || n == nil || !n.IsInt():
		return nil
	case n.Sign() == 0:
		return mmexpr.Int(1)
	case n.Sign() > 0:
		return mmexpr.App(e.Head(), base, mmexpr.BigInt(new(big.Int).Set(n.Num())))
	}
	if q := ev.fact(e).value; q != nil {
		return mmexpr.Rat(q)
	}
	return nil
}
