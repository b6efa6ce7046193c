package mmexpr

import "slices"

// parser builds expressions from tokens by precedence climbing.
type parser struct {
	scanner
	brackets int      // How many are open. Inside one, a line break is only a space.
	depth    int      // How many calls of operand are open.
	nodes    int64    // The size of the statements so far.
	tokens   int      // How many operands were read.
	at       position // Of the last statement.
}

// operand is an expression, and what its spelling lets a neighbouring sign or product do with it.
type operand struct {
	*Expr
	numeral bool // It is, or as a product starts with, a bare number, which takes a minus sign in.
	product bool // It is a Times in no parentheses, whose factors join a surrounding product.
}

func newParser(text string) *parser {
	if err := checkEncoding(text); err != nil {
		panic(err)
	}
	p := &parser{scanner: scanner{text: text, atoms: map[string]*Expr{}}}
	p.next()
	return p
}

func (p *parser) statement() Statement {
	start := p.token.start
	e := p.expression(levelAny)
	if !p.ended() {
		p.unexpected("an operator or the end")
	}
	p.nodes += e.TreeSize()
	p.checkLimits(p.nodes, e.Depth())
	p.at = p.at.advance(p.text, start)
	return Statement{Expr: e, Line: p.at.line + 1, Column: p.at.column + 1, Text: p.text[start:p.lastEnd]}
}

func (p *parser) checkLimits(nodes int64, depth int) {
	var err *SyntaxError
	switch {
	case nodes > MaxNodes:
		err = p.errorAt(p.token.start, "the input is too large: the limit is %d nodes", MaxNodes)
	case depth > MaxDepth:
		err = p.errorAt(p.token.start, "the expression is nested too deeply: the limit is %d levels", MaxDepth)
	default:
		return
	}
	err.Limit = true
	panic(err)
}

func (p *parser) unexpected(wanted string) {
	if p.token.kind == tokenEnd {
		p.failIncomplete(p.lastEnd, "expected %s, but the input ends", wanted)
	}
	p.fail(p.token.start, "expected %s, but found %.20q", wanted, p.text[p.token.start:p.offset])
}

// ended reports whether the statement ends here, if it can.
func (p *parser) ended() bool {
	return p.token.kind == tokenEnd || p.token.afterBreak && p.brackets == 0
}

func (p *parser) is(text string) bool { return p.token.op != nil && p.token.op.text == text }

// accept passes the operator text, if it continues the statement.
func (p *parser) accept(text string) bool {
	found := p.is(text) && !p.ended()
	if found {
		p.next()
	}
	return found
}

// hasOperand reports whether an operand that could be left out is there.
func (p *parser) hasOperand() bool {
	op := p.token.op
	return !p.ended() && (op == nil || op.prefix != "" || op.text == "(")
}

// hasFactor reports whether an operand follows another with no operator between them.
func (p *parser) hasFactor() bool {
	return p.hasOperand() && (p.token.op == nil || p.token.op.level == levelAny)
}

func (p *parser) expression(above level) *Expr { return p.operand(above).Expr }

// operand reads an expression whose operators all bind more tightly than above.
func (p *parser) operand(above level) operand {
	p.depth++
	p.tokens++
	// Parentheses add no level to the expression, but a printed level may need a pair.
	p.checkLimits(int64(p.tokens/2), p.depth/3)
	x := p.first(above)
	for !p.ended() {
		switch op := p.token.op; {
		case p.hasFactor() || p.is("*"):
			if levelTimes <= above {
				p.depth--
				return x
			}
			x = p.product(x)
		case op.level <= above:
			p.depth--
			return x
		case op.level == levelDivide:
			x = p.quotient(x)
		default:
			x = operand{Expr: p.continued(x.Expr, op)}
		}
		p.checkLimits(x.TreeSize(), x.Depth())
	}
	p.depth--
	return x
}

