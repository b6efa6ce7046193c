package forward

import (
	_ "embed"
	"maps"
	"slices"
	"strings"

	"mmlink/translate/internal/rules"
	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

//go:embed kernel.wl
var prelude []byte

// Setup returns the definitions that give a kernel LeanForm and the equations of set.
//
// The equations are not sent as they were typed, since kernels differ in how they order
// definitions and none has an index. They become lists of replacements, in the order in which Go
// tries them, one list for each constant.
func Setup(set *rules.Set) ([]wire.Source, error) {
	statements := slices.Clone(set.Definitions())
	for _, head := range set.Heads() {
		if head != rules.Forward && rules.IsHelper(head) {
			statements = append(statements, helperDefinition(head, set.Equations(head)))
		}
	}
	var text strings.Builder
	for _, statement := range append(statements, dispatch(set.Equations(rules.Forward))...) {
		line, err := mmexpr.InputForm(statement)
		if err != nil {
			return nil, wire.Errorf(wire.Rule, "a rule cannot be sent to a kernel: %v", err)
		}
		text.WriteString(line + ";\n")
	}
	return []wire.Source{{Name: "LeanForm", Data: prelude}, {Name: "the rules", Data: []byte(text.String())}}, nil
}

var (
	blank       = mmexpr.Call("Blank")
	noRuleLeft  = mmexpr.Call("RuleDelayed", blank, failed)
	environment = mmexpr.Sym("LeanEnv")
)

func define(left, right *mmexpr.Expr) *mmexpr.Expr { return mmexpr.Call("SetDelayed", left, right) }

// helperDefinition returns head[args___] := Replace[LeanArgs[args], {…}].
func helperDefinition(head string, equations []*rules.Equation) *mmexpr.Expr {
	var replacements []*mmexpr.Expr
	for _, eq := range equations {
		replacements = append(replacements, replacement(eq, mmexpr.Call("LeanArgs", eq.Left.Args()...)))
	}
	args := mmexpr.Sym("leanArgs")
	return define(
		mmexpr.Call(head, mmexpr.Call("Pattern", args, mmexpr.Call("BlankNullSequence"))),
		mmexpr.Call("Replace", mmexpr.Call("LeanArgs", args), mmexpr.List(append(replacements, noRuleLeft)...)))
}

// dispatch defines LeanRule[n] for each equation, and LeanRules[name] for each constant.
func dispatch(equations []*rules.Equation) (statements []*mmexpr.Expr) {
	byConstant, general := map[string][]int{}, []int(nil)
	for n, eq := range equations {
		statements = append(statements, define(mmexpr.Call("LeanRule", mmexpr.Int(n)), replacement(eq, eq.Left.Args()[0])))
		names, known := constantsOf(eq.Left.Args()[0])
		if !known {
			general = append(general, n)
		}
		for _, name := range names {
			byConstant[name] = append(byConstant[name], n)
		}
	}
	list := func(key *mmexpr.Expr, numbers []int) *mmexpr.Expr {
		var replacements []*mmexpr.Expr
		for _, n := range slices.Compact(slices.Sorted(slices.Values(slices.Concat(numbers, general)))) {
			replacements = append(replacements, mmexpr.Call("LeanRule", mmexpr.Int(n)))
		}
		return define(mmexpr.Call("LeanRules", key), mmexpr.List(append(replacements, noRuleLeft)...))
	}
	for _, name := range slices.Sorted(maps.Keys(byConstant)) {
		statements = append(statements, list(mmexpr.Str(name), byConstant[name]))
	}
	return append(statements, list(blank, nil))
}

// constantsOf returns the values that LeanKey can have on a term that matches pattern, if they are known.
func constantsOf(pattern *mmexpr.Expr) (names []string, known bool) {
	switch head, args := pattern.HeadName(), pattern.Args(); {
	case pattern.Kind() == mmexpr.String:
		return []string{pattern.Text()}, true
	case pattern.IsCall("Pattern", 2):
		return constantsOf(args[1])
	case pattern.IsCall("LeanApp", 2), pattern.IsCall("LeanConst", 2):
		return constantsOf(args[0])
	case head == "Alternatives":
		for _, alternative := range args {
			more, known := constantsOf(alternative)
			if !known {
				return nil, false
			}
			names = append(names, more...)
		}
		return names, true
	case slices.Contains([]string{"LeanLambda", "LeanPi", "LeanLet", "LeanLit", "LeanLocal", "LeanProj"}, head):
		return []string{""}, true
	}
	return nil, false
}

// replacement returns left /; condition :> right.
func replacement(eq *rules.Equation, left *mmexpr.Expr) *mmexpr.Expr {
	w := kernelWriter{builtIn: eq.BuiltIn}
	if eq.Left.HeadName() == rules.Forward {
		w.env = envName(eq)
	}
	if eq.Condition != nil {
		left = mmexpr.Call("Condition", left, w.write(eq.Condition, true))
	}
	return mmexpr.Call("RuleDelayed", left, w.write(eq.Right, strings.HasSuffix(eq.Left.HeadName(), "Q")))
}

// kernelWriter writes a side of an equation so that a kernel does with it what Go does.
type kernelWriter struct {
	builtIn bool
	env     string
}

var (
	// binders hold their arguments, so they would keep LeanForm from running inside them.
	binders = []string{"Exists", "ForAll", "Function", "Product", "Sum"}
	// structural heads compute nothing, so they are never made inactive.
	structural = []string{"Inactive", "List", "Prepend", "Set", "With"}
)

// write makes the heads in a built-in result inactive, as in the paper, but leaves a test to run.
func (w kernelWriter) write(e *mmexpr.Expr, isTest bool) *mmexpr.Expr {
	if w.env != "" && e.IsSym(w.env) {
		return environment
	}
	if e.Kind() != mmexpr.Application {
		return e
	}
	name, head := e.HeadName(), w.write(e.Head(), isTest)
	args := make([]*mmexpr.Expr, len(e.Args()))
	for i, arg := range e.Args() {
		args[i] = w.write(arg, isTest || w.builtIn && name == "If" && i == 0 && isStructuralTest(arg))
	}
	switch {
	case name == rules.Forward && len(args) == 1:
		args = append(args, environment)
	case name == "Module" && len(args) == 2 && args[0].HeadName() == "List" && isExpression(args[1]):
		return mmexpr.Call("With", freshLocals(args[0]), args[1])
	case isTest || name == "" || rules.IsHelper(name) || slices.Contains(structural, name):
	case w.builtIn && name == "If":
		head = mmexpr.Sym("LeanIf")
	case w.builtIn, slices.Contains(binders, name) && callsLeanForm(e):
		head = mmexpr.Call("Inactive", head)
	}
	return mmexpr.App(head, args...)
}

// isStructuralTest reports whether the test of an If is about the term, rather than about its value.
func isStructuralTest(e *mmexpr.Expr) bool {
	return strings.HasSuffix(e.HeadName(), "Q") || isConnective(e) && all(e.Args(), isStructuralTest)
}

// callsLeanForm reports whether e calls LeanForm, other than from a pure function that is mapped over terms.
func callsLeanForm(e *mmexpr.Expr) bool {
	return !e.IsCall("Function", 1) && slices.ContainsFunc(e.Args(), func(arg *mmexpr.Expr) bool {
		return arg.HeadName() == rules.Forward || callsLeanForm(arg)
	})
}

func freshLocals(locals *mmexpr.Expr) *mmexpr.Expr {
	return locals.Map(func(local *mmexpr.Expr) *mmexpr.Expr {
		if local == locals.Head() || local.Kind() != mmexpr.Symbol {
			return local
		}
		return mmexpr.Call("Set", local, mmexpr.Call("LeanFresh", anonymous, unknownType))
	})
}
