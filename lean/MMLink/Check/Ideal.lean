module

public import MMLink.Check.Ring

/-! # `ideal_check`: an equation as a combination of equations -/

public section

namespace Mathematica.Ideal

section
open Lean.Grind

variable {α : Type u} {a b : α}

theorem add_multiple [CommRing α] {l r : α} (h : l = r) (c : α) (rest : a = b + c * (l - r)) :
    a = b := by
  rw [rest, h, AddCommGroup.sub_self, Semiring.mul_zero, Semiring.add_zero]

theorem of_scaled [CommRing α] [NoNatZeroDivisors α] (k : Nat) (nonzero : k.beq 0 = false)
    (h : OfNat.ofNat k * a = OfNat.ofNat k * b) : a = b :=
  NoNatZeroDivisors.no_nat_zero_divisors k a b (Nat.ne_of_beq_eq_false nonzero) <| by
    rw [Semiring.nsmul_eq_ofNat_mul, Semiring.nsmul_eq_ofNat_mul, h]

theorem of_power [Field α] (n : Nat) (h : (a - b) ^ n = 0) : a = b :=
  AddCommGroup.sub_eq_zero_iff.mp (Field.of_pow_eq_zero _ n h)

theorem of_int_power {a b : Int} (n : Nat) (h : (a - b) ^ n = 0) : a = b :=
  Decidable.byContradiction fun different => Int.pow_ne_zero (by omega) h

end

open Lean Meta Elab Tactic Ring

/-- An equation in a ring. One in `Nat` has been restated over `Int`. -/
meta structure Equation where
  type : Expr
  statement : Expr
  /-- A proof that the original is equivalent to `statement`. -/
  iff : Expr

/-- Reads an equation. -/
meta def Equation.of? (prop : Expr) : MetaM (Option Equation) := do
  let some c@{ relation := .eq, .. } ← Comparison.of? prop | return none
  let (c, iff) := (← c.overInt?).getD (c, mkApp (mkConst ``Iff.refl) prop)
  return some { type := c.type, statement := ← mkEq c.lhs c.rhs, iff }

/-- Reads an equation, or says that `prop` is none. -/
meta def Equation.of (prop : Expr) : MetaM Equation := do
  (← Equation.of? prop).getDM (throwError "expected an equation, but found{indentExpr prop}")

/-- A proof of an equation, and what to multiply it by. -/
syntax multiple := term:max " * " term:max

/--
`ideal_check [h₁ * c₁, h₂ * c₂]` proves `a = b` from `hᵢ : lᵢ = rᵢ`, by checking the ring identity
`a - b = c₁ * (l₁ - r₁) + c₂ * (l₂ - r₂)`. Equations in `Nat` take cofactors in `Int`.

With `(scale := k)` and `(power := n)`, the left side of the identity is `k * (a - b) ^ n`.
-/
syntax (name := idealCheck) "ideal_check" (atomic(" (" &"scale") " := " num ")")?
  (atomic(" (" &"power") " := " num ")")? " [" multiple,* "]" (ownCheck)? : tactic

elab_rules : tactic
  | `(tactic| ideal_check $[(scale := $scale?)]? $[(power := $power?)]? [$multiples,*] $[$own?]?) =>
    focus <| withMainContext do
      let goal ← Equation.of (← getMainTarget)
      let rest ← mkFreshExprSyntheticOpaqueMVar goal.statement
      (← getMainGoal).assign (← mkAppM ``Iff.mpr #[goal.iff, rest])
      setGoals [rest.mvarId!]
      if let some n := power? then
        let law := if goal.type.isConstOf ``Int then ``of_int_power else ``of_power
        evalTactic (← `(tactic| refine $(mkCIdent law) $n ?_))
      if let some k := scale? then evalTactic (← `(tactic| refine of_scaled (nat_lit $k) rfl ?_))
      for multiple in multiples.getElems do
        let proof ← Tactic.elabTerm multiple.raw[0] none
        let proof ← mkAppM ``Iff.mp #[(← Equation.of (← inferType proof)).iff, proof]
        let cofactor ← Tactic.elabTermEnsuringType multiple.raw[2] goal.type
        evalTactic (← `(tactic|
          refine add_multiple $(← Term.exprToSyntax proof) $(← Term.exprToSyntax cofactor) ?_))
      closeOr own? Ring.check (← getMainGoal)

end Mathematica.Ideal
