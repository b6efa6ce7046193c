module
public import MMLink.Back.Source
public import MMLink.Notebook.Prompt
public meta import Lean.Meta.Tactic.TryThis

/-! `mathematica%`: a computed value inside a term. -/

public meta section
namespace Mathematica.Notebook
open Lean Meta Elab Term

/-- The plainest source for `value` that can stand where `mathematica% "…"` stood. -/
private def freeze (value : Expr) (expected : Option Expr) : TermElabM Term := do
  let plain ← printWhole value
  if expected.isSome && (← readsAs plain value expected) then
    if [identKind, numLitKind, strLitKind, ``«term[_]»].any plain.raw.isOfKind then return plain
    return ← `(($plain))
  let typed ← `(($plain : $(← printWhole (← inferType value))))
  if ← readsAs typed value expected then return typed
  `(($(← printWhole value [`pp.numericTypes, `pp.funBinderTypes, `pp.coercions.types])))

/--
The value of Wolfram Language code, as a term of the expected type: `mathematica% "Prime[1000]"`.
Nothing is claimed about it. "Try this" writes the value out, so that the file needs no algebra system.
-/
syntax:max (name := computed) "mathematica% " str : term

@[term_elab computed] def elabComputed : TermElab := fun stx expected => do
  tryPostponeIfNoneOrMVar expected
  let known := (← expected.mapM instantiateMVars).filter (!·.hasExprMVar)
  let value ← (← Cell.read ⟨stx[1]⟩).evaluate (op := "eval")
  let term ← exprOfMMExpr value.result known
  unless value.conditions.isEmpty do logWarning m!"The value is {term}{← value.provisos}"
  Lean.Meta.Tactic.TryThis.addSuggestion (← getRef) (← freeze term known)
  return term

end Mathematica.Notebook
