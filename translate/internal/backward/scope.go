package backward

import (
	"fmt"
	"strings"

	"mmlink/translate/expr"
	"mmlink/translate/mmexpr"
)

// scope is a set of bound symbols. Binding the same symbols in the same order gives the same pointer.
type scope struct {
	name   string
	outer  *scope
	nested map[string]*scope
}

func (s *scope) binds(name string) bool {
	for ; s.outer != nil; s = s.outer {
		if s.name == name {
			return true
		}
	}
	return false
}

func (s *scope) with(name string) *scope {
	if s.binds(name) {
		return s
	}
	if s.nested == nil {
		s.nested = map[string]*scope{}
	}
	if s.nested[name] == nil {
		s.nested[name] = &scope{name: name, outer: s}
	}
	return s.nested[name]
}

// boundMark ends the name of a bound symbol that rules could mistake for the language's own, as in
// Function[E, E^2]. No symbol that is read can end in it.
const boundMark = "`"

// mark returns e with such a symbol marked. It returns other symbols as they are.
func (r *run) mark(e, symbol *mmexpr.Expr) *mmexpr.Expr {
	name := symbol.Text()
	if e == nil || name == "" || name[0] < 'A' || name[0] > 'Z' || strings.HasSuffix(name, boundMark) {
		return e
	}
	marked := mmexpr.Sym(name + boundMark)
	return mmexpr.Rewrite(e, func(part *mmexpr.Expr) *mmexpr.Expr {
		if part.IsSym(name) {
			return marked
		} else if r.isTerm(part) {
			return part
		}
		return nil
	})
}

func unmark(e *mmexpr.Expr) *mmexpr.Expr {
	return mmexpr.Rewrite(e, func(part *mmexpr.Expr) *mmexpr.Expr {
		if name, ok := strings.CutSuffix(part.Text(), boundMark); ok && part.Kind() == mmexpr.Symbol {
			return mmexpr.Sym(name)
		}
		return nil
	})
}

// symbolsOf returns the symbols in some expressions, and the names of the prover's locals there.
func symbolsOf(all ...*mmexpr.Expr) map[string]bool {
	names := map[string]bool{}
	mmexpr.Walk(mmexpr.List(all...), func(e *mmexpr.Expr) bool {
		if e.Kind() == mmexpr.Symbol {
			names[e.Text()] = true
		} else if expr.LocalForm.Is(e) {
			names[nameFor(e)] = true
		}
		return true
	})
	return names
}

// fresh returns a symbol that is not taken, and takes it: one of those preferred, or the first with a number.
func fresh(taken map[string]bool, preferred ...string) *mmexpr.Expr {
	for i := 0; ; i++ {
		name := fmt.Sprint(preferred[0], i-len(preferred)+1)
		if i < len(preferred) {
			name = preferred[i]
		}
		if !taken[name] {
			taken[name] = true
			return mmexpr.Sym(name)
		}
	}
}

// nameFor returns the user's name for a local, if a symbol can have it.
func nameFor(local *mmexpr.Expr) string {
	if name := local.Args()[1].Text(); mmexpr.IsSymbolName(name) {
		return name
	}
	return "x"
}

func replace(e, old, with *mmexpr.Expr) *mmexpr.Expr {
	return mmexpr.Rewrite(e, func(part *mmexpr.Expr) *mmexpr.Expr {
		if part.Equal(old) {
			return with
		}
		return nil
	})
}
