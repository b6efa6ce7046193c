package backward

import (
	"fmt"
	"strings"

	"mmlink/translate/expr"
	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

// noRule is the failure that lets the next rule try. With no subterm, a rule has declined.
type noRule struct{ subterm *mmexpr.Expr }

func (*noRule) Error() string { return "no rule applies" }

// explain shows the subterm, and the line that would add a rule for it.
func (missing *noRule) explain() *wire.Error {
	subterm := unmark(missing.subterm)
	outline, legend := expr.Outline(subterm)
	err := wire.Errorf(wire.Untranslatable, "no rule translates %v to Lean. %s", outline, advice(subterm))
	err.Legend = legend
	return err
}

func advice(e *mmexpr.Expr) string {
	const inLean, inFile = "To add one, write in Lean\n  mathematica_rule yourConstant => %q\n", "in a file of rules\n  PreForm[%s] := %s"
	var names []string
	pattern := generalize(e, &names)
	translation := `PreConst["yourConstant"]`
	if len(names) > 0 {
		translation = fmt.Sprintf("PreApp[%s, PreForm[%s]]", translation, strings.Join(names, "], PreForm["))
	}
	if e.Kind() == mmexpr.Symbol || e.HeadName() != "" {
		return fmt.Sprintf(inLean+"or "+inFile, headOf(e), pattern, translation)
	}
	return fmt.Sprintf("To add one, write "+inFile, pattern, translation)
}

// generalize spells e with a pattern for each argument, and collects their names.
func generalize(e *mmexpr.Expr, names *[]string) string {
	const mostArguments = 8
	if e.Kind() != mmexpr.Application {
		return e.String()
	}
	head, count, blank := generalize(e.Head(), names), len(e.Args()), "_"
	if count > mostArguments {
		count, blank = 1, "__"
	}
	patterns := make([]string, count)
	for i := range patterns {
		*names = append(*names, fmt.Sprint("x", len(*names)+1))
		patterns[i] = (*names)[len(*names)-1] + blank
	}
	return head + "[" + strings.Join(patterns, ", ") + "]"
}

// headOf returns the innermost head of e, as text.
func headOf(e *mmexpr.Expr) string {
	for e.Head() != nil {
		e = e.Head()
	}
	return e.String()
}
