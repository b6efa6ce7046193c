package rules

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"mmlink/translate/internal/match"
	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

type statement struct {
	Position
	*mmexpr.Expr
}

func parse(file wire.Source) ([]statement, error) {
	parsed, err := mmexpr.ParseFile(file.Data)
	if syntax, ok := errors.AsType[*mmexpr.SyntaxError](err); ok {
		return nil, Position{file.Name, syntax.Line, syntax.Column}.Errorf("%s", syntax.Message)
	} else if err != nil {
		return nil, Position{File: file.Name}.Errorf("%v", err)
	}
	var statements []statement
	for _, st := range parsed {
		parts := []*mmexpr.Expr{st.Expr}
		if st.Expr.HeadName() == "CompoundExpression" {
			parts = st.Expr.Args()
		}
		for _, part := range parts {
			if !part.IsSym("Null") {
				statements = append(statements, statement{Position{file.Name, st.Line, st.Column}, part})
			}
		}
	}
	return statements, nil
}

// IsHelper reports whether Go, and not only a kernel, evaluates the definitions of a symbol.
func IsHelper(symbol string) bool { return strings.HasPrefix(symbol, "Lean") }

var (
	// declarations are the statements, besides assignments, that a file of rules may hold.
	declarations = []string{
		"Clear", "ClearAll", "Get", "Needs", "Protect", "SetAttributes", "SetOptions", "TagSet", "TagSetDelayed",
		"Unprotect", "UpSet", "UpSetDelayed",
	}
	// packaging is left out, since all rule files share one context.
	packaging = []string{"Begin", "BeginPackage", "End", "EndPackage"}
)

// file keeps st if it is an abbreviation or a kernel's definition, and reports whether it is an equation.
func (s *Set) file(st statement) (isEquation bool, err error) {
	switch head := st.HeadName(); {
	case slices.Contains(packaging, head):
		return false, nil
	case slices.Contains(declarations, head):
		s.definitions = append(s.definitions, st.Expr)
		return false, nil
	case !st.IsCall("Set", 2) && !st.IsCall("SetDelayed", 2):
		return false, st.Errorf("%v is not a definition; a rule has the form LeanForm[pattern] := translation", st.Expr)
	}
	left := bare(st.Args()[0])
	symbol := left
	for symbol.Head() != nil {
		symbol = symbol.Head()
	}
	switch name := symbol.Text(); {
	case symbol.Kind() != mmexpr.Symbol, name == "Pattern", name == "Blank", termForms[name], name == "LeanCall":
		return false, st.Errorf("%v cannot be defined; a rule has the form LeanForm[pattern] := translation", left)
	case (IsHelper(name) || name == Backward) && left.Head() == symbol:
		if intended := misspelled(name); intended != "" {
			return false, st.Errorf("%s is never applied; did you mean %s?", name, intended)
		}
		return true, nil
	case name == Forward, name == Backward:
		return false, st.Errorf("%v cannot be defined; a rule has the form %s[pattern] := translation", left, name)
	case misspelled(name) != "":
		return false, st.Errorf("%s is never applied; did you mean %s?", name, misspelled(name))
	case IsHelper(name) && left == symbol:
		s.abbreviations[name] = s.expand(st.Args()[1], true)
	case name == "MessageName":
	default:
		s.definitions, s.defined[name] = append(s.definitions, st.Expr), true
	}
	return false, nil
}

// bare returns a left side without the conditions and holds around it.
func bare(left *mmexpr.Expr) *mmexpr.Expr {
	for left.IsCall("Condition", 2) || left.IsCall("HoldPattern", 1) {
		left = left.Args()[0]
	}
	return left
}

// misspelled returns the head of a rule that has the letters of name in another order or case.
func misspelled(name string) string {
	letters := func(word string) []byte { return slices.Sorted(slices.Values([]byte(strings.ToLower(word)))) }
	for _, head := range []string{Forward, Backward} {
		if name != head && len(name) == len(head) && slices.Equal(letters(name), letters(head)) {
			return head
		}
	}
	return ""
}

func (s *Set) equation(st statement) (*Equation, error) {
	var tests hoistedTests
	eq := &Equation{Position: st.Position, Right: s.expand(st.Args()[1], false)}
	eq.Left = tests.hoist(s.expand(st.Args()[0], true))
	for eq.Right.IsCall("Condition", 2) {
		eq.Right, tests = eq.Right.Args()[0], append(tests, eq.Right.Args()[1])
	}
	if len(tests) == 1 {
		eq.Condition = tests[0]
	} else if len(tests) > 1 {
		eq.Condition = mmexpr.Call("And", tests...)
	}
	var err error
	if eq.Pattern, err = match.Compile(eq.Left); err != nil {
		return nil, st.Errorf("%v", err)
	}
	return eq, nil
}

// expand replaces abbreviations, and spells LeanCall["f", x, y] out as the applications it stands for.
func (s *Set) expand(e *mmexpr.Expr, inPattern bool) *mmexpr.Expr {
	switch {
	case e.IsSym("LeanConvert"):
		return mmexpr.Sym(Forward)
	case e.Kind() == mmexpr.Symbol && s.abbreviations[e.Text()] != nil:
		return s.abbreviations[e.Text()]
	case e.IsCall("MatchQ", 2):
		return mmexpr.App(e.Head(), s.expand(e.Args()[0], inPattern), s.expand(e.Args()[1], true))
	case e.IsCall("Condition", 2):
		return mmexpr.App(e.Head(), s.expand(e.Args()[0], inPattern), s.expand(e.Args()[1], false))
	}
	e = e.Map(func(part *mmexpr.Expr) *mmexpr.Expr { return s.expand(part, inPattern) })
	if e.HeadName() != "LeanCall" || len(e.Args()) == 0 {
		return e
	}
	levels := noLevels
	if inPattern {
		levels = anyLevels
	}
	call := mmexpr.App(leanConst, e.Args()[0], levels)
	for _, arg := range e.Args()[1:] {
		call = mmexpr.App(leanApp, call, arg)
	}
	return call
}

var (
	leanApp, leanConst  = mmexpr.Sym("LeanApp"), mmexpr.Sym("LeanConst")
	noLevels, anyLevels = mmexpr.List(), mmexpr.Call("Blank")
)

// hoistedTests collects the tests inside a pattern, since matching evaluates nothing.
type hoistedTests []*mmexpr.Expr

func (tests *hoistedTests) hoist(e *mmexpr.Expr) *mmexpr.Expr {
	switch e.HeadName() {
	case "Alternatives", "Except", "Repeated", "RepeatedNull", "Verbatim":
		return e // A test in here does not apply to every match, so Compile refuses it.
	}
	e = e.Map(tests.hoist)
	switch {
	case e.IsCall("HoldPattern", 1):
		return e.Args()[0]
	case e.IsCall("Condition", 2):
		*tests = append(*tests, e.Args()[1])
		return e.Args()[0]
	case e.IsCall("PatternTest", 2):
		tested, test := e.Args()[0], e.Args()[1]
		if !tested.IsCall("Pattern", 2) {
			tested = mmexpr.Call("Pattern", mmexpr.Sym(fmt.Sprint("leanTested", len(*tests))), tested)
		}
		name := tested.Args()[0]
		switch tested.Args()[1].HeadName() {
		case "BlankSequence", "BlankNullSequence", "Repeated", "RepeatedNull":
			*tests = append(*tests, mmexpr.Call("AllTrue", mmexpr.List(name), test))
		default:
			*tests = append(*tests, mmexpr.App(test, name))
		}
		return tested
	}
	return e
}
