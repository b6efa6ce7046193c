package mmexpr

import "strings"

// operatorNotation picks the InputForm of an application. It picks an operator only where the
// reader would give e back.
func operatorNotation(e *Expr) (level, func(*printer, *Expr)) {
	head, arity := e.HeadName(), len(e.args)
	switch {
	case head == "List":
		return levelAtom, func(p *printer, e *Expr) { p.enclosed("{", e.args, "}") }
	case head == "Association":
		return levelAtom, func(p *printer, e *Expr) { p.enclosed("<|", e.args, "|>") }
	case head == "Plus" && arity > 1:
		return levelPlus, (*printer).sum
	case head == "Times" && arity > 1:
		return levelTimes, (*printer).product
	case head == "Not" && arity == 1:
		return levelNot, func(p *printer, e *Expr) { p.write("!"); p.print(e.args[0], levelNot+1) }
	case head == "Part" && arity > 1:
		return levelCall, func(p *printer, e *Expr) { p.print(e.args[0], levelCall); p.enclosed("[[", e.args[1:], "]]") }
	case head == "Span" && (arity == 2 || arity == 3):
		return levelSpan, func(p *printer, e *Expr) { p.joined(e.args, " ;; ", levelSpan+1) }
	case head == "CompoundExpression" && arity > 1:
		return levelCompound, (*printer).compound
	case head == "Inequality" && isMixedChain(e.args):
		return levelCompare, (*printer).inequality
	case isSlot(e):
		return levelAtom, (*printer).slot
	case isBlankPattern(e) || e.IsCall("Optional", 1) && isPlainBlankPattern(e.args[0]):
		return levelAtom, (*printer).blank
	case head == "Pattern" && arity == 2 && e.args[0].kind == Symbol,
		head == "Optional" && arity == 2 && isBlankPattern(e.args[0]):
		return levelOptional, func(p *printer, e *Expr) { p.joined(e.args, ":", levelPattern+1) }
	case head == "Optional":
		return levelCall, (*printer).call
	}
	switch op := printedOperators()[head]; {
	case op == nil:
	case op.fixity == postfix && arity == 1:
		return op.level, (*printer).postfix
	case op.fixity != postfix && arity == 2, (op.fixity == flat || op.fixity == special) && arity > 2:
		return op.level, (*printer).infix
	}
	return levelCall, (*printer).call
}

func (p *printer) infix(e *Expr) {
	op := printedOperators()[e.HeadName()]
	separator := " " + op.text + " "
	if op.text == "^" || op.text == "?" {
		separator = op.text
	}
	first, rest := op.level+1, op.level+1
	switch op.fixity {
	case left:
		first--
	case right:
		rest--
	}
	p.print(e.args[0], first)
	p.write(separator)
	p.joined(e.args[1:], separator, rest)
}

func (p *printer) postfix(e *Expr) {
	op := printedOperators()[e.HeadName()]
	p.print(e.args[0], op.level+1)
	if op.level < levelPlus {
		p.write(" ")
	}
	p.write(op.text)
}

func (p *printer) sum(e *Expr) {
	p.print(e.args[0], levelPlus+1)
	for _, term := range e.args[1:] {
		switch {
		case len(p.out) > p.limit:
			return
		case term.isNegative():
			p.write(" - ")
			p.atom(negated(term))
		case term.HeadName() == "Times" && len(term.args) > 1 && term.args[0].isNegative():
			p.write(" - ")
			p.factors(term.args)
		default:
			p.write(" + ")
			p.print(term, levelPlus+1)
		}
	}
}

func (p *printer) product(e *Expr) {
	if e.args[0].isNegative() {
		p.write("-")
	}
	p.factors(e.args)
}

// factors writes a product without the sign of its first factor.
func (p *printer) factors(factors []*Expr) {
	first, rest := factors[0], factors[1:]
	switch {
	case first.isInt(-1) && !rest[0].isNumber() && !isReciprocal(rest[0]):
		first, rest = rest[0], rest[1:]
	case first.isNegative():
		first = negated(first)
	}
	p.print(first, levelSign+1)
	for _, factor := range rest {
		if isReciprocal(factor) {
			p.write("/")
			factor = factor.args[0]
		} else {
			p.write("*")
		}
		p.print(factor, levelSign+1)
	}
}

func isReciprocal(e *Expr) bool { return e.IsCall("Power", 2) && e.args[1].isInt(-1) }

func (p *printer) compound(e *Expr) {
	if last := len(e.args) - 1; e.args[last].IsSym("Null") {
		p.joined(e.args[:last], "; ", levelCompound+1)
		p.write(";")
	} else {
		p.joined(e.args, "; ", levelCompound+1)
	}
}

// isMixedChain reports whether args alternate operands with comparisons that are not all the same.
func isMixedChain(args []*Expr) bool {
	mixed := false
	for i := 1; i < len(args); i += 2 {
		if op := printedOperators()[args[i].text]; args[i].kind != Symbol || op == nil || op.level != levelCompare {
			return false
		}
		mixed = mixed || args[i].text != args[1].text
	}
	return mixed && len(args)%2 == 1
}

func (p *printer) inequality(e *Expr) {
	for i, arg := range e.args {
		if i%2 == 0 {
			p.print(arg, levelCompare+1)
		} else {
			p.write(" " + printedOperators()[arg.text].text + " ")
		}
	}
}

func isSlot(e *Expr) bool {
	return (e.IsCall("Slot", 1) || e.IsCall("SlotSequence", 1)) && e.args[0].kind == Integer && !e.args[0].isNegative()
}

func (p *printer) slot(e *Expr) {
	if p.write("#"); e.head.text == "SlotSequence" {
		p.write("#")
	}
	p.atom(e.args[0])
}

// blanks holds the heads that one, two and three underscores spell.
var blanks = [...]string{"Blank", "BlankSequence", "BlankNullSequence"}

// underscores returns how many of them spell e, or 0.
func underscores(e *Expr) int {
	for i, head := range blanks {
		if e.IsCall(head, 0) || e.IsCall(head, 1) && e.args[0].kind == Symbol {
			return i + 1
		}
	}
	return 0
}

func withoutName(e *Expr) *Expr {
	if e.IsCall("Pattern", 2) && e.args[0].kind == Symbol {
		return e.args[1]
	}
	return e
}

func isBlankPattern(e *Expr) bool      { return underscores(withoutName(e)) > 0 }
func isPlainBlankPattern(e *Expr) bool { return withoutName(e).IsCall("Blank", 0) }

func (p *printer) blank(e *Expr) {
	switch e.head.text {
	case "Optional":
		p.blank(e.args[0])
		p.write(".")
	case "Pattern":
		p.atom(e.args[0])
		p.blank(e.args[1])
	default:
		p.write(strings.Repeat("_", underscores(e)))
		p.joined(e.args, "", levelAny)
	}
}