// first reads an atom, something in brackets, or a prefix operator with its operand.
func (p *parser) first(above level) operand {
	t := p.token
	switch {
	case t.value != nil:
		p.next()
		return operand{Expr: p.withColon(t.kind, t.value, above), numeral: t.kind == tokenNumber}
	case t.op == nil || t.op.prefix == "" && t.op.text != "(":
		p.unexpected("an expression")
	case t.op.text == "(":
		p.open()
		e := p.expression(levelAny)
		p.close(t.start, t.op, "")
		return operand{Expr: e}
	case t.op.closer != "":
		return operand{Expr: p.call(t.op.prefix, p.items()...)}
	case t.op.text == ";;":
		return operand{Expr: p.span(Int(1))}
	case t.op.text == "<<":
		return operand{Expr: p.call("Get", p.file())}
	}
	p.next()
	x := p.operand(t.op.prefixLevel)
	switch t.op.text {
	case "-":
		x.numeral, x.product = x.numeral && !x.product, false
		return p.minus(x)
	case "!!":
		x.Expr = p.call("Not", x.Expr)
	}
	return operand{Expr: p.call(t.op.prefix, x.Expr)}
}

// withColon reads the rest of name:pattern or x_:default. The colon takes only the atom before it.
func (p *parser) withColon(kind tokenKind, atom *Expr, above level) *Expr {
	if kind == tokenSymbol && above != levelPattern && p.accept(":") {
		kind, atom, above = tokenBlank, p.call("Pattern", atom, p.expression(levelPattern)), levelAny
	}
	if kind == tokenBlank && above != levelPattern && p.accept(":") {
		return p.call("Optional", atom, p.expression(levelOptional))
	}
	return atom
}

func (p *parser) open() {
	p.brackets++
	p.next()
}

func (p *parser) close(start int, opener *operator, otherwise string) {
	if !p.is(opener.closer) {
		if p.token.kind == tokenEnd {
			p.failIncomplete(start, "this %s is never closed with %s", opener.text, opener.closer)
		}
		p.unexpected(otherwise + opener.closer)
	}
	p.brackets--
	p.next()
}

// items reads a bracket, what it holds between commas, and its closer. A gap is Null.
func (p *parser) items() []*Expr {
	start, opener := p.token.start, p.token.op
	p.open()
	var items []*Expr
	for more := p.hasOperand() || p.is(","); more; more = p.accept(",") {
		items = append(items, p.optional(levelAny, "Null"))
	}
	p.close(start, opener, "a comma or ")
	return items
}

// optional reads an operand if one is there, and otherwise returns the symbol missing.
func (p *parser) optional(above level, missing string) *Expr {
	if p.hasOperand() {
		return p.expression(above)
	}
	return p.sym(missing)
}

func (p *parser) file() *Expr {
	name := p.fileName()
	p.next()
	return Str(name)
}

// continued reads op, which follows x, and whatever else op takes.
func (p *parser) continued(x *Expr, op *operator) *Expr {
	switch op.fixity {
	case postfix:
		p.next()
		return p.call(op.head, x)
	case left:
		p.next()
		return p.call(op.head, x, p.expression(op.level))
	case right:
		p.next()
		if op.text == "=" && p.accept(".") {
			return p.call("Unset", x)
		}
		return p.call(op.head, x, p.expression(op.level-1))
	case flat:
		args := []*Expr{x}
		for p.accept(op.text) {
			args = append(args, p.expression(op.level))
		}
		return p.call(op.head, args...)
	}
	switch op.level {
	case levelCall:
		return p.applied(x)
	case levelPlus:
		return p.sum(x)
	case levelCompare:
		return p.comparison(x)
	case levelSpan:
		return p.span(x)
	case levelCompound:
		return p.compound(x)
	case levelMessageName:
		return p.messageName(x)
	case levelDerivative:
		return p.derivative(x)
	case levelSet:
		return p.tagged(x)
	case levelPut:
		return p.call(op.head, x, p.file())
	}
	return p.application(x, op)
}

// application reads the operators that apply one operand to the others.
func (p *parser) application(x *Expr, op *operator) *Expr {
	p.next()
	switch op.text {
	case "@":
		return App(x, p.expression(op.level-1))
	case "@@@":
		return p.call("Apply", x, p.expression(op.level-1), List(Int(1)))
	case "//":
		return App(p.expression(op.level), x)
	}
	function := p.expression(op.level)
	if !p.is("~") {
		p.unexpected("the second ~ of a ~f~ b")
	}
	p.next()
	return App(function, x, p.expression(op.level))
}

