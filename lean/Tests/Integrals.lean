module
import MMLink.Tactic.Antideriv
import MMLink.Tactic.Integrate
import MMLink.Tactic.SolveOde
import Tests.StandIn.Elementary
import Tests.Support

/-! Antiderivatives on a domain, definite integrals and initial value problems, beside stand-ins for Mathlib. -/

open Real

variable [Real.Elementary]

/-! ## `antideriv` -/

theorem logarithm : ∃ F : ℝ → ℝ, ∀ x, 0 < x → HasDerivAt F (x * log x) x := by replayed antideriv?
example : ∃ F : ℝ → ℝ, ∀ x ∈ Set.Ioo (-1) 1, HasDerivAt F (1 / (x ^ 2 - 1)) x := by replayed antideriv?
example : ∃ F : ℝ → ℝ, ∀ x, HasDerivAt F (x ^ 3 / √(x ^ 2 + 4)) x := by antideriv
example : ∃ F : ℝ → ℝ, ∀ x, 0 < x → HasDerivAt F (x ^ (1 / 3 : ℝ) + √x) x := by antideriv
example : ∃ F : ℝ → ℝ, ∀ x ∈ Set.Ioo 0 1, HasDerivAt F (tan x ^ 2) x := by antideriv
example (a : ℝ) (h : 1 < a) : ∃ F : ℝ → ℝ, ∀ x ∈ Set.Ioo 0 1, HasDerivAt F (a ^ x + 1 / √(a ^ 2 - x ^ 2)) x := by antideriv

/-! ## `integrate` -/

theorem archimedes : (∫ x in (0 : ℝ)..1, x ^ 4 * (1 - x) ^ 4 / (1 + x ^ 2)) = 22 / 7 - π := by replayed integrate?
example : (∫ x in (0 : ℝ)..π, x * sin x ^ 2) = π ^ 2 / 4 := by replayed integrate?
example : (∫ x in (4 : ℝ)..1, 1 / x) = -2 * log 2 := by integrate
example : (∫ x in (-1 : ℝ)..1, √(1 - x ^ 2)) = π / 2 := by replayed integrate?
example (a b : ℝ) (ha : a ≠ 0) : (∫ x in (0 : ℝ)..b, cos (a * x)) = sin (a * b) / a := by integrate

/--
trace: inst✝ : Elementary
h₁ : ∫ x in 0..1, 1 / ((x + 1) * (x + 2)) = 2 * log 2 - log 3
h₂ : ∫ x in 0..8, x ^ (1 / 3) + x.exp = exp 8 + 11
⊢ True
-/
#guard_msgs in
example : True := by
  replayed integrate? ∫ x in (0 : ℝ)..1, 1 / ((x + 1) * (x + 2)) using h₁
  integrate ∫ x in (0 : ℝ)..8, x ^ (1 / 3 : ℝ) + exp x using h₂
  trace_state
  trivial

example : True := by
  replayed integrate? ∫ x in (0 : ℝ)..1, x using h by ring_check
  trivial

/-- A condition that is left in the first part stays a goal. -/
example (f : ℝ → ℝ) (h : ∀ x, f x ≠ 0) :
    (∫ x in (0 : ℝ)..1, exp (f 1 * x)) = (exp (f 1) - 1) / f 1 ∧ (∫ x in (0 : ℝ)..2, x) = 2 := by
  replayed integrate?
  exact h 1

/--
info: Try this:
  [apply] (have : ∀ (x : ℝ), 1 ≤ x → x ≤ 2 → x ≠ 0 := (by (intro x h h_1; farkas_check [1 * ⊢, 1 * h]));
    integral_check [fun x => x * (x.log - 1)])
-/
#guard_msgs in
example : (∫ x in (1 : ℝ)..2, log x) = 2 * log 2 - 1 := by integrate?

/--
trace: case refine_1
inst✝ : Elementary
a : ℝ
f : ℝ → ℝ
h : ∀ (x : ℝ), f x ≠ 0
⊢ f 1 ≠ 0
-/
#guard_msgs in
example (a : ℝ) (f : ℝ → ℝ) (h : ∀ x, f x ≠ 0) : (∫ x in (0 : ℝ)..a, exp (f 1 * x)) = (exp (f 1 * a) - 1) / f 1 := by
  integrate
  trace_state
  exact h 1

/--
error: `integrate` failed on
  ∫ x in 0..2, 1 / (x ^ 2 - 2) = 0
the integrand has a pole or a gap between the limits: `x ^ 2 - 2 ≠ 0` fails at x ≈ 1.414213562
-/
#guard_msgs in
example : (∫ x in (0 : ℝ)..2, 1 / (x ^ 2 - 2)) = 0 := by integrate

/--
error: `integrate` failed on
  ∫ x in 1..2, 1 / x = 0.7
It is false: the left side is 0.6931471806 and the right side is 0.7.
-/
#guard_msgs in
example : (∫ x in (1 : ℝ)..2, 1 / x) = 0.7 := by integrate

/--
error: `integrate` failed on
  ∫ x in 0..1, (-x ^ 2).exp = 0
the kernel found no antiderivative in elementary functions
the specialist found no antiderivative in elementary functions
-/
#guard_msgs in
example : (∫ x in (0 : ℝ)..1, exp (-x ^ 2)) = 0 := by integrate

/--
error: the rule for
  fun x => -1 / x
needs the hypothesis
  x ≠ 0
-/
#guard_msgs in
example : (∫ x in (-1 : ℝ)..1, 1 / x ^ 2) = -2 := by integral_check [fun x => -1 / x]

-- Such certificates stand in users' proofs.
example : (∫ x in (1 : ℝ)..2, log x) = 2 * log 2 - 1 := by
  have : ∀ x : ℝ, 1 ≤ x → x ≤ 2 → x ≠ 0 := by intro x h _; farkas_check [1 * ⊢, 1 * h]
  integral_check [fun x => x * (x.log - 1)]
example (x : ℝ) (_ : x ≠ 0) : log (2 * x) = log 2 + log x := by elementary_check

/-! ## `solve_ode` -/

theorem damped : ∃ y : ℝ → ℝ, y 0 = 1 ∧ ∀ x, HasDerivAt y (x - 2 * y x) x := by replayed solve_ode?
example : ∃ y v : ℝ → ℝ, y 0 = 0 ∧ v 0 = 2 ∧ ∀ t, HasDerivAt y (v t) t ∧ HasDerivAt v (-4 * y t) t := by solve_ode
example : ∃ y : ℝ → ℝ, y 0 = 1 ∧ ∀ x, x < 1 → HasDerivAt y (y x ^ 2) x := by replayed solve_ode?

/--
error: `solve_ode` failed on
  ∃ y, y 0 = 1 ∧ ∀ (x : ℝ), HasDerivAt y (y x ^ 2) x
the kernel found no solution in elementary functions that holds on this domain
the answer does not hold on the whole domain: `x - 1 ≠ 0` fails at x = 1
-/
#guard_msgs in
example : ∃ y : ℝ → ℝ, y 0 = 1 ∧ ∀ x, HasDerivAt y (y x ^ 2) x := by solve_ode

#assert_axioms logarithm archimedes damped
