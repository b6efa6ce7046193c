package main

import (
	"fmt"
	"os"
	"regexp"
	"strings"
)

// A file is Lean source in which each example, theorem and lemma is a goal.
type file struct {
	path, source string
	// imports is where the imports start.
	imports int
	goals   []goal
}

// A goal is a declaration whose proof lies in source[start:end].
type goal struct {
	line       int
	statement  string
	start, end int
}

var (
	commentOrString = regexp.MustCompile(`(?s)/-.*?-/|--[^\n]*|"(\\.|[^"\\])*"`)
	firstImport     = regexp.MustCompile(`(?m)^(public )?(meta )?import `)
	commandStart    = regexp.MustCompile(`(?m)^\S`)
	goalStart       = regexp.MustCompile(`^(@\[[^\n]*\] )?(private |protected |public )?(example|theorem|lemma)\b`)
	// A let or a have in a statement has a := of its own.
	bracketOrDefinition = regexp.MustCompile(`:=|\b(let|have)\b|[(\[{⟨⦃]|[)\]}⟩⦄]`)
)

func readFile(path string) (*file, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	return parse(path, string(data))
}

// parse finds the goals. Each starts a line, and goes on to the next line that is not indented.
func parse(path, source string) (*file, error) {
	source = strings.ReplaceAll(strings.TrimPrefix(source, "\ufeff"), "\r\n", "\n")
	code := commentOrString.ReplaceAllStringFunc(source, blank)
	header := firstImport.FindStringIndex(code)
	if header == nil {
		return nil, fmt.Errorf("%s imports nothing; it needs `import MMLink`", path)
	}
	f := &file{path: path, source: source, imports: header[0]}
	starts := append(commandStart.FindAllStringIndex(code, -1), []int{len(code)})
	for i, start := range starts[:len(starts)-1] {
		from := start[0]
		command := strings.TrimRight(code[from:starts[i+1][0]], " \n")
		if !goalStart.MatchString(command) {
			continue
		}
		line := 1 + strings.Count(source[:from], "\n")
		at, found := proofSign(command)
		if !found {
			return nil, fmt.Errorf("%s:%d: the goal has no `:=`; end it with `:= sorry`, and indent its further lines", path, line)
		}
		statement := strings.Join(strings.Fields(source[from:from+at]), " ")
		f.goals = append(f.goals, goal{line, statement, from + at + len(":="), from + len(command)})
	}
	if len(f.goals) == 0 {
		return nil, fmt.Errorf("%s has no line that starts with `example`, `theorem` or `lemma`", path)
	}
	return f, nil
}

// blank hides a comment or the inside of a string, and keeps every offset.
func blank(text string) string {
	if text[0] == '"' {
		return strings.Repeat(`"`, len(text))
	}
	return strings.Repeat(" ", len(text))
}

// proofSign finds the := that ends the statement of a declaration.
func proofSign(command string) (at int, found bool) {
	depth, definitions := 0, 0
	for _, span := range bracketOrDefinition.FindAllStringIndex(command, -1) {
		switch token := command[span[0]:span[1]]; {
		case strings.Contains("([{⟨⦃", token):
			depth++
		case strings.Contains(")]}⟩⦄", token):
			depth--
		case depth > 0:
		case token != ":=":
			definitions++
		case definitions == 0:
			return span[0], true
		default:
			definitions--
		}
	}
	return 0, false
}

func (f *file) proof(g goal) string { return f.source[g.start:g.end] }

// rewritten returns the source with one more import and with other proofs. Every line keeps its number.
func (f *file) rewritten(module string, proof func(goal int) string) string {
	var b strings.Builder
	b.WriteString(f.source[:f.imports] + "import " + module + " ")
	done := f.imports
	for i, g := range f.goals {
		b.WriteString(f.source[done:g.start] + " " + proof(i) + strings.Repeat("\n", strings.Count(f.proof(g), "\n")))
		done = g.end
	}
	return b.String() + f.source[done:]
}
