module
import MMLinkFFI
import MMLink.Tactic.FactorNat
public import MMLink.Tactic.Pratt
import Tests.Support

open Mathematica

/-! ### `factor_nat` -/

theorem cole : 2 ^ 67 - 1 = 193707721 * 761838257287 := by
  factor_nat 2 ^ 67 - 1 using q
  exact q

theorem lucas : IsPrime (2 ^ 127 - 1) := by replayed pratt?

set_option mathematica.kernel "woxi"

def factorial : Nat → Nat
  | 0 => 1
  | n + 1 => (n + 1) * factorial n

theorem powers : factorial 6 = 2 ^ 4 * 3 ^ 2 * 5 := by
  replayed factor_nat? factorial 6 using q
  exact q

example : True := by
  factor_nat 3 - 5 using zero
  factor_nat 1 using one
  factor_nat 6 ^ 300 using large
  factor_nat 91 using own by rfl
  guard_hyp zero : 3 - 5 = 0
  guard_hyp one : 1 = 1
  guard_hyp large : 6 ^ 300 = 2 ^ 300 * 3 ^ 300
  guard_hyp own : 91 = 7 * 13
  trivial

/--
info: Try this:
  [apply] have q : 360 = 2 ^ 3 * 3 ^ 2 * 5 := by decide +kernel
-/
#guard_msgs in
example : True := by
  factor_nat? 360 using q
  trivial

/--
error: `factor_nat` failed on
  n + 1
This does not evaluate to a numeral: it has a variable, or a definition that does not unfold.
-/
#guard_msgs in
example (n : Nat) : True := by factor_nat n + 1 using q

/--
error: `factor_nat` failed on
  30
asked for FactorInteger[30], the kernel gave {{2, 1}, {15, 1}}, which did not check: 15 is not prime. Try another kernel with `set_option mathematica.kernel`
-/
#guard_msgs in
set_option mathematica.kernel "mockkernel --answer 'FactorInteger={{2, 1}, {15, 1}}'" in
example : True := by factor_nat 30 using q

/-! ### `pratt` -/

example : IsPrime 2 := by pratt
example : IsPrime (factorial 11 + 1) := by pratt
example : IsPrime (3 * 2 ^ 534 + 1) := by pratt
example : IsPrime 7 := by pratt by decide

/--
info: Try this:
  [apply] pratt_check [(43, 3, [2, 3, 7]), (7, 3, [2, 3]), (3, 2, [2]), (2, 1, [])]
-/
#guard_msgs in
example : IsPrime 43 := by pratt?

/--
error: `pratt` failed on
  561
561 is not prime: it is divisible by 3
-/
#guard_msgs in
example : IsPrime 561 := by pratt

/--
error: `pratt` failed on
  2 ^ 67 - 1
147573952589676412927 is not prime: 3 is a witness, since 3 ^ (n - 1) % n is 95591506202441271281 and not 1. `factor_nat` looks for its factors
-/
#guard_msgs in
example : IsPrime (2 ^ 67 - 1) := by pratt

/--
error: `pratt` failed on
  1
1 is not prime: primes start at 2
-/
#guard_msgs in
example : IsPrime 1 := by pratt

/--
error: `pratt` proves `Mathematica.IsPrime n` or `Nat.Prime n`, but the goal is
  2 ≤ 3
-/
#guard_msgs in
example : 2 ≤ 3 := by pratt

/--
error: `pratt` failed on
  31
asked for FactorInteger[30], the kernel gave {{2, 1}, {15, 1}}, which did not check: 15 is not prime. Try another kernel with `set_option mathematica.kernel`
-/
#guard_msgs in
set_option mathematica.kernel "mockkernel --answer 'FactorInteger={{2, 1}, {15, 1}}'" in
example : IsPrime 31 := by pratt

-- Lean's own check, on certificates that Go would not let through.
example : ∀ steps ∈ [
      [(561, 2, [])],                          -- no factors of 560
      [(9, 8, [2]), (2, 1, [])],               -- a root of order 2
      [(9, 2, [2]), (2, 1, [])],               -- a root that breaks Fermat's theorem
      [(9, 8, [8])],                           -- a factor that no step certifies
      [(1, 1, [])]],
    Pratt.valid steps = false := by decide

example : True := by
  fail_if_success have : IsPrime 9 := by pratt_check [(3, 2, [2]), (2, 1, [])]
  trivial

/-! Mathlib's names. Its own definition is different, so this one must not unfold. -/

public structure Nat.Prime (n : Nat) : Prop where
  plain : IsPrime n

public theorem Nat.prime_def {p : Nat} : Nat.Prime p ↔ 2 ≤ p ∧ ∀ m, m ∣ p → m = 1 ∨ m = p :=
  ⟨(·.plain), .mk⟩

theorem mathlibs : Nat.Prime 65537 := by replayed pratt?

#assert_axioms cole lucas powers mathlibs
