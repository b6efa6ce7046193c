package mmexpr

import (
	"errors"
	"fmt"
	"strconv"
	"unicode"
	"unicode/utf8"
)

// maxPrinted bounds the bytes of a printed form, which a few shared long atoms could make enormous.
const maxPrinted = 1 << 29

// ErrTooLarge is why an expression past the limits cannot be printed.
var ErrTooLarge = errors.New("the expression is too large to write out")

// FullForm spells e with no operators, in ASCII, on one line. Parse reads it back as e.
// It fails if e is past the limits, or holds a symbol or a string that the language cannot spell.
func FullForm(e *Expr) (string, error) { return (&printer{full: true}).format(e) }

// InputForm spells e with operators, on one line. Parse reads it back as e, so Rational[1, 2]
// stays as it is: to show a value to a person, print Readable(e). It fails where FullForm does.
func InputForm(e *Expr) (string, error) { return (&printer{}).format(e) }

// String returns the start of the InputForm of Readable(e), for messages.
func (e *Expr) String() string {
	const shown = 1000
	if e == nil {
		return "<nil>"
	}
	if e.Depth() <= MaxDepth {
		e = Readable(e)
	}
	p := printer{limit: shown}
	p.print(e, levelAny)
	if len(p.out) <= shown {
		return string(p.out)
	}
	end := shown
	for !utf8.RuneStart(p.out[end]) {
		end--
	}
	return string(p.out[:end]) + "…"
}

type printer struct {
	full  bool
	limit int // Once out is longer, the printer stops descending.
	out   []byte
	err   error
}

func (p *printer) format(e *Expr) (string, error) {
	switch {
	case e.TreeSize() > MaxNodes:
		return "", fmt.Errorf("%w: it has more than %d nodes", ErrTooLarge, MaxNodes)
	case e.Depth() > MaxDepth:
		return "", fmt.Errorf("%w: it has more than %d levels", ErrTooLarge, MaxDepth)
	}
	p.limit = maxPrinted
	p.print(e, levelAny)
	if len(p.out) > p.limit {
		return "", fmt.Errorf("%w: it takes more than %d bytes", ErrTooLarge, p.limit)
	}
	if p.err != nil {
		return "", p.err
	}
	return string(p.out), nil
}

func (p *printer) write(text string) { p.out = append(p.out, text...) }

// print writes e, in parentheses if it binds less tightly than least.
func (p *printer) print(e *Expr, least level) {
	if len(p.out) > p.limit {
		return
	}
	binds, write := p.notation(e)
	if binds < least {
		p.write("(")
	}
	write(p, e)
	if binds < least {
		p.write(")")
	}
}

// notation returns how tightly the printed form of e binds, and the function that writes it.
func (p *printer) notation(e *Expr) (level, func(*printer, *Expr)) {
	switch {
	case e.isNegative():
		return levelTimes, (*printer).atom
	case e.kind != Application:
		return levelAtom, (*printer).atom
	case p.full:
		return levelCall, (*printer).call
	}
	return operatorNotation(e)
}

func (p *printer) call(e *Expr) {
	if e.head.Depth() > p.limit { // Nothing is written on the way down a chain of heads.
		p.write("…")
	} else {
		p.print(e.head, levelCall)
	}
	p.enclosed("[", e.args, "]")
}

func (p *printer) enclosed(open string, items []*Expr, closer string) {
	p.write(open)
	p.joined(items, ", ", levelAny)
	p.write(closer)
}

func (p *printer) joined(items []*Expr, separator string, least level) {
	for i, item := range items {
		if i > 0 {
			p.write(separator)
		}
		p.print(item, least)
	}
}

func (p *printer) atom(e *Expr) {
	switch e.kind {
	case Integer:
		if e.value.IsInt64() {
			p.out = strconv.AppendInt(p.out, e.value.Int64(), 10)
		} else {
			p.out = e.value.Append(p.out, 10)
		}
	case Real:
		p.write(e.text)
	case String:
		if !utf8.ValidString(e.text) {
			p.err = fmt.Errorf("the string %.40q is not valid UTF-8", e.text)
		}
		p.write(`"`)
		p.escaped(e.text)
		p.write(`"`)
	default:
		if !IsSymbolName(e.text) {
			p.err = fmt.Errorf("%.40q is not the name of a symbol", e.text)
		}
		p.escaped(e.text)
	}
}

func (p *printer) escaped(text string) {
	for _, r := range text {
		switch {
		case r == '"' || r == '\\':
			p.out = append(p.out, '\\', byte(r))
		case ' ' <= r && r <= '~':
			p.out = append(p.out, byte(r))
		case r == '\n':
			p.write(`\n`)
		case r == '\t':
			p.write(`\t`)
		case !p.full && unicode.IsPrint(r):
			p.out = utf8.AppendRune(p.out, r)
		case r <= 0xffff:
			p.out = fmt.Appendf(p.out, `\:%04x`, r)
		default:
			p.out = fmt.Appendf(p.out, `\|%06x`, r)
		}
	}
}
