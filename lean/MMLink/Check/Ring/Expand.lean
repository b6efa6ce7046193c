module

public meta import Lean.Meta.Tactic.Simp.Main

/-!
# Looking inside casts, symbolic powers, quotients and decimals

These are atoms to the normaliser. `expand` rewrites them into smaller atoms, so that `↑(n + 1)` and
`2 ^ (n + 1)` become polynomials in `↑n` and `2 ^ n`.
-/

public section

namespace Mathematica.Ring.Expand

open Lean.Grind

attribute [local instance] Semiring.natCast Ring.intCast

variable {α : Type u}

theorem natCast_numeral [Semiring α] (n : Nat) :
    ((no_index (OfNat.ofNat n) : Nat) : α) = OfNat.ofNat n := (Semiring.ofNat_eq_natCast n).symm

theorem intCast_numeral [Ring α] (n : Nat) :
    ((no_index (OfNat.ofNat n) : Int) : α) = OfNat.ofNat n := Ring.intCast_ofNat n

theorem pow_mul_numeral [Semiring α] (a : α) (n k : Nat) :
    a ^ (n * no_index (OfNat.ofNat k)) = (a ^ n) ^ (OfNat.ofNat k : Nat) := by
  change a ^ (n * k) = (a ^ n) ^ k
  induction k <;> simp only [Nat.mul_zero, Nat.mul_succ, Semiring.pow_zero, Semiring.pow_add,
    Semiring.pow_one, *]

theorem pow_numeral_mul [Semiring α] (a : α) (n k : Nat) :
    a ^ (no_index (OfNat.ofNat k) * n) = (a ^ n) ^ (OfNat.ofNat k : Nat) := by
  rw [Nat.mul_comm, pow_mul_numeral]

theorem mul_pow [CommSemiring α] (a b : α) (n : Nat) : (a * b) ^ n = a ^ n * b ^ n := by
  induction n with
  | zero => simp only [Semiring.pow_zero, Semiring.mul_one]
  | succ n ih =>
    simp only [Semiring.pow_succ, ih, Semiring.mul_assoc]
    rw [← Semiring.mul_assoc (b ^ n), CommSemiring.mul_comm (b ^ n) a, Semiring.mul_assoc]

theorem inv_pow [Field α] (a : α) (n : Nat) : (a ^ n)⁻¹ = a⁻¹ ^ n := by
  induction n <;> simp only [Semiring.pow_zero, Semiring.pow_succ, Field.inv_one, Field.inv_mul, *]

theorem decimal [Field α] [OfScientific α] [LawfulOfScientific α] (m e : Nat) (fractional : Bool) :
    (OfScientific.ofScientific m fractional e : α) =
      OfNat.ofNat m * (bif fractional then 10⁻¹ else 10) ^ e := by
  cases fractional <;> simp [LawfulOfScientific.ofScientific_def, Semiring.ofNat_eq_natCast m,
    Field.div_eq_mul_inv, inv_pow]

end Expand

open Lean Meta Grind in
/-- Rewrites `e` until its atoms are as small as the ring laws allow. -/
meta def expand (e : Expr) : MetaM Simp.Result := do
  let laws := #[``Expand.natCast_numeral, ``Semiring.natCast_add, ``Semiring.natCast_mul,
    ``Semiring.natCast_pow, ``Nat.succ_eq_add_one,
    ``Expand.intCast_numeral, ``Ring.intCast_add, ``Ring.intCast_sub, ``Ring.intCast_neg,
    ``Ring.intCast_mul, ``Ring.intCast_pow, ``Ring.intCast_natCast,
    ``Semiring.pow_add, ``Semiring.one_pow, ``Expand.mul_pow, ``Expand.pow_mul_numeral,
    ``Expand.pow_numeral_mul, ``Field.div_eq_mul_inv, ``Field.inv_mul, ``Expand.inv_pow,
    ``Expand.decimal, ``Bool.cond_true, ``Bool.cond_false]
  let theorems ← laws.foldlM (·.addConst ·) ({} : SimpTheorems)
  return (← simp e (← Simp.mkContext (simpTheorems := #[theorems]))).1

end Mathematica.Ring
