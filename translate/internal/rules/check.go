package rules

import (
	"strings"

	"mmlink/translate/expr"
	"mmlink/translate/mmexpr"
)

// termForms holds the head of each form of term.
var termForms = func() map[string]bool {
	heads := map[string]bool{}
	for form := expr.VarForm; form <= expr.ProjForm; form++ {
		heads[form.String()] = true
	}
	return heads
}()

// check looks for the slips that would make a rule silently useless.
func check(eq *Equation) error {
	head, args := eq.Left.HeadName(), eq.Left.Args()
	switch {
	case head == Forward && len(args) != 1 && len(args) != 2:
		return eq.Errorf("LeanForm takes a term and, optionally, an environment, but this rule gives it %d arguments", len(args))
	case head == Forward && len(args) == 2 && !isFree(args[1]):
		return eq.Errorf("the environment of LeanForm must be matched by a plain name such as env_, not by %v", args[1])
	case head == Backward && len(args) != 1:
		return eq.Errorf("PreForm takes one expression, but this rule gives it %d arguments", len(args))
	case head == Backward:
		return nil
	}
	var err error
	mmexpr.Walk(eq.Left, func(e *mmexpr.Expr) bool {
		if err == nil && termForms[e.HeadName()] {
			err = checkTerm(eq, e)
		}
		return err == nil
	})
	return err
}

func checkTerm(eq *Equation, term *mmexpr.Expr) error {
	head := term.HeadName()
	for _, arg := range term.Args() {
		if arg.IsCall("Pattern", 2) {
			arg = arg.Args()[1]
		}
		switch {
		case strings.HasSuffix(arg.HeadName(), "Sequence"):
			return nil
		case arg.Kind() == mmexpr.Symbol && head == "LeanConst":
			return eq.Errorf("the symbol %v never matches here; the name of a constant is a string, such as \"%[1]v\"", arg)
		case arg.Kind() == mmexpr.Symbol && head == "LeanApp":
			return eq.Errorf("the symbol %v never matches a Lean term; write %[1]v_ to name an argument", arg)
		}
	}
	switch {
	case expr.IsTerm(term):
		return nil
	case head == "LeanApp":
		return eq.Errorf("%v never matches: LeanApp takes one argument at a time; write LeanCall[\"f\", x_, y_] for several", term)
	}
	return eq.Errorf("%v never matches: %s has the wrong number of arguments", term, head)
}

// isFree reports whether pattern accepts every list.
func isFree(pattern *mmexpr.Expr) bool {
	if pattern.IsCall("Pattern", 2) {
		pattern = pattern.Args()[1]
	}
	return pattern.IsCall("Blank", 0) || pattern.IsCall("Blank", 1) && pattern.Args()[0].IsSym("List")
}
