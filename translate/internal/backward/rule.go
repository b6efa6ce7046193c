package backward

import (
	"errors"
	"slices"

	"mmlink/translate/expr"
	"mmlink/translate/internal/match"
	"mmlink/translate/internal/rules"
	"mmlink/translate/mmexpr"
)

// namesHead reports whether a pattern is for one symbol or one head, which makes its rule keyed.
func namesHead(pattern *mmexpr.Expr) bool {
	switch args := pattern.Args(); {
	case pattern.IsCall("Pattern", 2):
		return namesHead(args[1])
	case pattern.HeadName() == "Alternatives":
		return !slices.ContainsFunc(args, func(choice *mmexpr.Expr) bool { return !namesHead(choice) })
	case pattern.IsCall("Blank", 0), pattern.HeadName() == "Except":
		return false
	case pattern.Kind() != mmexpr.Application:
		return true
	}
	head := pattern.Head()
	return head.Kind() == mmexpr.Symbol || head.HeadName() == "Alternatives" && namesHead(head)
}

// shapes spells out the parts of each form that a right side may use: p is a pre-expression, x is
// an expression that is taken as it is, and a final * repeats the letter before it any number of times.
var shapes = map[string]string{
	"PreForm": "x*", "PreConst": "x", "PreNumeral": "x", "PreString": "x",
	"PreApp": "pp*", "PreList": "p*", "PreFirst": "pp*", "PreTyped": "pp", "PreLambda": "xpp", "PrePi": "xpp",
	"PreArrow": "pp", "PreFold": "ppp*", "PreNatural": "p",
}

// partsFit reports whether a form may have count parts.
func partsFit(shape string, count int) bool {
	if last := len(shape) - 1; shape[last] == '*' {
		return count >= last-1
	}
	return count == len(shape)
}

func checkRule(rule *rules.Equation) error {
	if rule.Condition != nil {
		return rule.Errorf("a PreForm rule cannot have a condition, since no kernel runs it; write it in Lean, with @[mathematica_keyed]")
	}
	if rule.Right.IsCall("PreCode", 1) && rule.Right.Args()[0].HeadName() == "LeanName" {
		return nil
	}
	return checkTemplate(rule, rule.Right)
}

func checkTemplate(rule *rules.Equation, template *mmexpr.Expr) error {
	if template.IsSym("PreHole") {
		return nil
	}
	shape, ok := shapes[template.HeadName()]
	switch {
	case !ok:
		return rule.Errorf("%v is not a pre-expression; write PreForm[%[1]v] to translate it, or use PreConst, PreApp or PreLambda", template)
	case !partsFit(shape, len(template.Args())):
		return rule.Errorf("%v has the wrong number of arguments", template)
	case template.HeadName() == "PreConst" && template.Args()[0].Kind() == mmexpr.Symbol && rule.Pattern.Slot(template.Args()[0].Text()) < 0:
		return rule.Errorf("the name of a constant is a string: write PreConst[\"%v\"]", template.Args()[0])
	}
	for i, part := range template.Args() {
		if shape[0] == 'p' || shape == "xpp" && i > 0 {
			if err := checkTemplate(rule, part); err != nil {
				return err
			}
		}
	}
	return nil
}

// instance is a rule that has matched its subject.
type instance struct {
	*run
	rule     *rules.Equation
	bindings match.Bindings
	subject  *mmexpr.Expr
}

// build returns the one pre-expression that template stands for.
func (it instance) build(template *mmexpr.Expr, in *scope) (*mmexpr.Expr, error) {
	built, err := it.buildAll([]*mmexpr.Expr{template}, in)
	if err != nil {
		return nil, err
	}
	if len(built) != 1 {
		return nil, it.rule.Errorf("%v gives %d terms for %v, where one is needed", template, len(built), it.subject)
	}
	return built[0], nil
}

// buildAll builds each template, with PreForm threading over a sequence.
func (it instance) buildAll(templates []*mmexpr.Expr, in *scope) ([]*mmexpr.Expr, error) {
	built := make([]*mmexpr.Expr, 0, len(templates))
	for _, template := range templates {
		if template.HeadName() != rules.Backward {
			pre, err := it.construct(template, in)
			if err != nil {
				return nil, err
			}
			built = append(built, pre)
			continue
		}
		for _, part := range it.substitute(template).Args() {
			pre, err := it.translate(part, in)
			if err != nil {
				return nil, err
			}
			built = append(built, pre)
		}
	}
	return built, nil
}

func (it instance) substitute(template *mmexpr.Expr) *mmexpr.Expr {
	return it.rule.Pattern.Substitute(template, it.bindings)
}

func (it instance) construct(template *mmexpr.Expr, in *scope) (*mmexpr.Expr, error) {
	head := template.HeadName()
	switch head {
	case "":
		return template, nil
	case "PreConst", "PreNumeral", "PreString":
		return it.literal(it.substitute(template))
	case "PreLambda", "PrePi":
		return it.binder(template, in)
	case "PreFirst":
		return it.alternatives(template.Args(), in)
	}
	parts, err := it.buildAll(template.Args(), in)
	switch {
	case err != nil:
		return nil, err
	case !partsFit(shapes[head], len(parts)):
		return nil, it.rule.Errorf("%v has the wrong number of arguments for %v", template, it.subject)
	case head == "PreApp":
		return apply(parts[0], parts[1:]...), nil
	case head == "PreFold":
		folded := parts[len(parts)-1]
		for _, part := range slices.Backward(parts[1 : len(parts)-1]) {
			folded = apply(parts[0], part, folded)
		}
		return folded, nil
	case head == "PreNatural" && !staysNatural(parts[0]):
		return nil, &noRule{}
	case head == "PreNatural":
		return parts[0], nil
	}
	return mmexpr.App(template.Head(), parts...), nil
}

