module
public meta import Lean.Elab.SyntheticMVars

/-!
# Choosing a type

Mathematica's numbers have no type. Where Lean expects none either, a result takes the narrowest
type in which it keeps its meaning.
-/

public meta section

namespace Mathematica.Back
open Lean Meta Elab Term

/-- The integers. -/
def intType : Expr := mkConst ``Int

/-- The rationals. -/
def ratType : Expr := mkConst ``Rat

/-- The place of a type in `Nat`, `Int`, `Rat`, anything else. -/
def rank (type : Expr) : Nat :=
  if type.isConstOf ``Nat then 0 else if type.isConstOf ``Int then 1
  else if type.isConstOf ``Rat then 2 else 3

/-- The type of `e`, with abbreviations unfolded at its head. -/
def typeOf (e : Expr) : MetaM Expr := do
  whnfR (← instantiateMVars (← inferType e))

/-- The expected type, if it is known by now. -/
def known? (expected? : Option Expr) : MetaM (Option Expr) := do
  let some expected := expected? | return none
  let expected ← instantiateMVars expected
  return if expected.getAppFn.isMVar then none else some expected.cleanupAnnotations

/-- Whichever of two types can hold the values of both; the first if neither can. -/
partial def wider (a b : Expr) : MetaM Expr := do
  if a == b || b.getAppFn.isMVar then return a
  if a.getAppFn.isMVar then return b
  if a.isAppOfArity ``List 1 && b.isAppOfArity ``List 1 then
    return if (← wider a.appArg! b.appArg!) == a.appArg! then a else b
  if rank a < 3 || rank b < 3 then return if rank a < rank b then b else a
  withLocalDeclD `x a fun x => withNewMCtxDepth do
    return if (← coerceSimple? x b) matches .some _ then b else a

/-- Runs `first`, and if it fails undoes it and runs `second` on its error. -/
def attempt {α : Type} (first : TermElabM α) (second : Exception → TermElabM α) : TermElabM α := do
  let before ← saveState
  try withoutErrToSorry first catch
    | error@(.error ..) => before.restore (restoreInfo := true); second error
    | signal => throw signal

/-- Elaborates `term` at `type`, far enough to see that its instances exist. -/
def elabAt (term : Syntax) (type : Expr) : TermElabM Expr :=
  withSynthesizeLight (elabTermEnsuringType term type)

end Mathematica.Back
