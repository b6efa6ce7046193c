import Mathlib.Analysis.SpecialFunctions.Integrals.Basic
import MMLink
import Tests.Support

/-! `mathematica`, and the lemmas that it takes from Mathlib. -/

open Real

example (a b c : ℝ) (ha : 0 < a) (hb : 0 < b) (hc : 0 < c) :
    a / (b + c) + b / (a + c) + c / (a + b) ≥ 3 / 2 := by mathematica

example : (∫ x in (0 : ℝ)..1, x^4 * (1 - x)^4 / (1 + x^2)) = 22/7 - π := by mathematica

example (n : ℕ) : ∑ k ∈ Finset.range (n + 1), n.choose k ^ 2 = (2 * n).choose n := by mathematica

example (x : ℝ) : x^2 - 5*x + 6 < 0 ↔ 2 < x ∧ x < 3 := by mathematica

example (f : ℝ → ℝ) (h : ∀ x, f x + 2 * f (1 - x) = x) : f 2 = -4/3 := by mathematica

example (n : ℕ) : ∑ k ∈ Finset.range n, (1/2 : ℝ)^k < 2 := by mathematica

example : π ^ exp 1 < exp π ∧ Nat.Prime (2^127 - 1) := by mathematica

example (x : ℝ) : deriv (fun x => x^3 + sin x) x = 3*x^2 + cos x := by deriv_check

example (x : ℝ) : cos (3*x) = 4 * cos x ^ 3 - 3 * cos x := by elementary_check

example (a b : ℝ) : |(|a| - |b|)| ≤ |a - b| := by replayed mathematica?
example (n : ℕ) (h : Odd n) : Odd (n^2) := by replayed mathematica?

/-! Each of these needs some of `knownFacts`. -/

example (x : ℝ) : 2 ≤ exp x + 1 / exp x ∧ x < exp x := by replayed mathematica?
example (x : ℝ) (h : 0 < x) : log x < x^2 ∧ x - 1 ≤ x * log x := by replayed mathematica?
example (x : ℝ) : sin x * cos x ≤ 1/2 ∧ sinh x < cosh x := by replayed mathematica?
example (r : ℝ) : 2 * r^2 ≤ π * r^2 ∧ π * r^2 ≤ 4 * r^2 := by replayed mathematica?
example (x y : ℝ) (n : ℕ) (h : 0 < x) : 0 < x^y * x^n := by replayed mathematica?
example (z : ℂ) : (z + Complex.I) * (z - Complex.I) = z^2 + 1 := by replayed mathematica?
example (x : ℝ) : |x - ⌊x⌋| < 1 := by replayed mathematica?
example (n : ℕ) : n ≤ n * n.factorial ∧ n / 2 + (n + 1) / 2 = n := by replayed mathematica?

open Lean in
run_meta for name in Mathematica.Auto.knownFacts do
  unless (← getEnv).contains name do throwError "Mathlib has no `{name}`"
