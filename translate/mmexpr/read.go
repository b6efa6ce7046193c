package mmexpr

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// SyntaxError says where and why text could not be read. Lines and columns count characters from 1.
type SyntaxError struct {
	Line, Column int
	Message      string
	// Incomplete is set if the text ended too soon, so that more of it might help.
	Incomplete bool
	// Limit is set if the text is past MaxNodes or MaxDepth.
	Limit bool
}

func (e *SyntaxError) Error() string {
	return fmt.Sprintf("line %d, column %d: %s", e.Line, e.Column, e.Message)
}

// Statement is one top-level expression of a file.
type Statement struct {
	Expr         *Expr
	Line, Column int
	Text         string // Its source, without the space and the comments around it.
}

// Parse reads one expression as a kernel does under Hold: a - b is Plus[a, Times[-1, b]], and
// nothing is evaluated. Its error is a *SyntaxError.
func Parse(text string) (e *Expr, err error) {
	defer catch(&err)
	p := newParser(text)
	first := p.statement()
	if p.token.kind != tokenEnd {
		p.fail(p.token.start, "expected one expression, but a second starts here; separate them with ;")
	}
	return first.Expr, nil
}

// ParseFile reads the expressions of a file in any encoding that DecodeText knows. As in a
// kernel, a line break ends an expression that is complete. Its error is a *SyntaxError.
func ParseFile(data []byte) (statements []Statement, err error) {
	text, err := DecodeText(data)
	if err != nil {
		return nil, err
	}
	defer catch(&err)
	p := newParser(text)
	var read []Statement
	for p.token.kind != tokenEnd {
		read = append(read, p.statement())
	}
	return read, nil
}

// catch turns the panic by which the reader gives up into an error.
func catch(err *error) {
	switch failure := recover().(type) {
	case nil:
	case *SyntaxError:
		*err = failure
	default:
		panic(failure)
	}
}

// DecodeText returns the text of a file in UTF-8 or UTF-16, with no byte-order mark, with \n for
// every line break, and with no #! line. Its error is a *SyntaxError.
func DecodeText(data []byte) (string, error) {
	if order := utf16Order(data); order != nil {
		data = fromUTF16(data, order)
	}
	text := strings.TrimPrefix(string(data), "\ufeff")
	if strings.Contains(text, "\r") {
		text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text)
	}
	if strings.HasPrefix(text, "#!/") {
		_, rest, _ := strings.Cut(text, "\n")
		text = "\n" + rest
	}
	return text, checkEncoding(text)
}

func checkEncoding(text string) error {
	if utf8.ValidString(text) {
		return nil
	}
	valid := 0
	for {
		r, width := utf8.DecodeRuneInString(text[valid:])
		if r == utf8.RuneError && width == 1 {
			at := position{}.advance(text, valid)
			return at.error("the text is neither UTF-8 nor UTF-16; save it as UTF-8")
		}
		valid += width
	}
}

// utf16Order goes by the byte-order mark, or else by a first character in ASCII.
func utf16Order(data []byte) binary.ByteOrder {
	switch {
	case len(data) < 2:
		return nil
	case bytes.HasPrefix(data, []byte{0xff, 0xfe}), data[0] != 0 && data[1] == 0:
		return binary.LittleEndian
	case bytes.HasPrefix(data, []byte{0xfe, 0xff}), data[0] == 0 && data[1] != 0:
		return binary.BigEndian
	}
	return nil
}

// fromUTF16 converts to UTF-8, and ends with an invalid byte where data stops being UTF-16.
func fromUTF16(data []byte, order binary.ByteOrder) []byte {
	const invalid = 0xff
	var text []byte
	for ; len(data) >= 2; data = data[2:] {
		r := rune(order.Uint16(data))
		if utf16.IsSurrogate(r) {
			if len(data) < 4 {
				break
			}
			if r = utf16.DecodeRune(r, rune(order.Uint16(data[2:]))); r == utf8.RuneError {
				break
			}
			data = data[2:]
		}
		text = utf8.AppendRune(text, r)
	}
	if len(data) > 0 {
		text = append(text, invalid)
	}
	return text
}

// position is a place in a text; lines and columns count from 0.
type position struct{ offset, line, column int }

func (at position) advance(text string, offset int) position {
	between := text[at.offset:offset]
	if lastBreak := strings.LastIndexByte(between, '\n'); lastBreak >= 0 {
		at.line, at.column = at.line+strings.Count(between, "\n"), 0
		between = between[lastBreak+1:]
	}
	return position{offset, at.line, at.column + utf8.RuneCountInString(between)}
}

func (at position) error(message string) *SyntaxError {
	return &SyntaxError{Line: at.line + 1, Column: at.column + 1, Message: message}
}
