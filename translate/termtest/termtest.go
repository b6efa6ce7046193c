// Package termtest builds, for tests and benchmarks, the terms that Lean's elaborator would.
package termtest

import (
	"testing"

	"mmlink/translate/expr"
	"mmlink/translate/mmexpr"
)

// Parse reads an expression, or ends the test.
func Parse(t testing.TB, text string) *mmexpr.Expr {
	t.Helper()
	e, err := mmexpr.Parse(text)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return e
}

// Type is one of core Lean's types of numbers, with its usual instances.
type Type struct {
	Term     *mmexpr.Expr
	name     string
	prefixes map[string]*mmexpr.Expr
}

// The types.
var Nat, Int, Rat = newType("Nat"), newType("Int"), newType("Rat")

// irregular lists the instances that are not named T.instClass.
var irregular = map[string]string{
	"Nat.instAdd": "instAddNat", "Nat.instSub": "instSubNat", "Nat.instMul": "instMulNat", "Nat.instOfNat": "instOfNatNat",
	"Nat.instLE": "instLENat", "Nat.instNatPow": "instNatPowNat",
	"Int.instOfNat": "instOfNat", "Int.instNeg": "Int.instNegInt", "Int.instLE": "Int.instLEInt",
}

func newType(name string) Type {
	t := Type{expr.Const(name), name, map[string]*mmexpr.Expr{}}
	for _, class := range []string{"Add", "Sub", "Mul", "Div", "Mod"} {
		t.prefixes[class] = Call("H"+class+".h"+class, t.Term, t.Term, t.Term, Call("instH"+class, t.Term, t.instance(class)))
	}
	nat, power := expr.Const("Nat"), Call("instPowNat", t.Term, t.instance("NatPow"))
	if name == "Rat" {
		power = t.instance("PowNat")
	}
	t.prefixes["Pow"] = Call("HPow.hPow", t.Term, nat, t.Term, Call("instHPow", t.Term, nat, power))
	t.prefixes["LE"] = Call("LE.le", t.Term, t.instance("LE"))
	t.prefixes["Neg"] = Call("Neg.neg", t.Term, t.instance("Neg"))
	return t
}

func (t Type) instance(class string) *mmexpr.Expr {
	name := t.name + ".inst" + class
	if other, ok := irregular[name]; ok {
		name = other
	}
	return expr.Const(name)
}

// Call applies the named constant.
func Call(name string, args ...*mmexpr.Expr) *mmexpr.Expr { return expr.App(expr.Const(name), args...) }

// Op applies the operation of a class: Add, Sub, Mul, Div, Mod, Pow, Neg or LE.
func (t Type) Op(class string, args ...*mmexpr.Expr) *mmexpr.Expr {
	return expr.App(t.prefixes[class], args...)
}

// Numeral returns a literal.
func (t Type) Numeral(n int) *mmexpr.Expr {
	return Call("OfNat.ofNat", t.Term, expr.Nat(n), expr.App(t.instance("OfNat"), expr.Nat(n)))
}

// Local returns the local constant of this type with the given name.
func (t Type) Local(name string) *mmexpr.Expr { return expr.Local("id."+name, name, t.Term) }

// Read turns Wolfram notation into a term. A symbol is a local, #n is the bound variable n, and
// any unknown function is the constant of that name. It panics on what it cannot read.
func (t Type) Read(text string) *mmexpr.Expr {
	e, err := mmexpr.Parse(text)
	if err != nil {
		panic(err)
	}
	return t.convert(e)
}

func (t Type) convert(e *mmexpr.Expr) *mmexpr.Expr {
	switch head, args := e.HeadName(), e.Args(); {
	case e.Kind() == mmexpr.Symbol:
		return t.Local(e.Text())
	case e.Kind() == mmexpr.Integer && e.Int().Sign() < 0:
		return t.Op("Neg", t.Numeral(-int(e.Int().Int64())))
	case e.Kind() == mmexpr.Integer:
		return t.Numeral(int(e.Int().Int64()))
	case head == "Slot":
		return expr.Var(int(args[0].Int().Int64()))
	case head == "Plus":
		return t.fold(args, "Add", "Sub", negated)
	case head == "Times":
		return t.fold(args, "Mul", "Div", inverted)
	case head == "Power":
		return t.Op("Pow", t.convert(args[0]), Nat.convert(args[1]))
	case head == "LessEqual":
		return t.Op("LE", t.convert(args[0]), t.convert(args[1]))
	case head == "Equal":
		return Call("Eq", t.Term, t.convert(args[0]), t.convert(args[1]))
	}
	result := expr.Const(e.HeadName())
	for _, arg := range e.Args() {
		result = expr.App(result, t.convert(arg))
	}
	return result
}

func (t Type) fold(args []*mmexpr.Expr, class, inverse string, undo func(*mmexpr.Expr) *mmexpr.Expr) *mmexpr.Expr {
	result := t.convert(args[0])
	for _, arg := range args[1:] {
		if operand := undo(arg); operand != nil {
			result = t.Op(inverse, result, t.convert(operand))
		} else {
			result = t.Op(class, result, t.convert(arg))
		}
	}
	return result
}

func negated(e *mmexpr.Expr) *mmexpr.Expr {
	switch args := e.Args(); {
	case e.Kind() == mmexpr.Integer && e.Int().Sign() < 0:
		return mmexpr.Int(-int(e.Int().Int64()))
	case e.HeadName() != "Times" || negated(args[0]) == nil:
		return nil
	case args[0].Equal(mmexpr.Int(-1)):
		return mmexpr.Call("Times", args[1:]...)
	default:
		return mmexpr.Call("Times", append([]*mmexpr.Expr{negated(args[0])}, args[1:]...)...)
	}
}

func inverted(e *mmexpr.Expr) *mmexpr.Expr {
	if e.IsCall("Power", 2) && e.Args()[1].Equal(mmexpr.Int(-1)) {
		return e.Args()[0]
	}
	return nil
}
