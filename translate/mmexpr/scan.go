package mmexpr

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

type tokenKind uint8

const (
	tokenEnd tokenKind = iota
	tokenOperator
	tokenSymbol
	tokenNumber
	tokenBlank // x_, __h and the like, which can take a default.
	tokenOther // A string, a slot, % or x_. .
)

type token struct {
	kind       tokenKind
	afterBreak bool // A line break lies between it and the token before.
	start      int
	op         *operator
	value      *Expr
}

// scanner cuts text into tokens. It gives up by panicking with a *SyntaxError.
type scanner struct {
	text    string
	offset  int // Just past token.
	token   token
	lastEnd int // Just past the token before.
	// atoms holds the symbols and numbers seen, by spelling, so that each is allocated once.
	atoms map[string]*Expr
	// expanded counts the digits that exponents have added to exact numbers.
	expanded int
}

func (s *scanner) errorAt(offset int, format string, args ...any) *SyntaxError {
	return position{}.advance(s.text, offset).error(fmt.Sprintf(format, args...))
}

func (s *scanner) fail(offset int, format string, args ...any) {
	panic(s.errorAt(offset, format, args...))
}

func (s *scanner) failIncomplete(offset int, format string, args ...any) {
	err := s.errorAt(offset, format, args...)
	err.Incomplete = true
	panic(err)
}

func (s *scanner) rest() string { return s.text[s.offset:] }

func (s *scanner) skip(prefix string) bool {
	found := strings.HasPrefix(s.rest(), prefix)
	if found {
		s.offset += len(prefix)
	}
	return found
}

// count skips a run of c, of at most limit, and returns its length.
func (s *scanner) count(c string, limit int) int {
	n := 0
	for n < limit && s.skip(c) {
		n++
	}
	return n
}

func (s *scanner) next() {
	s.lastEnd = s.offset
	afterBreak := s.skipSpace()
	s.token = token{kind: tokenOther, afterBreak: afterBreak, start: s.offset}
	t := &s.token
	switch r, width := s.peek(); {
	case width == 0:
		t.kind = tokenEnd
	case startsNumeral(s.rest()):
		t.kind, t.value = tokenNumber, s.number()
	case isLetter(r) || r == '`' || r == '_':
		t.kind, t.value = s.symbolOrPattern()
	case s.text[s.offset] == '"':
		t.value = Str(s.quoted())
	case s.text[s.offset] == '#':
		t.value = s.slot()
	case s.text[s.offset] == '%':
		t.value = s.out()
	default:
		t.kind, t.op = tokenOperator, s.operator(r, width)
	}
}

// skipSpace passes spaces and comments, and reports whether it passed a line break outside them.
func (s *scanner) skipSpace() (passedBreak bool) {
	for {
		switch r, width := s.peek(); {
		case r == '(' && strings.HasPrefix(s.rest(), "(*"):
			s.skipComment()
		case r == '\\' && s.skipContinuation():
		case isSpace(r):
			passedBreak = passedBreak || r == '\n' || r == '\r' || r == 0xf3a3
			s.offset += width
		default:
			return passedBreak
		}
	}
}

// skipContinuation passes a backslash that ends a line, by which kernels wrap long output.
func (s *scanner) skipContinuation() bool { return s.skip("\\\n") || s.skip("\\\r\n") }

func (s *scanner) skipComment() {
	start := s.offset
	for open := 0; ; {
		switch {
		case s.skip("(*"):
			open++
		case s.skip("*)"):
			if open--; open == 0 {
				return
			}
		case s.offset == len(s.text):
			s.failIncomplete(start, "this comment is never closed with *)")
		default:
			s.offset++
		}
	}
}

// peek returns the next character, however it is spelt, and the width of its spelling: 0 at the end.
func (s *scanner) peek() (r rune, width int) {
	rest := s.rest()
	switch {
	case rest == "":
		return 0, 0
	case rest[0] != '\\' || len(rest) == 1:
		return utf8.DecodeRuneInString(rest)
	case rest[1] == '[':
		const longestName = 40
		name, _, closed := strings.Cut(rest[2:min(len(rest), longestName)], "]")
		r, known := namedCharacters()[name]
		if !closed {
			s.fail(s.offset, `expected the name of a character and ] after \[`)
		} else if !known {
			s.fail(s.offset, `unknown character \[%s]; write the character itself, or its code as \:03b1`, name)
		}
		return r, len(name) + 3
	case rest[1] == ':':
		r = s.code(rest, 2, 4, 16)
		if utf16.IsSurrogate(r) && strings.HasPrefix(rest[6:], `\:`) {
			if r = utf16.DecodeRune(r, s.code(rest[6:], 2, 4, 16)); r != utf8.RuneError {
				return r, 12
			}
			r = -1
		}
		width = 6
	case rest[1] == '|':
		r, width = s.code(rest, 2, 6, 16), 8
	case rest[1] == '.':
		r, width = s.code(rest, 2, 2, 16), 4
	case '0' <= rest[1] && rest[1] <= '3':
		r, width = s.code(rest, 1, 3, 8), 4
	default:
		return '\\', 1
	}
	if !utf8.ValidRune(r) {
		s.fail(s.offset, "%s is not a Unicode character", rest[:width])
	}
	return r, width
}

