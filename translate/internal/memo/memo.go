// Package memo remembers a result for each node of a large term.
package memo

import (
	"unsafe"

	"mmlink/translate/mmexpr"
)

// Table maps nodes, by identity, to values. The zero Table is empty.
//
// A pass meets nodes in about the order of their allocation. So a table keeps a small map for each
// stretch of memory, which stays in the processor's cache where one large map would not.
type Table[T any] struct {
	stretches map[uintptr]map[*mmexpr.Expr]T
}

// stretch is constant for a node, since Go moves nothing on the heap.
func stretch(e *mmexpr.Expr) uintptr { return uintptr(unsafe.Pointer(e)) >> 18 }

// Get returns the value of e, if it has one.
func (t *Table[T]) Get(e *mmexpr.Expr) (value T, ok bool) {
	value, ok = t.stretches[stretch(e)][e]
	return value, ok
}

// Set gives e a value.
func (t *Table[T]) Set(e *mmexpr.Expr, value T) {
	if t.stretches == nil {
		t.stretches = map[uintptr]map[*mmexpr.Expr]T{}
	}
	near := t.stretches[stretch(e)]
	if near == nil {
		near = map[*mmexpr.Expr]T{}
		t.stretches[stretch(e)] = near
	}
	near[e] = value
}
