import MMLink
import Mathlib.Analysis.SpecialFunctions.Integrals.Basic
import Mathlib.Data.ZMod.Basic
import Mathlib.Tactic.NormNum.RealSqrt

open Real

example (a b c : ℝ) : a^3 + b^3 + c^3 - 3*a*b*c = (a + b + c) * (a^2 + b^2 + c^2 - a*b - b*c - c*a) := by ring_check
example {R : Type*} [CommRing R] (a b c d : R) : (a^2 + b^2) * (c^2 + d^2) = (a*c - b*d)^2 + (a*d + b*c)^2 := by ring_check
example (x y : ZMod 5) : (x + y)^5 = x^5 + y^5 := by ring_check
example (n : ℕ) : 2^(n + 2) + 2^n = 5 * 2^n := by ring_check
example (x : ℝ) (h₁ : x ≠ 1) (h₂ : x ≠ -1) : 1 / (x - 1) - 1 / (x + 1) = 2 / (x^2 - 1) := by ideal_mem
example (a b c : ℚ) (hab : a ≠ b) (hbc : b ≠ c) (hca : c ≠ a) :
    a^2 / ((a - b) * (a - c)) + b^2 / ((b - a) * (b - c)) + c^2 / ((c - a) * (c - b)) = 1 := by ideal_mem
example (x y : ℝ) (h₁ : x + y = 5) (h₂ : x * y = 3) : x^5 + y^5 = 1475 := by ideal_mem
example (φ : ℝ) (h : φ^2 = φ + 1) : φ^10 = 55 * φ + 34 := by ideal_mem
example (ω : ℂ) (h : ω^3 = 1) (k : ω ≠ 1) : (1 + ω) * (1 + ω^2) = 1 := by ideal_mem
example (a b c : ℝ) (h : a + b + c = 0) : (a^7 + b^7 + c^7) / 7 = (a^5 + b^5 + c^5) / 5 * ((a^2 + b^2 + c^2) / 2) := by ideal_mem
example (a b c : ℝ) (h : a * b * c = 1) (k : 1 + a + a*b ≠ 0) :
    1 / (1 + a + a*b) + 1 / (1 + b + b*c) + 1 / (1 + c + c*a) = 1 := by ideal_mem
example (x y : ℤ) (h : x^2 - 2*y^2 = 1) : (3*x + 4*y)^2 - 2 * (2*x + 3*y)^2 = 1 := by ideal_mem
example (x : ℝ) : x^3 - 6*x^2 + 11*x = 6 ↔ x = 1 ∨ x = 2 ∨ x = 3 := by ideal_mem
example (x y : ℂ) (h₁ : x^2 + y^2 = 1) (h₂ : x + y = 1) (h₃ : x * y = 1) : False := by ideal_mem
example (x p q : ℂ) (h₁ : x^3 + p*x + q = 0) (h₂ : 3*x^2 + p = 0) : 4*p^3 + 27*q^2 = 0 := by ideal_mem
-- The altitudes of a triangle meet.
example (a₁ a₂ b₁ b₂ c₁ c₂ x y : ℝ) (h₁ : (x - a₁) * (b₁ - c₁) + (y - a₂) * (b₂ - c₂) = 0)
    (h₂ : (x - b₁) * (c₁ - a₁) + (y - b₂) * (c₂ - a₂) = 0) : (x - c₁) * (a₁ - b₁) + (y - c₂) * (a₂ - b₂) = 0 := by ideal_mem
-- Doubling a point stays on an elliptic curve.
example (a b x y m : ℚ) (h : y^2 = x^3 + a*x + b) (hm : 2*y*m = 3*x^2 + a) :
    (m * (x - (m^2 - 2*x)) - y)^2 = (m^2 - 2*x)^3 + a * (m^2 - 2*x) + b := by ideal_mem
example (x y : ℝ) (h : x^2 + x*y + y^2 = 0) : x = 0 ∧ y = 0 := by sum_of_squares
example (x : ℝ) (h : x^3 + x = 10) : x = 2 := by sum_of_squares
example (f : ℝ → ℝ) (h : ∀ x, f x + 2 * f (1 - x) = x) : f 2 = -4/3 := by ideal_mem [h 2, h (-1)]
example (z : ℂ) : (z + Complex.I)^2 + (z - Complex.I)^2 = 2*z^2 - 2 := by ideal_mem [Complex.I_sq]
example (x y : ℤ) : x + y ∣ x^5 + y^5 := by
  factor x^5 + y^5 using q
  exact ⟨_, q⟩
example (n : ℤ) (h : ∃ k, n = 2*k + 1) : ∃ m, n^2 = 4*m + 1 := by
  obtain ⟨k, rfl⟩ := h
  solve_polys
example (n : ℤ) : 6 ∣ n^3 - n := by sorry
example : ∃ x y : ℝ, x^2 + y^2 = 25 ∧ x - y = 1 ∧ 0 < y := by solve_polys
example : ∃ x : ℝ, x^2 = x + 1 ∧ 0 < x := by solve_polys
example : ∃ x y z : ℚ, x + y + z = 6 ∧ x*y + y*z + z*x = 11 ∧ x*y*z = 6 ∧ x < y ∧ y < z := by solve_polys
example : ∃ a b : ℤ, 1071 * a + 462 * b = 21 := by solve_polys
example : ∃ x y : ℕ, x^2 + y^2 = 2029 := by solve_polys
example (a b : ℝ) : ∃ u v, u + v = a ∧ u - v = b := by solve_polys
example : ∃ x : ℝ, x^3 = 2 := by solve_polys
example (x y : ℝ) (hx : 0 < x) (h : x^2 * y = x) : y ≠ 0 := by ideal_mem
example : (fun x : ℝ => (x + 1)^2 - (x - 1)^2) = fun x => 4 * x := by
  funext x
  ring_check
