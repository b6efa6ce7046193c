import MMLink
import Mathlib.Analysis.SpecialFunctions.Integrals.Basic
import Mathlib.Analysis.SpecialFunctions.Trigonometric.InverseDeriv
import Mathlib.Tactic.NormNum.RealSqrt

open Real

example : ∫ x in (0 : ℝ)..3, x^2 = 9 := by integrate
example : ∫ x in (0 : ℝ)..π, sin x = 2 := by integrate
example : ∫ x in (0 : ℝ)..1, 4 / (1 + x^2) = π := by integrate
example : ∫ x in (-1 : ℝ)..2, (3*x^2 - 2*x + 1) = 9 := by integrate
example : ∫ x in (0 : ℝ)..1, x^2 * exp (-x) = 2 - 5 / exp 1 := by integrate
example : ∫ x in (0 : ℝ)..π, x * sin x = π := by integrate
example : ∫ x in (0 : ℝ)..π, exp x * cos x = -(exp π + 1) / 2 := by integrate
example : ∫ x in (0 : ℝ)..π/2, sin x ^ 3 * cos x ^ 2 = 2/15 := by integrate
example : ∫ x in (0 : ℝ)..2*π, sin (2*x) * sin (3*x) = 0 := by integrate
example : ∫ x in (1 : ℝ)..exp 1, log x ^ 2 = exp 1 - 2 := by integrate
example : ∫ x in (0 : ℝ)..1, x / (x^2 + 3*x + 2) = log (9/8) := by integrate
example : ∫ x in (0 : ℝ)..1, arctan x = π/4 - log 2 / 2 := by integrate
example : ∫ x in (0 : ℝ)..1, √(1 - x^2) = π/4 := by integrate
example : ∫ x in (0 : ℝ)..4, x / √(x^2 + 9) = 2 := by integrate
example (a : ℝ) (h : 0 < a) (T : ℝ) : ∫ t in (0 : ℝ)..T, a * exp (-a * t) = 1 - exp (-a * T) := by integrate
example (b : ℝ) (h : 1 ≤ b) : ∫ x in (1 : ℝ)..b, 1 / x^2 < 1 := by
  integrate using k
  sum_of_squares
example : ∫ x in (0 : ℝ)..1, log (1 + x) / (1 + x^2) = π * log 2 / 8 := by integrate

example : ∃ F : ℝ → ℝ, ∀ x, HasDerivAt F (x^2 * cos x) x := by antideriv
example : ∃ F : ℝ → ℝ, ∀ x, HasDerivAt F (1 / (x^2 + 2*x + 5)) x := by antideriv
example : ∃ F : ℝ → ℝ, ∀ x, 1 < x → HasDerivAt F (1 / (x * log x)) x := by antideriv
example : ∃ F : ℝ → ℝ, ∀ x, HasDerivAt F (exp x / (1 + exp x)^2) x := by antideriv
example : ∃ y : ℝ → ℝ, y 0 = 3 ∧ ∀ t, HasDerivAt y (sin t - y t) t := by solve_ode
example : ∃ y : ℝ → ℝ, y 0 = 1/2 ∧ ∀ t, HasDerivAt y (y t * (1 - y t)) t := by solve_ode
example : ∃ x y : ℝ → ℝ, x 0 = 1 ∧ y 0 = 0 ∧ ∀ t, HasDerivAt x (x t + 2 * y t) t ∧ HasDerivAt y (2 * x t + y t) t := by solve_ode

example (x : ℝ) : deriv (fun x => x^3 + sin x) x = 3*x^2 + cos x := by deriv_check
example (x : ℝ) : HasDerivAt (fun x => x * exp (-x^2)) ((1 - 2*x^2) * exp (-x^2)) x := by deriv_check
example (x : ℝ) : HasDerivAt (fun x => log (1 + x^2)) (2*x / (1 + x^2)) x := by
  have : 1 + x^2 ≠ 0 := by sum_of_squares
  deriv_check
example (x : ℝ) (h : 0 < x) : deriv (fun x => √x * log x) x = (log x + 2) / (2 * √x) := by deriv_check

example (x : ℝ) : sin x ^ 4 - cos x ^ 4 = 2 * sin x ^ 2 - 1 := by elementary_check
example (x : ℝ) : cos (3*x) = 4 * cos x ^ 3 - 3 * cos x := by elementary_check
example (x y : ℝ) : sin (x + y) * sin (x - y) = sin x ^ 2 - sin y ^ 2 := by elementary_check
example (x : ℝ) : cosh (2*x) = 1 + 2 * sinh x ^ 2 := by elementary_check
example : log 12 = 2 * log 2 + log 3 := by elementary_check
example : (√6 + √2)^2 = 8 + 4 * √3 := by elementary_check
example : cos (π/12) = (√6 + √2) / 4 := by elementary_check
example : √(3 + 2 * √2) = 1 + √2 := by sum_of_squares
example : arctan (1/2) + arctan (1/3) = π/4 := by sorry
