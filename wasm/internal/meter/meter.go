// Package meter rewrites a WebAssembly module so that its host can always stop it.
//
// Compiled WebAssembly cannot be preempted. wazero can leave it at every turn of every loop, but
// that makes Go's output several times slower, and still misses a recursion with no loop in it.
// Here each function, loop and bulk operation instead counts down a global. Only when that runs
// out does the code leave for the host, which lets timers and the collector run, and then it
// traps if the host has set the exported global Stop. To pay for the counting, the jumps in Go's
// output are shortened on the way.
package meter

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"slices"
)

// Stop is the name of the i32 global that the host sets to 1 to end the module's work.
const Stop = "mmlink_stop"

// A module's memory is capped by the runtime. These cap what else it could make the host allocate.
const (
	maxTableEntries = 1 << 20
	maxLocals       = 50_000
)

const header = "\x00asm\x01\x00\x00\x00"

// The sections that matter here.
const (
	customSection = 0
	importSection = 2
	tableSection  = 4
	globalSection = 6
	exportSection = 7
	startSection  = 8
	codeSection   = 10
)

// Instrument returns the module with the countdown added and its custom sections dropped.
// It leaves validation to the runtime, except that the module must not touch the new globals.
func Instrument(module []byte) ([]byte, error) {
	rest, ok := bytes.CutPrefix(module, []byte(header))
	if !ok {
		return nil, errors.New("it is not a WebAssembly module")
	}
	var m meter
	out := append(make([]byte, 0, len(module)+len(module)/4), header...)
	for in := (&reader{data: rest}); len(in.data) > 0; {
		id, section := in.byte(), in.sized()
		if in.err != nil {
			return nil, in.err
		}
		if id == exportSection && !m.hasGlobals {
			out = appendSized(append(out, globalSection), m.globals(&reader{data: []byte{0}}))
		}
		if content := m.section(id, section); section.err != nil {
			return nil, section.err
		} else if id != customSection {
			out = appendSized(append(out, id), content)
		}
	}
	if !m.hasExports {
		return nil, errors.New("it exports nothing")
	}
	return out, nil
}

type meter struct {
	hasGlobals, hasExports bool
	// The numbers of the globals that are added after the module's own.
	countdown, stop, length uint32
	scratch                 []byte
}

// section returns the new content of a section.
func (m *meter) section(id byte, in *reader) []byte {
	content := in.data
	switch id {
	case importSection:
		checkImports(in)
	case tableSection:
		checkTables(in)
	case globalSection:
		return m.globals(in)
	case exportSection:
		m.hasExports = true
		out := append(appendNumber(nil, in.number()+1), in.data...)
		return appendNumber(append(appendSized(out, []byte(Stop)), kindGlobal), m.stop)
	case startSection:
		in.fail("it has a start function; export _initialize instead")
	case codeSection:
		return m.code(in)
	}
	return content
}

const (
	kindFunction = 0
	kindGlobal   = 3
)

func checkImports(in *reader) {
	for n := in.number(); n > 0 && in.err == nil; n-- {
		module, name := string(in.sized().data), string(in.sized().data)
		if in.byte() != kindFunction || module != "wasi_snapshot_preview1" {
			in.fail("it imports %.40q from %.40q, and only the functions of WASI preview 1 are provided", name, module)
		}
		in.number()
	}
}

func checkTables(in *reader) {
	var entries uint64
	for n := in.number(); n > 0 && in.err == nil; n-- {
		in.byte() // The type of an entry.
		hasMaximum := in.byte() == 1
		if entries += uint64(in.number()); entries > maxTableEntries {
			in.fail("its tables have more than %d entries", maxTableEntries)
		}
		if hasMaximum {
			in.number()
		}
	}
}

func (m *meter) globals(in *reader) []byte {
	if m.hasGlobals {
		in.fail("its sections are out of order")
	}
	own := in.number()
	m.hasGlobals, m.countdown, m.stop, m.length = true, own, own+1, own+2
	const typeI32, mutable = 0x7f, 1
	added := bytes.Repeat([]byte{typeI32, mutable, opI32Const, 0, opEnd}, 3)
	return slices.Concat(appendNumber(nil, own+3), in.data, added)
}

// reader takes values off the front of data. After an error, it is empty and yields zeros.
type reader struct {
	data []byte
	err  error
}

func (r *reader) fail(format string, args ...any) {
	if r.data = nil; r.err == nil {
		r.err = fmt.Errorf(format, args...)
	}
}

func (r *reader) take(n uint32) []byte {
	if uint64(n) > uint64(len(r.data)) {
		r.fail("it is cut short")
		return nil
	}
	taken := r.data[:n]
	r.data = r.data[n:]
	return taken
}

func (r *reader) byte() byte {
	if taken := r.take(1); taken != nil {
		return taken[0]
	}
	return 0
}

// number reads an unsigned LEB128 of 32 bits.
func (r *reader) number() uint32 {
	value, length := binary.Uvarint(r.data)
	if length <= 0 || length > binary.MaxVarintLen32 || value>>32 != 0 {
		r.fail("it has a malformed number")
		return 0
	}
	r.data = r.data[length:]
	return uint32(value)
}

// skipNumber passes a LEB128 of any size and sign.
func (r *reader) skipNumber() {
	for r.byte() >= 0x80 {
	}
}

func (r *reader) sized() *reader { return &reader{data: r.take(r.number())} }

func appendNumber(out []byte, n uint32) []byte { return binary.AppendUvarint(out, uint64(n)) }

func appendSized(out, content []byte) []byte {
	return append(appendNumber(out, uint32(len(content))), content...)
}
