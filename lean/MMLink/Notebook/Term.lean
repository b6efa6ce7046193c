module
public import MMLink.Notebook.Prompt
public meta import Lean.Meta.Tactic.TryThis

/-! `mathematica%`: a computed value inside a term. -/

public meta section
namespace Mathematica.Notebook
open Lean Meta Elab Term

/-- Whether `term` elaborates to `value` again. -/
private def means (term : Term) (value : Expr) (expected : Option Expr) : TermElabM Bool :=
  withoutModifyingState do
    try withReducible <| isDefEq (← elabClosed term expected) value catch _ => return false

/-- The plainest source for `value` that can stand where `mathematica% "…"` stood. -/
private def freeze (value : Expr) (expected : Option Expr) : TermElabM Term := do
  let whole (options : Options) := options.setBool `pp.deepTerms true |>.setBool `pp.proofs true
    |>.set `pp.maxSteps (1000000000 : Nat)
  let source (detail : List Name) (e : Expr) : TermElabM Term :=
    withOptions (detail.foldl (·.setBool · true) ∘ whole) (PrettyPrinter.delab e)
  let plain ← source [] value
  if expected.isSome && (← means plain value expected) then
    if [identKind, numLitKind, strLitKind, ``«term[_]»].any plain.raw.isOfKind then return plain
    return ← `(($plain))
  let typed ← `(($plain : $(← source [] (← inferType value))))
  if ← means typed value expected then return typed
  `(($(← source [`pp.numericTypes, `pp.funBinderTypes, `pp.coercions.types] value)))

/--
The value of Wolfram Language code, as a term of the expected type: `mathematica% "Prime[1000]"`.
Nothing is claimed about it. "Try this" writes the value out, so that the file needs no kernel.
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
