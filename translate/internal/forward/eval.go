package forward

import (
	"slices"

	"mmlink/translate/expr"
	"mmlink/translate/internal/match"
	"mmlink/translate/internal/memo"
	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

const (
	// maxDetours bounds the nested calls that bring a translation no nearer to the leaves.
	maxDetours = 10_000
	// maxCalls bounds all nested calls, to spare the stack.
	maxCalls = 2 * mmexpr.MaxDepth
	// The rules may take freeSteps, and stepsPerNode more for each node of the input.
	freeSteps, stepsPerNode = 1 << 17, 16
	// unmeasuredSteps caps the steps allowed for the input's tree, which costs nothing to measure.
	unmeasuredSteps  = 1 << 21
	argumentsPerStep = 4
)

// evaluator is the state of one translation.
type evaluator struct {
	*Translator
	input  []*mmexpr.Expr
	mode   wire.Mode
	kernel Kernel

	closed memo.Table[*mmexpr.Expr]
	open   map[closure]*mmexpr.Expr
	calls  map[call]*mmexpr.Expr

	frames        []*frame
	depth         int
	steps, budget int
	measured      bool

	symbols
	substitution
	facts       map[*mmexpr.Expr]fact
	polynomials map[*mmexpr.Expr]*mmexpr.Expr
	provisos    []proviso
}

// scope is the paper's env: what each de Bruijn index stands for, innermost first. A value is a
// bound symbol, or a term that is read in the outer scope.
type scope struct {
	value *mmexpr.Expr
	outer *scope
}

type closure struct {
	term *mmexpr.Expr
	in   *scope
}

// call identifies a call of a helper with few arguments.
type call struct {
	f    *function
	args [3]*mmexpr.Expr
	in   *scope
}

// frame is the attempt to apply a rule to a subject.
type frame struct {
	ev      *evaluator
	rule    *rule
	subject *mmexpr.Expr
	in      *scope
	values  match.Bindings
	detours int
	accept  func() bool
}

func newEvaluator(t *Translator, input []*mmexpr.Expr, mode wire.Mode, kernel Kernel) *evaluator {
	return &evaluator{
		Translator: t, input: input, mode: mode, kernel: kernel, budget: freeSteps + int(min(mmexpr.List(input...).TreeSize(), unmeasuredSteps)),
		open: map[closure]*mmexpr.Expr{}, calls: map[call]*mmexpr.Expr{},
		symbols: newSymbols(), substitution: newSubstitution(),
		facts: map[*mmexpr.Expr]fact{}, polynomials: map[*mmexpr.Expr]*mmexpr.Expr{},
	}
}

// form is LeanForm[e, in].
func (ev *evaluator) form(e *mmexpr.Expr, in *scope) *mmexpr.Expr {
	if e = match.Unwrap(e); e.Kind() != mmexpr.Application {
		if v := ev.named(e); v != nil {
			v.used = true
		}
		return e
	}
	if in == nil || ev.looseRange(e) == 0 {
		result, known := ev.closed.Get(e)
		if !known {
			result = ev.translate(e, nil)
			ev.closed.Set(e, result)
		}
		return result
	}
	result := ev.open[closure{e, in}]
	if result == nil {
		result = ev.translate(e, in)
		ev.open[closure{e, in}] = result
	}
	return result
}

func (ev *evaluator) translate(e *mmexpr.Expr, in *scope) *mmexpr.Expr {
	form, isTerm := expr.FormOf(e)
	switch {
	case !isTerm:
		return e.Map(func(part *mmexpr.Expr) *mmexpr.Expr { return ev.form(part, in) })
	case form == expr.VarForm:
		entry := ev.lookUp(ev.indexOf(e), in)
		return ev.form(entry.value, entry.outer)
	}
	result := ev.apply(ev.leanForm, e, in)
	if result != nil && ev.mode == wire.Polynomial {
		result = ev.polynomial(result)
	}
	if result == nil || result.IsSym("$Failed") {
		return ev.atom(e, in)
	}
	return result
}

// help calls a helper. If none of its equations applies, the call stands for itself.
func (ev *evaluator) help(f *function, args []*mmexpr.Expr, in *scope) *mmexpr.Expr {
	if in != nil && !slices.ContainsFunc(args, func(arg *mmexpr.Expr) bool { return ev.looseRange(arg) > 0 }) {
		in = nil
	}
	ev.spend(len(args) / argumentsPerStep)
	key := call{f: f, in: in}
	remember := copy(key.args[:], args) == len(args)
	if result := ev.calls[key]; remember && result != nil {
		return result
	}
	subject := mmexpr.App(f.head, slices.Clone(args)...)
	result := ev.apply(f, subject, in)
	if result == nil {
		result = subject
	}
	if remember {
		ev.calls[key] = result
	}
	return result
}

// ask calls the named helper, which the rule files need not define.
func (ev *evaluator) ask(name string, arg *mmexpr.Expr, in *scope) *mmexpr.Expr {
	if f := ev.helpers[name]; f != nil {
		return ev.help(f, []*mmexpr.Expr{arg}, in)
	}
	return failed
}

// apply returns the right side of the first rule of f that matches, or nil.
func (ev *evaluator) apply(f *function, subject *mmexpr.Expr, in *scope) (result *mmexpr.Expr) {
	candidates := f.index.Candidates(subject)
	if len(candidates) == 0 {
		return nil
	}
	fr := ev.push(subject, in)
	for _, r := range candidates {
		fr.rule, fr.values = r, slices.Grow(fr.values[:0], r.slots)[:r.slots]
		if r.pattern.MatchInto(fr.values, subject, fr.accept) {
			result = r.right(fr)
			break
		}
	}
	ev.depth--
	return result
}

func (ev *evaluator) push(subject *mmexpr.Expr, in *scope) *frame {
	if ev.depth == len(ev.frames) {
		fr := &frame{ev: ev}
		fr.accept = fr.holds
		ev.frames = append(ev.frames, fr)
	}
	fr := ev.frames[ev.depth]
	fr.subject, fr.in, fr.detours = subject, in, 0
	if caller := ev.top(); caller != nil {
		// A change of scope is progress too: the value of a `let` may be deeper than the term that uses it.
		if fr.detours = caller.detours; subject.Depth() >= caller.subject.Depth() && in == caller.in {
			fr.detours++
		}
		if fr.detours > maxDetours || ev.depth > maxCalls {
			ev.looped(caller)
		}
	}
	ev.spend(1)
	ev.depth++
	return fr
}

func (ev *evaluator) top() *frame {
	if ev.depth == 0 {
		return nil
	}
	return ev.frames[ev.depth-1]
}

// culprit returns the innermost frame that applies a user's rule, or nil.
func (ev *evaluator) culprit() *frame {
	for _, fr := range slices.Backward(ev.frames[:ev.depth]) {
		if !fr.rule.BuiltIn {
			return fr
		}
	}
	return nil
}

func (ev *evaluator) looped(caller *frame) {
	if fr := ev.culprit(); fr != nil {
		panic(failure{fr.rule.Errorf(
			"the rule for %v loops: it was still being applied after %d nested calls; its right side must call %v on a part of its argument",
			fr.rule.Left, ev.depth, fr.rule.Left.Head())})
	}
	panic(failure{wire.Errorf(wire.Limit, "the term is too deep to translate: %d nested calls, the last at %s:%d", ev.depth, caller.rule.File, caller.rule.Line)})
}

// spend counts work. The input's graph is measured only if the other steps run out, which is rare.
func (ev *evaluator) spend(steps int) {
	if ev.steps += steps; ev.steps <= ev.budget {
		return
	}
	if !ev.measured {
		ev.measured = true
		mmexpr.Walk(mmexpr.List(ev.input...), func(*mmexpr.Expr) bool { ev.budget += stepsPerNode; return true })
		if ev.steps <= ev.budget {
			return
		}
	}
	if fr := ev.culprit(); fr != nil {
		panic(failure{fr.rule.Errorf("the rule for %v explodes: the translation took more than %d steps", fr.rule.Left, ev.budget)})
	}
	panic(failure{wire.Errorf(wire.Limit, "the translation took more than %d steps: the term's shared parts would have to be written out", ev.budget)})
}

// holds reports whether the condition of the frame's rule is met. What structure cannot settle
// goes to the kernel.
func (fr *frame) holds() bool {
	if fr.rule.test == nil {
		return true
	}
	verdict := fr.rule.test(fr)
	if !isBoolean(verdict) && fr.rule.testComputes {
		verdict = fr.askKernel(mmexpr.Call("TrueQ", verdict))
	}
	return verdict.IsSym("True")
}

func (fr *frame) askKernel(question *mmexpr.Expr) *mmexpr.Expr {
	if fr.ev.kernel == nil {
		panic(failure{fr.rule.Errorf("the rule for %v computes, so it needs a kernel, and this translation has none (the sandbox never has); use a pattern instead", fr.rule.Left)})
	}
	answer, err := fr.ev.kernel(question)
	if err != nil {
		located := wire.AsError(err)
		located.File, located.Line, located.Column = fr.rule.File, fr.rule.Line, fr.rule.Column
		panic(failure{located})
	}
	return answer
}

// compute has the kernel evaluate a right side, all but its calls of LeanForm, which are made here.
func (fr *frame) compute(right *mmexpr.Expr) *mmexpr.Expr {
	const later = "LeanLater"
	return mmexpr.Rewrite(fr.askKernel(mmexpr.Call("LeanDeferring", right)), func(e *mmexpr.Expr) *mmexpr.Expr {
		switch {
		case e.IsCall(later, 1):
			return fr.ev.form(e.Args()[0], fr.in)
		case e.IsCall(later, 2):
			return fr.ev.form(e.Args()[0], fr.scopeOf(e.Args()[1]))
		case e.IsCall("Inactive", 1):
			return e.Args()[0]
		case expr.IsTerm(e):
			return fr.ev.atom(e, fr.in)
		}
		return nil
	})
}

func (fr *frame) scopeOf(list *mmexpr.Expr) (in *scope) {
	if list.HeadName() != "List" {
		panic(failure{fr.rule.Errorf("the environment %v is not a list; extend it with Prepend[env, x]", list)})
	}
	for _, value := range slices.Backward(list.Args()) {
		in = &scope{value, in}
	}
	return in
}

func (in *scope) list() *mmexpr.Expr {
	var values []*mmexpr.Expr
	for ; in != nil; in = in.outer {
		values = append(values, in.value)
	}
	return mmexpr.List(values...)
}

var (
	yes, no = mmexpr.Sym("True"), mmexpr.Sym("False")
	failed  = mmexpr.Sym("$Failed")
)

func boolean(b bool) *mmexpr.Expr {
	if b {
		return yes
	}
	return no
}

func isBoolean(e *mmexpr.Expr) bool { return e.IsSym("True") || e.IsSym("False") }
