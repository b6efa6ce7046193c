module
import MMLink
import Tests.StandIn.Elementary
import Tests.StandIn.Matrices
import Tests.Support

/-! `mathematica` on a goal of each kind, beside stand-ins for Mathlib. Each suggestion is replayed with no kernel. -/

open Mathematica
open Real

-- The deadline is in wall-clock time, and the tests share the machine.
set_option mathematica.timeout 600

/-! ## Each method -/

theorem byRing (x y : ℤ) : (x + y) ^ 2 - (x - y) ^ 2 = 4 * x * y := by replayed mathematica?
theorem byPratt : IsPrime (2 ^ 61 - 1) ∧ ¬ IsPrime 561 := by replayed mathematica?
theorem byFarkas (x y : ℚ) (h : x + 2 * y ≤ 7) (k : 3 * x ≤ y) : x ≤ 1 := by replayed mathematica?
theorem byIdeal (x : ℚ) (h : x + 1 / x = 3) : x ^ 3 + 1 / x ^ 3 = 18 := by replayed mathematica?
theorem bySquares (a b : ℚ) (ha : 0 < a) (hb : 0 < b) : 4 ≤ (a + b) * (1 / a + 1 / b) := by replayed mathematica?
theorem bySystem : ∃ x y : ℚ, x + y = 7 ∧ x * y = 12 ∧ x < y := by replayed mathematica?
theorem bySum (n : ℕ) : ∑ k ∈ .range (n + 1), n.choose k = 2 ^ n := by replayed mathematica?
example (n : ℕ) : ∑ k ∈ .range n, (2 * k + 1) = n ^ 2 := by mathematica
example : ∑ k ∈ .range 100000, k = 4999950000 := by mathematica
example : !![1, 2; 3, 4] * !![0, 1; 1, 0] = !![2, 1; 4, (3 : ℚ)] := by replayed mathematica?
example : ∃ b : List (List ℚ), [[1, 2], [3, 4]] ** b = identity_matrix 2 := by replayed mathematica?
example : ∃ l u, is_lower_triangular l ∧ is_upper_triangular u ∧ l ** u = [[(1 : ℚ), 2], [3, 4]] := by replayed mathematica?

section Analysis
variable [Real.Elementary]

example (a b c : ℝ) (ha : 0 < a) (hb : 0 < b) (hc : 0 < c) :
    a / (b + c) + b / (a + c) + c / (a + b) ≥ 3 / 2 := by mathematica

example : (∫ x in (0 : ℝ)..1, x^4 * (1 - x)^4 / (1 + x^2)) = 22/7 - π := by mathematica

example (n : ℕ) : ∑ k ∈ Finset.range (n + 1), n.choose k ^ 2 = (2 * n).choose n := by mathematica

theorem byInterval (x : ℝ) (h : x ∈ Set.Icc 0 3) : x * exp (-x) ≤ 0.368 := by replayed mathematica?
theorem byIntegral : (∫ x in (0 : ℝ)..1, x * exp x) = 1 := by replayed mathematica?
example : ∃ F : ℝ → ℝ, ∀ x, HasDerivAt F (x * cos x) x := by replayed mathematica?
example : ∃ y : ℝ → ℝ, y 0 = 1 ∧ ∀ x, HasDerivAt y (2 * y x) x := by replayed mathematica?
example (x : ℝ) : HasDerivAt (fun x => log (1 + x ^ 2)) (2 * x / (1 + x ^ 2)) x := by replayed mathematica?
example (x : ℝ) : cos (3 * x) = 4 * cos x ^ 3 - 3 * cos x := by replayed mathematica?
example (x : ℝ) (h : 1 < x) : log (2 * x ^ 2) = log 2 + 2 * log x := by replayed mathematica?

/-! ## Methods that leave the rest to the others -/

theorem byFacts (x : ℝ) : sin x * cos x ≤ 1 / 2 := by replayed mathematica?
example (x : ℝ) (h : 5 ≤ x) : 6 ≤ exp x := by replayed mathematica?
example (b : ℝ) (h : 1 ≤ b) : (∫ x in (1 : ℝ)..b, 1 / x ^ 2) < 1 := by replayed mathematica?

end Analysis

example (n : ℕ) : ∑ k ∈ .range n, (1 : ℚ) / ((k + 1) * (k + 2)) < 1 := by replayed mathematica?
example : (fun x : ℚ => (x + 1) ^ 2 - (x - 1) ^ 2) = fun x => 4 * x := by replayed mathematica?
example (x y : ℤ) : x + y ∣ x ^ 3 + y ^ 3 := by replayed mathematica?
example (n : ℤ) (h : ∃ k, n = 2 * k + 1) : 4 ∣ n ^ 2 - 1 := by replayed mathematica?
example (f g : ℚ → ℚ) (hf : ∀ x, f x = x ^ 2 + 1) (hg : g = fun x => 2 * x) (a : ℚ) : g a ≤ f a := by replayed mathematica?
example (f : ℚ → ℚ) (h : ∀ x, f x + 2 * f (1 - x) = x) : f 2 = -4 / 3 := by replayed mathematica?
example (f : ℚ → ℚ) (h : ∀ x y, x ≤ y → f x ≤ f y) (a : ℚ) : f (2 * a) ≤ f (a ^ 2 + 1) := by replayed mathematica?
example (f : ℚ → ℚ) (h : ∀ {x}, 0 < x → 1 < f x) (a : ℚ) : 0 < f (a ^ 2 + 1) := by replayed mathematica?

/-! ## The shape of the goal -/

