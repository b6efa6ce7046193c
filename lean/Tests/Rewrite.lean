module
import MMLink.Tactic.Rewrite
import Tests.Support

set_option mathematica.kernel "woxi"

theorem expands (f : Int → Int) (x : Int) : f ((x + 1) ^ 2) = f (x ^ 2 + 2 * x + 1) := by
  mathematica_rw [Expand] (x + 1) ^ 2

theorem inHypothesis (x y : Rat) (h : x ^ 2 - y ^ 2 = 0) : (x - y) * (x + y) = 0 := by
  mathematica_rw [Factor] x ^ 2 - y ^ 2 at h
  exact h

theorem overNat (f : Nat → Nat) (n : Nat) : f (n * (n + 2) + 1) = f ((n + 1) ^ 2) := by
  mathematica_rw [Expand, Factor] n * (n + 2) + 1

theorem inAnyRing {R : Type} [Lean.Grind.CommRing R] (f : R → R) (x : R) : f ((f x - 1) * (f x + 1)) = f (f x ^ 2 - 1) := by
  mathematica_rw [Expand] (f x - 1) * (f x + 1)

theorem withArguments (f : Int → Int) (a x : Int) : f (a * x + x + 1) = f ((a + 1) * x + 1) := by
  mathematica_rw [Collect x] a * x + x + 1

theorem byCode (f : Rat → Rat) (x : Rat) : f (x / 2 + x / 3) = f (5 * x / 6) := by
  mathematica_rw ["Together[#] &"] x / 2 + x / 3

theorem byHypothesis (f : Rat → Rat) (x : Rat) (h : x ≠ 0) : f (1 + 1 / x) = f ((x + 1) / x) := by
  mathematica_rw [Together] 1 + 1 / x

theorem byCloser (f : Int → Int) (x : Int) : f (2 * (x + 1)) = f (2 * x + 2) := by
  mathematica_rw [Expand] 2 * (x + 1) by omega

#assert_axioms expands inHypothesis overNat inAnyRing withArguments byCode byHypothesis byCloser

-- The kernel ignores x = 0, where this is false.
/--
error: unsolved goals
p : Rat → Prop
x : Rat
⊢ p ((x + 1) / x)

p : Rat → Prop
x : Rat
⊢ 1 + 1 / x = (x + 1) / x
-/
#guard_msgs in
example (p : Rat → Prop) (x : Rat) : p (1 + 1 / x) := by
  mathematica_rw [Together] 1 + 1 / x

/-! Suggestions -/

/--
info: Try this:
  [apply] rw [show ((x - 1) ^ 2 : Int) = x ^ 2 - 2 * x + 1 by ring_check] at h
-/
#guard_msgs in
example (f : Int → Int) (x : Int) (h : f ((x - 1) ^ 2) = 0) : f (x ^ 2 - 2 * x + 1) = 0 := by
  mathematica_rw? [Expand] (x - 1) ^ 2 at h
  exact h

example (f : Rat → Rat) (n : Nat) : f ((n + 1) ^ 2) = f (n ^ 2 + 2 * n + 1) := by
  replayed mathematica_rw? [Expand] ((n + 1) ^ 2 : Rat)

example (f : Rat → Rat) (x : Rat) (h : x ≠ 0) : f (1 + 1 / x) = f ((x + 1) / x) := by
  replayed mathematica_rw? [Together] 1 + 1 / x

example (f : Rat → Rat) (g : Nat → Rat) (h : ∀ n, g n ≠ 0) : f (1 + 1 / g 0) = f ((g 0 + 1) / g 0) := by
  replayed mathematica_rw? [Together] 1 + 1 / g 0 by have := h 0; grind

example (p : Rat → Prop) (x : Rat) (h : p ((x + 1) / x)) (k : id (1 + 1 / x = (x + 1) / x)) : p (1 + 1 / x) := by
  replayed mathematica_rw? [Together] 1 + 1 / x
  all_goals assumption

/-! Wrong answers and bad requests -/

set_option mathematica.kernel "mockkernel --lie 'Expand=Expand[#] + 1'" in
/--
error: `mathematica_rw` failed on
  (x + 1) ^ 2
The answer did not check:
  x ^ 2 + 2 * x + 2
The two are not equal: at x = 101 they are 10404 and 10405.
-/
#guard_msgs in
example (p : Int → Prop) (x : Int) : p ((x + 1) ^ 2) := by
  mathematica_rw [Expand] (x + 1) ^ 2

set_option mathematica.kernel "mockkernel --lie 'Together=2 Together[#]'" in
/--
error: `mathematica_rw` failed on
  1 + 1 / f x
The answer did not check:
  2 * (f x + 1) / f x
The two are not equal: they are different functions.
-/
#guard_msgs in
example (p : Rat → Prop) (f : Rat → Rat) (x : Rat) : p (1 + 1 / f x) := by
  mathematica_rw [Together] 1 + 1 / f x

/--
error: `mathematica_rw` failed on
  (x + 1) ^ 2
The answer did not check:
  x ^ 2 + 2 * x + 1
Tactic `rfl` failed: The left-hand side
  (x + 1) ^ 2
is not definitionally equal to the right-hand side
  x ^ 2 + 2 * x + 1

p : Int → Prop
x : Int
⊢ (x + 1) ^ 2 = x ^ 2 + 2 * x + 1
-/
#guard_msgs in
example (p : Int → Prop) (x : Int) : p ((x + 1) ^ 2) := by
  mathematica_rw [Expand] (x + 1) ^ 2 by rfl

/--
error: `mathematica_rw` failed on
  x + 1
the kernel left it as it is
-/
#guard_msgs in
example (p : Int → Prop) (x : Int) : p (x + 1) := by
  mathematica_rw [Expand] x + 1

/--
error: `mathematica_rw` failed on
  x + 1
the kernel left `Expnad` unevaluated: it has no such function, or cannot do this case
-/
#guard_msgs in
example (p : Int → Prop) (x : Int) : p (x + 1) := by
  mathematica_rw [Expnad] x + 1

/-- error: 1:7: this [ is never closed with ] -/
#guard_msgs in
example (p : Int → Prop) (x : Int) : p (x + 1) := by
  mathematica_rw ["Expand["] x + 1
