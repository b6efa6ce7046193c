// Package expr reflects the terms of a dependent type theory as Wolfram Language expressions.
//
// Each constructor of Lean's Expr has a head of its own, and keeps all of its fields:
//
//	LeanVar[index]                     LeanApp[function, argument]
//	LeanSort[level]                    LeanLambda[name, binder, type, body]
//	LeanConst[name, {level...}]        LeanPi[name, binder, type, body]
//	LeanLocal[id, name, binder, type]  LeanLet[name, type, value, body, nondependent]
//	LeanMetaVar[id, type]              LeanMData[data, term]
//	LeanLit[natural or string]         LeanProj[structure, index, term]
//
// A name is a dotted string, or LeanName[part...] where that would lose something. A binder is
// "default", "implicit", "strictImplicit" or "instImplicit". A level is a natural number,
// LeanSucc[l], LeanMax[l, l], LeanIMax[l, l], LeanParam[name] or LeanLevelMetaVar[name].
//
// A private constant is LeanConst[name, LeanPrivate[prefix, {level...}]], with the name that its
// author wrote, so that a rule for LeanConst["twice", _] finds it.
//
// The reflection is the only representation of a term, so rules match on it with no conversion.
package expr

import "mmlink/translate/mmexpr"

// Const returns the constant with a dotted name.
func Const(name string, levels ...*mmexpr.Expr) *mmexpr.Expr {
	return ConstForm.New(mmexpr.Str(name), mmexpr.List(levels...))
}

// Local returns a local constant. Its id alone tells it from others.
func Local(id, name string, typ *mmexpr.Expr) *mmexpr.Expr {
	return LocalForm.New(mmexpr.Str(id), mmexpr.Str(name), explicit, typ)
}

// Var returns the bound variable with a de Bruijn index.
func Var(index int) *mmexpr.Expr { return VarForm.New(mmexpr.Int(index)) }

// Nat returns a raw natural number literal.
func Nat(n int) *mmexpr.Expr { return LitForm.New(mmexpr.Int(n)) }

// App applies f to each argument in turn.
func App(f *mmexpr.Expr, args ...*mmexpr.Expr) *mmexpr.Expr {
	for _, arg := range args {
		f = AppForm.New(f, arg)
	}
	return f
}

// Lambda returns a function with one explicit parameter.
func Lambda(name string, typ, body *mmexpr.Expr) *mmexpr.Expr {
	return LambdaForm.New(mmexpr.Str(name), explicit, typ, body)
}

// Pi returns a function type with one explicit parameter.
func Pi(name string, typ, body *mmexpr.Expr) *mmexpr.Expr {
	return PiForm.New(mmexpr.Str(name), explicit, typ, body)
}

var explicit = mmexpr.Str("default")

// IsTerm reports whether e has the head and arity of a reflected term.
func IsTerm(e *mmexpr.Expr) bool {
	_, ok := FormOf(e)
	return ok
}

// Bare returns e without the metadata around it.
func Bare(e *mmexpr.Expr) *mmexpr.Expr {
	for MDataForm.Is(e) {
		e = e.Args()[1]
	}
	return e
}

// Spine splits an application into its function and arguments, looking through metadata.
func Spine(e *mmexpr.Expr) (f *mmexpr.Expr, args []*mmexpr.Expr) {
	count := 0
	for f = Bare(e); AppForm.Is(f); f = Bare(f.Args()[0]) {
		count++
	}
	args = make([]*mmexpr.Expr, count)
	for e = Bare(e); count > 0; e = Bare(e.Args()[0]) {
		count--
		args[count] = e.Args()[1]
	}
	return f, args
}

// ConstName returns the dotted name of a constant, or "" if e is not one or has no such name.
func ConstName(e *mmexpr.Expr) string {
	if e = Bare(e); ConstForm.Is(e) && e.Args()[0].Kind() == mmexpr.String {
		return e.Args()[0].Text()
	}
	return ""
}
