import MMLink
import Mathlib.Analysis.SpecialFunctions.Integrals.Basic
import Mathlib.Tactic.NormNum.RealSqrt

open Real

example (a b : ℝ) : a * b ≤ (a^2 + b^2) / 2 := by sum_of_squares
example (x y : ℝ) : 0 < x^2 + y^2 + 1 := by sum_of_squares
example (x : ℝ) (h : 2 ≤ x) : 3 * x ≤ x^2 + 2 := by sum_of_squares
example (x y : ℝ) (hx : 1 < x) (hy : 1 < y) : x + y < x * y + 1 := by sum_of_squares
example (a b c : ℝ) : a*b + b*c + c*a ≤ a^2 + b^2 + c^2 := by sum_of_squares
example (a b : ℝ) (ha : 0 ≤ a) (hb : 0 ≤ b) : (a + b)^3 ≤ 4 * (a^3 + b^3) := by sum_of_squares
example (a b : ℝ) : (a + b)^4 ≤ 8 * (a^4 + b^4) := by sum_of_squares
example (x : ℝ) : 0 < x^6 - x^5 + x^4 - x^3 + x^2 - x + 3/4 := by sum_of_squares
example (a b c : ℝ) (ha : 0 < a) (hb : 0 < b) (hc : 0 < c) : 8 * a * b * c ≤ (a + b) * (b + c) * (c + a) := by sum_of_squares
example (a b c : ℝ) (ha : 0 < a) (hb : 0 < b) (hc : 0 < c) : 9 ≤ (a + b + c) * (1/a + 1/b + 1/c) := by sum_of_squares
example (a b c : ℝ) (ha : 0 < a) (hb : 0 < b) (hc : 0 < c) : a + b + c ≤ a^2/b + b^2/c + c^2/a := by sum_of_squares
example (a b c : ℝ) (ha : 0 < a) (hb : 0 < b) (hc : 0 < c) (h : a + b + c = 1) : a * b * c ≤ 1/27 := by sum_of_squares
example (a b c : ℝ) (h₁ : c < a + b) (h₂ : a < b + c) (h₃ : b < c + a) :
    (a + b - c) * (b + c - a) * (c + a - b) ≤ a * b * c := by sum_of_squares
example (a b c d : ℝ) : 4 * a * b * c * d ≤ a^4 + b^4 + c^4 + d^4 := by sum_of_squares
example (x y z : ℝ) : 4 * x * y * z ≤ 1 + x^2*y^2 + y^2*z^2 + z^2*x^2 := by sum_of_squares
example (x y : ℝ) (h : x^2 + y^2 = 1) : |3*x + 4*y| ≤ 5 := by sum_of_squares
example (x y : ℝ) (hx : |x| < 1) (hy : |y| < 1) : |(x + y) / (1 + x*y)| < 1 := by sum_of_squares
example (x : ℝ) (h : x ∈ Set.Icc (-1) 1) : |4*x^3 - 3*x| ≤ 1 := by sum_of_squares
example (x : ℝ) (h : 0 ≤ x) : √(1 + x) ≤ 1 + x/2 := by sum_of_squares
example (a b : ℝ) (ha : 0 ≤ a) (hb : 0 ≤ b) : √a + √b ≤ √(2 * (a + b)) := by sum_of_squares
example (a b c d : ℝ) : √((a + c)^2 + (b + d)^2) ≤ √(a^2 + b^2) + √(c^2 + d^2) := by sum_of_squares
example (x : ℝ) : x^2 - 5*x + 6 < 0 ↔ 2 < x ∧ x < 3 := by sum_of_squares
example (x : ℝ) (h : 4 < x^2) : x < -2 ∨ 2 < x := by sum_of_squares
example : ¬ ∃ x y : ℝ, x^2 + y^2 ≤ 1 ∧ 3/2 ≤ x + y := by sum_of_squares
example (p q t : ℝ) (ht : t ∈ Set.Icc 0 1) : (t*p + (1 - t)*q)^2 ≤ t*p^2 + (1 - t)*q^2 := by sum_of_squares
example (i j m n : ℕ) (hi : i < m) (hj : j < n) : i * n + j < m * n := by sum_of_squares
example (n : ℤ) : 0 ≤ (n - 3) * (n - 4) := by sum_of_squares
example {K : Type*} [Field K] [LinearOrder K] [IsStrictOrderedRing K] (x : K) (h : 0 < x) : 2 ≤ x + 1/x := by sum_of_squares
example (x : ℝ) : sin x * cos x ≤ 1/2 := by sum_of_squares [sin_sq_add_cos_sq x]
example (x : ℝ) : 2 ≤ exp x + 1 / exp x := by sum_of_squares [exp_pos x]
example (x : ℝ) (h : 0 < x) : log x < x^2 := by sum_of_squares [log_le_sub_one_of_pos h]
example (f : ℝ → ℝ) (h : ∀ x, x^2 ≤ f x) (a b : ℝ) : 2 * a * b ≤ f a + f b := by sum_of_squares [h a, h b]
example (n : ℕ) (x : ℝ) (h : 0 ≤ x) : 1 + n * x ≤ (1 + x)^n := by sum_of_squares
example (a b : ℝ) (ha : 0 < a) (hb : 0 < b) : a ^ (1/3 : ℝ) * b ^ (2/3 : ℝ) ≤ (a + 2*b) / 3 := by sum_of_squares
example (x y : ℝ) : min x y ^ 2 + max x y ^ 2 ≥ 2 * x * y := by sum_of_squares
example (a b : ℕ) (h : a < b) : a^2 + 2 * a < b^2 := by sum_of_squares
example (r : NNReal) : 3 * r ≤ r^3 + 2 := by sum_of_squares
