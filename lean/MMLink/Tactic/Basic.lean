module
public import MMLink.Link.Call
public meta import Lean.Elab.Tactic.ElabTerm
public meta import Lean.Meta.Tactic.TryThis

/-! What the tactics share: asking about a term, and replaying a certificate. -/

public meta section
namespace Mathematica
open Lean Elab Meta Tactic

/-- A tactic to prove the certificate right with, in place of the built-in checker. -/
syntax closer := " by " tacticSeq

/-- The user's closing tactic, or else `checker`. -/
def closerOr (checker : TSyntax `tactic) : Option (TSyntax ``closer) → CoreM (TSyntax ``Parser.Tactic.tacticSeq)
  | some stx => pure ⟨stx.raw[1]⟩
  | none => `(Parser.Tactic.tacticSeq| $checker:tactic)

/-- Swaps the main goal for a copy. A tactic that only informs must do so, or Mathlib's linter calls it unused. -/
def renewGoal : TacticM Unit := do
  let goal :: _ ← getUnsolvedGoals | return
  goal.withContext do
    let copy ← mkFreshExprSyntheticOpaqueMVar (← goal.getType) (← goal.getTag)
    goal.assign copy
    replaceMainGoal [copy.mvarId!]

/-- Like `query`, with `task` (such as "`factor` failed on x + 1") ahead of any error. -/
def queryFor (task : MessageData) (name : String) (args : Array MMExpr) (rules : Option (Array Source) := none) :
    MetaM MMExpr := do
  match ← tryCall { op := "query", text := name, args, rules } with
  | .ok #[certificate] => return certificate
  | .ok _ => throwError "{task}\nthe query `{name}` did not give one result"
  | .error failure => throwError "{task}\n{failure.message}"

/--
Runs `script`, which holds a certificate and needs no algebra system. With `suggest`, it then offers the
script in place of the current tactic. `task` is as in `queryFor`.

The script is shown as it is, so its names must have no macro scopes: make them with `mkIdent`.
-/
def replay (task : MessageData) (suggest : Bool) (script : TSyntax `tactic) : TacticM Unit := do
  try
    withoutRecover <| Term.withoutErrToSorry <| evalTactic script
  catch error =>
    throwError "{task}\nThe answer did not check:{indentD script}\n{error.toMessageData}\n\
      If the answer is right, end the tactic with `by` and a tactic that can prove it."
  if suggest then Lean.Meta.Tactic.TryThis.addSuggestion (← getRef) script

end Mathematica
