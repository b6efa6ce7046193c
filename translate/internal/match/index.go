package match

import (
	"slices"

	"mmlink/translate/mmexpr"
)

// Index narrows many patterns down to those that might match an expression. It is a trie on the
// heads met on the way down through first arguments, which for a Lean application spell out the
// number of arguments and then the constant applied. Hashes stand for heads: a collision only
// adds a candidate.
type Index[T any] struct{ root *branch[T] }

type branch[T any] struct {
	ranks      []int
	candidates []T
	children   map[uint64]*branch[T]
}

// NewIndex indexes items by their patterns. An item with no pattern is always a candidate.
func NewIndex[T any](items []T, pattern func(T) *Pattern) *Index[T] {
	root := &branch[T]{}
	for rank, item := range items {
		if p := pattern(item); p != nil {
			root.insert(p.root, rank)
		} else {
			root.ranks = append(root.ranks, rank)
		}
	}
	root.inherit(nil, items)
	return &Index[T]{root}
}

// Candidates returns, in their original order, the items whose pattern might match e.
// The caller must not change the slice.
func (x *Index[T]) Candidates(e *mmexpr.Expr) []T {
	at := x.root
	for at.children != nil {
		e = Unwrap(e)
		next := at.children[key(e)]
		if next == nil {
			break
		}
		if at = next; len(e.Args()) == 0 {
			break
		}
		e = e.Args()[0]
	}
	return at.candidates
}

func key(e *mmexpr.Expr) uint64 {
	if head := e.Head(); head != nil {
		return ^Unwrap(head).Hash()
	}
	return e.Hash()
}

func (at *branch[T]) insert(n *node, rank int) {
	switch {
	case n.sequence || n.metadata:
	case n.kind == named:
		at.insert(n.parts[0], rank)
		return
	case n.kind == alternatives:
		for _, part := range n.parts {
			at.insert(part, rank)
		}
		return
	case n.kind == literal:
		at = at.child(key(n.literal))
	case n.kind == application && n.parts[0].kind == literal:
		if at = at.child(^n.parts[0].literal.Hash()); len(n.parts) > 1 {
			at.insert(n.parts[1], rank)
			return
		}
	}
	at.ranks = append(at.ranks, rank)
}

func (at *branch[T]) child(key uint64) *branch[T] {
	if at.children == nil {
		at.children = map[uint64]*branch[T]{}
	}
	if at.children[key] == nil {
		at.children[key] = &branch[T]{}
	}
	return at.children[key]
}

// inherit gives each branch the items of the branches above it too, so that a look-up merges nothing.
func (at *branch[T]) inherit(above []int, items []T) {
	ranks := append(at.ranks, above...)
	slices.Sort(ranks)
	ranks, at.ranks = slices.Compact(ranks), nil
	for _, rank := range ranks {
		at.candidates = append(at.candidates, items[rank])
	}
	for _, child := range at.children {
		child.inherit(ranks, items)
	}
}
