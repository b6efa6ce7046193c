package forward

import (
	"slices"
	"strconv"

	"mmlink/translate/expr"
	"mmlink/translate/internal/match"
	"mmlink/translate/mmexpr"
)

// A made-up symbol is a prefix and a number. It never takes the user's name, which might be E or I.
const atomPrefix, boundPrefix = "leanV", "leanB"

// symbol is an atom or a bound variable.
type symbol struct {
	Symbol
	number     int
	abstracted bool // an atom that is applied to the bound variables of its term

	bound bool
	name  *mmexpr.Expr
	typ   closure
	used  bool
}

// symbols is the table of all that a translation has made up.
type symbols struct {
	byName               map[string]*symbol
	byHash               map[uint64][]*symbol
	atoms, variables     int
	withAtom, withBinder map[*mmexpr.Expr]bool
}

func newSymbols() symbols {
	return symbols{
		byName: map[string]*symbol{}, byHash: map[uint64][]*symbol{},
		withAtom: map[*mmexpr.Expr]bool{}, withBinder: map[*mmexpr.Expr]bool{},
	}
}

func numbered(prefix string, number int) *mmexpr.Expr {
	return mmexpr.Sym(prefix + strconv.Itoa(number))
}

// named returns the made-up symbol that e is, or nil.
func (s *symbols) named(e *mmexpr.Expr) *symbol {
	if e.Kind() != mmexpr.Symbol || len(e.Text()) <= len(atomPrefix) || e.Text()[0] != atomPrefix[0] {
		return nil
	}
	return s.byName[e.Text()]
}

func (s *symbols) add(prefix string, count *int) *symbol {
	*count++
	made := &symbol{Symbol: Symbol{Symbol: numbered(prefix, *count)}, number: *count}
	s.byName[made.Symbol.Symbol.Text()] = made
	return made
}

// fresh returns a new bound variable.
func (ev *evaluator) fresh(name *mmexpr.Expr, typ closure) *mmexpr.Expr {
	v := ev.add(boundPrefix, &ev.variables)
	v.bound, v.name, v.typ = true, name, typ
	v.Domain, v.Arity = ev.domainOf(typ.term)
	return v.Symbol.Symbol
}

func (ev *evaluator) typeOf(v *symbol) *mmexpr.Expr { return ev.instantiate(v.typ.term, v.typ.in, 0) }

// atom returns the symbol for a term that no rule translates, applied to the term's bound variables.
func (ev *evaluator) atom(e *mmexpr.Expr, in *scope) *mmexpr.Expr {
	term := ev.instantiate(e, in, 0)
	variables := ev.variablesOf(term)
	term = ev.abstract(term, variables)
	known := ev.byHash[term.Hash()]
	at := slices.IndexFunc(known, func(a *symbol) bool { return a.Term.Equal(term) })
	if at < 0 {
		made := ev.add(atomPrefix, &ev.atoms)
		made.Term, made.Arity = term, len(variables)
		at, known = len(known), append(known, made)
		ev.byHash[term.Hash()] = known
	}
	a := known[at]
	if typ := ev.findType(e); typ != nil && a.Domain == "" {
		domain, arity := ev.domainOf(typ)
		if a.Domain = domain; domain != "" {
			a.Arity = len(variables) + arity
		}
	}
	if len(variables) == 0 {
		return a.Symbol.Symbol
	}
	a.abstracted = true
	args := make([]*mmexpr.Expr, len(variables))
	for i, v := range variables {
		args[i] = v.Symbol.Symbol
	}
	return mmexpr.App(a.Symbol.Symbol, args...)
}

// findType returns the type of a local, or else the type that the term around e gives it, or nil.
func (ev *evaluator) findType(e *mmexpr.Expr) *mmexpr.Expr {
	if expr.LocalForm.Is(e) {
		return e.Args()[3]
	}
	if parent := ev.top(); parent != nil {
		for _, typing := range ev.ask("LeanOperandTypes", parent.subject, parent.in).Args() {
			if typing.IsCall("Rule", 2) && match.Unwrap(typing.Args()[0]) == e {
				return typing.Args()[1]
			}
		}
	}
	return nil
}

// domainOf returns the domain of a type, or that of its values if it is a type of functions.
func (ev *evaluator) domainOf(typ *mmexpr.Expr) (domain string, arity int) {
	for typ = match.Unwrap(typ); expr.PiForm.Is(typ); typ = match.Unwrap(typ.Args()[3]) {
		arity++
	}
	if answer := ev.ask("LeanDomain", typ, nil); answer.Kind() == mmexpr.Symbol && !answer.IsSym("$Failed") {
		return answer.Text(), arity
	}
	return "", 0
}

func (s *symbols) hasVariable(e *mmexpr.Expr) bool {
	return s.variables > 0 && s.mentions(e, true, s.withBinder)
}

func (s *symbols) hasAtom(e *mmexpr.Expr) bool { return s.mentions(e, false, s.withAtom) }

func (s *symbols) mentions(e *mmexpr.Expr, bound bool, known map[*mmexpr.Expr]bool) bool {
	if isLeaf(e) {
		found := s.named(e)
		return found != nil && found.bound == bound
	}
	result, ok := known[e]
	if !ok {
		result = s.mentions(e.Head(), bound, known) ||
			slices.ContainsFunc(e.Args(), func(arg *mmexpr.Expr) bool { return s.mentions(arg, bound, known) })
		known[e] = result
	}
	return result
}
