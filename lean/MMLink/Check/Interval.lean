module

public import MMLink.Check.Interval.Bounds

/-! # `interval_check`: a numerical claim, checked by Taylor models that Lean's kernel computes -/

public meta section

namespace Mathematica.Interval

open Lean Meta Elab Tactic

private partial def readPlan : StateT (List String) Option Expr := do
  let word :: rest ← get | failure
  set rest
  if word == "." then return mkConst ``Plan.plain
  let kind :: digits := word.toList | failure
  let i := mkRawNatLit (← (digits.foldl String.push "").toNat?)
  if kind == 't' then return mkApp (mkConst ``Plan.along) i
  guard (kind == '/')
  return mkApp3 (mkConst ``Plan.split) i (← readPlan) (← readPlan)

private def elabPlan (text : StrLit) : MetaM Expr := do
  let runs := text.getString.toList.splitBy (·.isWhitespace == ·.isWhitespace)
  let words := (runs.filter (!·.any Char.isWhitespace)).map (·.foldl String.push "")
  let some (plan, []) := readPlan words
    | throwErrorAt text "expected a plan: `.`, `t0`, or `/0` followed by two plans"
  return plan

private def setting (bits order : Nat) (integrals : List Expr) : MetaM Expr := do
  let root := Nat.fold bits (fun i _ root => if i * i ≤ bits then i else root) 0
  return mkApp4 (mkConst ``Setting.mk) (mkRawNatLit (2 ^ bits)) (mkRawNatLit (order + 1)) (mkRawNatLit (2 ^ (bits - root)))
    (← mkListLit (mkConst ``Plan) integrals)

/--
`interval_check (bits := 40) (order := 5) [h₁, h₂] "/0 t0 ."` proves a numerical claim, with no algebra system.
`interval_bound?` writes the call.

It computes with that many binary places, and with Taylor models of that order. The proofs in brackets bound the variables,
which are numbered as they occur in the goal. The plan cuts up their box: `/i` halves variable `i`, and two plans follow; `ti` is
a piece with models in variable `i`; `.` is a piece with plain intervals. Each integral takes one more plan.
-/
syntax "interval_check" " (" &"bits" " := " num ")" (atomic(" (" &"order") " := " num ")")? (" [" term,* "]")? (ppSpace colGt str)* : tactic

elab_rules : tactic
  | `(tactic| interval_check (bits := $bits) $[(order := $order?)]? $[[$given?,*]]? $plans:str*) => withMainContext do
    unless 16 ≤ bits.getNat && bits.getNat ≤ 65536 do throwErrorAt bits "expected between 16 and 65536 bits"
    let hypotheses ← (given?.elim #[] (·.getElems)).mapM fun h => do instantiateMVars (← withoutRecover (elabTerm h none))
    let claim ← getMainTarget
    let problem ← Problem.of claim hypotheses
    let plans ← plans.toList.mapM (elabPlan ·)
    let choices := #[← setting bits.getNat (order?.elim 0 (·.getNat)) plans.tail, plans.headD (mkConst ``Plan.plain)]
    let run := mkAppN (mkConst ``check) (#[problem.box.code, problem.test.code] ++ choices)
    let some passes ← Ring.evaluates? (← mkEq run (toExpr true))
      | throwError "these choices do not prove{indentExpr claim}\nRun `interval_bound?` again."
    let some proof ← (applyLaw? ``Decides.holds (#[problem.test.proof, problem.box.proof] ++ choices ++ #[passes]) none problem.scope).run' {}
      | throwError "the check does not fit the goal"
    closeMainGoal `interval_check proof

end Mathematica.Interval
