package kernel

import (
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

var termPattern = regexp.MustCompile(`^LeanTerm\s*\[\s*(\d+)\s*\]`)

// placeTerms cuts code at each LeanTerm[i] outside its strings and comments, and returns the pieces
// and the FullForms that go between them. A definition would not reach into held arguments.
func placeTerms(code string, values []*mmexpr.Expr) (texts, terms []string, err error) {
	inName := false
	for at := 0; at < len(code); {
		var match []string
		if code[at] == 'L' && !inName {
			match = termPattern.FindStringSubmatch(code[at:])
		}
		if match == nil {
			token := nextToken(code[at:])
			last, _ := utf8.DecodeLastRuneInString(token)
			inName = unicode.IsLetter(last) || last == '$' || last == '`' || inName && unicode.IsDigit(last)
			at += len(token)
			continue
		}
		i, err := strconv.Atoi(match[1])
		if err != nil || i < 1 || i > len(values) {
			return nil, nil, wire.Errorf(wire.Malformed, "the code has %s, but the number of terms given is %d", match[0], len(values))
		}
		term, err := fullForm(values[i-1])
		if err != nil {
			return nil, nil, err
		}
		texts, terms = append(texts, code[:at]), append(terms, term)
		code, at = code[at+len(match[0]):], 0
	}
	return append(texts, code), terms, nil
}

// lineBreakEscaper passes over escapes, of which a backslash that ends a line is one.
var lineBreakEscaper = strings.NewReplacer(`\\`, `\\`, "\\\n", "\\\n", "\n", `\n`)

// escapeLineBreaks puts each string in code on one line. The open kernels cut their input into
// lines before they look for strings, and each then alters some.
func escapeLineBreaks(code string) string {
	var out strings.Builder
	for code != "" {
		token := nextToken(code)
		if code = code[len(token):]; token[0] == '"' {
			token = lineBreakEscaper.Replace(token)
		}
		out.WriteString(token)
	}
	return out.String()
}

// nextToken returns the string or comment that code starts with, or else its first character.
func nextToken(code string) string {
	switch {
	case code[0] == '"':
		for i := 1; i < len(code); i++ {
			switch code[i] {
			case '\\':
				i++
			case '"':
				return code[:i+1]
			}
		}
		return code
	case strings.HasPrefix(code, "(*"):
		for i, depth := 2, 1; i < len(code); i++ {
			if strings.HasPrefix(code[i:], "(*") {
				i, depth = i+1, depth+1
			} else if strings.HasPrefix(code[i:], "*)") {
				if i, depth = i+1, depth-1; depth == 0 {
					return code[:i+1]
				}
			}
		}
		return code
	}
	_, size := utf8.DecodeRuneInString(code)
	return code[:size]
}
