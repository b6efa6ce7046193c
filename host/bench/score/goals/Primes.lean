import MMLink
import Mathlib.Data.Nat.Factorial.Basic
import Mathlib.Tactic.FieldSimp
import Mathlib.Tactic.Linarith
import Mathlib.Tactic.NormNum.NatFactorial
import Mathlib.Tactic.NormNum.Prime
import Mathlib.Tactic.Positivity
import Mathlib.Tactic.Ring

example : Nat.Prime 101 := by pratt
example : Nat.Prime 65537 := by pratt
example : Nat.Prime 1000003 := by pratt
example : Nat.Prime 998244353 ∧ Nat.Prime 1000000007 := by pratt
example : Nat.Prime (2^61 - 1) := by pratt
example : Nat.Prime (2^64 - 2^32 + 1) := by pratt
example : Nat.Prime ((10^23 - 1) / 9) := by pratt
example : Nat.Prime (Nat.factorial 27 + 1) := by pratt
example : Nat.Prime (2^130 - 5) := by pratt
example : Nat.Prime (2^256 - 2^32 - 977) := by pratt
example : Nat.Prime (2^607 - 1) := by pratt
example : ¬ Nat.Prime 1729 := by pratt
example : ¬ Nat.Prime (2^32 + 1) := by pratt
example : ¬ Nat.Prime (2^101 - 1) := by pratt
example : ¬ Nat.Prime (2^128 + 1) := by pratt
example : 274177 ∣ 2^64 + 1 := by
  factor_nat 2^64 + 1 using q
  exact ⟨_, q⟩
