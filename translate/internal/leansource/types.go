package leansource

import (
	"slices"
	"strings"

	"mmlink/translate/internal/backward"
	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

// sort is a type of numbers. Each embeds in the next, up to complexes.
type sort int

const (
	undecided sort = iota
	naturals
	integers
	rationals
	reals
	complexes
	other
)

var sortNames = []string{naturals: "Nat", integers: "Int", rationals: "Rat", reals: "Real", complexes: "Complex"}

// cast is an ascription that this package has added, and so is always printed.
const cast = "PreCast"

func sortNamed(name string) sort {
	if i := slices.Index(sortNames, name); i > 0 {
		return sort(i)
	}
	return other
}

func sortOf(typ *mmexpr.Expr) sort {
	if typ.HeadName() != "PreConst" {
		return other
	}
	return sortNamed(typ.Args()[0].Text())
}

// typing is what is known of the type of arithmetic.
type typing struct {
	has     sort // The widest type of its leaves.
	needs   sort // The narrowest type in which its operators mean what Mathematica's do.
	unknown bool // Whether some leaf has a type that only the reader knows.
}

func leaf(s sort) typing {
	if s == other {
		return typing{unknown: true}
	}
	return typing{has: s}
}

func (t typing) join(u typing) typing {
	return typing{max(t.has, u.has), max(t.needs, u.needs), t.unknown || u.unknown}
}

func (t typing) widest() sort { return max(t.has, t.needs) }

// sort is the type that the arithmetic will have once it is settled.
func (t typing) sort() sort {
	if t.unknown {
		return undecided
	}
	return t.widest()
}

// settled is t as a leaf of other arithmetic.
func (t typing) settled() typing { return typing{has: max(t.has, t.sort()), unknown: t.unknown} }

type scope struct {
	name  string
	sort  sort
	outer *scope
}

type scoped struct {
	pre *mmexpr.Expr
	in  *scope
}

// operatorNeeds holds the operators that Lean elaborates all at one type.
var operatorNeeds = map[string]sort{
	"HAdd.hAdd": undecided, "HMul.hMul": undecided, "HMod.hMod": undecided, "HPow.hPow": undecided,
	"HSub.hSub": integers, "Neg.neg": integers, "HDiv.hDiv": rationals, "Inv.inv": rationals,
}

var (
	relations = []string{"Eq", "Ne", "LT.lt", "LE.le", "GT.gt", "GE.ge", "Dvd.dvd"}
	// uniform functions return the type of their arguments, whatever it is.
	uniform = []string{"abs", "Max.max", "Min.min", "Star.star", "ite"}
	// generic functions take any type of number, and return a fixed one.
	generic = map[string]sort{"Int.floor": integers, "Int.ceil": integers, "Norm.norm": reals, "List.Nodup": other}
	// results lists the functions whose namespace is the type of their arguments, but not of their result.
	results = map[string]sort{
		"Int.gcd": naturals, "Int.lcm": naturals, "Int.natAbs": naturals,
		"Complex.re": reals, "Complex.im": reals, "Complex.arg": reals, "riemannZeta": complexes,
	}
)

func isArithmetic(pre *mmexpr.Expr) bool {
	_, ok := operatorNeeds[backward.Operator(pre)]
	return ok
}

func isBigOperator(name string) bool { return name == "Finset.sum" || name == "Finset.prod" }

// namespace returns the type that a constant is declared under, as reals for Real.sin.
func namespace(name string) sort {
	prefix, _, dotted := strings.Cut(name, ".")
	if _, isGeneric := generic[name]; isGeneric || !dotted {
		return other
	}
	return sortNamed(prefix)
}

func (p *printer) typeOf(pre *mmexpr.Expr, in *scope) typing {
	t, ok := p.known[scoped{pre, in}]
	if !ok {
		t = p.infer(pre, in)
		p.known[scoped{pre, in}] = t
	}
	return t
}

func (p *printer) typeOfAll(terms []*mmexpr.Expr, in *scope) (all typing) {
	for _, term := range terms {
		all = all.join(p.typeOf(term, in))
	}
	return all
}

func (p *printer) infer(pre *mmexpr.Expr, in *scope) typing {
	switch args := pre.Args(); pre.HeadName() {
	case "PreNumeral":
		return typing{}
	case "PreDecimal":
		return typing{needs: rationals}
	case "PreList":
		return p.typeOfAll(args, in)
	case "PreTyped", cast:
		inner := p.typeOf(args[0], in)
		if inner.unknown && sortOf(args[1]) == naturals {
			return inner.settled() // The first alternative is only a guess.
		}
		return leaf(sortOf(args[1]))
	case "PreFirst":
		return p.typeOf(p.choose(pre, in), in)
	case "PreConst":
		return leaf(namespace(args[0].Text()))
	case "PreLambda":
		return p.typeOf(args[2], &scope{args[0].Text(), sortOf(args[1]), in}).settled()
	case "PreApp":
		return p.inferApplication(backward.Operator(pre), args[1:], in)
	case "PreVar":
		for ; in != nil; in = in.outer {
			if in.name == args[0].Text() {
				return leaf(in.sort)
			}
		}
	}
	return leaf(other)
}

func (p *printer) inferApplication(name string, args []*mmexpr.Expr, in *scope) typing {
	needs, isOperator := operatorNeeds[name]
	switch {
	case name == "HPow.hPow" && len(args) == 2:
		exponent := p.typeOf(args[1], in)
		if exponent.sort() == integers {
			needs = rationals
		} else if exponent.widest() > integers {
			needs = max(reals, exponent.widest())
		}
		return p.typeOf(args[0], in).join(typing{needs: needs})
	case isOperator:
		return p.typeOfAll(args, in).join(typing{needs: needs})
	case name == "ite", isBigOperator(name):
		return p.typeOfAll(args[1:], in).settled()
	case slices.Contains(uniform, name):
		return p.typeOfAll(args, in).settled()
	case generic[name] != undecided:
		return leaf(generic[name])
	case results[name] != undecided:
		return leaf(results[name])
	}
	return leaf(namespace(name))
}

// choose returns the first alternative whose arguments have types that it can take.
func (p *printer) choose(first *mmexpr.Expr, in *scope) *mmexpr.Expr {
	alternatives := first.Args()
	i := slices.IndexFunc(alternatives, func(pre *mmexpr.Expr) bool { return p.fits(pre, in) })
	if i < 0 {
		p.fail(wire.Untranslatable, "an argument is not a whole number, where Lean's function needs one")
	}
	return alternatives[max(i, 0)]
}

func (p *printer) fits(pre *mmexpr.Expr, in *scope) bool {
	name, args := backward.Operator(pre), pre.Args()
	switch {
	case pre.HeadName() == "PreTyped" && isArithmetic(args[0]):
		return p.typeOfAll(args[0].Args()[1:], in).widest() <= sortOf(args[1])
	case isBigOperator(name) && len(args) == 3 && args[1].HeadName() == "PreApp" && args[2].HeadName() == "PreLambda":
		bounds := slices.Clone(args[1].Args()[1:])
		if bounds[0].HeadName() == "PreTyped" {
			bounds[0] = bounds[0].Args()[0]
		}
		return p.typeOfAll(bounds, in).widest() <= sortOf(args[2].Args()[1])
	case name == "abs":
		return p.typeOfAll(args[1:], in).widest() < complexes
	}
	return name == "" || p.typeOfAll(args[1:], in).widest() <= namespace(name)
}

// arguments returns those of an application with the ascriptions that they need, and their type.
func (p *printer) arguments(pre *mmexpr.Expr, at place) ([]*mmexpr.Expr, sort) {
	name, args := backward.Operator(pre), pre.Args()[1:]
	switch {
	case name == "HPow.hPow" && len(args) == 2:
		exponent := args[1]
		if t := p.typeOf(exponent, at.scope); t.needs > integers && t.has < reals || t.has == rationals {
			field := reals
			if at.ambient == complexes {
				field = complexes
			}
			exponent = ascribe(exponent, field)
		}
		return []*mmexpr.Expr{args[0], p.settle([]*mmexpr.Expr{exponent}, at.scope, true)[0]}, at.ambient
	case isArithmetic(pre):
		return args, at.ambient
	case name == "ite" && len(args) == 3:
		return append(args[:1:1], p.settle(args[1:], at.scope, false)...), p.typeOfAll(args[1:], at.scope).sort()
	case slices.Contains(relations, name), slices.Contains(uniform, name), generic[name] != undecided:
		coerces := slices.Contains(relations, name) && name != "Dvd.dvd"
		return p.settle(args, at.scope, coerces), p.typeOfAll(args, at.scope).sort()
	case namespace(name) <= integers && p.typeOfAll(args, at.scope).widest() > integers:
		p.fail(wire.Untranslatable, "%s takes whole numbers, and its argument here need not be one", name)
	}
	return args, namespace(name)
}

// settle makes terms that Lean reads at one type have the type that they need, by an ascription on
// the first. Where Lean coerces, it finds the widest of their leaves by itself.
func (p *printer) settle(terms []*mmexpr.Expr, in *scope, coerces bool) []*mmexpr.Expr {
	all, found := p.typeOfAll(terms, in), p.typeOf(firstNumber(terms[0]), in)
	if coerces && terms[0].HeadName() != "PreList" {
		found = all
	}
	if all.sort() <= max(found.has, naturals) {
		return terms
	}
	return append([]*mmexpr.Expr{ascribe(terms[0], all.sort())}, terms[1:]...)
}

func firstNumber(pre *mmexpr.Expr) *mmexpr.Expr {
	for pre.HeadName() == "PreList" && len(pre.Args()) > 0 {
		pre = pre.Args()[0]
	}
	return pre
}

// ascribe gives pre, or the first number in it, a type.
func ascribe(pre *mmexpr.Expr, s sort) *mmexpr.Expr {
	switch args := pre.Args(); {
	case pre.HeadName() == "PreList" && len(args) > 0:
		return mmexpr.App(pre.Head(), append([]*mmexpr.Expr{ascribe(args[0], s)}, args[1:]...)...)
	case pre.HeadName() == "PreList", pre.HeadName() == "PreLambda":
		return pre
	}
	return mmexpr.Call(cast, pre, mmexpr.Call("PreConst", mmexpr.Str(sortNames[s])))
}
