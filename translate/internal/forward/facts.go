package forward

import (
	"math/big"
	"slices"

	"mmlink/translate/mmexpr"
)

// signs is the set of the kinds of value that an expression may have.
type signs uint8

const (
	negative signs = 1 << iota
	zero
	positive
	nonreal

	nonnegative = zero | positive
	anyReal     = negative | zero | positive
	anything    = anyReal | nonreal
)

func (s signs) within(allowed signs) bool { return s&^allowed == 0 }

// fact is what is evident about a translated expression. It spares the user side conditions such
// as n + 1 ≠ 0, and errs only towards knowing less.
type fact struct {
	value *big.Rat // if it is a rational constant of modest size
	signs signs
}

const maxValueBits = 1 << 16

func exactly(q *big.Rat) fact { return fact{q, [...]signs{negative, zero, positive}[q.Sign()+1]} }

var domainSigns = map[string]signs{
	"NonNegativeIntegers": nonnegative, "Integers": anyReal, "Rationals": anyReal, "Reals": anyReal,
}

func (ev *evaluator) fact(e *mmexpr.Expr) fact {
	if q, ok := e.Rat(); ok {
		return exactly(q)
	}
	if e.IsSym("Pi") || e.IsSym("E") {
		return fact{signs: positive}
	}
	head := e
	if e.Kind() == mmexpr.Application {
		head = e.Head()
	}
	if s := ev.named(head); s != nil && s.Arity == len(e.Args()) && domainSigns[s.Domain] != 0 {
		return fact{signs: domainSigns[s.Domain]}
	}
	known, ok := ev.facts[e]
	if !ok {
		known = ev.deduce(e)
		ev.facts[e] = known
	}
	return known
}

func (ev *evaluator) deduce(e *mmexpr.Expr) fact {
	switch head, args := e.HeadName(), e.Args(); {
	case head == "Plus":
		return ev.fold(args, new(big.Rat), (*big.Rat).Add, addSigns)
	case head == "Times":
		return ev.fold(args, big.NewRat(1, 1), (*big.Rat).Mul, multiplySigns)
	case len(args) == 1:
		return fact{signs: functionSigns(head, ev.fact(args[0]).signs)}
	case e.IsCall("Power", 2):
		return power(ev.fact(args[0]), ev.fact(args[1]))
	case ev.provisoOf(e) != nil:
		return fact{signs: ev.fact(args[1]).signs | ev.fact(ev.provisoOf(e).otherwise).signs}
	case e.IsCall("If", 3):
		return fact{signs: ev.fact(args[1]).signs | ev.fact(args[2]).signs}
	case len(args) == 2:
		a, b := ev.fact(args[0]).signs, ev.fact(args[1]).signs
		switch {
		case !(a | b).within(anyReal):
		case head == "Max" && (a.within(nonnegative) || b.within(nonnegative)):
			return fact{signs: (a | b) &^ negative}
		case head == "Max", head == "Min":
			return fact{signs: a | b}
		case (head == "Quotient" || head == "Mod") && (a | b).within(nonnegative):
			return fact{signs: nonnegative}
		}
	}
	return fact{signs: anything}
}

func (ev *evaluator) fold(args []*mmexpr.Expr, unit *big.Rat, op func(z, a, b *big.Rat) *big.Rat, combine func(a, b signs) signs) fact {
	total := exactly(unit)
	for _, arg := range args {
		next := ev.fact(arg)
		if total.value != nil && next.value != nil && bits(total.value)+bits(next.value) <= maxValueBits {
			total = exactly(op(unit, total.value, next.value))
		} else {
			total = fact{signs: each(total.signs, next.signs, combine)}
		}
	}
	return total
}

func bits(q *big.Rat) int { return q.Num().BitLen() + q.Denom().BitLen() }

// each combines every sign in a with every sign in b.
func each(a, b signs, combine func(a, b signs) signs) (result signs) {
	for x := negative; x <= nonreal; x <<= 1 {
		for y := negative; y <= nonreal; y <<= 1 {
			if a&x != 0 && b&y != 0 {
				result |= combine(x, y)
			}
		}
	}
	return result
}

func addSigns(a, b signs) signs {
	switch {
	case a == nonreal || b == nonreal:
		return anything
	case a == zero:
		return b
	case b == zero || a == b:
		return a
	}
	return anyReal
}

func multiplySigns(a, b signs) signs {
	switch {
	case a == zero || b == zero:
		return zero
	case a == nonreal || b == nonreal:
		return anything &^ zero
	case a == b:
		return positive
	}
	return negative
}

func power(base, exponent fact) fact {
	if exponent.value == nil || !exponent.value.IsInt() {
		switch {
		case base.signs == positive && exponent.signs.within(anyReal):
			return fact{signs: positive}
		case base.signs.within(nonnegative) && exponent.signs.within(anyReal):
			return fact{signs: nonnegative}
		}
		return fact{signs: anything&^zero | base.signs&zero}
	}
	n := exponent.value.Num()
	if q := base.value; q != nil && (q.Sign() != 0 || n.Sign() > 0) && n.BitLen() < 32 {
		if size := new(big.Int).Abs(n); size.Int64()*int64(bits(q)) <= maxValueBits {
			result := new(big.Rat).SetFrac(new(big.Int).Exp(q.Num(), size, nil), new(big.Int).Exp(q.Denom(), size, nil))
			if n.Sign() < 0 {
				result.Inv(result)
			}
			return exactly(result)
		}
	}
	switch {
	case n.Sign() == 0:
		return fact{signs: positive | base.signs&zero}
	case base.signs&nonreal != 0:
		return fact{signs: anything&^zero | base.signs&zero}
	case n.Bit(0) == 0:
		return fact{signs: magnitude(base.signs)}
	}
	return fact{signs: base.signs}
}

