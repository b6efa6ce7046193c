// Package mmexpr holds Wolfram Language expressions, and reads and prints them.
//
// An expression is immutable and may share subexpressions, so its tree can be exponentially
// larger than its graph. Each node knows its hash, depth and tree size, which lets a caller
// refuse an expansion before it starts.
package mmexpr

import (
	"math"
	"math/big"
	"slices"
)

// Limits on what is read, decoded or written out as a tree.
const (
	MaxNodes = 16_000_000
	MaxDepth = 250_000
)

// Kind tells the five forms of expression apart.
type Kind uint8

// The kinds of expression. A rational is the application Rational[p, q].
const (
	Symbol Kind = iota
	String
	Integer
	Real
	Application
)

// Expr is an atom, or a head applied to arguments.
type Expr struct {
	kind  Kind
	depth uint32
	size  uint64
	hash  uint64
	text  string
	value *big.Int
	head  *Expr
	args  []*Expr
}

// Sym returns the symbol with the given name.
func Sym(name string) *Expr { return textual(Symbol, name) }

// Str returns a string.
func Str(text string) *Expr { return textual(String, text) }

// Int returns an integer.
func Int(n int) *Expr { return BigInt(big.NewInt(int64(n))) }

// BigInt returns an integer. The caller must not change n afterwards.
func BigInt(n *big.Int) *Expr {
	hash := mix(uint64(Integer), uint64(n.Sign()+1))
	if n.IsInt64() {
		hash = mix(hash, uint64(n.Int64()))
	} else {
		hash = mixText(hash, string(n.Bytes()))
	}
	return &Expr{kind: Integer, depth: 1, size: 1, hash: hash, value: n}
}

// Rat returns an integer if q is one, and otherwise Rational[p, q] in lowest terms.
func Rat(q *big.Rat) *Expr {
	numerator := BigInt(new(big.Int).Set(q.Num()))
	if q.IsInt() {
		return numerator
	}
	return Call("Rational", numerator, BigInt(new(big.Int).Set(q.Denom())))
}

// App returns head[args...]. The caller must not change args afterwards.
func App(head *Expr, args ...*Expr) *Expr {
	e := &Expr{kind: Application, head: head, args: args}
	e.depth, e.size, e.hash = head.depth, head.size+1, mix(uint64(Application), head.hash)
	for _, arg := range args {
		e.depth = max(e.depth, arg.depth)
		e.size = min(e.size+arg.size, math.MaxInt64)
		e.hash = mix(e.hash, arg.hash)
	}
	e.depth++
	e.size = min(e.size, math.MaxInt64)
	return e
}

// Call returns the symbol named head, applied to args.
func Call(head string, args ...*Expr) *Expr { return App(Sym(head), args...) }

// List returns {items...}.
func List(items ...*Expr) *Expr { return Call("List", items...) }

func textual(kind Kind, text string) *Expr {
	return &Expr{kind: kind, depth: 1, size: 1, hash: mixText(uint64(kind), text), text: text}
}

// Kind returns the form of e.
func (e *Expr) Kind() Kind { return e.kind }

// Text returns the name of a symbol, the content of a string or the literal of a real.
func (e *Expr) Text() string { return e.text }

// Int returns the value of an integer, which the caller must not change, or nil.
func (e *Expr) Int() *big.Int { return e.value }

// Rat returns the value of an integer or of Rational[p, q].
func (e *Expr) Rat() (*big.Rat, bool) {
	switch {
	case e.kind == Integer:
		return new(big.Rat).SetInt(e.value), true
	case e.IsCall("Rational", 2) && e.args[0].kind == Integer && e.args[1].kind == Integer && e.args[1].value.Sign() != 0:
		return new(big.Rat).SetFrac(e.args[0].value, e.args[1].value), true
	}
	return nil, false
}

// Head returns the head of an application, or nil.
func (e *Expr) Head() *Expr { return e.head }

// Args returns the arguments of an application, which the caller must not change.
func (e *Expr) Args() []*Expr { return e.args }

// HeadName returns the name of the symbol that e applies, or "" if it applies none.
func (e *Expr) HeadName() string {
	if e.kind == Application && e.head.kind == Symbol {
		return e.head.text
	}
	return ""
}

// IsSym reports whether e is the named symbol.
func (e *Expr) IsSym(name string) bool { return e.kind == Symbol && e.text == name }

// IsCall reports whether e applies the named symbol to arity arguments.
func (e *Expr) IsCall(head string, arity int) bool {
	return e.kind == Application && len(e.args) == arity && e.head.IsSym(head)
}

// Depth returns the number of nodes on the longest path down from e.
func (e *Expr) Depth() int { return int(e.depth) }

// TreeSize returns the number of nodes in e with all sharing undone, at most math.MaxInt64.
func (e *Expr) TreeSize() int64 { return int64(e.size) }

// Hash returns a structural hash that is the same on every platform. It is not cryptographic.
func (e *Expr) Hash() uint64 { return e.hash }

// Equal reports whether e and other are the same tree, in time linear in their graphs.
func (e *Expr) Equal(other *Expr) bool {
	var known equalPairs
	return known.equal(e, other)
}

// equalPairs remembers the large pairs already found equal.
type equalPairs map[[2]*Expr]bool

func (known *equalPairs) equal(a, b *Expr) bool {
	const worthRemembering = 32
	switch {
	case a == b:
		return true
	case a == nil || b == nil || a.hash != b.hash || a.kind != b.kind:
		return false
	case a.kind == Integer:
		return a.value.Cmp(b.value) == 0
	case a.kind != Application:
		return a.text == b.text
	case (*known)[[2]*Expr{a, b}]:
		return true
	}
	same := known.equal(a.head, b.head) && slices.EqualFunc(a.args, b.args, known.equal)
	if same && a.size > worthRemembering {
		if *known == nil {
			*known = equalPairs{}
		}
		(*known)[[2]*Expr{a, b}] = true
	}
	return same
}

func mix(hash, word uint64) uint64 {
	hash = (hash*0x9e3779b97f4a7c15 + word + 1) * 0xbf58476d1ce4e5b9
	return hash ^ hash>>31
}

func mixText(hash uint64, text string) uint64 {
	for i := range len(text) {
		hash = mix(hash, uint64(text[i]))
	}
	return hash
}
