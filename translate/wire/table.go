package wire

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"mmlink/translate/expr"
	"mmlink/translate/internal/memo"
	"mmlink/translate/mmexpr"
)

// row is one node. An atom has text, and anything else has the numbers of earlier rows.
type row struct {
	_        struct{} `cbor:",toarray"`
	Tag      uint8
	Text     string
	Operands []uint32
}

// arguments returns the operands, less the head of an application.
func (r row) arguments() []uint32 {
	if mmexpr.Kind(r.Tag) == mmexpr.Application {
		return r.Operands[1:]
	}
	return r.Operands
}

// A tag below firstTermTag is an mmexpr.Kind. From there on it counts through the expr.Forms.
const (
	firstTermTag = 8
	lastTermTag  = firstTermTag + uint8(expr.ProjForm)
)

// maxDigits bounds the time spent on reading one integer.
const maxDigits = 2_000_000

type tableWriter struct {
	rows         []row
	applications memo.Table[uint32]
	atoms        map[atom]uint32
}

type atom struct {
	kind mmexpr.Kind
	text string
}

func (w *tableWriter) addAll(items []*mmexpr.Expr) []uint32 {
	if w.atoms == nil {
		w.atoms = map[atom]uint32{}
	}
	numbers := make([]uint32, len(items))
	for i, item := range items {
		numbers[i] = w.add(item)
	}
	return numbers
}

func (w *tableWriter) add(e *mmexpr.Expr) uint32 {
	if e.Kind() != mmexpr.Application {
		return w.addAtom(e)
	}
	number, ok := w.applications.Get(e)
	if !ok {
		number = w.push(w.applicationRow(e))
		w.applications.Set(e, number)
	}
	return number
}

func (w *tableWriter) addAtom(e *mmexpr.Expr) uint32 {
	key := atom{e.Kind(), e.Text()}
	if e.Kind() == mmexpr.Integer {
		key.text = e.Int().String()
	}
	number, ok := w.atoms[key]
	if !ok {
		number = w.push(row{Tag: uint8(key.kind), Text: validText(key.text)})
		w.atoms[key] = number
	}
	return number
}

// applicationRow gives a well-formed term its own tag, so that a prover can rebuild it unchecked.
func (w *tableWriter) applicationRow(e *mmexpr.Expr) row {
	operands := make([]uint32, 1+len(e.Args()))
	args := operands[1:]
	for i, arg := range e.Args() {
		args[i] = w.add(arg)
	}
	form, ok := expr.FormOf(e)
	if ok && form.Check(e.Args(), func(i int) bool { return w.rows[args[i]].Tag >= firstTermTag }) == nil {
		return row{Tag: firstTermTag + uint8(form), Operands: args}
	}
	operands[0] = w.add(e.Head())
	return row{Tag: uint8(mmexpr.Application), Operands: operands}
}

func (w *tableWriter) push(r row) uint32 {
	if len(w.rows) == cap(w.rows) { // Alone, append would copy a large table five times over.
		w.rows = slices.Grow(w.rows, len(w.rows))
	}
	w.rows = append(w.rows, r)
	return uint32(len(w.rows) - 1)
}

// tableReader holds the expression of each row read so far.
type tableReader struct {
	rows  []row
	nodes []*mmexpr.Expr
}

func readTable(rows []row) (*tableReader, error) {
	table := &tableReader{rows: rows, nodes: make([]*mmexpr.Expr, 0, len(rows))}
	twins := newTwinFinder(len(rows))
	for number, row := range rows {
		node, err := table.read(row)
		if err != nil {
			return nil, malformed("row %d: %v", number, err)
		}
		if node.Depth() > mmexpr.MaxDepth {
			return nil, Errorf(Limit, "the term is nested more than %d deep", mmexpr.MaxDepth)
		}
		if first := twins.first(table.nodes, node, row.arguments()); first < number {
			node = table.nodes[first]
		}
		table.nodes = append(table.nodes, node)
	}
	return table, nil
}

func (t *tableReader) read(r row) (*mmexpr.Expr, error) {
	if mmexpr.Kind(r.Tag) < mmexpr.Application {
		if len(r.Operands) > 0 {
			return nil, errors.New("an atom has operands")
		}
		return readAtom(mmexpr.Kind(r.Tag), r.Text)
	}
	operands, err := t.resolve(r.Operands)
	switch {
	case err != nil:
		return nil, fmt.Errorf("%w (a row may refer only to earlier rows, so that no table is cyclic)", err)
	case r.Text != "":
		return nil, errors.New("only an atom has text")
	case mmexpr.Kind(r.Tag) == mmexpr.Application:
		if len(operands) == 0 {
			return nil, errors.New("an application has no head")
		}
		return mmexpr.App(operands[0], operands[1:]...), nil
	case r.Tag < firstTermTag || r.Tag > lastTermTag:
		return nil, fmt.Errorf("unknown tag %d", r.Tag)
	}
	form := expr.Form(r.Tag - firstTermTag)
	if err := form.Check(operands, func(i int) bool { return t.rows[r.Operands[i]].Tag >= firstTermTag }); err != nil {
		return nil, err
	}
	return form.New(operands...), nil
}

func readAtom(kind mmexpr.Kind, text string) (*mmexpr.Expr, error) {
	switch kind {
	case mmexpr.Symbol:
		if text == "" {
			return nil, errors.New("a symbol has no name")
		}
		return mmexpr.Sym(text), nil
	case mmexpr.Integer:
		if len(text) > maxDigits {
			return nil, fmt.Errorf("an integer has more than %d digits", maxDigits)
		}
		n, ok := new(big.Int).SetString(text, 10)
		if !ok {
			return nil, fmt.Errorf("%.40q is not a decimal integer", text)
		}
		return mmexpr.BigInt(n), nil
	case mmexpr.Real:
		return mmexpr.ParseReal(text)
	default:
		return mmexpr.Str(text), nil
	}
}

func (t *tableReader) resolve(numbers []uint32) ([]*mmexpr.Expr, error) {
	if len(numbers) == 0 {
		return nil, nil
	}
	nodes := make([]*mmexpr.Expr, len(numbers))
	for i, number := range numbers {
		if uint64(number) >= uint64(len(t.nodes)) {
			return nil, fmt.Errorf("row %d is out of reach", number)
		}
		nodes[i] = t.nodes[number]
	}
	return nodes, nil
}