func magnitude(s signs) signs {
	if s == zero {
		return zero
	}
	return positive | s&zero
}

func functionSigns(head string, arg signs) signs {
	switch {
	case head == "Abs":
		return magnitude(arg)
	case head == "Re", head == "Im":
		return anyReal
	case head == "Exp" && !arg.within(anyReal):
		return anything &^ zero
	case !arg.within(anyReal):
	case head == "Exp", head == "Cosh", head == "Factorial" && arg.within(nonnegative):
		return positive
	case head == "Sqrt" && arg.within(nonnegative), head == "Sinh", head == "Tanh", head == "ArcTan", head == "Sign":
		return arg
	case head == "Sin", head == "Cos", head == "Floor", head == "Ceiling", head == "Log" && arg == positive:
		return anyReal
	}
	return anything
}

// relations gives the signs of left - right for which each relation holds.
var relations = map[string]signs{
	"Equal": zero, "Unequal": anything &^ zero, "Less": negative, "LessEqual": negative | zero,
	"Greater": positive, "GreaterEqual": nonnegative,
}

// decide returns True or False if a claim is evident, and otherwise the claim.
func (ev *evaluator) decide(claim *mmexpr.Expr) *mmexpr.Expr {
	const largest = 64 // Connectives are searched as a tree.
	args := claim.Args()
	if head := claim.HeadName(); (head == "And" || head == "Or") && len(args) < largest && !slices.ContainsFunc(args, isConnective) {
		return connect(claim.Head(), len(args), func(i int) *mmexpr.Expr { return ev.decide(args[i]) })
	}
	holds := relations[claim.HeadName()]
	if holds == 0 || len(args) != 2 {
		return claim
	}
	switch difference := ev.difference(args[0], args[1]); {
	case difference.within(holds):
		return yes
	case difference&holds == 0 && (holds == zero || difference.within(anyReal)):
		return no
	}
	return claim
}

func isConnective(e *mmexpr.Expr) bool { return e.HeadName() == "And" || e.HeadName() == "Or" }

// difference returns the signs of a - b. It cancels added constants, to see that 1 ≤ n + 1.
func (ev *evaluator) difference(a, b *mmexpr.Expr) signs {
	restA, constantA := ev.split(a)
	restB, constantB := ev.split(b)
	rest := each(restA, each(negative, restB, multiplySigns), addSigns)
	return each(rest, exactly(new(big.Rat).Sub(constantA, constantB)).signs, addSigns)
}

func (ev *evaluator) split(e *mmexpr.Expr) (rest signs, constant *big.Rat) {
	if q := ev.fact(e).value; q != nil {
		return zero, q
	}
	if e.IsCall("Plus", 2) {
		if q := ev.fact(e.Args()[1]).value; q != nil {
			return ev.fact(e.Args()[0]).signs, q
		}
	}
	return ev.fact(e).signs, new(big.Rat)
}

// isSmooth reports whether e is evidently an infinitely differentiable function of a real variable.
func (ev *evaluator) isSmooth(e, variable *mmexpr.Expr) bool {
	type verdict struct{ varies, smooth bool }
	known := map[*mmexpr.Expr]verdict{}
	var visit func(e *mmexpr.Expr) verdict
	visit = func(e *mmexpr.Expr) verdict {
		if e.Kind() != mmexpr.Application || !ev.hasVariable(e) {
			return verdict{e.Equal(variable), true}
		}
		result, ok := known[e]
		if !ok {
			ev.spend(1)
			result = verdict{visit(e.Head()).varies, true}
			for _, arg := range e.Args() {
				part := visit(arg)
				result = verdict{result.varies || part.varies, result.smooth && part.smooth}
			}
			result.smooth = !result.varies || result.smooth && ev.keepsSmooth(e)
			known[e] = result
		}
		return result
	}
	return visit(e).smooth
}

// keepsSmooth reports whether e is smooth if its arguments are.
func (ev *evaluator) keepsSmooth(e *mmexpr.Expr) bool {
	switch head, args := e.HeadName(), e.Args(); {
	case head == "Plus", head == "Times", head == assumingHead:
		return true
	case e.IsCall("Power", 2):
		n := ev.fact(args[1]).value
		return n != nil && n.IsInt() && n.Sign() > 0 || ev.fact(args[0]).signs == positive
	case len(args) != 1:
		return false
	case head == "Sqrt", head == "Log":
		return ev.fact(args[0]).signs == positive
	case head == "Tanh", head == "ArcTan":
		return ev.fact(args[0]).signs.within(anyReal)
	default:
		return slices.Contains([]string{"Sin", "Cos", "Exp", "Sinh", "Cosh"}, head)
	}
}
