module
public import MMLink.Back.Elab
public import MMLink.Trust.Axiom
public import MMLink.Trust.Sequent
public meta import Lean.Meta.Tactic.Assumption

/-! `mathematica_oracle` and `mk_bessel_eq`, which take the algebra system's word for the goal. -/

public meta section
namespace Mathematica
open Lean Elab Meta Tactic

/-- Closes `goal` with a new axiom, and returns the side conditions that the axiom assumes. -/
private def consultOracle (tactic : String) (goal : MVarId) : TacticM (List MVarId) := goal.withContext do
  let sequent ← Sequent.ofGoal goal "Reals"
  let answer ← sequent.ask m!"`{tactic}` does not vouch for" "oracle"
  let some #[.app _ indices, .app _ sources] := answer.list? | throwError "unexpected answer {answer}"
  let laws ← sequent.fields.laws.mapM fun proof => return ({ statement := ← inferType proof, proof } : Assumption)
  let used := laws ++ indices.filterMap fun index => index.nat? >>= (sequent.assumptions[·]?)
  let conditions ← sources.mapM fun source => do
    let condition ← exprOfMMExpr source (some (mkSort .zero))
    ensureFaithful source condition
    return condition
  let pending ← conditions.filterM fun condition =>
    return !(← used.anyM (withReducible <| isDefEq ·.statement condition))
  let claim ← (used.map (·.statement) ++ pending).foldrM (mkArrow · ·) sequent.goal
  let sideGoals ← pending.mapM (mkFreshExprSyntheticOpaqueMVar ·)
  goal.assign <| mkAppN (← assertAsAxiom claim) (used.map (·.proof) ++ sideGoals)
  sideGoals.toList.map (·.mvarId!) |>.filterM fun side => return !(← withReducible side.assumptionCore)

private def runOracle (tactic : String) (closing : Option (TSyntax ``closer)) (check : Expr → MetaM Unit) : TacticM Unit := do
  ensureOraclesAllowed tactic
  let goal ← introduceAll (← getMainGoal)
  goal.withContext do check (← instantiateMVars (← goal.getType))
  let sideGoals ← consultOracle tactic goal
  let script ← closerOr (← `(tactic| skip)) closing
  replaceMainGoal (← sideGoals.flatMapM (evalTacticAt script))

/--
`mathematica_oracle` closes the goal with a new axiom, if the algebra system simplifies it to `True` under
the hypotheses that translate, and no test at sample points contradicts that.

Side conditions, such as that a denominator is not zero, become goals unless they are hypotheses.
`mathematica_oracle by tac` runs `tac` on each. `set_option mathematica.oracles false` forbids the tactic.
-/
elab "mathematica_oracle" closing:(closer)? : tactic =>
  runOracle "mathematica_oracle" closing fun _ => pure ()

/--
`mk_bessel_eq` closes an equation between special functions with a new axiom, as `mathematica_oracle`
does. Each function needs a rule, such as `mathematica_rule BesselJ => "BesselJ"`.
-/
elab "mk_bessel_eq" closing:(closer)? : tactic =>
  runOracle "mk_bessel_eq" closing fun target => do
    unless target.consumeMData.isEq do
      throwError "`mk_bessel_eq` proves equations, not{indentExpr target}\nTry `mathematica_oracle`."

end Mathematica
