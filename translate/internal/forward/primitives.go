package forward

import (
	"mmlink/translate/expr"
	"mmlink/translate/internal/match"
	"mmlink/translate/mmexpr"
)

// primitive is a function that rules may call. kernel.wl defines each one again.
type primitive struct {
	arity int
	run   func(fr *frame, args []*mmexpr.Expr) *mmexpr.Expr
}

var primitives map[string]*primitive

// reserved holds the other names that the evaluators give a meaning.
var reserved = []string{"LeanAssuming", "LeanCollapse", "LeanInflate", "LeanLater", "LeanProviso"}

func init() {
	primitives = map[string]*primitive{
		"LeanFresh": {2, func(fr *frame, args []*mmexpr.Expr) *mmexpr.Expr {
			return fr.ev.fresh(binderName(args[0]), closure{args[1], fr.in})
		}},
		"LeanDependsQ": {2, func(fr *frame, args []*mmexpr.Expr) *mmexpr.Expr {
			v := fr.ev.named(args[1])
			return boolean(v == nil || v.used)
		}},
		"LeanCons": {2, func(_ *frame, args []*mmexpr.Expr) *mmexpr.Expr {
			if tail := args[1]; tail.HeadName() != "List" && !isCons(tail) {
				return failed
			}
			return mmexpr.App(consHead, args...)
		}},
		"LeanValue": {1, func(fr *frame, args []*mmexpr.Expr) *mmexpr.Expr {
			if value := fr.ev.fact(args[0]).value; value != nil {
				return mmexpr.Rat(value)
			}
			return args[0]
		}},
		"LeanEvidentQ": {1, func(fr *frame, args []*mmexpr.Expr) *mmexpr.Expr {
			return boolean(fr.ev.decide(args[0]).IsSym("True"))
		}},
		"LeanSmoothQ": {2, func(fr *frame, args []*mmexpr.Expr) *mmexpr.Expr {
			return boolean(fr.ev.isSmooth(args[0], args[1]))
		}},
	}
}

func (c *compiler) primitive(e *mmexpr.Expr) code {
	p, args := primitives[e.HeadName()], c.arguments(e.Args())
	return func(fr *frame) *mmexpr.Expr {
		values := args(fr, make([]*mmexpr.Expr, 0, p.arity))
		if len(values) != p.arity {
			panic(failure{fr.rule.Errorf("%s takes %d arguments, not %d", e.HeadName(), p.arity, len(values))})
		}
		return p.run(fr, values)
	}
}

// A list is built as a chain, which finish flattens once.
var consHead = mmexpr.Sym("LeanCons")

func isCons(e *mmexpr.Expr) bool { return e.IsCall(consHead.Text(), 2) }

// binderName returns the name that a function gives its parameter, or e if it is a name.
func binderName(e *mmexpr.Expr) *mmexpr.Expr {
	switch e = match.Unwrap(e); {
	case expr.LambdaForm.Is(e), expr.PiForm.Is(e):
		return e.Args()[0]
	case e.Kind() == mmexpr.String, e.HeadName() == "LeanName":
		return e
	}
	return anonymous
}

// freshForSubject makes a bound variable for a rule that does not say which. It takes the name
// and the type from the binder that the rule matched, or that is its term's last such argument.
func (fr *frame) freshForSubject() *mmexpr.Expr {
	f, args := expr.Spine(fr.subject)
	name, typ := anonymous, unknownType
	for _, e := range append([]*mmexpr.Expr{f}, args...) {
		if e = match.Unwrap(e); expr.LambdaForm.Is(e) || expr.PiForm.Is(e) {
			name, typ = e.Args()[0], e.Args()[2]
		}
	}
	return fr.ev.fresh(name, closure{typ, fr.in})
}

var anonymous, unknownType = mmexpr.Str("x"), expr.Const("_")

// build returns head[args...], but keeps a negative or fractional numeral a numeral.
func build(head *mmexpr.Expr, args []*mmexpr.Expr) *mmexpr.Expr {
	if len(args) == 1 && head.IsSym("Not") && isBoolean(args[0]) {
		return boolean(args[0].IsSym("False"))
	}
	if len(args) == 2 && isNumeral(args[1]) && isNumeral(args[0]) {
		switch {
		case head.IsSym("Times") && (args[0].Equal(minusOne) || args[1].Kind() != mmexpr.Integer):
			a, _ := args[0].Rat()
			b, _ := args[1].Rat()
			return mmexpr.Rat(a.Mul(a, b))
		case head.IsSym("Power") && args[1].Equal(minusOne):
			if a, _ := args[0].Rat(); a.Sign() != 0 {
				return mmexpr.Rat(a.Inv(a))
			}
		}
	}
	return mmexpr.App(head, args...)
}

func isNumeral(e *mmexpr.Expr) bool {
	if e.IsCall("Rational", 2) {
		p, q := e.Args()[0].Int(), e.Args()[1].Int()
		return p != nil && q != nil && q.Sign() != 0
	}
	return e.Kind() == mmexpr.Integer
}

var minusOne = mmexpr.Int(-1)