theorem byParts : ∀ x : ℚ, x ^ 2 - 5 * x + 6 < 0 ↔ 2 < x ∧ x < 3 := by replayed mathematica?
example (x : ℚ) (h : x ^ 3 = x) : x = -1 ∨ x = 0 ∨ x = 1 := by replayed mathematica?
example : IsPrime 65537 ∨ IsPrime 65536 := by replayed mathematica?
example : IsPrime 65536 ∨ IsPrime 65535 ∨ IsPrime 65537 := by replayed mathematica?
example : ¬ ∃ x y : ℚ, x ^ 2 + y ^ 2 ≤ 1 ∧ 2 ≤ x + y := by replayed mathematica?
example : ∀ k ∈ Finset.range 5, k * k ≤ 4 * k := by replayed mathematica?
example : True := by mathematica
example (p q : Prop) (x : ℚ) (h : p) : (p ∨ q) ∧ 0 ≤ x ^ 2 := by replayed mathematica?
example (a b : ℚ) : |(|a| - |b|)| ≤ |a - b| := by replayed mathematica?

example : ∀ x y : ℚ, x + y = 1 → x ^ 2 - y ^ 2 = x - y := by
  intros
  replayed mathematica?

/-- Other goals stay as they are. -/
example (x : ℚ) : 0 ≤ x ^ 2 ∧ [1] ≠ [2] := by
  constructor
  mathematica
  decide

#assert_axioms byRing byPratt byFarkas byIdeal bySquares bySystem bySum byInterval byIntegral byFacts byParts

/-! ## In brackets -/

def double (x : ℚ) : ℚ := 2 * x
def IsSmall (x : ℚ) : Prop := -1 ≤ x ∧ x ≤ 1
theorem le_double {x : ℚ} (h : 0 ≤ x) : x ≤ double x := by mathematica [double]

example (x : ℚ) (h : IsSmall x) : IsSmall (x ^ 3) := by replayed mathematica? [IsSmall, double]
example (x : ℚ) : 1 ≤ double (x ^ 2 + 1) := by replayed mathematica? [le_double]
example (p : ℚ → ℚ) (h : ∀ x, 0 ≤ p 0 + x * p 1) : p 1 ≤ p 0 := by replayed mathematica? [h (-1)]
example (f : ℚ → ℚ) (h : ∀ x, 1 ≤ f x) : ∀ y, 1 ≤ f y ^ 2 := by mathematica [h y]

/--
info: Try this:
  [apply] (have fact := h (a - 1 / 2) (by ring_check); farkas_check [1 * ⊢, 1 * fact])
-/
#guard_msgs in
example (a : ℚ) (h : ∀ x : ℚ, x < a → x < 0) : a < 1 := by mathematica? [h (a - 1 / 2) (by ring_check), le_double (x := 1) (by decide)]

/--
error: expected a proof or the name of a definition, but `x + 1` has the type
  ℚ
-/
#guard_msgs in
example (x : ℚ) : 0 ≤ x ^ 2 := by mathematica [x + 1]

/--
error: `mathematica` proves propositions, but the goal is
  ℕ
-/
#guard_msgs in
example : ℕ := by mathematica

/-! ## False goals -/

/--
error: `mathematica` found that
  x ≤ x ^ 2
is false at
  x : ℚ := 1 / 2
-/
#guard_msgs in
example : ∀ x : ℚ, 0 ≤ x → 0 ≤ x ^ 3 ∧ x ≤ x ^ 2 := by mathematica

/--
error: `mathematica` found that
  ∑ k ∈ Finset.range n, k = n * (n + 1) / 2
is false at
  n : ℕ := 1
-/
#guard_msgs in
example (n : ℕ) : ∑ k ∈ .range n, k = n * (n + 1) / 2 := by mathematica

/--
error: `mathematica` found that
  exp 1 < 2.7
is false.
-/
#guard_msgs in
set_option mathematica.kernel "none" in
example : exp 1 < 2.7 := by mathematica

/--
error: `mathematica` found that
  x < 0 ∨ 0 < x
is false at
  x : ℚ := 0
-/
#guard_msgs in
example (x : ℚ) : x < 0 ∨ 0 < x := by mathematica

/-! ## Neither -/

/--
error: `mathematica` failed on
  x ^ 2 ≤ double x ^ 2
It tried:
• `interval_bound`: It could not enclose a term. It knows no constant bounds on both sides of `x`. It knows no constant bounds on both sides of `double x`, and cannot look inside it. See `@[mathematica_enclosure]`.
• `sum_of_squares`: No certificate can exist: the hypotheses hold and the goal fails at double x = 0, x = 1. It takes `double x` for an unknown, so give what you know of such terms in brackets.
• A search for a counterexample: It found none.
It could not see into
  double x
Give a fact or a definition in brackets, as in `mathematica [h, f]`.
-/
#guard_msgs in
example (x : ℚ) (_ : 0 ≤ x) : x ^ 2 ≤ double x ^ 2 := by mathematica

/--
error: `mathematica` failed on
  l.Perm l.reverse
No method suits a goal of this kind. It tried:
• A search for a counterexample: It found none.
It could not see into
  l.Perm l.reverse
Give a fact or a definition in brackets, as in `mathematica [h, f]`.
-/
#guard_msgs in
example (l : List ℕ) : l.Perm l.reverse := by mathematica

/--
error: `mathematica` failed on
  IsSmall 0 ∨ IsSmall 2
It tried:
• The right side: No method suits `IsSmall 2`.
• The left side: No method suits `IsSmall 0`.
• A search for a counterexample: It found none.
It could not see into
  IsSmall 0
  IsSmall 2
Give a fact or a definition in brackets, as in `mathematica [h, f]`.
-/
#guard_msgs in
example : IsSmall 0 ∨ IsSmall 2 := by mathematica
