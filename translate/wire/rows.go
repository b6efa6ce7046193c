package wire

import (
	"math"
	"unicode/utf8"
)

// rows is a table. It is nearly all of a large message, so it is read without reflection.
type rows []row

// The major types of CBOR that a table has.
const (
	majorNumber = 0
	majorText   = 3
	majorArray  = 4
)

// UnmarshalCBOR reads a table in its usual spelling, and leaves any other, and all errors, to the library.
func (table *rows) UnmarshalCBOR(data []byte) error {
	in := rowScanner{data: data}
	*table = make(rows, in.head(majorArray, len(data)))
	operands := make([]uint32, 0, 2*len(*table))
	for i := 0; i < len(*table) && !in.lost; i++ {
		r := &(*table)[i]
		in.lost = in.head(majorArray, 3) != 3 || in.lost
		r.Tag, r.Text = uint8(in.head(majorNumber, math.MaxUint8)), in.text()
		start := len(operands)
		for range in.head(majorArray, len(in.data)) {
			operands = append(operands, uint32(in.head(majorNumber, math.MaxInt32)))
		}
		r.Operands = operands[start:]
	}
	if in.lost {
		*table = nil
		return strict.Unmarshal(data, (*[]row)(table))
	}
	return nil
}

// rowScanner reads CBOR that the library has found well formed.
type rowScanner struct {
	data []byte
	lost bool
}

// head returns the number or the length that starts an item, or 0 if it is not as expected.
func (in *rowScanner) head(major byte, limit int) int {
	const firstSized, lastSized = 24, 26 // The value follows, in 1, 2 or 4 bytes.
	if in.lost = in.lost || len(in.data) == 0 || in.data[0]>>5 != major || in.data[0]&31 > lastSized; in.lost {
		return 0
	}
	value, size := uint64(in.data[0]&31), 0
	if value >= firstSized {
		value, size = 0, 1<<(value-firstSized)
		for _, b := range in.data[1 : 1+size] {
			value = value<<8 | uint64(b)
		}
	}
	if in.data, in.lost = in.data[1+size:], value > uint64(limit); in.lost {
		return 0
	}
	return int(value)
}

func (in *rowScanner) text() string {
	size := in.head(majorText, len(in.data))
	text := in.data[:size]
	in.data, in.lost = in.data[size:], in.lost || !utf8.Valid(text)
	return string(text)
}