func (s *scanner) code(escape string, from, digits, base int) rune {
	code, err := strconv.ParseUint(escape[from:min(len(escape), from+digits)], base, 31)
	if err != nil || len(escape) < from+digits {
		s.fail(s.offset, "expected %d digits in base %d after %s", digits, base, escape[:from])
	}
	return rune(code)
}

func (s *scanner) operator(r rune, width int) *operator {
	if r >= utf8.RuneSelf {
		if op := operatorCharacters()[r]; op != nil {
			s.offset += width
			return op
		}
	} else {
		for _, op := range asciiOperators()[r] {
			rest, found := strings.CutPrefix(s.rest(), op.text)
			if fraction := strings.HasSuffix(op.text, "/.") && rest != "" && isDigit(rest[0]); found && !fraction {
				s.offset += len(op.text)
				return op
			}
		}
	}
	hint := ""
	switch {
	case strings.ContainsRune("“”‘’", r):
		hint = `; a string goes between straight quotes, "like this"`
	case strings.ContainsRune("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", r):
		hint = "; write a power as x^2"
	case strings.ContainsRune("–—", r):
		hint = "; write a minus sign as -"
	case s.rest() == `\`:
		s.failIncomplete(s.offset, `expected more after \`)
	case r == '\\' || strings.ContainsRune("∫∑∏∂∀∃∄", r):
		hint = "; typeset notation is not read, so copy the expression as InputForm"
	}
	panic(s.errorAt(s.offset, "unexpected character %q%s", r, hint))
}

func (s *scanner) number() *Expr {
	start := s.offset
	n, length, err := scanNumeral(s.rest())
	spelling := s.text[start : start+length]
	if s.offset += length; err == nil && strings.HasPrefix(s.rest(), `\`) {
		spelling = s.continuedNumeral(spelling)
		n, _, err = scanNumeral(spelling)
	}
	e := s.atoms[spelling]
	if e == nil && err == nil {
		if e, err = n.value(); err == nil {
			s.atoms[spelling] = e
		}
		if !n.isReal() || n.base != 10 {
			s.expanded += max(n.exponent, -n.exponent)
		}
	}
	if err == nil && s.expanded > 10*maxExactExponent {
		err = fmt.Errorf("the exponents of the exact numbers add up to more than %d", 10*maxExactExponent)
	}
	if err != nil {
		s.fail(start, "bad number: %v", err)
	}
	return e
}

// continuedNumeral joins to first the pieces of a number that a kernel wrapped over several lines.
func (s *scanner) continuedNumeral(first string) string {
	var joined strings.Builder
	joined.WriteString(first)
	type piece struct{ inJoined, inText int }
	pieces := []piece{{0, s.offset - len(first)}}
	for s.skipContinuation() {
		rest := strings.TrimLeft(s.rest(), " ")
		after := strings.TrimLeft(rest, "0123456789.`*^-")
		pieces = append(pieces, piece{joined.Len(), len(s.text) - len(rest)})
		joined.WriteString(rest[:len(rest)-len(after)])
		s.offset = len(s.text) - len(after)
	}
	_, length, err := scanNumeral(joined.String())
	if err != nil {
		return joined.String()
	}
	for _, p := range pieces {
		if p.inJoined < length {
			s.offset = p.inText + length - p.inJoined
		}
	}
	return joined.String()[:length]
}

// name reads the letters of a symbol and of its contexts, if any are next.
func (s *scanner) name() string {
	start, escaped := s.offset, false
	for atStart := true; ; {
		r, width := s.peek()
		mark := r == '`' && (!atStart || s.offset == start)
		if !mark && !isLetter(r) && (atStart || !continuesName(r)) {
			break
		}
		escaped = escaped || s.text[s.offset] == '\\'
		atStart = mark
		s.offset += width
	}
	name := s.text[start:s.offset]
	if escaped {
		var letters []rune
		for spelt := (scanner{text: name}); spelt.offset < len(name); {
			r, width := spelt.peek()
			letters, spelt.offset = append(letters, r), spelt.offset+width
		}
		name = string(letters)
	}
	if strings.HasSuffix(name, "`") {
		s.fail(s.offset, "expected a name after the context mark `")
	}
	return name
}

