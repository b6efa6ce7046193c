package mmexpr

import "math/big"

// Readable respells a value the way a kernel shows it: x/2 for Times[Rational[1, 2], x], Sqrt[x],
// 1 + 2*I, Infinity. The result evaluates to what e does, but need not be Equal to it.
func Readable(e *Expr) *Expr {
	done := map[*Expr]*Expr{}
	var visit func(*Expr) *Expr
	visit = func(e *Expr) *Expr {
		if e.kind != Application {
			return e
		}
		if done[e] == nil {
			done[e] = respell(e, visit)
		}
		return done[e]
	}
	return visit(e)
}

func respell(e *Expr, visit func(*Expr) *Expr) *Expr {
	switch {
	case e.HeadName() == "Times" && len(e.args) > 1:
		return quotient(e.args, visit)
	case e.HeadName() == "Plus" && len(e.args) > 1 && e.args[0].IsCall("Complex", 2):
		e = e.Map(visit)
		if number := e.args[0]; number.HeadName() == "Plus" {
			return Call("Plus", append(number.args[:len(number.args):len(number.args)], e.args[1:]...)...)
		}
		return e
	case isFraction(e), isImaginary(e), e.IsCall("Power", 2) && isBelowZero(e.args[1]) && !e.args[0].IsSym("E"):
		return quotient([]*Expr{e}, visit)
	case e.IsCall("Complex", 2) && isScalar(e.args[0]) && isScalar(e.args[1]):
		return Call("Plus", visit(e.args[0]), quotient([]*Expr{e.args[1], Sym("I")}, visit))
	case e.IsCall("Power", 2) && isFraction(e.args[1]) && e.args[1].args[0].isInt(1) && e.args[1].args[1].isInt(2):
		return Call("Sqrt", visit(e.args[0]))
	case e.IsCall("DirectedInfinity", 0):
		return Sym("ComplexInfinity")
	case e.IsCall("DirectedInfinity", 1) && (e.args[0].isInt(1) || e.args[0].isInt(-1)):
		return quotient([]*Expr{e.args[0], Sym("Infinity")}, visit)
	}
	return e.Map(visit)
}

func isFraction(e *Expr) bool {
	return e.IsCall("Rational", 2) && e.args[0].kind == Integer && e.args[1].kind == Integer && e.args[1].value.Sign() > 0
}

func isScalar(e *Expr) bool { return e.isNumber() || isFraction(e) }

func isImaginary(e *Expr) bool {
	return e.IsCall("Complex", 2) && e.args[0].isInt(0) && isScalar(e.args[1])
}

func isBelowZero(e *Expr) bool {
	return e.kind == Integer && e.isNegative() || isFraction(e) && e.args[0].isNegative()
}

// quotient gathers the factors with negative exponents, and the denominators, under one bar.
func quotient(factors []*Expr, visit func(*Expr) *Expr) *Expr {
	var above, below []*Expr
	var place func(*Expr)
	place = func(factor *Expr) {
		switch {
		case factor.isInt(1):
		case isFraction(factor):
			place(factor.args[0])
			below = append(below, factor.args[1])
		case isImaginary(factor):
			place(factor.args[1])
			place(Sym("I"))
		case isReciprocal(factor):
			below = append(below, visit(factor.args[0]))
		case factor.IsCall("Power", 2) && isBelowZero(factor.args[1]):
			exponent, _ := factor.args[1].Rat()
			below = append(below, visit(Call("Power", factor.args[0], Rat(new(big.Rat).Neg(exponent)))))
		default:
			above = append(above, visit(factor))
		}
	}
	for _, factor := range factors {
		place(factor)
	}
	if len(above) == 0 {
		above = []*Expr{Int(1)}
	}
	if len(below) > 0 {
		above = append(above, Call("Power", productOf(below), Int(-1)))
	}
	return productOf(above)
}

func productOf(factors []*Expr) *Expr {
	if len(factors) == 1 {
		return factors[0]
	}
	return Call("Times", factors...)
}
