package kernel

import (
	"crypto/sha256"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"sync/atomic"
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
	name string
	// The source is the texts with the terms between them.
	texts, terms []string
	// objection is our reader's, if it has one. The kernel may yet accept the text.
	objection *wire.Error
	// loads says that a complaint about syntax may be about some other text.
	loads bool
}

func (s script) equal(other script) bool {
	return slices.Equal(s.texts, other.texts) && slices.Equal(s.terms, other.terms)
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
	for _, code := range readScripts("", job.Code, p.effects) {
		if job.Expr != nil {
			if code.texts, code.terms, err = placeTerms(code.texts[0], job.Expr.Args()); err != nil {
				return nil, err
			}
		}
		p.scripts = append(p.scripts, code)
	}
	p.expr = ""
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
		scripts = append(scripts, readScripts(source.Name, text, into)...)
	}
	return scripts, nil
}

// batchSize is about the most source that goes in one request. Woxi's time grows faster than the length.
const batchSize = 2000

// readScripts cuts text into batches of statements, and adds its effects to into. There is at least one.
func readScripts(name, text string, into *effects) []script {
	text = strings.ReplaceAll(text, "\r\n", "\n")
	statements, err := mmexpr.ParseFile([]byte(text))
	if err != nil {
		objection := wire.AsError(err)
		objection.Kind, objection.File = wire.Syntax, name
		into.now.hidden = true
		return []script{{name: name, texts: []string{text}, objection: objection}}
	}
	own := newEffects()
	batches, endsQuietly := [][]string{nil}, true
	size := 0
	add := func(text string) {
		if size > batchSize {
			batches, size = append(batches, nil), 0
		}
		last := &batches[len(batches)-1]
		*last, size = append(*last, escapeLineBreaks(text)), size+len(text)
		if strings.Contains(text, `\"`) { // After one of these, Woxi cannot tell where a statement ends.
			size += batchSize
		}
	}
	for _, statement := range statements {
		own.read(statement.Expr)
		add(statement.Text)
		args := statement.Expr.Args()
		endsQuietly = statement.Expr.HeadName() == "CompoundExpression" && len(args) > 0 && args[len(args)-1].IsSym("Null")
	}
	if endsQuietly {
		// The open kernels disagree on the value of no statement, and of one that ends in a semicolon.
		add("Null")
	}
	into.add(own)
	scripts := make([]script, len(batches))
	for i, batch := range batches {
		scripts[i] = script{name: name, texts: []string{strings.Join(batch, "\n")}, loads: loaders.meets(own.mentions)}
	}
	return scripts
}
