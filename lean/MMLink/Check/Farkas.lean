module

public import MMLink.Check.Farkas.Lemma
public import MMLink.Check.Read

/-! # `farkas_check`: Farkas's lemma, applied to given coefficients -/

public meta section

namespace Mathematica.Farkas

open Lean Meta Elab Tactic
open Ring (ownCheck)
open Read

/-- A hypothesis with its coefficient. -/
syntax summand := "-"? num " * " citation

/-- A weighted sum of hypotheses that is contradictory. -/
syntax certificate := "[" summand,* "]"

/-- Moves the sign of a coefficient into its fact, which only an equation allows. -/
private def orient (coefficient : Int) (fact : Fact) : MetaM (Nat × Fact) := do
  if coefficient ≥ 0 then return (coefficient.natAbs, fact)
  unless fact.relation == .eq do
    throwError "only an equation may have a negative coefficient, and not{indentExpr fact.statement}"
  return (coefficient.natAbs, { fact with lhs := fact.rhs, rhs := fact.lhs, proof := ← mkEqSymm fact.proof })

private def rowsExpr (c : OrderedCarrier) (rows : Array (Nat × Fact)) : Expr :=
  let rowType := c.app ``Row #[c.le, c.lt]
  rows.foldr (init := mkApp (mkConst ``List.nil [c.level]) rowType) fun (coefficient, fact) rest =>
    let relation := mkConst <| match fact.relation with
      | .eq => ``Relation.eq | .le => ``Relation.le | _ => ``Relation.lt
    let row := c.app ``Row.mk #[c.le, c.lt, mkRawNatLit coefficient, relation, fact.lhs, fact.rhs, fact.proof]
    mkApp3 (mkConst ``List.cons [c.level]) rowType row rest

/-- The hypothesis of `refute`, with `combination` and `isStrict` unfolded. -/
private def obligation (c : OrderedCarrier) (rows : Array (Nat × Fact)) : Expr :=
  let sum := rows.foldr (init := c.numeral 0) fun (coefficient, fact) rest =>
    c.apply ``HAdd.hAdd #[c.apply ``HMul.hMul #[c.numeral coefficient, c.apply ``HSub.hSub #[fact.lhs, fact.rhs]], rest]
  let strict := rows.any fun (coefficient, fact) => fact.relation == .lt && coefficient != 0
  c.compare (if strict then .le else .lt) (c.numeral 0) sum

/-- Proves `False` from a certificate. `close` proves the sign of the sum. -/
private def contradiction (close : Expr → TacticM Expr) (certificate : Syntax) (cited : Syntax → TacticM Fact) :
    TacticM Expr := do
  let weighted ← certificate[1].getSepArgs.mapM fun summand => withRef summand do
    let size : Int := summand[1].toNat
    let fact ← cited summand[3]
    if fact.relation == .ne then throwUnusable fact.proof
    orient (if summand[0].isNone then size else -size) fact
  let rows := (weighted.map (·.1)).zip (← inOneRing (weighted.map (·.2)))
  let some c := rows[0]?.map (·.2.carrier) | throwError "the certificate is empty"
  return c.app ``refute (#[c.le, c.lt, c.ring] ++ c.laws ++ #[rowsExpr c rows, ← close (obligation c rows)])

/--
`farkas_check [1 * h₁, 2 * h₂, -3 * h₃]` closes the goal, if the hypotheses with these coefficients
add up to a false comparison of numbers. It needs no algebra system. `not_exists_of_linear_hyps?`
writes the call.

`⊢` stands for the negated goal. A goal `a = b` takes two lists, in which `⊢` is `a < b` and then
`b < a`. A closing `by tac` proves the sign of the sum, in place of `ring_check`.
-/
syntax "farkas_check" (ppSpace colGt certificate)+ (ownCheck)? : tactic

elab_rules : tactic
  | `(tactic| farkas_check $certificates* $[$own?:ownCheck]?) => withMainContext do
    let close (claim : Expr) : TacticM Expr := do
      let proof ← mkFreshExprSyntheticOpaqueMVar claim
      Ring.closeOr own? Ring.check proof.mvarId!
      instantiateMVars proof
    byRefutation certificates (contradiction close)

end Mathematica.Farkas
