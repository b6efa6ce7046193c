package wire

import "mmlink/translate/mmexpr"

// twinFinder tells, for each row in turn, the first row with an equal expression.
//
// Equal rows have the same newest argument, and most rows are the first to have theirs. Those are
// noted beside that argument, which is still in the processor's cache, and only the rest go into a map.
type twinFinder struct {
	firsts  []uint32 // By row.
	parents []uint32 // By row: the first row whose newest argument it is, or 0.
	others  map[uint64]uint32
}

func newTwinFinder(rows int) *twinFinder {
	return &twinFinder{make([]uint32, 0, rows), make([]uint32, rows), map[uint64]uint32{}}
}

// first takes the expressions of the rows so far, and the next one with the rows of its arguments.
func (f *twinFinder) first(earlier []*mmexpr.Expr, node *mmexpr.Expr, arguments []uint32) int {
	first := f.find(earlier, node, arguments)
	f.firsts = append(f.firsts, first)
	return int(first)
}

func (f *twinFinder) find(earlier []*mmexpr.Expr, node *mmexpr.Expr, arguments []uint32) uint32 {
	self := uint32(len(earlier))
	if len(arguments) > 0 {
		var newest uint32
		for _, argument := range arguments {
			newest = max(newest, f.firsts[argument])
		}
		if f.parents[newest] == 0 {
			f.parents[newest] = self
			return self
		}
		if parent := f.parents[newest]; earlier[parent].Equal(node) {
			return parent
		}
	}
	other, known := f.others[node.Hash()]
	if !known {
		f.others[node.Hash()] = self
	} else if earlier[other].Equal(node) {
		return other
	}
	return self
}
