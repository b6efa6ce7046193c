package expr

import (
	"fmt"
	"slices"

	"mmlink/translate/mmexpr"
)

// Form is a constructor of terms.
type Form uint8

// The forms. The wire format numbers its rows in this order.
const (
	VarForm Form = iota
	SortForm
	ConstForm
	LocalForm
	MetaVarForm
	AppForm
	LambdaForm
	PiForm
	LetForm
	LitForm
	MDataForm
	ProjForm
)

// field describes one operand of a form. A term has no check of its own, since only the caller
// knows, in constant time, which expressions it has already found to be terms.
type field struct {
	noun  string
	holds func(*mmexpr.Expr) bool
}

var (
	term     = field{noun: "a term"}
	index    = field{"an index", isIndex}
	name     = field{"a name", isName}
	level    = field{"a level", isLevel}
	levels   = field{"a list of levels", isLevels}
	binder   = field{"a kind of binder", isBinder}
	flag     = field{"True or False", func(e *mmexpr.Expr) bool { return e.IsSym("True") || e.IsSym("False") }}
	literal  = field{"a natural number or a string", isNamePart}
	metadata = field{"a list", func(e *mmexpr.Expr) bool { return e.HeadName() == "List" }}
)

var forms = [...]struct {
	head   *mmexpr.Expr
	fields []field
}{
	VarForm:     {mmexpr.Sym("LeanVar"), []field{index}},
	SortForm:    {mmexpr.Sym("LeanSort"), []field{level}},
	ConstForm:   {mmexpr.Sym("LeanConst"), []field{name, levels}},
	LocalForm:   {mmexpr.Sym("LeanLocal"), []field{name, name, binder, term}},
	MetaVarForm: {mmexpr.Sym("LeanMetaVar"), []field{name, term}},
	AppForm:     {mmexpr.Sym("LeanApp"), []field{term, term}},
	LambdaForm:  {mmexpr.Sym("LeanLambda"), []field{name, binder, term, term}},
	PiForm:      {mmexpr.Sym("LeanPi"), []field{name, binder, term, term}},
	LetForm:     {mmexpr.Sym("LeanLet"), []field{name, term, term, term, flag}},
	LitForm:     {mmexpr.Sym("LeanLit"), []field{literal}},
	MDataForm:   {mmexpr.Sym("LeanMData"), []field{metadata, term}},
	ProjForm:    {mmexpr.Sym("LeanProj"), []field{name, index, term}},
}

// FormOf returns the form whose head and arity e has.
func FormOf(e *mmexpr.Expr) (Form, bool) {
	if head := e.HeadName(); len(head) > len("Lean") && head[0] == 'L' {
		for form := range Form(len(forms)) {
			if form.Is(e) {
				return form, true
			}
		}
	}
	return 0, false
}

// String returns the name of the form's head.
func (f Form) String() string { return forms[f].head.Text() }

// Is reports whether e has the head and arity of f.
func (f Form) Is(e *mmexpr.Expr) bool { return e.IsCall(f.String(), len(forms[f].fields)) }

// New applies the head of f to operands, unchecked.
func (f Form) New(operands ...*mmexpr.Expr) *mmexpr.Expr {
	return mmexpr.App(forms[f].head, operands...)
}

// Check reports why operands do not fit f. isTerm tells whether operand i is a well-formed term.
func (f Form) Check(operands []*mmexpr.Expr, isTerm func(i int) bool) error {
	fields := forms[f].fields
	if len(operands) != len(fields) {
		return fmt.Errorf("%v takes %d operands, not %d", f, len(fields), len(operands))
	}
	for i, field := range fields {
		if field.holds == nil && !isTerm(i) || field.holds != nil && !field.holds(operands[i]) {
			return fmt.Errorf("operand %d of %v is not %s", i+1, f, field.noun)
		}
	}
	return nil
}

// maxIndex is the largest de Bruijn index that Lean can hold, and so bounds levels and fields too.
const maxIndex = 1<<20 - 2

// maxLevelSize keeps the check of a level, which walks its tree, from expanding a shared one.
const maxLevelSize = 1 << 14

func isNatural(e *mmexpr.Expr) bool { return e.Kind() == mmexpr.Integer && e.Int().Sign() >= 0 }

func isIndex(e *mmexpr.Expr) bool {
	return isNatural(e) && e.Int().IsInt64() && e.Int().Int64() <= maxIndex
}

func isNamePart(e *mmexpr.Expr) bool { return e.Kind() == mmexpr.String || isNatural(e) }

func isName(e *mmexpr.Expr) bool {
	return e.Kind() == mmexpr.String || e.HeadName() == "LeanName" && all(e.Args(), isNamePart)
}

func isBinder(e *mmexpr.Expr) bool {
	return e.Kind() == mmexpr.String &&
		slices.Contains([]string{"default", "implicit", "strictImplicit", "instImplicit"}, e.Text())
}

func isLevel(e *mmexpr.Expr) bool {
	switch {
	case e.TreeSize() > maxLevelSize:
		return false
	case e.IsCall("LeanSucc", 1), e.IsCall("LeanMax", 2), e.IsCall("LeanIMax", 2):
		return all(e.Args(), isLevel)
	case e.IsCall("LeanParam", 1), e.IsCall("LeanLevelMetaVar", 1):
		return isName(e.Args()[0])
	}
	return isIndex(e)
}

func isLevels(e *mmexpr.Expr) bool {
	if e.IsCall("LeanPrivate", 2) && isName(e.Args()[0]) {
		e = e.Args()[1]
	}
	return e.HeadName() == "List" && e.TreeSize() <= maxLevelSize && all(e.Args(), isLevel)
}

func all(items []*mmexpr.Expr, holds func(*mmexpr.Expr) bool) bool {
	for _, item := range items {
		if !holds(item) {
			return false
		}
	}
	return true
}
