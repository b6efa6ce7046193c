module
import MMLink
public import Tests.StandIn.Elementary

/-!
`mathematica` and the tactics behind it, and then the examples of R. Y. Lewis, "An Extensible Ad Hoc Interface between
Lean and Mathematica". `Tests.StandIn` supplies `ℝ` and its functions under Mathlib's names, so that this needs no Mathlib.
-/

open Mathematica Real

-- The WebAssembly build of Lean checks this file too, and is slow.
set_option mathematica.timeout 300

#print "1 of 5: `mathematica` picks the method. With `?` it shows a proof that needs no algebra system."

example (a b c : ℝ) (ha : 0 < a) (hb : 0 < b) (hc : 0 < c) :
    a / (b + c) + b / (a + c) + c / (a + b) ≥ 3 / 2 := by mathematica?

example (x : ℝ) (h : x + 1 / x = 3) : x^5 + 1 / x^5 = 123 := by mathematica

example : IsPrime (2^521 - 1) := by mathematica

/--
error: `mathematica` found that
  x ≤ x ^ 2
is false at
  x : ℝ := 1 / 2
-/
#guard_msgs in
example (x : ℝ) (h : 0 ≤ x) : x ≤ x^2 := by mathematica

#print "2 of 5: bounds, sums, integrals and differential equations, each by its own tactic."

section
-- This stands for Mathlib's theorems of analysis.
variable [Real.Elementary]

example (x y : ℝ) : x^4*y^2 + x^2*y^4 + 1 ≥ 3*x^2*y^2 := by sum_of_squares?

example : exp (3 / exp 1) < 3.02 := by interval_bound?

example (n : ℕ) : ∑ k ∈ Finset.range n, (1 : ℚ) / ((k + 1) * (k + 2)) = n / (n + 1) := by sum_closed_form?

example : (∫ x in (0 : ℝ)..1, x * exp x) = 1 := by integrate?

example : ∃ y : ℝ → ℝ, y 0 = 1 ∧ ∀ x, HasDerivAt y (2 * y x) x := by solve_ode?
end

#print "3 of 5: the paper's verified examples. Lean's kernel checks every step."

example (x : Rat) : x^2 - 2*x + 1 ≥ 0 := by
  factor x^2 - 2*x + 1 using q   -- q : x^2 - 2*x + 1 = (x - 1)^2
  trace_state
  rw [q]
  exact Lean.Grind.OrderedRing.sq_nonneg

example (x y : Int) (h : x + y = 0) : x^10 - y^10 = 0 := by
  factor x^10 - y^10 using q
  trace_state
  simp [q, h]

example (x : Rat) : 1 - 2*x + 3*x^2 - 2*x^3 + x^4 ≥ 0 := by
  factor 1 - 2*x + 3*x^2 - 2*x^3 + x^4 using q
  trace_state
  rw [q]
  exact Lean.Grind.OrderedRing.sq_nonneg

example : 193707721 ∣ 2^67 - 1 := by
  factor_nat 2^67 - 1 using q
  trace_state
  exact ⟨_, q⟩

example : IsPrime (2^127 - 1) := by pratt?

example : ∃ l u, is_lower_triangular l ∧ is_upper_triangular u
    ∧ l ** u = [[1, 2, 3], [1, 4, 9], [1, 8, 27]] := by lu_decomp?

example : ∃ x y : ℝ, 99/20*y^2 - x^2*y + x*y = 0
    ∧ 2*y^3 - 2*x^2*y^2 - 2*x^3 + 6381/4 = 0 := by solve_polys?

example (x y : ℝ) (h1 : 2*x + 4*y ≤ 4) (h2 : -x ≤ 1) (h3 : -y ≤ -5) : False := by
  not_exists_of_linear_hyps? h1 h2 h3

#print "4 of 5: `sanity_check` looks for a counterexample, and leaves the proof as it was."

/--
error: `sanity_check` found a counterexample:
  x : ℝ := 2 * π
-/
#guard_msgs in
example (x : ℝ) (h1 : sin x = 0) (h2 : cos x > 0) : x = 0 := by
  sanity_check

#guard_msgs (drop error, pass info) in
example (x : ℝ) (h1 : sin x = 0) (h2 : cos x > 0) (h3 : -π < x ∧ x < π) : x = 0 := by
  sanity_check

#print "5 of 5: the oracles, which add each claim as an axiom of its own."

public opaque BesselJ : ℝ → ℝ → ℝ
mathematica_rule BesselJ => "BesselJ"

example : ∀ x, x*BesselJ 2 x + x*BesselJ 0 x = 2*BesselJ 1 x := by
  mk_bessel_eq

example : 75977/23000 < 100*BesselJ 2 (13/25) ∧ 100*BesselJ 2 (13/25) < 76023/23000 := by
  approx (100*BesselJ 2 (13/25)) (0.001 : ℝ) using h
  exact h
