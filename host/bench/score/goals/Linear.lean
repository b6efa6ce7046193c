import MMLink
import Mathlib.Data.Real.Basic
import Mathlib.LinearAlgebra.Matrix.Block
import Mathlib.LinearAlgebra.Matrix.Notation
import Mathlib.Tactic.FieldSimp
import Mathlib.Tactic.Linarith
import Mathlib.Tactic.Positivity

example (x y : ℝ) (h₁ : x + 2*y ≤ 7) (h₂ : 3*x - y ≤ 0) : x ≤ 1 := by not_exists_of_linear_hyps
example (x y z : ℚ) (h₁ : x + y = 3) (h₂ : y + z = 5) (h₃ : z + x = 4) : x = 1 ∧ y = 2 ∧ z = 3 := by not_exists_of_linear_hyps
example (x y a b ε : ℝ) (hx : |x - a| < ε/2) (hy : |y - b| < ε/2) : |x + y - (a + b)| < ε := by not_exists_of_linear_hyps
example (a b : ℝ) : max a b + min a b = a + b := by not_exists_of_linear_hyps
example (a b : ℝ) : |(|a| - |b|)| ≤ |a - b| := by not_exists_of_linear_hyps
example (x : ℝ) : |2*x - 1| ≤ 3 ↔ x ∈ Set.Icc (-1) 2 := by not_exists_of_linear_hyps
example (m n : ℕ) (h : m < n) : (m : ℝ) + 0.5 < n := by not_exists_of_linear_hyps
example : ¬ ∃ x y : ℝ, 0 ≤ x ∧ 0 ≤ y ∧ x + y ≤ 1 ∧ 4 ≤ 2*x + 3*y := by not_exists_of_linear_hyps
example (x y : ℝ) (h : 10 < x + y) : 5 < x ∨ 5 < y := by not_exists_of_linear_hyps
example (a : ℕ → ℝ) (h : ∀ n, a n + 1 ≤ a (n + 1)) (n : ℕ) : a n + 2 ≤ a (n + 2) := by not_exists_of_linear_hyps [h n, h (n + 1)]
example (m n : ℤ) : 2 * m + 1 ≠ 4 * n := by sum_of_squares
example (n : ℕ) : n / 2 + (n + 1) / 2 = n := by not_exists_of_linear_hyps

example : !![1, 2; 3, 4] * !![0, 1; 1, 0] = !![2, 1; 4, (3 : ℚ)] := by matrix_check
example (a b : ℝ) : !![1, a; 0, 1] * !![1, b; 0, 1] = !![1, a + b; 0, 1] := by matrix_check
example : (!![1, 1/2, 1/3; 1/2, 1/3, 1/4; 1/3, 1/4, 1/5] : Matrix (Fin 3) (Fin 3) ℚ)⁻¹ =
    !![9, -36, 30; -36, 192, -180; 30, -180, 180] := by matrix_inv
example : ∃ B : Matrix (Fin 3) (Fin 3) ℝ, !![2, -1, 0; -1, 2, -1; 0, -1, 2] * B = 1 := by matrix_inv
example : ∃ B : Matrix (Fin 2) (Fin 2) ℤ, !![5, 3; 8, 5] * B = 1 ∧ B * !![5, 3; 8, 5] = 1 := by matrix_inv
example : (!![1, 2; 3, 5] : Matrix (Fin 2) (Fin 2) ℝ).det ≠ 0 := by matrix_inv
example : IsUnit (!![1, 1, 1, 1; 1, 2, 4, 8; 1, 3, 9, 27; 1, 4, 16, 64] : Matrix (Fin 4) (Fin 4) ℚ) := by matrix_inv
example : ∃ L U : Matrix (Fin 3) (Fin 3) ℚ, L.BlockTriangular OrderDual.toDual ∧ U.BlockTriangular id ∧
    L * U = !![4, 3, 2; 8, 7, 9; 4, 6, 5] := by lu_decomp
example : (!![1, 2; 3, 4] : Matrix (Fin 2) (Fin 2) ℚ).det = -2 := by sorry
