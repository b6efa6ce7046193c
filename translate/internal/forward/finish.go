package forward

import (
	"slices"

	"mmlink/translate/expr"
	"mmlink/translate/mmexpr"
)

// finisher is the last pass. It flattens sums, products and lists, so that a kernel meets no deep
// nesting, lifts the side conditions out, and numbers the symbols that remain in order of appearance.
type finisher struct {
	*evaluator
	result  Result
	term    int
	total   bool                          // provisos stay where they are
	done    map[*mmexpr.Expr]*mmexpr.Expr // nil for a node that has been spliced into a parent
	renamed map[*symbol]*mmexpr.Expr
	lifted  map[uint64][]int
	pending []*mmexpr.Expr
}

// A node this small costs less to visit again than to remember.
const smallTree = 16

func (ev *evaluator) finish(terms []*mmexpr.Expr) *Result {
	f := &finisher{evaluator: ev, renamed: map[*symbol]*mmexpr.Expr{}, lifted: map[uint64][]int{}}
	for i, term := range terms {
		// A part that two terms share must report its conditions to both.
		if f.term = i; f.done == nil || len(ev.provisos) > 0 {
			f.done = map[*mmexpr.Expr]*mmexpr.Expr{}
		}
		f.result.Terms = append(f.result.Terms, f.visit(term))
	}
	if f.result.Total = f.result.Terms; len(f.result.Conditions) > 0 {
		f.result.Total, f.total, f.done = nil, true, map[*mmexpr.Expr]*mmexpr.Expr{}
		for _, term := range terms {
			f.result.Total = append(f.result.Total, f.visit(term))
		}
	}
	return &f.result
}

func (f *finisher) visit(e *mmexpr.Expr) *mmexpr.Expr {
	switch {
	case e.Kind() != mmexpr.Application:
		return f.rename(e)
	case e.TreeSize() <= smallTree:
		return f.rebuild(e)
	}
	result := f.done[e]
	if result == nil {
		result = f.rebuild(e)
		f.done[e] = result
	}
	return result
}

func (f *finisher) rebuild(e *mmexpr.Expr) *mmexpr.Expr {
	switch head := e.HeadName(); {
	case head == "Plus", head == "Times", head == "And", head == "Or":
		start := len(f.pending)
		f.splice(e)
		operands := f.pending[start:]
		if head == "Times" && len(operands) > 2 && operands[0].Equal(minusOne) && isNumeral(operands[1]) {
			operands[1], operands = build(e.Head(), operands[:2]), operands[1:] // -2 x, as a parser reads it.
		}
		if f.pending = f.pending[:start]; slices.Equal(operands, e.Args()) {
			return e
		}
		return mmexpr.App(e.Head(), slices.Clone(operands)...)
	case isCons(e):
		var items []*mmexpr.Expr
		for ; isCons(e); e = e.Args()[1] {
			items = append(items, f.visit(e.Args()[0]))
		}
		f.spend(len(items))
		return mmexpr.List(append(items, f.visit(e).Args()...)...)
	case f.provisoOf(e) != nil:
		value, p := f.visit(e.Args()[1]), f.provisoOf(e)
		if f.total {
			return mmexpr.Call("If", f.visit(p.claim), value, f.visit(p.otherwise))
		}
		f.lift(p)
		return value
	case expr.IsTerm(e):
		return f.visit(f.atom(e, nil))
	}
	return e.Map(f.visit)
}

// splice adds the operands of e to pending. A large node is spliced only the first time that it
// is met, so a shared one stays shared.
func (f *finisher) splice(e *mmexpr.Expr) {
	for _, arg := range e.Args() {
		if arg.HeadName() != e.HeadName() {
			operand := f.visit(arg)
			f.pending = append(f.pending, operand)
		} else if arg.TreeSize() <= smallTree {
			f.splice(arg)
		} else if _, met := f.done[arg]; met {
			operand := f.visit(arg)
			f.pending = append(f.pending, operand)
		} else {
			f.done[arg] = nil
			f.splice(arg)
		}
	}
}

func (f *finisher) lift(p *proviso) {
	claim, hash := f.visit(p.claim), p.source.Hash()
	for _, i := range f.lifted[hash] {
		if known := &f.result.Conditions[i]; known.Source.Equal(p.source) {
			if known.Terms[len(known.Terms)-1] != f.term {
				known.Terms = append(known.Terms, f.term)
			}
			return
		}
	}
	f.lifted[hash] = append(f.lifted[hash], len(f.result.Conditions))
	f.result.Conditions = append(f.result.Conditions, Condition{claim, p.source, []int{f.term}})
}

func (f *finisher) rename(e *mmexpr.Expr) *mmexpr.Expr {
	s := f.named(e)
	if s == nil {
		return e
	}
	if f.renamed[s] == nil {
		final, list, prefix := s.Symbol, &f.result.Atoms, atomPrefix
		if s.bound {
			final.Term, list, prefix = s.name, &f.result.Bound, boundPrefix
		}
		if number := len(*list) + 1; number != s.number {
			final.Symbol = numbered(prefix, number)
		}
		f.renamed[s], *list = final.Symbol, append(*list, final)
	}
	return f.renamed[s]
}
