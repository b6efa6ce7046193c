// Package leansource prints a pre-expression as Lean source text, with no Lean at hand.
//
// It writes only the parentheses that Lean's grammar needs. It also follows the types of numbers
// far enough to choose among alternatives, and to add an ascription where Lean would otherwise read
// a subtraction as truncated or a division as rounded.
package leansource

import (
	"fmt"
	"slices"
	"strings"

	"mmlink/translate/expr"
	"mmlink/translate/internal/backward"
	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

const maxLength = 64 << 20

// Lean's precedences.
const (
	arrowLevel       = 25
	negationLevel    = 40
	minusLevel       = 75
	applicationLevel = 1022
	argumentLevel    = 1023
)

// infix is an operator with its own precedence and those of its two sides.
type infix struct {
	symbol             string
	level, left, right int
}

var infixes = map[string]infix{
	"Iff": {"↔", 20, 21, 21}, "Or": {"∨", 30, 31, 30}, "And": {"∧", 35, 36, 35},
	"Eq": {"=", 50, 51, 51}, "Ne": {"≠", 50, 51, 51}, "Dvd.dvd": {"∣", 50, 51, 51},
	"LT.lt": {"<", 50, 51, 51}, "LE.le": {"≤", 50, 51, 51}, "GT.gt": {">", 50, 51, 51}, "GE.ge": {"≥", 50, 51, 51},
	"HAdd.hAdd": {"+", 65, 65, 66}, "HSub.hSub": {"-", 65, 65, 66},
	"HMul.hMul": {"*", 70, 70, 71}, "HDiv.hDiv": {"/", 70, 70, 71}, "HMod.hMod": {"%", 70, 70, 71},
	"HPow.hPow": {"^", 80, 81, 80}, "Function.comp": {"∘", 90, 91, 90},
}

// place describes where a term stands.
type place struct {
	level    int  // The least precedence that needs no parentheses.
	followed bool // Whether a binder here would swallow what comes next.
	ambient  sort // The type that Lean will give to arithmetic here.
	scope    *scope
}

// inner is a place inside brackets or keywords.
func (at place) inner() place { return place{ambient: other, scope: at.scope} }

func (at place) operand(level int, followed bool) place {
	at.level, at.followed = level, at.followed || followed
	return at
}

type printer struct {
	strings.Builder
	variables map[string]bool
	known     map[scoped]typing
	err       error
}

// Print returns the source text of pre, which must hold no PreCode.
func Print(pre *mmexpr.Expr) (string, error) {
	p := &printer{variables: map[string]bool{}, known: map[scoped]typing{}}
	mmexpr.Walk(pre, func(e *mmexpr.Expr) bool {
		if head := e.HeadName(); head == "PreVar" || head == "PreLambda" || head == "PrePi" {
			p.variables[e.Args()[0].Text()] = true
		}
		return true
	})
	// The reader's context will type the whole, but no context makes a root of a natural number.
	whole := p.typeOf(pre, nil)
	if whole.needs >= reals {
		pre = p.settle([]*mmexpr.Expr{pre}, nil, false)[0]
	}
	p.term(pre, place{ambient: whole.sort()})
	return p.String(), p.err
}

func (p *printer) write(texts ...string) {
	for _, text := range texts {
		p.WriteString(text)
	}
	if p.Len() > maxLength {
		p.fail(wire.Limit, "the Lean source would be longer than %d bytes", maxLength)
	}
}

func (p *printer) fail(kind wire.Kind, format string, args ...any) {
	if p.err == nil {
		p.err = wire.Errorf(kind, format, args...)
	}
}

// wrap prints a form of the given precedence, in parentheses if it needs them. A form that is
// open extends as far to the right as it can.
func (p *printer) wrap(at place, level int, open bool, form func(at place)) {
	if level >= at.level && (!open || !at.followed) {
		form(at)
		return
	}
	at.followed = false
	p.write("(")
	form(at)
	p.write(")")
}

func (p *printer) term(pre *mmexpr.Expr, at place) {
	if p.err != nil {
		return
	}
	switch args := pre.Args(); pre.HeadName() {
	case "":
		p.write("_")
	case "PreNumeral":
		p.write(args[0].Int().String())
	case "PreDecimal":
		p.write(decimal(args[0].Int().String(), int(args[1].Int().Int64())))
	case "PreString":
		p.write(quote(args[0].Text()))
	case "PreVar":
		p.write(identifier(args[0].Text()))
	case "PreConst":
		p.write(p.constant(args[0]))
	case "PreList":
		p.sequence("[", args, "]", at.inner())
	case "PreApp":
		p.application(pre, at)
	case "PreLambda":
		p.binders("fun ", " => ", pre, at, func(body *mmexpr.Expr) *mmexpr.Expr { return withHead("PreLambda", body) })
	case "PrePi":
		p.binders("∀ ", ", ", pre, at, func(body *mmexpr.Expr) *mmexpr.Expr { return withHead("PrePi", body) })
	case "PreArrow":
		p.infix(infix{"→", arrowLevel, arrowLevel + 1, arrowLevel}, args[0], args[1], at)
	case "PreTyped":
		p.typed(args[0], args[1], at)
	case cast:
		p.ascription(args[0], args[1], at)
	case "PreFirst":
		p.term(p.choose(pre, at.scope), at)
	default:
		p.reflected(args[0], at)
	}
}

func (p *printer) sequence(opening string, items []*mmexpr.Expr, closing string, at place) {
	p.write(opening)
	for i, item := range items {
		if i > 0 {
			p.write(", ")
		}
		p.term(item, at)
	}
	p.write(closing)
}

func (p *printer) infix(op infix, left, right *mmexpr.Expr, at place) {
	p.wrap(at, op.level, false, func(at place) {
		p.term(left, at.operand(op.left, true))
		p.write(" ", op.symbol, " ")
		if op.symbol == "^" {
			at.ambient = p.typeOf(right, at.scope).sort()
		}
		p.term(right, at.operand(op.right, false))
	})
}

func (p *printer) application(pre *mmexpr.Expr, at place) {
	name, f := backward.Operator(pre), pre.Args()[0]
	args, ambient := p.arguments(pre, at)
	at.ambient = ambient
	switch op, isInfix := infixes[name]; {
	case isInfix && len(args) == 2:
		p.infix(op, args[0], args[1], at)
	case name == "Membership.mem" && len(args) == 2:
		p.infix(infix{"∈", 50, 51, 51}, args[1], args[0], at)
	case name == "Neg.neg" && len(args) == 1:
		// One level up, since two minus signs would open a comment.
		p.wrap(at, minusLevel, false, func(at place) { p.write("-"); p.term(args[0], at.operand(minusLevel+1, false)) })
	case name == "Not" && len(args) == 1:
		p.wrap(at, negationLevel, false, func(at place) { p.write("¬"); p.term(args[0], at.operand(negationLevel, false)) })
	case name == "Inv.inv" && len(args) == 1:
		p.term(args[0], at.operand(argumentLevel+1, true))
		p.write("⁻¹")
	case name == "ite" && len(args) == 3:
		p.conditional(args, at)
	case existential(pre) != nil:
		p.binders("∃ ", ", ", args[0], at, existential)
	default:
		p.wrap(at, applicationLevel, false, func(at place) {
			p.term(f, at.operand(argumentLevel, true))
			for i, arg := range args {
				p.write(" ")
				p.term(arg, at.operand(argumentLevel, i < len(args)-1))
			}
		})
	}
}

func (p *printer) conditional(args []*mmexpr.Expr, at place) {
	p.wrap(at, applicationLevel, true, func(at place) {
		for i, keyword := range []string{"if ", " then ", " else "} {
			p.write(keyword)
			p.term(args[i], place{ambient: at.ambient, scope: at.scope})
		}
	})
}

// binders prints a run of binders of one kind. next returns the binder that a body opens with, or nil.
func (p *printer) binders(keyword, separator string, binder *mmexpr.Expr, at place, next func(*mmexpr.Expr) *mmexpr.Expr) {
	level := applicationLevel
	if keyword == "fun " {
		level = argumentLevel
	}
	p.wrap(at, level, true, func(at place) {
		p.write(keyword)
		at = at.inner()
		typed := !binder.Args()[1].IsSym("PreHole")
		for opening := typed; ; p.write(" ") {
			name, typ, body := binder.Args()[0].Text(), binder.Args()[1], binder.Args()[2]
			if binder = next(body); binder != nil && binder.Args()[1].IsSym("PreHole") == typed {
				binder = nil
			}
			if opening {
				p.write("(")
			}
			p.write(identifier(name))
			if opening = typed && (binder == nil || !binder.Args()[1].Equal(typ)); opening {
				p.write(" : ")
				p.term(typ, at)
				p.write(")")
			}
			if at.scope = (&scope{name, sortOf(typ), at.scope}); binder == nil {
				p.write(separator)
				at.ambient = p.typeOf(body, at.scope).sort()
				p.term(p.settle([]*mmexpr.Expr{body}, at.scope, true)[0], at)
				return
			}
		}
	})
}

func withHead(head string, pre *mmexpr.Expr) *mmexpr.Expr {
	if pre.HeadName() == head {
		return pre
	}
	return nil
}

// existential returns the lambda in Exists fun x => p, or nil.
func existential(pre *mmexpr.Expr) *mmexpr.Expr {
	if backward.Operator(pre) == "Exists" && len(pre.Args()) == 2 {
		return withHead("PreLambda", pre.Args()[1])
	}
	return nil
}

// typed prints a rule's ascription, unless Lean would find that type anyway.
func (p *printer) typed(term, typ *mmexpr.Expr, at place) {
	wanted, own := sortOf(typ), p.typeOf(term, at.scope)
	isMatrix := backward.Operator(typ) == "Matrix"
	switch {
	case isMatrix && isListOfLists(term):
		p.matrix(p.settle([]*mmexpr.Expr{term}, at.scope, false)[0].Args(), at.inner())
	case isMatrix && term.HeadName() != "PreNumeral":
		p.term(term, at)
	case wanted == other || own.has != wanted && wanted != naturals:
		p.ascription(term, typ, at)
	case !isArithmetic(term) || at.ambient == wanted || own.unknown && at.ambient == undecided:
		p.term(term, at)
	default:
		p.ascription(term, typ, at)
	}
}

func (p *printer) ascription(term, typ *mmexpr.Expr, at place) {
	p.write("(")
	p.term(term, place{ambient: sortOf(typ), scope: at.scope})
	p.write(" : ")
	p.term(typ, at.inner())
	p.write(")")
}

// matrix prints a list of lists in Mathlib's notation.
func (p *printer) matrix(rows []*mmexpr.Expr, at place) {
	opening := "!!["
	for _, row := range rows {
		p.sequence(opening, row.Args(), "", at)
		opening = "; "
	}
	p.write("]")
}

func isListOfLists(pre *mmexpr.Expr) bool {
	isScalar := func(row *mmexpr.Expr) bool { return row.HeadName() != "PreList" }
	return !isScalar(pre) && len(pre.Args()) > 0 && !slices.ContainsFunc(pre.Args(), isScalar)
}

// constant spells a name so that no variable can capture it.
func (p *printer) constant(name *mmexpr.Expr) string {
	parts := nameParts(name)
	if short := parts[len(parts)-1]; (name.Text() == "Max.max" || name.Text() == "Min.min") && !p.variables[short] {
		return short
	}
	switch name.Text() {
	case "Prop", "Type":
		return name.Text()
	}
	if p.variables[parts[0]] {
		return "_root_." + dotted(parts)
	}
	return dotted(parts)
}

// reflected prints the simplest of Lean's own terms. The others need Lean to print them.
func (p *printer) reflected(term *mmexpr.Expr, at place) {
	if p.err != nil {
		return
	}
	switch f, args := expr.Spine(term); {
	case len(args) > 0:
		p.wrap(at, applicationLevel, false, func(at place) {
			p.write("@")
			p.reflected(f, at)
			for _, arg := range args {
				p.write(" ")
				p.reflected(arg, at.operand(argumentLevel, true))
			}
		})
	case expr.ConstForm.Is(f):
		p.write(p.constant(f.Args()[0]))
	case expr.LocalForm.Is(f):
		p.write(dotted(nameParts(f.Args()[1])))
	case expr.LitForm.Is(f) && f.Args()[0].Kind() == mmexpr.String:
		p.write(quote(f.Args()[0].Text()))
	case expr.LitForm.Is(f):
		p.write(fmt.Sprint(f.Args()[0].Int()))
	default:
		p.fail(wire.Untranslatable, "only Lean can print %v; use exprOfMMExpr there", f)
	}
}
