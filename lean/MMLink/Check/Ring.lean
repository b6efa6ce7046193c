module

public import MMLink.Check.Ring.Expand
public import MMLink.Check.Ring.Nat
public meta import Lean.Elab.Tactic.ElabTerm

/-! # `ring_check`: identities and numeral comparisons, evaluated by Lean's kernel -/

public meta section

namespace Mathematica.Ring

open Lean Meta Elab Tactic

/-- Like `Carrier.of?`, with an error for a type that is no ring. -/
def Carrier.of (type : Expr) : MetaM Carrier := do
  let some carrier ← Carrier.of? type
    | throwError "`{type}` is not a commutative ring: it has no `Lean.Grind.CommRing` instance"
  return carrier

/-- Proves a comparison whose sides differ by a constant, or says why it cannot. -/
partial def Comparison.prove (c : Comparison) : MetaM Expr := do
  if let some (lifted, iff) ← c.overInt? then
    let some (old, new) := (← inferType iff).iff? | unreachable!
    return mkApp4 (mkConst ``Iff.mpr) old new iff (← lifted.prove)
  ReifyM.run (carrier := ← Carrier.of c.type) do
    let (soundness, complaint) := match c.relation with
      | .eq => (``Term.eq_of_sub, "are different polynomials")
      | .ne => (``Term.ne_of_sub, "do not differ by a nonzero number")
      | .le => (``Term.le_of_sub, "do not differ by a number of the right sign")
      | .lt => (``Term.lt_of_sub, "do not differ by a number of the right sign")
    if let some proof ← certify? soundness #[← reify c.lhs, ← reify c.rhs] then return proof
    let atoms := (← get).atoms.toList
    throwError "the two sides {complaint}:{indentExpr c.lhs}\nand{indentExpr c.rhs}{
      if atoms.isEmpty then m!"" else m!"\nThe atoms are {atoms}."}"

private partial def proveAsWritten (prop : Expr) : MetaM Expr := do
  let some comparison ← Comparison.of? prop
    | match_expr ← whnfR prop with
      | And p q => return mkApp4 (mkConst ``And.intro) p q (← proveAsWritten p) (← proveAsWritten q)
      | True => return mkConst ``True.intro
      | _ => throwError "expected `=`, `≠`, `≤` or `<` between ring elements, but found{indentExpr prop}"
  let proof ← comparison.prove
  if comparison.relation == .le || comparison.relation == .lt then
    -- The theorem takes the order that instance search finds, which may not be the goal's.
    unless ← isDefEq (← whnfR (← inferType proof)).appFn!.appFn! (← whnfR prop).appFn!.appFn! do
      throwError "this is not the usual order of `{comparison.type}`:{indentExpr prop}"
  mkExpectedTypeHint proof prop

/-- Proves a conjunction of comparisons, looking inside the atoms only if it must. -/
def prove (prop : Expr) : MetaM Expr := do
  try proveAsWritten prop catch failure =>
    let expanded ← expand prop
    if expanded.expr == prop then throw failure
    try mkEqMPR (← expanded.getProof) (← proveAsWritten expanded.expr) catch _ => throw failure

/-- A tactic that takes the place of the built-in check. -/
syntax ownCheck := " by " tacticSeq

/-- Closes `goal` with `tactic`, or fails. -/
def closeWith (tactic : Syntax) (goal : MVarId) : TacticM Unit := do
  let left ← withoutRecover (evalTacticAt tactic goal)
  unless left.isEmpty do throwError "unsolved goals\n{goalsToMessageData left}"

/-- Closes `goal` with the user's tactic, if there is one, and otherwise with `check`. -/
def closeOr (own? : Option (TSyntax ``ownCheck)) (check : MVarId → TacticM Unit) (goal : MVarId) :
    TacticM Unit :=
  own?.elim (check goal) (closeWith ·.raw[1] goal)

/-- Closes `goal` as `ring_check` does. -/
def check (goal : MVarId) : TacticM Unit := goal.withContext do
  goal.assign (← prove (← instantiateMVars (← goal.getType)))

end Ring

open Lean Elab Tactic in
/--
`ring_check` proves an identity between polynomials in a commutative ring or in `Nat`. Any other
subterm is an atom. In a field of characteristic zero it also divides by numerals. It knows that
`↑(n + 1)` is `↑n + 1`, and that `r ^ (n + 1)` is `r ^ n * r`.

It proves `a < b`, `a ≤ b` and `a ≠ b` when the sides differ by a number, and conjunctions of all
these. It uses no hypotheses.
-/
elab "ring_check" : tactic => do
  Ring.check (← getMainGoal)
  replaceMainGoal []

end Mathematica
