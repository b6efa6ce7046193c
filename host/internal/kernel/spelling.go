package kernel

import (
	"regexp"
	"strconv"
	"strings"

	"mmlink/translate/mmexpr"
)

// quote returns a string literal for text, which must be valid UTF-8.
func quote(text string) string {
	literal, _ := mmexpr.FullForm(mmexpr.Str(text))
	return literal
}

var (
	literalPattern = regexp.MustCompile(`"(?:[^"\\]|\\.)*"`)
	escapePattern  = regexp.MustCompile(`\\\\[:.\[|0-9]|\\\|[0-9a-f]{6}|\\.`)
)

// plainEscapes respells the strings in a FullForm for a kernel that expands \:03b1 and its like
// before it looks for strings, as Woxi does. Such a kernel misreads an escaped backslash before
// what looks like one of them, so the string is cut there, and it lacks \|01f600.
func plainEscapes(source string) string {
	if !strings.Contains(source, `\`) {
		return source
	}
	return literalPattern.ReplaceAllStringFunc(source, func(literal string) string {
		cut := false
		literal = escapePattern.ReplaceAllStringFunc(literal, func(escape string) string {
			switch len(escape) {
			case len(`\\:`):
				cut = true
				return `\\","` + escape[2:]
			case len(`\|01f600`):
				code, _ := strconv.ParseInt(escape[2:], 16, 32)
				return string(rune(code))
			}
			return escape
		})
		if cut {
			return "StringJoin[" + literal + "]"
		}
		return literal
	})
}
