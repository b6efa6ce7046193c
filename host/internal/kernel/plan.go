package kernel

import (
	"crypto/sha256"
	"fmt"
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"
	"sync/atomic"
	"unicode"
	"unicode/utf8"

	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

// Limits on an expression that goes to a kernel, which has no notion of sharing.
const (
	maxSentNodes = 2_000_000
	maxSentDepth = 10_000
)

// plan is a job, made ready for any kernel.
type plan struct {
	job     Job
	id      uint64   // of a global job: its name in a journal, and the seed of its random numbers
	dir     string   // the caller's working folder
	scripts []script // the definitions, then the code
	expr    string   // in FullForm, if there is no code
	effects *effects
	setup   *setup
}

// script is source text for the kernel's own parser, which has the last word on what it means.
type script struct {
	name, text string
	// objection is our reader's, if it has one. The kernel may yet accept the text.
	objection *wire.Error
	// loads says that a complaint about syntax may be about some other text.
	loads bool
}

// setup is the Setup of a job, read.
type setup struct {
	digest  [sha256.Size]byte
	scripts []script
	effects *effects
}

var noSetup = &setup{effects: newEffects()}

func newPlan(job Job, dir string) (*plan, error) {
	p := &plan{job: job, dir: dir, effects: newEffects()}
	if job.Global {
		p.id = rand.Uint64()
	}
	var err error
	if p.setup, err = readSetup(job.Setup); err != nil {
		return nil, err
	}
	if p.scripts, err = readSources(job.Definitions, p.effects); err != nil {
		return nil, err
	}
	if job.Expr != nil {
		if p.expr, err = fullForm(job.Expr); err != nil {
			return nil, err
		}
		p.effects.read(job.Expr)
		if job.Code == "" {
			// Our own queries name a package's symbols in full, so loading one changes nothing that shows.
			p.effects.now.hidden = p.effects.now.hidden && !p.effects.mentions["Needs"]
			return p, nil
		}
	}
	if !utf8.ValidString(job.Code) {
		return nil, wire.Errorf(wire.Syntax, "the code is not valid UTF-8")
	}
	code := readScript("", job.Code, p.effects)
	if job.Expr != nil {
		if code.text, err = substituteTerms(code.text, job.Expr.Args()); err != nil {
			return nil, err
		}
	}
	p.scripts, p.expr = append(p.scripts, code), ""
	return p, nil
}

// isQuery reports whether the job is an expression of ours, and no text of a user's.
func (p *plan) isQuery() bool { return p.expr != "" }

func fullForm(e *mmexpr.Expr) (string, error) {
	switch {
	case e.TreeSize() > maxSentNodes:
		return "", wire.Errorf(wire.Limit, "the term is too large for a kernel, which must write out each shared part: "+
			"it has %d nodes, and the limit is %d; generalize the repeated parts first", e.TreeSize(), maxSentNodes)
	case e.Depth() > maxSentDepth:
		return "", wire.Errorf(wire.Limit, "the term is too deep for a kernel: it has %d levels, and the limit is %d", e.Depth(), maxSentDepth)
	}
	text, err := mmexpr.FullForm(e)
	if err != nil {
		return "", wire.Errorf(wire.Malformed, "the term cannot be sent to a kernel: %v", err)
	}
	return text, nil
}

// lastSetup saves reading the same rule files for each job.
var lastSetup atomic.Pointer[setup]

func readSetup(sources []wire.Source) (*setup, error) {
	if len(sources) == 0 {
		return noSetup, nil
	}
	s := &setup{effects: newEffects()}
	hash := sha256.New()
	for _, source := range sources {
		hash.Write(fmt.Appendf(nil, "%q %d\n", source.Name, len(source.Data)))
		hash.Write(source.Data)
	}
	hash.Sum(s.digest[:0])
	if last := lastSetup.Load(); last != nil && last.digest == s.digest {
		return last, nil
	}
	var err error
	if s.scripts, err = readSources(sources, s.effects); err != nil {
		return nil, err
	}
	lastSetup.Store(s)
	return s, nil
}

func readSources(sources []wire.Source, into *effects) (scripts []script, err error) {
	for _, source := range sources {
		text, err := mmexpr.DecodeText(source.Data)
		if err != nil {
			failure := wire.AsError(err)
			failure.Kind, failure.File = wire.Syntax, source.Name
			return nil, failure
		}
		scripts = append(scripts, readScript(source.Name, text, into))
	}
	return scripts, nil
}

// readScript adds the effects of text to into.
func readScript(name, text string, into *effects) script {
	s := script{name: name, text: strings.ReplaceAll(text, "\r\n", "\n")}
	own := newEffects()
	statements, err := mmexpr.ParseFile([]byte(s.text))
	if err != nil {
		s.objection = wire.AsError(err)
		s.objection.Kind, s.objection.File = wire.Syntax, name
		into.now.hidden = true
		return s
	}
	endsQuietly := true
	for _, statement := range statements {
		own.read(statement.Expr)
		args := statement.Expr.Args()
		endsQuietly = statement.Expr.HeadName() == "CompoundExpression" && len(args) > 0 && args[len(args)-1].IsSym("Null")
	}
	if endsQuietly { // The open kernels disagree on the value of no statement, and of one that ends in a semicolon.
		s.text += "\nNull"
	}
	s.loads = loaders.meets(own.mentions) || own.mentions["Import"]
	into.add(own)
	return s
}

var termPattern = regexp.MustCompile(`^LeanTerm\s*\[\s*(\d+)\s*\]`)

// substituteTerms puts terms[i-1] for each LeanTerm[i] outside the strings and comments of code.
// A definition would not do, as it would not reach into held arguments.
func substituteTerms(code string, terms []*mmexpr.Expr) (string, error) {
	var out strings.Builder
	var previous rune
	for code != "" {
		token := nextToken(code)
		inName := unicode.IsLetter(previous) || unicode.IsDigit(previous) || previous == '$' || previous == '`'
		text := token
		if token == "L" && !inName {
			if match := termPattern.FindStringSubmatch(code); match != nil {
				i, err := strconv.Atoi(match[1])
				if err != nil || i < 1 || i > len(terms) {
					return "", wire.Errorf(wire.Malformed, "the code has %s, but the number of terms given is %d", match[0], len(terms))
				}
				term, err := fullForm(terms[i-1])
				if err != nil {
					return "", err
				}
				token, text = match[0], "("+plainEscapes(term)+")"
			}
		}
		out.WriteString(text)
		if last, _ := utf8.DecodeLastRuneInString(token); inName || !unicode.IsDigit(last) { // 2LeanTerm[1] is a product.
			previous = last
		}
		code = code[len(token):]
	}
	return out.String(), nil
}

// nextToken returns the string or comment that code starts with, or else its first character.
func nextToken(code string) string {
	switch {
	case code[0] == '"':
		for i := 1; i < len(code); i++ {
			if code[i] == '\\' {
				i++
			} else if code[i] == '"' {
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