// symbol reads a symbol, or returns nil if none is next.
func (s *scanner) symbol() *Expr {
	name := s.name()
	if name == "" {
		return nil
	}
	if name[0] >= utf8.RuneSelf && constants[name] != "" {
		name = constants[name]
	}
	return s.sym(name)
}

func (s *scanner) sym(name string) *Expr {
	e := s.atoms[name]
	if e == nil {
		e = Sym(name)
		s.atoms[name] = e
	}
	return e
}

func (s *scanner) call(head string, args ...*Expr) *Expr { return App(s.sym(head), args...) }

func (s *scanner) symbolOrPattern() (tokenKind, *Expr) {
	name := s.symbol()
	length := s.count("_", len(blanks))
	if length == 0 {
		if name == nil {
			s.fail(s.offset, "a blank cannot be spelt with an escape")
		}
		return tokenSymbol, name
	}
	pattern := s.call(blanks[length-1])
	optional := length == 1 && !strings.HasPrefix(s.rest(), "..") && s.skip(".")
	if !optional {
		if head := s.symbol(); head != nil {
			pattern = s.call(blanks[length-1], head)
		}
	}
	if name != nil {
		pattern = s.call("Pattern", name, pattern)
	}
	if optional {
		return tokenOther, s.call("Optional", pattern)
	}
	return tokenBlank, pattern
}

// digits reads an unsigned integer, or returns nil if none is next.
func (s *scanner) digits() *Expr {
	start := s.offset
	for s.offset < len(s.text) && isDigit(s.text[s.offset]) {
		s.offset++
	}
	if s.offset == start {
		return nil
	}
	return BigInt(parseDigits(s.text[start:s.offset], 10))
}

// word reads a name or a string as text.
func (s *scanner) word() (string, bool) {
	if strings.HasPrefix(s.rest(), `"`) {
		return s.quoted(), true
	}
	name := s.name()
	return name, name != ""
}

func (s *scanner) slot() *Expr {
	head := "Slot"
	if s.count("#", 2) == 2 {
		head = "SlotSequence"
	} else if key, ok := s.word(); ok {
		return s.call(head, Str(key))
	}
	if index := s.digits(); index != nil {
		return s.call(head, index)
	}
	return s.call(head, Int(1))
}

func (s *scanner) out() *Expr {
	if back := s.count("%", len(s.text)); back > 1 {
		return s.call("Out", Int(-back))
	}
	if line := s.digits(); line != nil {
		return s.call("Out", line)
	}
	return s.call("Out")
}

// stringEscapes are the escapes of one letter. Box syntax becomes private characters, as in a kernel.
var stringEscapes = map[byte]string{
	'"': `"`, '\\': `\`, 'n': "\n", 't': "\t", 'r': "\r", 'b': "\b", 'f': "\f", '<': "", '>': "",
	'(': "\uf7c9", ')': "\uf7c0", '!': "\uf7c1", '*': "\uf7c8",
}

func (s *scanner) quoted() string {
	start := s.offset
	s.offset++
	var content strings.Builder
	for {
		plain := strings.IndexAny(s.rest(), `"\`)
		if plain < 0 || s.rest()[plain:] == `\` {
			s.failIncomplete(start, `this string is never closed with "`)
		}
		content.WriteString(s.rest()[:plain])
		s.offset += plain
		if s.skip(`"`) {
			return content.String()
		}
		if meaning, ok := stringEscapes[s.text[s.offset+1]]; ok {
			content.WriteString(meaning)
			s.offset += 2
		} else if !s.skipContinuation() {
			r, width := s.peek()
			content.WriteRune(r)
			s.offset += width
		}
	}
}

// fileName reads what follows <<, >> or >>>, where the quotes are optional.
func (s *scanner) fileName() string {
	if s.skipSpace(); strings.HasPrefix(s.rest(), `"`) {
		return s.quoted()
	}
	after := strings.TrimLeftFunc(s.rest(), func(r rune) bool { return continuesName(r) || strings.ContainsRune("`/.\\!-_:*~?", r) })
	name := s.text[s.offset : len(s.text)-len(after)]
	if name == "" {
		s.fail(s.offset, "expected the name of a file")
	}
	s.offset += len(name)
	return name
}
