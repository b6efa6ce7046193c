package forward

import (
	"slices"

	"mmlink/translate/expr"
	"mmlink/translate/internal/match"
	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

// substitution remembers the work of moving between de Bruijn indices and bound symbols.
type substitution struct {
	ranges       map[*mmexpr.Expr]int
	instantiated map[instance]*mmexpr.Expr
}

// instance is a term in a scope, under some binders of its own.
type instance struct {
	closure
	binders int
}

func newSubstitution() substitution {
	return substitution{map[*mmexpr.Expr]int{}, map[instance]*mmexpr.Expr{}}
}

// bodyOf returns which argument of e lies under a binder, or -1.
func bodyOf(e *mmexpr.Expr) int {
	if expr.LambdaForm.Is(e) || expr.PiForm.Is(e) || expr.LetForm.Is(e) {
		return 3
	}
	return -1
}

// isLeaf reports whether no bound variable and no metadata that matters can lie inside e.
func isLeaf(e *mmexpr.Expr) bool {
	return e.Kind() != mmexpr.Application || expr.ConstForm.Is(e) || expr.LocalForm.Is(e) || expr.LitForm.Is(e)
}

// mapUnder maps the arguments of e, and tells f under how many binders each one lies.
func mapUnder(e *mmexpr.Expr, binders int, f func(*mmexpr.Expr, int) *mmexpr.Expr) *mmexpr.Expr {
	position, body := -2, bodyOf(e) // Map starts with the head.
	return e.Map(func(part *mmexpr.Expr) *mmexpr.Expr {
		if position++; body >= 0 && position == body {
			return f(part, binders+1)
		}
		return f(part, binders)
	})
}

func (ev *evaluator) indexOf(variable *mmexpr.Expr) int {
	index := variable.Args()[0].Int()
	if index == nil || index.Sign() < 0 || index.BitLen() > 30 {
		panic(failure{wire.Errorf(wire.Malformed, "%v does not hold an index", variable)})
	}
	return int(index.Int64())
}

func (ev *evaluator) lookUp(index int, in *scope) *scope {
	for ; in != nil && index > 0; index-- {
		in = in.outer
	}
	if in != nil {
		return in
	}
	if fr := ev.culprit(); fr != nil {
		panic(failure{fr.rule.Errorf("this rule goes under a binder without extending the environment; use LeanForm[body, Prepend[env, x]]")})
	}
	panic(failure{wire.Errorf(wire.Malformed, "a bound variable stands outside of its binder; introduce it as a local first")})
}

// looseRange returns the number of binders that e needs around it.
func (ev *evaluator) looseRange(e *mmexpr.Expr) int {
	if isLeaf(e) {
		return 0
	}
	if expr.VarForm.Is(e) {
		return ev.indexOf(e) + 1
	}
	needed, ok := ev.ranges[e]
	if !ok {
		body := bodyOf(e)
		for i, arg := range e.Args() {
			if i == body {
				needed = max(needed, ev.looseRange(arg)-1)
			} else {
				needed = max(needed, ev.looseRange(arg))
			}
		}
		ev.ranges[e] = needed
	}
	return needed
}

// instantiate returns e without metadata, and with what its loose variables stand for in their place.
func (ev *evaluator) instantiate(e *mmexpr.Expr, in *scope, binders int) *mmexpr.Expr {
	if e = match.Unwrap(e); isLeaf(e) {
		return e
	}
	if ev.looseRange(e) <= binders {
		in, binders = nil, ev.looseRange(e)
	}
	key := instance{closure{e, in}, binders}
	result := ev.instantiated[key]
	if result != nil {
		return result
	}
	ev.spend(1)
	if expr.VarForm.Is(e) && ev.indexOf(e) >= binders {
		entry := ev.lookUp(ev.indexOf(e)-binders, in)
		result = ev.instantiate(entry.value, entry.outer, 0)
	} else {
		result = mapUnder(e, binders, func(part *mmexpr.Expr, binders int) *mmexpr.Expr { return ev.instantiate(part, in, binders) })
	}
	ev.instantiated[key] = result
	return result
}

// variablesOf returns, outermost first, the bound variables that an instantiated term or their types mention.
func (ev *evaluator) variablesOf(term *mmexpr.Expr) []*symbol {
	if !ev.hasVariable(term) {
		return nil
	}
	var found []*symbol
	seen := map[*mmexpr.Expr]bool{}
	var visit func(e *mmexpr.Expr)
	visit = func(e *mmexpr.Expr) {
		if seen[e] || !ev.hasVariable(e) {
			return
		}
		seen[e] = true
		ev.spend(1)
		if v := ev.named(e); v != nil && !slices.Contains(found, v) {
			v.used, found = true, append(found, v)
			visit(ev.typeOf(v))
		}
		for _, arg := range e.Args() {
			visit(arg)
		}
	}
	visit(term)
	slices.SortFunc(found, func(a, b *symbol) int { return a.number - b.number })
	return found
}

// abstract returns the function of variables whose body is term. Its parameters are all named
// alike, so that the same function is the same atom under any binder.
func (ev *evaluator) abstract(term *mmexpr.Expr, variables []*symbol) *mmexpr.Expr {
	function := ev.index(term, variables)
	for i, v := range slices.Backward(variables) {
		function = expr.Lambda(anonymous.Text(), ev.index(ev.typeOf(v), variables[:i]), function)
	}
	return function
}

// index replaces variables in term by their de Bruijn indices.
func (ev *evaluator) index(term *mmexpr.Expr, variables []*symbol) *mmexpr.Expr {
	done := map[instance]*mmexpr.Expr{}
	var visit func(e *mmexpr.Expr, binders int) *mmexpr.Expr
	visit = func(e *mmexpr.Expr, binders int) *mmexpr.Expr {
		if !ev.hasVariable(e) {
			return e
		}
		if v := ev.named(e); v != nil {
			return expr.Var(binders + len(variables) - 1 - slices.Index(variables, v))
		}
		key := instance{closure{term: e}, binders}
		if done[key] == nil {
			ev.spend(1)
			done[key] = mapUnder(e, binders, visit)
		}
		return done[key]
	}
	return visit(term, 0)
}
