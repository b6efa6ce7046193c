package host

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"sync/atomic"

	"mmlink/host/internal/kernel"
	"mmlink/translate"
	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

// forward translates terms by the request's rules. Outside the sandbox, a rule that computes has
// the kernel to ask.
func (c *call) forward(ctx context.Context, terms []*mmexpr.Expr, mode wire.Mode) (*translate.Translation, error) {
	request := c.request
	if request.Sandbox {
		reply, err := c.translate(ctx, &wire.Request{Op: "forward", Args: terms, Mode: mode, Rules: request.Rules, Bare: request.Bare, Sandbox: true})
		if err != nil {
			return nil, err
		}
		return translate.ReadTranslation(reply)
	}
	rules, err := translate.Load(request.Rules, request.Bare)
	if err != nil {
		return nil, err
	}
	return rules.ForwardWith(terms, mode, func(question *mmexpr.Expr) (*mmexpr.Expr, error) {
		result, err := c.evaluateFinishing(ctx, rules, kernel.Job{Expr: mmexpr.Call("LeanFinish", mmexpr.Sym("False"), question)})
		c.notes.keep(result)
		return result.Value, err
	})
}

// serveForward is the operation "forward", with a kernel at hand.
func (c *call) serveForward(ctx context.Context) (*wire.Reply, error) {
	translation, err := c.forward(ctx, c.request.Args, cmp.Or(c.request.Mode, wire.Exact))
	if err != nil {
		return nil, err
	}
	return translation.Reply(), nil
}

// evaluateCode runs a user's code, and gives it LeanForm and its companions if it names them.
func (c *call) evaluateCode(ctx context.Context, job kernel.Job) (kernel.Result, error) {
	named := func(source wire.Source) bool { return mentionsLeanForm(source.Data) }
	mentioned := mentionsLeanForm([]byte(job.Code)) || slices.ContainsFunc(job.Definitions, named)
	switch sandboxed := c.request.Sandbox; {
	case !mentioned && (sandboxed || !leanFormIsGlobal.Load()):
		return c.evaluate(ctx, job)
	case sandboxed:
		return kernel.Result{}, wire.Errorf(wire.Sandbox,
			"LeanForm and its companions load the rule files into the kernel, which the sandbox forbids; let the link translate the term, or turn the sandbox off")
	case job.Global:
		leanFormIsGlobal.Store(true)
	}
	rules, err := translate.Load(c.request.Rules, c.request.Bare)
	if err != nil {
		return kernel.Result{}, err
	}
	statements, err := mmexpr.ParseFile([]byte(job.Code))
	if err != nil || len(statements) == 0 {
		return c.evaluate(ctx, job) // The kernel reports the fault.
	}
	var code strings.Builder
	for _, statement := range statements[:len(statements)-1] {
		code.WriteString(statement.Text + "\n")
	}
	job.Code = code.String() + fmt.Sprintf("LeanFinish[%s, %s]", truth[job.Global], statements[len(statements)-1].Text)
	return c.evaluateFinishing(ctx, rules, job)
}

// leanFormIsGlobal says that a global definition uses LeanForm, so any later code may.
var leanFormIsGlobal atomic.Bool

var truth = map[bool]string{false: "False", true: "True"}

// leanFormNames are the names that the kernel's side of the rules defines for users.
var leanFormNames = []string{"LeanForm", "LeanConvert", "LeanCollapse", "LeanInflate", "Activate"}

func mentionsLeanForm(code []byte) bool {
	text, err := mmexpr.DecodeText(code)
	if err != nil || !slices.ContainsFunc(leanFormNames, func(name string) bool { return strings.Contains(text, name) }) {
		return false
	}
	statements, _ := mmexpr.ParseFile(code)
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
