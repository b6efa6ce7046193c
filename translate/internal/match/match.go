package match

import (
	"slices"

	"mmlink/translate/mmexpr"
)

const metadataHead = "LeanMData"

// Bindings holds the value of each name of a pattern. A run of arguments is held as Sequence[…],
// and a name in an alternative that was not taken is nil.
type Bindings []*mmexpr.Expr

// Match returns the first way in which p matches e. Earlier sequences are tried shortest first.
func (p *Pattern) Match(e *mmexpr.Expr) (Bindings, bool) {
	b := make(Bindings, len(p.names))
	return b, p.MatchInto(b, e, nil)
}

// MatchInto is Match into the caller's memory, which has room for each name. If accept is not nil,
// it is asked about each way of matching until it agrees.
func (p *Pattern) MatchInto(b Bindings, e *mmexpr.Expr, accept func() bool) bool {
	clear(b)
	if !p.root.branches && !p.root.sequence {
		return b.once(p.root, e) && (accept == nil || accept())
	}
	if accept == nil {
		accept = func() bool { return true }
	}
	return b.run(p.root, []*mmexpr.Expr{e}, accept)
}

// Substitute replaces the names of p in e, all at once, and splices sequences into arguments.
func (p *Pattern) Substitute(e *mmexpr.Expr, b Bindings) *mmexpr.Expr {
	if slot := p.slotOf(e); slot >= 0 {
		if b[slot] == nil {
			return mmexpr.Call("Sequence")
		}
		return b[slot]
	}
	if e.Kind() != mmexpr.Application {
		return e
	}
	args := make([]*mmexpr.Expr, 0, len(e.Args()))
	for _, arg := range e.Args() {
		value := p.Substitute(arg, b)
		if slot := p.slotOf(arg); slot >= 0 && (p.sequences[slot] || b[slot] == nil) {
			args = append(args, value.Args()...)
		} else {
			args = append(args, value)
		}
	}
	return mmexpr.App(p.Substitute(e.Head(), b), args...)
}

func (p *Pattern) slotOf(e *mmexpr.Expr) int {
	if e.Kind() != mmexpr.Symbol {
		return -1
	}
	return p.Slot(e.Text())
}

// Unwrap returns e without the metadata around it.
func Unwrap(e *mmexpr.Expr) *mmexpr.Expr {
	for e.IsCall(metadataHead, 2) {
		e = e.Args()[1]
	}
	return e
}

// once matches a pattern that does not branch. It leaves bindings behind when it fails.
func (b Bindings) once(n *node, e *mmexpr.Expr) bool {
	if !n.metadata {
		e = Unwrap(e)
	}
	switch n.kind {
	case literal:
		return n.literal.Hash() == e.Hash() && n.literal.Equal(e)
	case blank:
		return n.head == "" || n.head == headName(e)
	case named:
		return b.once(n.parts[0], e) && b.bind(n.slot, e)
	case alternatives:
		return slices.ContainsFunc(n.parts, func(part *node) bool { return b.once(part, e) })
	case except:
		return !b.excludes(n.parts[0], e) && b.once(n.parts[1], e)
	}
	args := e.Args()
	if e.Head() == nil || len(args) != len(n.parts)-1 || !b.once(n.parts[0], e.Head()) {
		return false
	}
	for i, arg := range args {
		if !b.once(n.parts[i+1], arg) {
			return false
		}
	}
	return true
}

func (b Bindings) excludes(n *node, e *mmexpr.Expr) bool {
	return slices.Clone(b).one(n, e, func() bool { return true })
}

func (b Bindings) bind(slot int, e *mmexpr.Expr) bool {
	if b[slot] == nil {
		b[slot] = e
		return true
	}
	return b[slot] == e || Same(b[slot], e)
}

// one tries each way of matching n to e until next agrees. It restores the bindings if none does.
func (b Bindings) one(n *node, e *mmexpr.Expr, next func() bool) bool {
	if !n.branches {
		if !n.binds {
			return b.once(n, e) && next()
		}
		return b.attempt(func() bool { return b.once(n, e) && next() })
	}
	if !n.metadata {
		e = Unwrap(e)
	}
	switch n.kind {
	case named:
		return b.attempt(func() bool { return b.bind(n.slot, e) && b.one(n.parts[0], e, next) })
	case alternatives:
		return slices.ContainsFunc(n.parts, func(part *node) bool { return b.one(part, e, next) })
	case except:
		return !b.excludes(n.parts[0], e) && b.one(n.parts[1], e, next)
	}
	return e.Head() != nil && b.one(n.parts[0], e.Head(), func() bool { return b.all(n.parts[1:], e.Args(), next) })
}

// run is one for a run of arguments.
func (b Bindings) run(n *node, args []*mmexpr.Expr, next func() bool) bool {
	switch {
	case !n.sequence:
		return len(args) == 1 && b.one(n, args[0], next)
	case n.kind == alternatives:
		return slices.ContainsFunc(n.parts, func(part *node) bool { return b.run(part, args, next) })
	case n.kind == named:
		return b.run(n.parts[0], args, func() bool {
			return b.attempt(func() bool { return b.bind(n.slot, mmexpr.Call("Sequence", args...)) && next() })
		})
	case len(args) < n.least:
		return false
	case n.binds || n.branches:
		return b.all(slices.Repeat(n.parts, len(args)), args, next)
	}
	return !slices.ContainsFunc(args, func(e *mmexpr.Expr) bool { return !b.once(n.parts[0], e) }) && next()
}

// all shares args out among parts.
func (b Bindings) all(parts []*node, args []*mmexpr.Expr, next func() bool) bool {
	if len(parts) == 0 {
		return len(args) == 0 && next()
	}
	shortest, longest := 1, min(1, len(args))
	if parts[0].sequence {
		shortest, longest = 0, len(args)
		if !slices.ContainsFunc(parts[1:], func(n *node) bool { return n.sequence }) {
			longest -= len(parts) - 1
			shortest = max(longest, 0)
		}
	}
	for taken := shortest; taken <= longest; taken++ {
		if b.run(parts[0], args[:taken:taken], func() bool { return b.all(parts[1:], args[taken:], next) }) {
			return true
		}
	}
	return false
}

func (b Bindings) attempt(try func() bool) bool {
	saved := slices.Clone(b)
	if try() {
		return true
	}
	copy(b, saved)
	return false
}

func headName(e *mmexpr.Expr) string {
	if e.Kind() == mmexpr.Application {
		return e.HeadName()
	}
	return [...]string{mmexpr.Symbol: "Symbol", mmexpr.String: "String", mmexpr.Integer: "Integer", mmexpr.Real: "Real"}[e.Kind()]
}

// Same reports whether a and b are equal but for metadata.
func Same(a, b *mmexpr.Expr) bool {
	var known samePairs
	return known.same(a, b)
}

type samePairs map[[2]*mmexpr.Expr]bool

func (known *samePairs) same(a, b *mmexpr.Expr) bool {
	const worthRemembering = 64
	a, b = Unwrap(a), Unwrap(b)
	if a.Hash() == b.Hash() || a.Head() == nil || b.Head() == nil {
		return a.Equal(b)
	}
	pair := [2]*mmexpr.Expr{a, b}
	if (*known)[pair] {
		return true
	}
	same := known.same(a.Head(), b.Head()) && slices.EqualFunc(a.Args(), b.Args(), known.same)
	if same && a.TreeSize() > worthRemembering {
		if *known == nil {
			*known = samePairs{}
		}
		(*known)[pair] = true
	}
	return same
}
