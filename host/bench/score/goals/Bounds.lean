import MMLink
import Mathlib.Analysis.SpecialFunctions.Integrals.Basic
import Mathlib.Tactic.NormNum.RealSqrt

open Real

example : (1.01 : ℝ)^100 < 2.71 := by interval_bound
example : 0 < exp (-5) + π := by interval_bound
example : √2 + √3 < 3.147 := by interval_bound
example : π < √2 + √3 := by interval_bound
example : 333/106 < π ∧ π < 355/113 := by interval_bound
example : exp 1 ∈ Set.Ioo 2.718281828 2.718281829 := by interval_bound
example : |exp π - π - 20| < 0.001 := by interval_bound
example : 0.301 < log 2 / log 10 := by interval_bound
example : sin 1 + cos 1 < √2 := by interval_bound
example : tan 1.5 > 14 := by interval_bound
example : cos 355 < -0.999999 := by interval_bound
example : (2 : ℝ) ^ √2 < 2.666 := by interval_bound
example : arctan (1/2) + arcsin (1/3) < 0.81 := by interval_bound
example : cosh 1 * tanh 2 ≠ 1.5 := by interval_bound
example : ⌊exp 10⌋ = 22026 := by interval_bound
example : log 3 < 1 ∨ 1 < log 3 := by interval_bound
example : ∑ k ∈ Finset.range 100, 1 / ((k : ℝ) + 1)^2 < π^2 / 6 := by interval_bound
example (x : ℝ) (h : x ∈ Set.Icc 1 5) : log x / x < 0.368 := by interval_bound
example (x : ℝ) (h : |x| ≤ 1/2) : |sin x - (x - x^3/6)| ≤ 0.00026 := by interval_bound
example (x : ℝ) (h₁ : 0.1 ≤ x) (h₂ : x ≤ 3) : sin x < x := by interval_bound
example : ∀ x ∈ Set.Icc (0 : ℝ) 2, cos x + x * sin x < 1.58 := by interval_bound
example (x y : ℝ) (hx : x ∈ Set.Icc 0 1) (hy : y ∈ Set.Icc 0 1) : exp (x * y) - x * y^2 < 1.8 := by interval_bound
example : (∫ x in (0 : ℝ)..1, sin (x^2)) < 0.311 := by interval_bound
example (x : ℝ) (h : x ∈ Set.Icc 0 1) : exp x ≤ 1 + 2 * x := by interval_bound
example (x : ℝ) (h : 5 ≤ x) : 100 < exp x := by interval_bound
example (x : ℝ) : sin x + cos x < 1.5 := by sum_of_squares [sin_sq_add_cos_sq x]
example : ∏ k ∈ Finset.range 22, (1 - ((k : ℝ) + 1) / 365) < 1/2 := by interval_bound
example (t : ℝ) (h : t ∈ Set.Icc 0 10) : |exp (-t / 2) * sin (3 * t)| ≤ 0.79 := by interval_bound
