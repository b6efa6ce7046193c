package host

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"mmlink/host/internal/kernel"
	"mmlink/translate"
	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

// evaluateCode runs a user's code, and gives it LeanForm and its companions if it names them.
func (c *call) evaluateCode(ctx context.Context, job kernel.Job) (kernel.Result, error) {
	mentioned := mentionsLeanForm(job.Code, job.Definitions)
	switch sandboxed := c.request.Sandbox; {
	case !mentioned && (sandboxed || !c.host.leanFormIsGlobal.Load()):
		return c.evaluate(ctx, job)
	case sandboxed:
		return kernel.Result{}, wire.Errorf(wire.Sandbox,
			"LeanForm and its companions load the rule files into the kernel, which the sandbox forbids; let the link translate the term, or turn the sandbox off")
	case job.Global:
		c.host.leanFormIsGlobal.Store(true)
	}
	rules, err := translate.Load(c.request.Rules, c.request.Bare)
	if err != nil {
		return kernel.Result{}, err
	}
	var wrapped bool
	job.Code, wrapped = wrapLast(job.Code, func(last string) string {
		return fmt.Sprintf("LeanFinish[%s, %s]", truth[job.Global], last)
	})
	if !wrapped {
		return c.evaluate(ctx, job)
	}
	return c.evaluateFinishing(ctx, rules, job)
}

var truth = map[bool]string{false: "False", true: "True"}

// leanFormNames are the names that the kernel's side of the rules defines for users.
var leanFormNames = []string{"LeanForm", "LeanConvert", "LeanCollapse", "LeanInflate", "Activate"}

func mentionsLeanForm(code string, definitions []wire.Source) bool {
	return namesLeanForm(wire.Source{Data: []byte(code)}) || slices.ContainsFunc(definitions, namesLeanForm)
}

func namesLeanForm(source wire.Source) bool {
	text, err := mmexpr.DecodeText(source.Data)
	if err != nil || !slices.ContainsFunc(leanFormNames, func(name string) bool { return strings.Contains(text, name) }) {
		return false
	}
	statements, _ := mmexpr.ParseFile(source.Data)
	found := false
	for _, statement := range statements {
		mmexpr.Walk(statement.Expr, func(e *mmexpr.Expr) bool {
			found = found || slices.ContainsFunc(leanFormNames, e.IsSym)
			return !found
		})
	}
	return found
}

// evaluateFinishing runs, on top of the rules, a job whose value is wrapped in LeanFinish, and puts
// back the terms that the kernel collapsed.
func (c *call) evaluateFinishing(ctx context.Context, rules *translate.Rules, job kernel.Job) (result kernel.Result, err error) {
	if job.Setup, err = rules.KernelSetup(); err != nil {
		return result, err
	}
	if result, err = c.evaluate(ctx, job); err != nil || result.Value.HeadName() != "List" || len(result.Value.Args()) == 0 {
		return result, err
	}
	var collapsed translate.Translation
	legend, values := result.Value.Args()[0], result.Value.Args()[1:]
	for _, entry := range legend.Args() {
		if entry.IsCall("Rule", 2) {
			collapsed.Atoms = append(collapsed.Atoms, translate.Atom{Symbol: entry.Args()[0], Term: entry.Args()[1]})
		}
	}
	if result.Value = mmexpr.Call("Sequence", values...); len(values) == 1 {
		result.Value = values[0]
	}
	result.Value = collapsed.Inflate(result.Value)
	return result, nil
}
