package backward

import (
	"slices"

	"mmlink/translate/mmexpr"
)

// nameSlots turns the body of a pure function into Function[{x, …}, body].
func nameSlots(body *mmexpr.Expr) *mmexpr.Expr {
	const mostSlots = 1000
	taken := symbolsOf(body)
	parameters := []*mmexpr.Expr{fresh(taken, "x", "y", "z")}
	body = mmexpr.Rewrite(body, func(e *mmexpr.Expr) *mmexpr.Expr {
		if e.IsCall("Function", 1) {
			return e // Its slots are its own.
		}
		if !e.IsCall("Slot", 1) {
			return nil
		}
		n := e.Args()[0].Int()
		if n == nil || !n.IsInt64() || n.Int64() < 1 || n.Int64() > mostSlots {
			return e
		}
		for len(parameters) < int(n.Int64()) {
			parameters = append(parameters, fresh(taken, "x", "y", "z"))
		}
		return parameters[n.Int64()-1]
	})
	return mmexpr.Call("Function", mmexpr.List(parameters...), body)
}

// domain is a set of numbers as a type, and the relation to zero that picks it out of that type.
type domain struct{ typ, sign string }

var domains = map[string]domain{
	"Booleans": {typ: "Booleans"}, "Complexes": {typ: "Complexes"},
	"Integers": {typ: "Integers"}, "Rationals": {typ: "Rationals"}, "Reals": {typ: "Reals"},
	"NonNegativeIntegers": {typ: "NonNegativeIntegers"}, "PositiveIntegers": {"NonNegativeIntegers", "Greater"},
	"NonPositiveIntegers": {"Integers", "LessEqual"}, "NegativeIntegers": {"Integers", "Less"},
	"NonNegativeRationals": {"Rationals", "GreaterEqual"}, "PositiveRationals": {"Rationals", "Greater"},
	"NonPositiveRationals": {"Rationals", "LessEqual"}, "NegativeRationals": {"Rationals", "Less"},
	"NonNegativeReals": {"Reals", "GreaterEqual"}, "PositiveReals": {"Reals", "Greater"},
	"NonPositiveReals": {"Reals", "LessEqual"}, "NegativeReals": {"Reals", "Less"},
}

// typeQuantifier turns ForAll or Exists into one TypedForAll[x, domain, body] or TypedExists for each
// variable. The domain comes out of the condition, and is Automatic if that does not give one.
func typeQuantifier(e *mmexpr.Expr) *mmexpr.Expr {
	args, universal := e.Args(), e.HeadName() == "ForAll"
	if len(args) != 2 && len(args) != 3 {
		return nil
	}
	variables, body := members(args[0], "List"), args[len(args)-1]
	var conditions []*mmexpr.Expr
	switch {
	case len(args) == 3:
		conditions = members(args[1], "And")
	case universal && body.IsCall("Implies", 2):
		conditions, body = members(body.Args()[0], "And"), body.Args()[1]
	case !universal && body.HeadName() == "And" && len(body.Args()) > 1:
		last := len(body.Args()) - 1
		conditions, body = body.Args()[:last], body.Args()[last]
	}
	types, conditions := takeDomains(variables, conditions)
	if universal {
		for _, condition := range slices.Backward(conditions) {
			body = mmexpr.Call("Implies", condition, body)
		}
	} else if len(conditions) > 0 {
		body = mmexpr.Call("And", append(conditions, body)...)
	}
	for i, variable := range slices.Backward(variables) {
		body = mmexpr.Call("Typed"+e.HeadName(), variable, types[i], body)
	}
	return body
}

// takeDomains returns the domain of each variable, and the conditions that remain.
func takeDomains(variables, conditions []*mmexpr.Expr) (types, remaining []*mmexpr.Expr) {
	automatic := mmexpr.Sym("Automatic")
	types = slices.Repeat([]*mmexpr.Expr{automatic}, len(variables))
	for _, condition := range conditions {
		if !condition.IsCall("Element", 2) || condition.Args()[1].Kind() != mmexpr.Symbol {
			if !condition.IsSym("True") {
				remaining = append(remaining, condition)
			}
			continue
		}
		set := condition.Args()[1]
		known, isKnown := domains[set.Text()]
		for _, member := range members(condition.Args()[0], "List", "Alternatives") {
			i := slices.IndexFunc(variables, member.Equal)
			if !isKnown || i < 0 || types[i] != automatic {
				remaining = append(remaining, mmexpr.Call("Element", member, set))
				continue
			}
			if types[i] = mmexpr.Sym(known.typ); known.sign != "" {
				remaining = append(remaining, mmexpr.Call(known.sign, member, mmexpr.Int(0)))
			}
		}
	}
	return types, remaining
}

// members returns the arguments of e if it has one of the heads, and otherwise e alone.
func members(e *mmexpr.Expr, heads ...string) []*mmexpr.Expr {
	if slices.Contains(heads, e.HeadName()) {
		return e.Args()
	}
	return []*mmexpr.Expr{e}
}
