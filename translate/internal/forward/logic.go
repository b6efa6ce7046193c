package forward

import (
	"slices"
	"strings"

	"mmlink/translate/internal/match"
	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

var modeNames = map[wire.Mode]*mmexpr.Expr{
	wire.Exact:      mmexpr.Str(string(wire.Exact)),
	wire.Generic:    mmexpr.Str(string(wire.Generic)),
	wire.Polynomial: mmexpr.Str(string(wire.Polynomial)),
}

// branch compiles If, which stays in the result unless its test is evident.
func (c *compiler) branch(test, then, otherwise *mmexpr.Expr) code {
	codes := []code{c.code(test), c.code(then), c.code(otherwise)}
	return func(fr *frame) *mmexpr.Expr {
		switch test := fr.ev.decide(codes[0](fr)); {
		case test.IsSym("True"):
			return codes[1](fr)
		case test.IsSym("False"):
			return codes[2](fr)
		default:
			return mmexpr.Call("If", test, codes[1](fr), codes[2](fr))
		}
	}
}

// connective compiles And and Or, which stop at the first operand that settles them.
func (c *compiler) connective(e *mmexpr.Expr) code {
	if slices.ContainsFunc(e.Args(), c.isSequence) {
		return c.application(e)
	}
	codes := make([]code, len(e.Args()))
	for i, arg := range e.Args() {
		codes[i] = c.code(arg)
	}
	return func(fr *frame) *mmexpr.Expr {
		return connect(e.Head(), len(codes), func(i int) *mmexpr.Expr { return codes[i](fr) })
	}
}

func connect(head *mmexpr.Expr, count int, operand func(int) *mmexpr.Expr) *mmexpr.Expr {
	settles := head.IsSym("Or")
	var open []*mmexpr.Expr
	for i := range count {
		if value := operand(i); !isBoolean(value) {
			open = append(open, value)
		} else if value.IsSym("True") == settles {
			return value
		}
	}
	switch len(open) {
	case 0:
		return boolean(!settles)
	case 1:
		return open[0]
	}
	return mmexpr.App(head, open...)
}

// isStructural reports whether a condition needs no kernel.
func (c *compiler) isStructural(e *mmexpr.Expr) bool {
	switch e.HeadName() {
	case "And", "Or", "Not":
		return all(e.Args(), c.isStructural)
	}
	return c.isData(e) || c.predicate(e) != nil
}

// predicate compiles a test of structure, or returns nil if e is not one that can be made here.
func (c *compiler) predicate(e *mmexpr.Expr) code {
	if len(e.Args()) != 2 || !c.isData(e.Args()[0]) || c.isSequence(e.Args()[0]) {
		return nil
	}
	head, second := e.HeadName(), e.Args()[1]
	var test func(*frame, *mmexpr.Expr) bool
	switch {
	case (head == "SameQ" || head == "UnsameQ") && c.isData(second):
		other := c.code(second)
		test = func(fr *frame, e *mmexpr.Expr) bool { return match.Same(e, other(fr)) == (head == "SameQ") }
	case head == "MatchQ" && c.isFixed(second):
		pattern, err := match.Compile(second)
		if err != nil {
			return nil
		}
		test = func(_ *frame, e *mmexpr.Expr) bool { _, ok := pattern.Match(e); return ok }
	case head == "StringMatchQ" && isPlainStringPattern(second):
		test = func(_ *frame, e *mmexpr.Expr) bool {
			return e.Kind() == mmexpr.String && matchText(second, e.Text(), func(rest string) bool { return rest == "" })
		}
	default:
		return nil
	}
	subject := c.code(e.Args()[0])
	return func(fr *frame) *mmexpr.Expr { return boolean(test(fr, subject(fr))) }
}

// isFixed reports whether e is the same whatever the rule matched.
func (c *compiler) isFixed(e *mmexpr.Expr) bool {
	if e.Kind() != mmexpr.Application {
		return c.slot(e) < 0 && (e.Kind() != mmexpr.Symbol || !c.set.Defines(e.Text()))
	}
	return c.isFixed(e.Head()) && all(e.Args(), c.isFixed)
}

func isPlainStringPattern(e *mmexpr.Expr) bool {
	switch e.HeadName() {
	case "StringExpression", "Alternatives":
		return all(e.Args(), isPlainStringPattern)
	}
	return e.IsCall("BlankSequence", 0) || e.Kind() == mmexpr.String && !strings.ContainsAny(e.Text(), `*@\`)
}

// matchText reports whether pattern matches a prefix of text that leaves a rest that next accepts.
func matchText(pattern *mmexpr.Expr, text string, next func(rest string) bool) bool {
	switch pattern.HeadName() {
	case "Alternatives":
		return slices.ContainsFunc(pattern.Args(), func(p *mmexpr.Expr) bool { return matchText(p, text, next) })
	case "StringExpression":
		return matchTexts(pattern.Args(), text, next)
	case "BlankSequence":
		for end := len(text); end > 0; end-- {
			if next(text[end:]) {
				return true
			}
		}
		return false
	}
	rest, ok := strings.CutPrefix(text, pattern.Text())
	return ok && next(rest)
}

func matchTexts(patterns []*mmexpr.Expr, text string, next func(rest string) bool) bool {
	if len(patterns) == 0 {
		return next(text)
	}
	return matchText(patterns[0], text, func(rest string) bool { return matchTexts(patterns[1:], rest, next) })
}