func (it instance) literal(pre *mmexpr.Expr) (*mmexpr.Expr, error) {
	if args := pre.Args(); len(args) == 1 {
		switch head, value := pre.HeadName(), args[0]; {
		case head == "PreNumeral" && value.Kind() == mmexpr.Integer && value.Int().Sign() >= 0,
			head != "PreNumeral" && value.Kind() == mmexpr.String,
			head == "PreConst" && value.HeadName() == "LeanName":
			return pre, nil
		}
	}
	return nil, it.rule.Errorf("this rule gives %v for %v; PreNumeral takes a natural number, and PreConst and PreString a string", pre, it.subject)
}

// alternatives keeps those that have a translation.
func (it instance) alternatives(templates []*mmexpr.Expr, in *scope) (*mmexpr.Expr, error) {
	var kept []*mmexpr.Expr
	failure := &noRule{}
	for _, template := range templates {
		pre, err := it.build(template, in)
		if missing, ok := errors.AsType[*noRule](err); ok {
			failure = missing
		} else if err != nil {
			return nil, err
		} else {
			kept = append(kept, pre)
		}
	}
	switch len(kept) {
	case 0:
		return nil, failure
	case 1:
		return kept[0], nil
	}
	return mmexpr.Call("PreFirst", kept...), nil
}

// binder builds PreLambda or PrePi over a symbol of the subject, a local of the prover's, or a
// symbol of the rule's own, which is renamed if the subject mentions it.
func (it instance) binder(template *mmexpr.Expr, in *scope) (*mmexpr.Expr, error) {
	written, body := template.Args()[0], template.Args()[2]
	typ, err := it.build(template.Args()[1], in)
	if err != nil {
		return nil, err
	}
	switch bound := it.substitute(written); {
	case expr.LocalForm.Is(expr.Bare(bound)):
		local := expr.Bare(bound)
		if typ.IsSym("PreHole") {
			typ = mmexpr.Call("PreTerm", local.Args()[3])
		}
		written = fresh(symbolsOf(it.subject, body), nameFor(local))
		if it.bindings, err = it.abstract(local, written); err != nil {
			return nil, err
		}
	case bound.Kind() != mmexpr.Symbol:
		return nil, &noRule{}
	case it.rule.Pattern.Slot(written.Text()) < 0 && symbolsOf(it.subject)[bound.Text()]:
		written = fresh(symbolsOf(it.subject, body), bound.Text())
		body = replace(body, bound, written)
	case it.rule.Pattern.Slot(written.Text()) >= 0:
		written, it.bindings = it.mark(bound, bound), slices.Clone(it.bindings)
		for i, value := range it.bindings {
			it.bindings[i] = it.mark(value, bound)
		}
	}
	pre, err := it.build(body, in.with(written.Text()))
	if err != nil {
		return nil, err
	}
	return mmexpr.App(template.Head(), mmexpr.Str(unmark(written).Text()), typ, pre), nil
}

// abstract returns the bindings with symbol in place of local. It declines if local is also inside
// one of the prover's terms, where it would stay free.
func (it instance) abstract(local, symbol *mmexpr.Expr) (match.Bindings, error) {
	var err error
	bindings := slices.Clone(it.bindings)
	for i, value := range bindings {
		if value == nil {
			continue
		}
		bindings[i] = mmexpr.Rewrite(value, func(e *mmexpr.Expr) *mmexpr.Expr {
			switch {
			case expr.Bare(e).Equal(local):
				return symbol
			case !it.isTerm(e):
				return nil
			case replace(e, local, symbol) != e:
				err = &noRule{}
			}
			return e
		})
	}
	return bindings, err
}

func apply(f *mmexpr.Expr, args ...*mmexpr.Expr) *mmexpr.Expr {
	switch {
	case len(args) == 0:
		return f
	case f.HeadName() == "PreApp":
		return mmexpr.App(f.Head(), slices.Concat(f.Args(), args)...)
	}
	return mmexpr.Call("PreApp", append([]*mmexpr.Expr{f}, args...)...)
}

// staysNatural reports whether arithmetic has no step that the natural numbers would cut short.
func staysNatural(pre *mmexpr.Expr) bool {
	natural := true
	mmexpr.Walk(pre, func(e *mmexpr.Expr) bool {
		switch Operator(e) {
		case "HAdd.hAdd", "HMul.hMul", "HPow.hPow":
			return true
		case "HSub.hSub", "Neg.neg", "HDiv.hDiv", "Inv.inv":
			natural = false
		}
		natural = natural && e.HeadName() != "PreDecimal"
		return false
	})
	return natural
}

// Operator returns the name of the constant that pre applies, or "".
func Operator(pre *mmexpr.Expr) string {
	if pre.HeadName() == "PreApp" && pre.Args()[0].HeadName() == "PreConst" {
		return pre.Args()[0].Args()[0].Text()
	}
	return ""
}
