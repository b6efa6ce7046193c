package translate

import (
	"regexp"
	"slices"

	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

// Domain is the set over which a symbol ranges, by its name in the Wolfram Language.
type Domain string

// The domains that the built-in rules know.
const (
	UnknownDomain Domain = ""
	Naturals      Domain = "NonNegativeIntegers"
	Integers      Domain = "Integers"
	Rationals     Domain = "Rationals"
	Reals         Domain = "Reals"
	Complexes     Domain = "Complexes"
	Propositions  Domain = "Booleans"
)

// Translation is a list of terms in the Wolfram Language, unevaluated, and the way back from it.
type Translation struct {
	Terms []*mmexpr.Expr
	// Atoms and Bound list the symbols that were made up, in order of first appearance.
	Atoms []Atom
	Bound []Variable
	// Conditions must hold for an exact translation to mean what the terms do. Each one may rest
	// on those before it.
	Conditions []Condition
	// Total is Terms with no need of the Conditions: each has become an If that gives the prover's
	// own value, such as 0 for x / 0, where it fails.
	Total []*mmexpr.Expr
}

// Atom is a symbol that stands for a term that no rule translates.
type Atom struct {
	Symbol, Term *mmexpr.Expr
	// Domain is that of the atom or, if it is a function, of its values at Arity arguments. A term
	// that mentions bound variables is a function of them.
	Domain Domain
	Arity  int
}

// Variable is a symbol that the translation binds, and the name that the prover gave it.
type Variable struct {
	Symbol, Name *mmexpr.Expr
	Domain       Domain
}

// Condition is a side condition, such as that a denominator is not zero.
type Condition struct {
	// Claim is about atoms. Source is the same relation between the prover's own terms, which keeps their types.
	Claim, Source *mmexpr.Expr
	// Terms lists the indices of the terms that rest on it.
	Terms []int
}

// Inflate puts each atom's term back in e, and each bound variable's name where that captures nothing.
func (t *Translation) Inflate(e *mmexpr.Expr) *mmexpr.Expr {
	meaning := make(map[string]*mmexpr.Expr, len(t.Atoms))
	for _, atom := range t.Atoms {
		meaning[atom.Symbol.Text()] = atom.Term
	}
	t.restoreNames(e, meaning)
	return mmexpr.Rewrite(e, func(part *mmexpr.Expr) *mmexpr.Expr {
		if part.Kind() != mmexpr.Symbol {
			return nil
		}
		return meaning[part.Text()]
	})
}

// plainName matches the names to which the Wolfram Language gives no meaning.
var plainName = regexp.MustCompile(`^[a-z][a-zA-Z0-9]*$`)

func (t *Translation) restoreNames(e *mmexpr.Expr, meaning map[string]*mmexpr.Expr) {
	if len(t.Bound) == 0 {
		return
	}
	taken := map[string]bool{}
	mmexpr.Walk(e, func(part *mmexpr.Expr) bool {
		if part.Kind() == mmexpr.Symbol {
			taken[part.Text()] = true
		}
		return true
	})
	for _, v := range t.Bound {
		if name := v.Name.Text(); taken[v.Symbol.Text()] && !taken[name] && plainName.MatchString(name) {
			taken[name], meaning[v.Symbol.Text()] = true, mmexpr.Sym(name)
		}
	}
}

// Reply returns t as the five results of the operation "forward":
//
//	{term, …}
//	{{symbol, term, domain, arity}, …}
//	{{symbol, name, domain}, …}
//	{{claim, source, {index, …}}, …}
//	{total term, …}
func (t *Translation) Reply() *wire.Reply {
	return wire.Results(
		mmexpr.List(t.Terms...),
		listOf(t.Atoms, func(a Atom) *mmexpr.Expr {
			return mmexpr.List(a.Symbol, a.Term, mmexpr.Str(string(a.Domain)), mmexpr.Int(a.Arity))
		}),
		listOf(t.Bound, func(v Variable) *mmexpr.Expr { return mmexpr.List(v.Symbol, v.Name, mmexpr.Str(string(v.Domain))) }),
		listOf(t.Conditions, func(c Condition) *mmexpr.Expr { return mmexpr.List(c.Claim, c.Source, listOf(c.Terms, mmexpr.Int)) }),
		mmexpr.List(t.Total...),
	)
}

func listOf[T any](items []T, encode func(T) *mmexpr.Expr) *mmexpr.Expr {
	encoded := make([]*mmexpr.Expr, len(items))
	for i, item := range items {
		encoded[i] = encode(item)
	}
	return mmexpr.List(encoded...)
}

// ReadTranslation undoes Translation.Reply. The reply need not be trusted to have the right shape.
func ReadTranslation(reply *wire.Reply) (*Translation, error) {
	if err := reply.Err(); err != nil {
		return nil, err
	}
	var r shapeReader
	parts := r.tuple(mmexpr.List(reply.Results...), 5)
	t := &Translation{Terms: r.list(parts[0]), Total: r.tuple(parts[4], len(parts[0].Args()))}
	for _, row := range r.list(parts[1]) {
		a := r.tuple(row, 4)
		t.Atoms = append(t.Atoms, Atom{r.symbol(a[0]), a[1], Domain(a[2].Text()), r.below(a[3], mmexpr.MaxDepth)})
	}
	for _, row := range r.list(parts[2]) {
		v := r.tuple(row, 3)
		t.Bound = append(t.Bound, Variable{r.symbol(v[0]), v[1], Domain(v[2].Text())})
	}
	for _, row := range r.list(parts[3]) {
		c := r.tuple(row, 3)
		condition := Condition{Claim: c[0], Source: c[1]}
		for _, index := range r.list(c[2]) {
			condition.Terms = append(condition.Terms, r.below(index, len(t.Terms)))
		}
		t.Conditions = append(t.Conditions, condition)
	}
	if r.malformed {
		return nil, wire.Errorf(wire.Malformed, "the reply does not hold a translation")
	}
	return t, nil
}

// shapeReader takes expressions apart, and notes whether any had the wrong shape.
type shapeReader struct{ malformed bool }

func (r *shapeReader) expect(ok bool) bool {
	r.malformed = r.malformed || !ok
	return ok
}

func (r *shapeReader) list(e *mmexpr.Expr) []*mmexpr.Expr {
	r.expect(e.HeadName() == "List")
	return e.Args()
}

func (r *shapeReader) tuple(e *mmexpr.Expr, size int) []*mmexpr.Expr {
	if r.expect(e.IsCall("List", size)) {
		return e.Args()
	}
	return slices.Repeat([]*mmexpr.Expr{mmexpr.List()}, size)
}

func (r *shapeReader) symbol(e *mmexpr.Expr) *mmexpr.Expr {
	r.expect(e.Kind() == mmexpr.Symbol)
	return e
}

func (r *shapeReader) below(e *mmexpr.Expr, limit int) int {
	if n := e.Int(); r.expect(n != nil && n.IsUint64() && n.Uint64() < uint64(limit)) {
		return int(n.Int64())
	}
	return 0
}
