package mmexpr

import "slices"

// Rewrite replaces subexpressions of e from the top down, heads included. Where replace returns
// nil it descends. It visits a shared node once, and keeps what it does not change.
func Rewrite(e *Expr, replace func(*Expr) *Expr) *Expr {
	done := map[*Expr]*Expr{}
	var visit func(*Expr) *Expr
	visit = func(e *Expr) *Expr {
		result, ok := done[e]
		if !ok {
			if result = replace(e); result == nil {
				result = e.Map(visit)
			}
			done[e] = result
		}
		return result
	}
	return visit(e)
}

// Map applies f to the head and the arguments of e. It returns e itself if none changes.
func (e *Expr) Map(f func(*Expr) *Expr) *Expr {
	if e.kind != Application {
		return e
	}
	head, args, copied := f(e.head), e.args, false
	for i, arg := range e.args {
		if mapped := f(arg); mapped != arg {
			if !copied {
				args, copied = slices.Clone(args), true
			}
			args[i] = mapped
		}
	}
	if head == e.head && !copied {
		return e
	}
	return App(head, args...)
}

// Walk calls visit on each distinct node of e, parents first, and descends where it returns true.
func Walk(e *Expr, visit func(*Expr) bool) {
	Rewrite(e, func(node *Expr) *Expr {
		if visit(node) {
			return nil
		}
		return node
	})
}
