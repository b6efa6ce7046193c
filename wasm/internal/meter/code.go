package meter

// The opcodes that are written, or that need more than their operands skipped.
const (
	opUnreachable = 0x00
	opBlock       = 0x02
	opLoop        = 0x03
	opIf          = 0x04
	opEnd         = 0x0b
	opBr          = 0x0c
	opBrTable     = 0x0e
	opDrop        = 0x1a
	opLocalGet    = 0x20
	opLocalSet    = 0x21
	opGlobalGet   = 0x23
	opGlobalSet   = 0x24
	opMemoryGrow  = 0x40
	opI32Const    = 0x41
	opI32LessThan = 0x48
	opI32Sub      = 0x6b
	opI32ShiftR   = 0x76
	opExtended    = 0xfc
	opVector      = 0xfd

	emptyBlock = 0x40
)

const (
	// interval is what the countdown starts from.
	interval = 1 << 18
	// A unit is charged for every 2^unitShift bytes of a function's code, or of a bulk operation.
	unitShift = 8
)

func (m *meter) code(in *reader) []byte {
	if !m.hasExports {
		in.fail("it exports nothing")
	}
	count := in.number()
	out := appendNumber(make([]byte, 0, len(in.data)+len(in.data)/4), count)
	var body []byte
	for ; count > 0 && in.err == nil; count-- {
		function := in.sized()
		if body = m.function(body[:0], function); function.err != nil {
			in.fail("%w", function.err)
		}
		out = appendSized(out, body)
	}
	return out
}

func (m *meter) function(out []byte, in *reader) []byte {
	uncopied := in.data
	flush := func() {
		out = append(out, uncopied[:len(uncopied)-len(in.data)]...)
		uncopied = in.data
	}
	charge := m.charge(constant(nil, 1+uint32(len(in.data))>>unitShift))
	checkLocals(in)
	flush()
	out = append(out, charge...)
	m.scratch = m.shortenJumps(m.scratch[:0], in.data)
	in.data, uncopied = m.scratch, m.scratch
	for len(in.data) > 0 {
		if isBulk(*in) {
			flush()
			out = append(out, m.bulkCharge()...)
		}
		if m.skipInstruction(in) == opLoop {
			flush()
			out = append(out, charge...)
		}
	}
	flush()
	return out
}

func checkLocals(in *reader) {
	var locals uint64
	for n := in.number(); n > 0 && in.err == nil; n-- {
		if locals += uint64(in.number()); locals > maxLocals {
			in.fail("a function has more than %d locals", maxLocals)
		}
		in.valueType()
	}
}

// charge returns the code that takes amount, itself code, off the countdown. Growing the memory by
// nothing is the one way out to the host that needs no import, and so no renumbering of functions.
func (m *meter) charge(amount []byte) []byte {
	code := append(global(nil, opGlobalGet, m.countdown), amount...)
	code = global(append(code, opI32Sub), opGlobalSet, m.countdown)
	code = append(global(code, opGlobalGet, m.countdown), opI32Const, 0, opI32LessThan, opIf, emptyBlock)
	code = append(code, opI32Const, 0, opMemoryGrow, 0, opDrop)
	code = append(global(code, opGlobalGet, m.stop), opIf, emptyBlock, opUnreachable, opEnd)
	return append(global(constant(code, interval), opGlobalSet, m.countdown), opEnd)
}

// bulkCharge returns the code that charges for the length on top of the stack, and leaves it there.
func (m *meter) bulkCharge() []byte {
	amount := append(global(nil, opGlobalGet, m.length), opI32Const, unitShift, opI32ShiftR)
	code := append(global(nil, opGlobalSet, m.length), m.charge(amount)...)
	return global(code, opGlobalGet, m.length)
}

func global(code []byte, op byte, index uint32) []byte { return appendNumber(append(code, op), index) }

// constant appends an i32.const. Its operand is signed, so a final byte must not look negative.
func constant(code []byte, n uint32) []byte {
	code = appendNumber(append(code, opI32Const), n)
	if last := &code[len(code)-1]; *last >= 0x40 {
		*last |= 0x80
		code = append(code, 0)
	}
	return code
}

// The instructions behind opExtended, after the eight saturating conversions.
const (
	memoryInit = 8 + iota
	dataDrop
	memoryCopy
	memoryFill
	tableInit
	elementDrop
	tableCopy
	tableGrow
	tableSize
	tableFill
)

// isBulk reports whether the next instruction takes time in proportion to its last operand.
func isBulk(in reader) bool {
	if in.byte() != opExtended {
		return false
	}
	switch in.number() {
	case memoryInit, memoryCopy, memoryFill, tableInit, tableCopy, tableFill:
		return true
	}
	return false
}

// skipInstruction passes an instruction of WebAssembly 2.0, and returns its opcode.
func (m *meter) skipInstruction(in *reader) byte {
	op := in.byte()
	switch {
	case op <= 0x01, op == 0x05, op == opEnd, op == 0x0f, op == opDrop, op == 0x1b, 0x45 <= op && op <= 0xc4, op == 0xd1:
	case op == opGlobalGet, op == opGlobalSet:
		if in.number() >= m.countdown {
			in.fail("it uses a global that it does not have")
		}
	case op == opBlock, op == opLoop, op == opIf: // A block's type is a value type, or else one signed number.
		if len(in.data) > 0 && in.data[0] > emptyBlock && in.data[0] < 0x80 {
			in.valueType()
		} else {
			in.skipNumber()
		}
	case op == opBr, op == 0x0d, op == 0x10, opLocalGet <= op && op <= 0x26, 0x3f <= op && op <= 0x42, op == 0xd0, op == 0xd2:
		in.skipNumber()
	case op == 0x11, 0x28 <= op && op <= 0x3e: // call_indirect, loads and stores
		in.skipNumbers(2)
	case op == opBrTable:
		in.skipNumbers(uint64(in.number()) + 1)
	case op == 0x1c: // select with a type
		for n := in.number(); n > 0 && in.err == nil; n-- {
			in.valueType()
		}
	case op == 0x43: // f32.const
		in.take(4)
	case op == 0x44: // f64.const
		in.take(8)
	case op == opExtended:
		skipExtended(in)
	case op == opVector:
		in.fail("it uses SIMD instructions; build it without them")
	default:
		in.fail("it uses the instruction %#02x, which is not in WebAssembly 2.0", op)
	}
	return op
}

func skipExtended(in *reader) {
	switch op := in.number(); {
	case op < memoryInit:
	case op == memoryInit, op == memoryCopy, op == tableInit, op == tableCopy:
		in.skipNumbers(2)
	case op == tableGrow:
		in.fail("it grows a table, which would escape the memory cap")
	case op <= tableFill:
		in.skipNumber()
	default:
		in.fail("it uses the instruction 0xfc %d, which is not in WebAssembly 2.0", op)
	}
}

func (r *reader) skipNumbers(n uint64) {
	for ; n > 0 && r.err == nil; n-- {
		r.skipNumber()
	}
}

// valueType passes a type of one byte. Later proposals have longer ones, which would hide code from us.
func (r *reader) valueType() {
	if t := r.byte(); t < 0x7c && t != 0x70 && t != 0x6f {
		r.fail("it uses the type %#02x, which is not supported", t)
	}
}
