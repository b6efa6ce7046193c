module
public import MMLink.Back.Widen

/-!
# Alternatives

One Mathematica function is often several in Lean: `Sin` is `Real.sin` or `Complex.sin`. Lean's own
overloading calls it an error when two fit, so alternatives are tried in order instead.
-/

public meta section

namespace Mathematica.Back
open Lean Meta Elab Term

/-- The first of the terms that elaborates. Only the translation writes this. -/
syntax (name := alternatives) "mathematica_first% " term:max+ : term

/-- The constant at the head of the type of `term`, where that shows without elaborating it. -/
private def resultType? (env : Environment) (term : Syntax) : Option Name := do
  let ofConstant (name : Syntax) : Option Name := do
    let result := (← env.find? name.getId.eraseMacroScopes).type.getForallBody
    if result.isSort then some .anonymous else result.getAppFn.constName?
  match term with
  | `(($_ : $type:ident)) => type.getId.eraseMacroScopes
  | `($f:ident $_*) | `($f:ident) => ofConstant f
  | _ => none

/-- Elaborates `mathematica_first%`. Those of the expected type come first, which also spares nested
alternatives an exponential search. -/
@[term_elab alternatives]
def elabAlternatives : TermElab := fun stx expected? => do
  let env ← getEnv
  let wanted? := (← known? expected?).bind (·.getAppFn.constName?)
  let (likely, others) := stx[1].getArgs.partition fun term => (resultType? env term).all (some · == wanted?)
  let candidates := if wanted?.isSome then likely ++ others else stx[1].getArgs
  let elabOne (term : Syntax) := withSynthesizeLight (elabTermEnsuringType term expected?)
  attempt (elabOne candidates[0]!) fun error =>
    (candidates.extract 1).foldr (fun term rest => attempt (elabOne term) fun _ => rest) (throw error)

end Mathematica.Back