func (p *parser) applied(x *Expr) *Expr {
	start, opener := p.token.start, p.token.op
	switch {
	case opener.text == "〚":
		return p.call("Part", slices.Insert(p.items(), 0, x)...)
	case p.offset == len(p.text) || p.text[p.offset] != '[':
		return App(x, p.items()...)
	}
	p.open()
	indices := p.items()
	p.close(start, opener, "")
	return p.call("Part", slices.Insert(indices, 0, x)...)
}

func (p *parser) messageName(x *Expr) *Expr {
	args := []*Expr{x}
	for p.is("::") {
		tag, ok := p.word()
		if !ok {
			p.fail(p.offset, "expected the name of a message after ::")
		}
		args = append(args, Str(tag))
		p.next()
	}
	return p.call("MessageName", args...)
}

func (p *parser) derivative(x *Expr) *Expr {
	order := 0
	for p.accept("'") {
		order++
	}
	return App(p.call("Derivative", Int(order)), x)
}

// tagged reads tag /: lhs = rhs and its two siblings.
func (p *parser) tagged(tag *Expr) *Expr {
	p.next()
	target := p.expression(levelSet)
	head := "TagSet"
	if p.is(":=") {
		head = "TagSetDelayed"
	} else if !p.is("=") {
		p.unexpected("=, := or =. to finish /:")
	}
	if p.next(); head == "TagSet" && p.accept(".") {
		return p.call("TagUnset", tag, target)
	}
	return p.call(head, tag, target, p.expression(levelSet-1))
}

func (p *parser) compound(x *Expr) *Expr {
	steps := []*Expr{x}
	for p.accept(";") {
		steps = append(steps, p.optional(levelCompound, "Null"))
	}
	return p.call("CompoundExpression", steps...)
}

func (p *parser) span(from *Expr) *Expr {
	p.next()
	to := p.sym("All")
	if !p.is(";;") {
		to = p.optional(levelSpan, "All")
	}
	if p.accept(";;") {
		return p.call("Span", from, to, p.expression(levelSpan))
	}
	return p.call("Span", from, to)
}

// comparison reads a chain, which is an Inequality unless all its operators are the same.
func (p *parser) comparison(x *Expr) *Expr {
	head, mixed := p.token.op.head, false
	operands, chain := []*Expr{x}, []*Expr{x}
	for op := p.token.op; !p.ended() && op != nil && op.level == levelCompare && op.fixity == special; op = p.token.op {
		p.next()
		y := p.expression(levelCompare)
		operands, chain = append(operands, y), append(chain, p.sym(op.head), y)
		mixed = mixed || op.head != head
	}
	if mixed {
		return p.call("Inequality", chain...)
	}
	return p.call(head, operands...)
}

func (p *parser) sum(x *Expr) *Expr {
	terms := []*Expr{x}
	for {
		switch {
		case p.accept("+"):
			terms = append(terms, p.expression(levelPlus))
		case p.accept("-"):
			terms = append(terms, p.minus(p.operand(levelPlus)).Expr)
		default:
			return p.call("Plus", terms...)
		}
	}
}

func (p *parser) minus(x operand) operand {
	switch {
	case x.numeral && x.args == nil:
		return operand{Expr: negated(x.Expr)}
	case x.numeral && x.product && x.args[0].isNumber():
		factors := slices.Clone(x.args)
		factors[0] = negated(factors[0])
		return operand{Expr: p.call("Times", factors...), product: true}
	}
	return operand{Expr: p.call("Times", x.appendFactors([]*Expr{minusOne})...), product: true}
}

var minusOne = Int(-1)

func (x operand) appendFactors(factors []*Expr) []*Expr {
	if x.product {
		return append(factors, x.args...)
	}
	return append(factors, x.Expr)
}

func (p *parser) product(x operand) operand {
	factors := x.appendFactors(nil)
	for p.accept("*") || p.hasFactor() {
		factors = p.operand(levelTimes).appendFactors(factors)
	}
	return operand{Expr: p.call("Times", factors...), numeral: x.numeral, product: true}
}

func (p *parser) quotient(x operand) operand {
	factors := x.appendFactors(nil)
	for p.accept("/") {
		factors = append(factors, p.call("Power", p.expression(levelDivide), minusOne))
	}
	return operand{Expr: p.call("Times", factors...), numeral: x.numeral, product: true}
}
