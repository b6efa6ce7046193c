module

public import MMLink.Check.Farkas
public import MMLink.Tactic.Read

/-! # `not_exists_of_linear_hyps` -/

public meta section

namespace Mathematica.Farkas

open Lean Meta Elab Tactic
open Read

private def summandSyntax (coefficient : Int) (premise : Premise) : TacticM (TSyntax ``summand) := do
  let size := Syntax.mkNumLit (toString coefficient.natAbs)
  let cited ← premise.cite
  if coefficient < 0 then `(summand| -$size:num * $cited:citation) else `(summand| $size:num * $cited:citation)

/-- Asks for the coefficients with which the premises add up to a contradiction. -/
private def findCertificate (system : System) : TacticM (Except MessageData Syntax) := do
  let premises := system.premises.filter (·.relation != .ne)
  if premises.isEmpty then return .error "`not_exists_of_linear_hyps` found nothing to refute but `≠`."
  let integral := (← whnfR system.carrier.type).isConstOf ``Int
  let args := #[.list (premises.map (.term ·.statement)), .str (if integral then "Integers" else "Rationals")]
  match ← tryCall { op := "query", text := "farkas", args } with
  | .ok answer =>
    let coefficients := (answer[0]? >>= MMExpr.list?).getD #[] |>.filterMap MMExpr.int?
    let summands ← ((coefficients.zip premises).filter (·.1 != 0)).mapM fun (c, premise) => summandSyntax c premise
    return .ok (← `(certificate| [$summands,*]))
  | .error failure =>
    let listed := premises.toList.map fun premise =>
      m!"{premise.statement}{if premise.isGoal then "  (the negated goal)" else ""}"
    let complaint ← addMessageContext
      m!"`not_exists_of_linear_hyps` failed to refute{indentD (.joinSep listed "\n")}\n{failure.message}"
    if failure.kind == "no-answer" then return .error complaint else throwError complaint

/-- Closes the main goal from the proofs `given` and, with `locals`, from every hypothesis. Returns the script that did. -/
def prove (given : Array Term) (locals : Bool) (closer? : Option (TSyntax ``closer) := none) : TacticM Script := do
  let write (found : Array Syntax) : TacticM Script := do
    let certificates : Array (TSyntax ``certificate) := found.map (⟨·⟩)
    `(tactic| farkas_check $certificates* $[$(← ownCheckOf closer?):ownCheck]?)
  refuting { name := "not_exists_of_linear_hyps", refute := findCertificate, write } given locals

private def linearHyps (suggest : Bool) (hypotheses : Array Term) (closer? : Option (TSyntax ``closer)) : TacticM Unit :=
  suggesting suggest do
    if let #[only] := hypotheses then
      if let `([$further,*]) := only then return ← prove further.getElems true closer?
    prove hypotheses hypotheses.isEmpty closer?

/--
`not_exists_of_linear_hyps h₁ h₂ …` closes the goal if the hypotheses contradict each other, or the
negated goal, by linear arithmetic. With no arguments it takes every hypothesis that it can use, and
`not_exists_of_linear_hyps [t₁, t₂]` adds further proofs to those. The goal may also say that a system has no
solution: `¬ ∃ x y, x + y ≤ 0 ∧ 1 ≤ x ∧ 0 ≤ y`.

It reads `=`, `≤`, `<`, `≥` and `>` over `Nat`, `Int`, `Rat` and any linearly ordered commutative ring,
with casts between them, intervals, `|·|`, `max` and `min`.
The algebra system finds a coefficient for each hypothesis, and Lean applies Farkas's lemma to them. If there
is no contradiction, the error has a point at which all hold. `not_exists_of_linear_hyps?` suggests a
`farkas_check` that needs no algebra system.
-/
elab (name := linearHypsTactic) "not_exists_of_linear_hyps" hypotheses:(ppSpace colGt term:max)*
    closer?:(closer)? : tactic =>
  linearHyps false hypotheses closer?

@[inherit_doc linearHypsTactic]
elab "not_exists_of_linear_hyps?" hypotheses:(ppSpace colGt term:max)* closer?:(closer)? : tactic =>
  linearHyps true hypotheses closer?

end Mathematica.Farkas
