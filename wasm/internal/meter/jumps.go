package meter

import "bytes"

// dispatcher is how Go's compiler opens a function, since WebAssembly has no goto:
//
//	block? loop block… (local.get 0) br_table end
//
// Each jump sets local 0 to the number of its target and goes round the loop.
type dispatcher struct {
	// A level counts the labels that are open, up to and including a given one.
	loopLevel, tableLevel uint32
	labels                []uint32 // Those of the br_table, the default last.
}

// readDispatcher reads as far as the end of the br_table, if the code starts with one.
func readDispatcher(in *reader) (d dispatcher, ok bool) {
	in.skip(opGlobalGet, 0, opLocalSet, 1) // This copies the stack pointer.
	for in.skip(opBlock, emptyBlock) {
		d.loopLevel++
	}
	if !in.skip(opLoop, emptyBlock) {
		return d, false
	}
	d.loopLevel++
	for d.tableLevel = d.loopLevel; in.skip(opBlock, emptyBlock); {
		d.tableLevel++
	}
	if !in.skip(opLocalGet, 0, opBrTable) {
		return d, false
	}
	for n := uint64(in.number()) + 1; n > 0 && in.err == nil; n-- {
		d.labels = append(d.labels, in.number())
	}
	return d, in.err == nil
}

// target returns the level of the dispatcher's block that a number selects.
func (d dispatcher) target(number uint32) (level uint32, ok bool) {
	label := d.labels[min(int(number), len(d.labels)-1)]
	return d.tableLevel - label, label < d.tableLevel-d.loopLevel
}

// shortenJumps appends code with each forward jump sent straight to its block. That spares most
// turns of the dispatcher, each of which would cost a charge and a branch that is hard to predict.
func (m *meter) shortenJumps(out, code []byte) []byte {
	in := &reader{data: code}
	d, ok := readDispatcher(in)
	if !ok {
		return append(out, code...)
	}
	// The dispatcher's labels are those up to lowest; any above it belong to later blocks.
	level, lowest := d.tableLevel, d.tableLevel
	for len(in.data) > 0 && lowest > d.loopLevel {
		if jump := *in; jump.skip(opI32Const) {
			if number := jump.positive(); jump.skip(opLocalSet, 0, opBr) {
				label := jump.data
				if to, ok := d.target(number); jump.number() == level-d.loopLevel && ok && to <= lowest && jump.err == nil {
					out = appendNumber(append(out, code[:len(code)-len(label)]...), level-to)
					code, *in = jump.data, jump
					continue
				}
			}
		}
		switch m.skipInstruction(in) {
		case opBlock, opLoop, opIf:
			level++
		case opEnd:
			level--
			lowest = min(lowest, level)
		}
	}
	return append(out, code...)
}

func (r *reader) skip(prefix ...byte) (found bool) {
	r.data, found = bytes.CutPrefix(r.data, prefix)
	return found
}

// positive reads a signed LEB128 of one or two bytes. At any other, or a negative one, it gives up.
func (r *reader) positive() uint32 {
	switch b := r.data; {
	case len(b) > 0 && b[0] < 0x40, len(b) > 1 && b[0] >= 0x80 && b[1] < 0x40:
		return r.number()
	}
	r.data = nil
	return 0
}
