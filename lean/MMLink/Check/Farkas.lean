module

public import MMLink.Check.Farkas.Facts

/-! # `farkas_check`: Farkas's lemma, applied to given coefficients -/

public meta section

namespace Mathematica.Farkas

open Lean Meta Elab Tactic
open Ring (ownCheck)

/-- The negation of the goal. -/
syntax negatedGoal := "⊢"

/-- A hypothesis with its coefficient. -/
syntax summand := "-"? num " * " (negatedGoal <|> term:max)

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
  let semiring := c.app ``Grind.Ring.toSemiring #[c.ring]
  let numeral (n : Nat) :=
    c.app ``OfNat.ofNat #[mkRawNatLit n, c.app ``Grind.Semiring.ofNat #[semiring, mkRawNatLit n]]
  let operator (name lift : Name) (inst : Expr) :=
    mkApp4 (mkConst name [c.level, c.level, c.level]) c.type c.type c.type (c.app lift #[inst])
  let add := mkApp2 (operator ``HAdd.hAdd ``instHAdd (c.app ``Grind.Semiring.toAdd #[semiring]))
  let mul := mkApp2 (operator ``HMul.hMul ``instHMul (c.app ``Grind.Semiring.toMul #[semiring]))
  let sub := mkApp2 (operator ``HSub.hSub ``instHSub (c.app ``Grind.Ring.toSub #[c.ring]))
  let sum := rows.foldr (init := numeral 0) fun (coefficient, fact) rest =>
    add (mul (numeral coefficient) (sub fact.lhs fact.rhs)) rest
  let strict := rows.any fun (coefficient, fact) => fact.relation == .lt && coefficient != 0
  c.compare (if strict then .le else .lt) (numeral 0) sum

/-- Proves `False` from a certificate. `⊢` stands for `negatedGoal?`, and `close` proves the sign of the sum. -/
private def contradiction (close : Expr → TacticM Expr) (summands : Array Syntax) (negatedGoal? : Option Expr) :
    TacticM Expr := do
  let weighted ← summands.mapM fun summand => withRef summand do
    let size : Int := summand[1].toNat
    let proof ← if summand[3].isOfKind ``negatedGoal then
        negatedGoal?.getDM (throwError "`⊢` stands for the negated goal, but the goal is no comparison")
      else elabTerm summand[3] none
    return (if summand[0].isNone then size else -size, proof)
  let rows : Array (Nat × Fact) ← FactM.run <| weighted.mapM fun (coefficient, proof) => do
    orient coefficient (← (← Fact.of? proof).getDM (throwUnusable proof))
  let some c := rows[0]?.map (·.2.carrier) | throwError "the certificate is empty"
  for (_, fact) in rows do
    unless ← isDefEq fact.carrier.type c.type do
      throwError "the hypotheses mix `{c.type}` and `{fact.carrier.type}`"
  return c.app ``refute (#[c.le, c.lt, c.ring] ++ c.laws ++ #[rowsExpr c rows, ← close (obligation c rows)])

/--
`farkas_check [1 * h₁, 2 * h₂, -3 * h₃]` closes the goal, if the hypotheses with these coefficients
add up to a false comparison of numbers. It needs no Mathematica kernel. `not_exists_of_linear_hyps?`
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
    let lists := certificates.map (·.raw[1].getSepArgs)
    let goal ← getMainTarget
    let negation? ← if lists.any (·.any (·[3].isOfKind ``negatedGoal)) then (Negation.of? goal).run else pure none
    let expected := negation?.elim 1 (·.cases.size)
    unless lists.size == expected do throwError "expected {expected} lists of hypotheses, not {lists.size}"
    let proof ← match negation? with
      | none => mkFalseElim goal (← contradiction close lists[0]! none)
      | some negation => negation.conclude <| ← (negation.cases.zip lists).mapM fun (case, summands) => do
        withLocalDeclD (← mkFreshUserName `h) case fun h => do
          mkLambdaFVars #[h] (← contradiction close summands h)
    closeMainGoal `farkas_check (← mkExpectedTypeHint proof goal)

end Mathematica.Farkas
