// Package match matches expressions against Wolfram Language patterns.
//
// Matching is by structure alone: no head is flat or orderless. It looks through LeanMData, so
// that metadata never hides a term from a rule. A pattern is compiled once; its parts that can
// match in only one way, which is nearly all of them, then run without backtracking or allocation.
// An Index finds the few patterns worth trying among many.
package match

import (
	"fmt"
	"slices"

	"mmlink/translate/mmexpr"
)

// Pattern is a compiled pattern.
type Pattern struct {
	root      *node
	names     []string
	sequences []bool
}

type kind uint8

const (
	literal kind = iota
	blank
	named
	application
	alternatives
	except
	repeated
)

type node struct {
	kind     kind
	literal  *mmexpr.Expr
	head     string // of a typed blank
	slot     int    // of a name
	least    int    // the fewest repetitions
	parts    []*node
	sequence bool // it may match other than one argument
	branches bool // it may match in several ways that bind differently
	binds    bool
	metadata bool // it asks for LeanMData by name
}

// Compile reads blanks and sequences of any head, names, alternatives, Except, Repeated,
// RepeatedNull, HoldPattern and Verbatim.
func Compile(e *mmexpr.Expr) (*Pattern, error) {
	const largest = 100_000
	if e.TreeSize() > largest {
		return nil, fmt.Errorf("the pattern has more than %d nodes", largest)
	}
	p := &Pattern{}
	var err error
	p.root, err = p.compile(e)
	return p, err
}

// Names returns the names that p binds, in the order of Bindings.
func (p *Pattern) Names() []string { return p.names }

// Slot returns the place of name in Bindings, or -1.
func (p *Pattern) Slot(name string) int { return slices.Index(p.names, name) }

// IsSequence reports whether the name in slot stands for a run of arguments.
func (p *Pattern) IsSequence(slot int) bool { return p.sequences[slot] }

func (p *Pattern) compile(e *mmexpr.Expr) (*node, error) {
	if e.Kind() != mmexpr.Application {
		return &node{literal: e}, nil
	}
	switch head, args := e.HeadName(), e.Args(); {
	case head == "Blank", head == "BlankSequence", head == "BlankNullSequence":
		return compileBlank(e)
	case head == "Pattern":
		return p.compileName(e)
	case head == "Verbatim" && len(args) == 1:
		return &node{literal: args[0]}, nil
	case head == "HoldPattern" && len(args) == 1:
		return p.compile(args[0])
	case head == "Alternatives":
		n, err := p.compound(alternatives, args...)
		n.branches = n.branches || n.binds
		return n, err
	case head == "Except" && len(args) == 1:
		return p.compound(except, args[0], mmexpr.Call("Blank"))
	case head == "Except" && len(args) == 2:
		return p.compound(except, args...)
	case (head == "Repeated" || head == "RepeatedNull") && len(args) == 1:
		n, err := p.compound(repeated, args...)
		if n.sequence = true; head == "Repeated" {
			n.least = 1
		}
		return n, err
	case slices.Contains(unsupported, head):
		return nil, fmt.Errorf("%s is not supported in the pattern %v", head, e)
	}
	n, err := p.compound(application, append([]*mmexpr.Expr{e.Head()}, e.Args()...)...)
	n.branches, n.sequence = n.branches || n.sequence, false
	n.metadata = e.HeadName() == metadataHead
	return n, err
}

var unsupported = []string{
	"Condition", "Except", "KeyValuePattern", "Longest", "Optional", "OptionsPattern", "OrderlessPatternSequence",
	"PatternSequence", "PatternTest", "Repeated", "RepeatedNull", "Shortest",
}

func compileBlank(e *mmexpr.Expr) (*node, error) {
	one := &node{kind: blank}
	if args := e.Args(); len(args) == 1 && args[0].Kind() == mmexpr.Symbol {
		one.head = args[0].Text()
		one.metadata = one.head == metadataHead
	} else if len(args) > 0 {
		return nil, fmt.Errorf("%v must name one head or none", e)
	}
	switch e.HeadName() {
	case "BlankSequence":
		return &node{kind: repeated, least: 1, parts: []*node{one}, sequence: true}, nil
	case "BlankNullSequence":
		return &node{kind: repeated, parts: []*node{one}, sequence: true}, nil
	}
	return one, nil
}

func (p *Pattern) compileName(e *mmexpr.Expr) (*node, error) {
	args := e.Args()
	if len(args) != 2 || args[0].Kind() != mmexpr.Symbol {
		return nil, fmt.Errorf("%v must name a pattern with a symbol", e)
	}
	n, err := p.compound(named, args[1])
	if err != nil {
		return nil, err
	}
	name := args[0].Text()
	if n.slot = p.Slot(name); n.slot < 0 {
		n.slot = len(p.names)
		p.names, p.sequences = append(p.names, name), append(p.sequences, n.sequence)
	} else if p.sequences[n.slot] != n.sequence {
		return nil, fmt.Errorf("%s names both a sequence and a single expression", name)
	}
	n.binds, n.metadata = true, n.parts[0].metadata
	return n, nil
}

func (p *Pattern) compound(kind kind, parts ...*mmexpr.Expr) (*node, error) {
	n := &node{kind: kind, parts: make([]*node, len(parts))}
	for i, e := range parts {
		part, err := p.compile(e)
		if err != nil {
			return n, err
		}
		if part.sequence && (kind == except || kind == repeated || kind == application && i == 0) {
			return n, fmt.Errorf("the sequence %v cannot stand here", e)
		}
		n.parts[i] = part
		n.sequence = n.sequence || part.sequence
		n.branches = n.branches || part.branches
		n.binds = n.binds || part.binds
	}
	return n, nil
}
