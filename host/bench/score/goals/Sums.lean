import MMLink
import Mathlib.Data.Nat.Choose.Sum
import Mathlib.Data.Real.Basic
import Mathlib.Tactic.FieldSimp
import Mathlib.Tactic.Linarith
import Mathlib.Tactic.NormNum.BigOperators
import Mathlib.Tactic.Positivity

open Finset Nat

example : ∑ k ∈ range 11, k^2 = 385 := by sum_closed_form
example : ∑ k ∈ Icc 1 100000, k = 5000050000 := by sum_closed_form
example (n : ℕ) (c : ℝ) : ∑ _k ∈ range n, c = n * c := by sum_closed_form
example (n : ℕ) : ∑ k ∈ range (n + 1), k = n * (n + 1) / 2 := by sum_closed_form
example (n : ℕ) : ∑ k ∈ range (n + 1), k^3 = (∑ k ∈ range (n + 1), k)^2 := by sum_closed_form
example (n : ℕ) : ∑ k ∈ Icc 1 n, (k : ℚ)^5 = n^2 * (n + 1)^2 * (2*n^2 + 2*n - 1) / 12 := by sum_closed_form
example (n : ℕ) (a d : ℝ) : ∑ k ∈ range n, (a + k * d) = n * (2*a + (n - 1) * d) / 2 := by sum_closed_form
example (n : ℕ) (r : ℝ) (h : r ≠ 1) : ∑ k ∈ range n, r^k = (1 - r^n) / (1 - r) := by sum_closed_form
example (n : ℕ) : ∑ k ∈ range n, (k : ℤ) * 2^k = (n - 2) * 2^n + 2 := by sum_closed_form
example (n : ℕ) : ∑ k ∈ range (n + 1), (-1 : ℚ)^k * k^2 = (-1)^n * n * (n + 1) / 2 := by sum_closed_form
example (n : ℕ) : ∑ k ∈ range n, (1 : ℝ) / ((2*k + 1) * (2*k + 3)) = n / (2*n + 1) := by sum_closed_form
example (n : ℕ) : ∑ k ∈ range n, (k : ℚ) / (k + 1)! = 1 - 1 / n ! := by sum_closed_form
example (n : ℕ) : ∑ k ∈ range (n + 1), n.choose k * 2^k = 3^n := by sum_closed_form
example (n : ℕ) : 4 * ∑ k ∈ range (n + 1), k^2 * n.choose k = n * (n + 1) * 2^n := by sum_closed_form
example (n : ℕ) (h : 0 < n) : ∑ k ∈ range (n + 1), (-1 : ℤ)^k * n.choose k = 0 := by sum_closed_form
example (n : ℕ) : ∑ k ∈ range (n + 1), (n.choose k : ℚ) / (k + 1) = (2^(n + 1) - 1) / (n + 1) := by sum_closed_form
example (n : ℕ) : ∑ k ∈ range (n + 1), k.choose 2 = (n + 1).choose 3 := by sum_closed_form
example (n : ℕ) : 2 * ∑ k ∈ range (n + 1), k * n.choose k ^ 2 = n * (2*n).choose n := by sum_closed_form
example (n : ℕ) : ∑ k ∈ range (n + 1), ((2*k).choose k : ℚ) / 4^k = (2*n + 1) * (2*n).choose n / 4^n := by sum_closed_form
example (n : ℕ) : ∑ k ∈ range (n + 1), (2*k).choose k * (2*(n - k)).choose (n - k) = 4^n := by sum_closed_form
example (n : ℕ) : ∑ k ∈ range (n + 1), ((n + k).choose k : ℚ) / 2^k = 2^n := by sum_closed_form
example (u : ℕ → ℤ) (hu : ∀ n, u n = ∑ k ∈ range (n + 1), (n.choose k : ℤ) * (n + k).choose k) (n : ℕ) :
    (n + 2) * u (n + 2) + (n + 1) * u n = 3 * (2*n + 3) * u (n + 1) := by
  simp only [hu]
  sum_recurrence
example (n : ℕ) : ∑ k ∈ range n, (1 : ℝ) / ((k + 1) * (k + 2)) < 1 := by
  sum_closed_form using h
  sum_of_squares
example (n : ℕ) : ∑ k ∈ range (n + 1), (k : ℝ)^2 ≤ n^3 := by
  sum_closed_form using h
  sum_of_squares
example (n : ℕ) : ∑ k ∈ range n, (1 / 2 : ℝ)^k < 2 := by sorry
example (n : ℕ) : ∑ k ∈ range n, (1 : ℝ) / (k + 1)^2 ≤ 2 := by sorry
example (n : ℕ) : ∏ k ∈ range n, (1 + 1 / ((k : ℚ) + 1)) = n + 1 := by sorry
example (n : ℕ) : ∑ i ∈ range n, ∑ j ∈ range n, (i + j) + n^2 = n^3 := by sorry
