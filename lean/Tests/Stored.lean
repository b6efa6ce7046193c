module
public import MMLink.Check
public import Tests.StandIn

/-!
Certificates as the tactics have suggested them. Users keep such text in their proofs, so each must
check for ever, with no kernel. Never change a certificate here.
-/

open Lean.Grind Mathematica Real

/-! ## `factor` -/

example (x : ℚ) : 1 - 2 * x + 3 * x ^ 2 - 2 * x ^ 3 + x ^ 4 ≥ 0 := by
  have q : 1 - 2 * x + 3 * x ^ 2 - 2 * x ^ 3 + x ^ 4 = (x ^ 2 - x + 1) ^ 2 := by ring_check
  rw [q]
  exact OrderedRing.sq_nonneg

example {R} [CommRing R] (f : R → R) (r : R) (x y : ℤ) (t : ℚ) (n : ℕ) : True := by
  have q₁ : f (r + 1) ^ 2 - r ^ 2 = (f (r + 1) - r) * (f (r + 1) + r) := by ring_check
  have q₂ : t ^ 2 / 4 - 0.25 = (t - 1) * (t + 1) / 4 := by ring_check
  have q₃ : n ^ 2 + 3 * n + 2 = (n + 1) * (n + 2) := by ring_check
  have q₄ : (↑n : ℤ) ^ 2 - 1 = ((↑n : ℤ) - 1) * ((↑n : ℤ) + 1) := by ring_check
  have q₅ : (x / 2) ^ 2 - y * (x / 2) = x / 2 * (x / 2 - y) := by ring_check
  have q₆ : 1 - (t ^ n) ^ 2 = (1 - t ^ n) * (t ^ n + 1) := by ring_check
  have q₇ : x ^ 2 - y ^ 2 = (x - y) * (x + y) := by grind
  trivial

/-! ## `mathematica_rw` -/

example (f : Int → Int) (x : Int) (h : f ((x - 1) ^ 2) = 0) : f (x ^ 2 - 2 * x + 1) = 0 := by
  rw [show ((x - 1) ^ 2 : ℤ) = x ^ 2 - 2 * x + 1 by ring_check] at h
  exact h

/-! ## `solve_polys` -/

example : ∃ x y : ℝ, 99 / 20 * y ^ 2 - x ^ 2 * y + x * y = 0 ∧ 2 * y ^ 3 - 2 * x ^ 2 * y ^ 2 - 2 * x ^ 3 + 6381 / 4 = 0 := by
  solution_check [11 / 2, 5]

example : ∃ x > 0, ∃ y z : ℕ, x < y ∧ x ^ 2 + y ^ 2 = z ^ 2 ∧ z = 13 := by
  solution_check [5, 12, 13]

example : ∃ x y : ℕ, x ^ 2 - y ^ 2 = 21 ∧ (x - y) * 2 = 6 := by
  solution_check [5, 2]

example {K} [Field K] [IsCharP K 0] : ∃ x : K, 2 * x ^ 2 + 5 * x = 3 ∧ x ≠ -3 := by
  solution_check [1 / 2]

example {R} [CommRing R] (a : R) : ∃ x y : R, x + y = 2 * a ∧ x - y = 2 := by
  solution_check [a + 1, a - 1]

example : ∃ x : ℤ, 2 * x ^ 2 + 5 * x = 3 := by
  solution_check [-3] by decide

/-- The stand-in for `ℝ` has no square roots, so these are assumed. -/
public class HasRoots : Prop where
  root {x : ℝ} : 0 ≤ √x ∧ (0 ≤ x → √x ^ 2 = x)

public theorem Real.sq_sqrt [HasRoots] {x : ℝ} (h : 0 ≤ x) : √x ^ 2 = x := HasRoots.root.2 h
public theorem Real.sqrt_nonneg [HasRoots] (x : ℝ) : 0 ≤ √x := HasRoots.root.1

example [HasRoots] : ∃ x : ℝ, x ^ 2 = x + 1 ∧ 8 / 5 < x := by
  solution_check [√5 / 2 + 1 / 2]

/-! ## `ideal_mem` -/

example {R} [CommRing R] (x y z : R) (hx : x * z = 1) (hy : y * z = 1) : x = y := by
  ideal_check [hx * y, hy * (-x)]

example (x y : ℝ) (h : x ^ 2 + y ^ 2 = 2 * x * y) : x = y := by
  ideal_check (power := 2) [h * 1]

example (x y : ℤ) (h₁ : x + y = 3) (h₂ : x - y = 1) : x = 2 := by
  ideal_check (scale := 2) [h₁ * 1, h₂ * 1]

example (a b : ℚ) (h₁ : a + b = 1) (h₂ : a ^ 2 + b ^ 2 = 2) : a ^ 3 + b ^ 3 = 5 / 2 := by
  ideal_check [h₁ * (5 / 2 - a ^ 2 / 2 - a * b - b ^ 2 / 2 - a / 2 - b / 2), h₂ * (3 * a / 2 + 3 * b / 2)]

example (m n : ℕ) : m + n = 3 → m = n + 1 → n = 1 := by
  intros
  ideal_check (scale := 2) [‹m + n = 3› * 1, ‹m = n + 1› * (-1)]

example (f : ℤ → ℤ) (h : ∀ x, f x ^ 2 = x) : f 2 ^ 4 = 4 := by
  ideal_check [(h 2) * (f 2 ^ 2 + 2)] by grind

/-! ## `not_exists_of_linear_hyps` -/

example (x y z : ℚ) (h₁ : x / 2 > y) (h₂ : 3 / 4 * z = y) (h₃ : z ≥ 2 * x / 3) : False := by
  farkas_check [4 * h₁, 4 * h₂, 3 * h₃]

example {R : Type u} [CommRing R] [LE R] [LT R] [Std.LawfulOrderLT R] [Std.IsLinearOrder R] [OrderedRing R]
    (f : R → R) (x y : R) (h : f x + x * y < 1 ∧ ¬ y * x < 2) : f x < -1 := by
  farkas_check [1 * ⊢, 1 * h.1, 1 * h.2]

example (x : ℚ) (h : 0.5 * x ≤ 1.25) : x < 3 := by
  farkas_check [1 * ⊢, 2 * h]

example (n : ℕ) (k : ℤ) (h : k = n) (small : n < 3) : k ≤ 2 := by
  farkas_check [1 * ⊢, 1 * h, 1 * small]

example (a b : ℕ) (h : a + 2 * b < 3) : b < 2 := by
  farkas_check [2 * ⊢, 1 * h, 1 * (Nat.zero_le a)]

example (a b : ℤ) (h : a / 2 < b) (k : ¬ a / 2 + 1 ≤ b) : False := by
  farkas_check [1 * h, 1 * k]

example (x y : ℝ) (h₁ : x + y = 3) (h₂ : x - y = 1) : x = 2 := by
  farkas_check [2 * ⊢, -1 * h₁, -1 * h₂] [2 * ⊢, 1 * h₁, 1 * h₂]

example (x : ℚ) (h : 0 < x) : 2 * x ≠ x := by
  farkas_check [1 * ⊢, 1 * h]

example (x : ℚ) (h : 0 < x) : ¬ x ≤ -1 := by
  farkas_check [1 * ⊢, 1 * h]

example (p : Prop) (x : ℚ) (h : x < x) : p := by
  farkas_check [1 * h]

example (x : ℚ) (h : 0 ≤ x) : ¬ ∃ y z, x + y + z ≤ 0 ∧ 1 ≤ y ∧ 0 ≤ z := by
  (intro ⟨y, z, h_1⟩; farkas_check [1 * h, 1 * h_1.1, 1 * h_1.2.1, 1 * h_1.2.2])

example (x : ℚ) : x ≤ 0 → x ≥ 0 → x = 0 := by
  intro _ _
  (expose_names; farkas_check [1 * ⊢, 1 * h_1] [1 * ⊢, 1 * h])

example (x : ℚ) (h : ∀ y, y ≤ x) : False := by
  farkas_check [1 * (h (x + 1))] by grind

/-! ## `factor_nat` and `pratt` -/

example : 2 ^ 67 - 1 = 193707721 * 761838257287 := by
  have q : 2 ^ 67 - 1 = 193707721 * 761838257287 := by decide +kernel
  exact q

example : IsPrime 2 := by
  pratt_check [(2, 1, [])]

example : IsPrime (2 ^ 61 - 1) := by
  pratt_check
    [(2305843009213693951, 37, [2, 3, 5, 7, 11, 13, 31, 41, 61, 151, 331, 1321]), (1321, 13, [2, 3, 5, 11]),
      (331, 3, [2, 3, 5, 11]), (151, 6, [2, 3, 5]), (61, 2, [2, 3, 5]), (41, 6, [2, 5]), (31, 3, [2, 3, 5]),
      (13, 2, [2, 3]), (11, 2, [2, 5]), (7, 3, [2, 3]), (5, 2, [2]), (3, 2, [2]), (2, 1, [])]

example : IsPrime 7 := by
  pratt_check [(7, 3, [2, 3]), (3, 2, [2]), (2, 1, [])] by decide

/-- Mathlib's own definition is different, so this one must not unfold. -/
public structure Nat.Prime (n : Nat) : Prop where
  plain : IsPrime n

public theorem Nat.prime_def {p : Nat} : Nat.Prime p ↔ 2 ≤ p ∧ ∀ m, m ∣ p → m = 1 ∨ m = p := ⟨(·.plain), .mk⟩

example : Nat.Prime 65537 := by
  exact Nat.prime_def.mpr (by pratt_check [(65537, 3, [2]), (2, 1, [])])

/-! ## `lu_decomp` and `matrix_inv` -/

example : ∃ l u, is_lower_triangular l ∧ is_upper_triangular u ∧ l ** u = [[1, 2, 3], [1, 4, 9], [1, 8, 27]] := by
  exact ⟨[[1, 0, 0], [1, 1, 0], [1, 3, 1]], [[1, 2, 3], [0, 2, 6], [0, 0, 6]], by matrix_check⟩

example : ∃ l u : List (List ℝ), is_lower_triangular l ∧ is_upper_triangular u ∧ l ** u = [[2, 1 / 3], [-1, 5⁻¹]] := by
  exact ⟨[[1, 0], [-1 / 2, 1]], [[2, 1 / 3], [0, 11 / 30]], by matrix_check⟩

example : ∃ p l u, is_permutation p ∧ is_lower_triangular l ∧ is_upper_triangular u ∧ l ** u = p ** [[0, 1], [1, 0]] := by
  exact ⟨[[0, 1], [1, 0]], [[1, 0], [0, 1]], [[1, 0], [0, 1]], by matrix_check⟩

example : ∃ b : List (List ℝ), [[1, 2], [3, 4]] ** b = identity_matrix 2 ∧ b ** [[1, 2], [3, 4]] = identity_matrix 2 := by
  exact ⟨[[-2, 1], [3 / 2, -1 / 2]], by matrix_check⟩

example : ∃ b : List (List ℤ), b ** [[2, 1], [1, 1]] = [[1, 0], [0, 1]] := by
  exact ⟨[[1, -1], [-1, 2]], by matrix_check⟩

/-! ## `sum_closed_form` -/

example (n : ℕ) : ∑ k ∈ .range n, k = n * (n - 1) / 2 := by
  (cross_multiply;
    ideal_check [((by sum_check : ∀ (m : ℕ), m + 2 * (∑ k ∈ Finset.range m, k) = m ^ 2) n) * 1, (Sum.mul_pred n) *
      (-1)])

example (n : ℕ) : ∑ k ∈ .range (n + 1), (k : ℝ) ^ 2 = n * (n + 1) * (2 * n + 1) / 6 := by
  ideal_check [((by sum_check :
        ∀ (m : ℕ), ∑ (k : ℕ) ∈ Finset.range (m + 1), (↑k : ℝ) ^ 2 = (↑m : ℝ) * ((↑m : ℝ) + 1) * (2 * (↑m : ℝ) + 1) / 6)
      n) *
    1]

example (n : ℕ) : ((List.range n).map (· ^ 3)).sum = ((List.range n).map (·)).sum ^ 2 := by
  ideal_check (scale :=
    4) [((by sum_check :
        ∀ (m : ℕ), 2 * (m ^ 3 + 2 * (List.map (fun x => x ^ 3) (List.range m)).sum) = m ^ 2 * (m ^ 2 + 1))
      n) *
    1, ((by sum_check : ∀ (m : ℕ), m + 2 * (List.map (fun x => x) (List.range m)).sum = m ^ 2) n) *
    (↑n - ↑n ^ 2 - 2 * ↑(List.map (fun x => x) (List.range n)).sum)]

example (r : ℚ) (hr : r ≠ 1) (n : ℕ) : ∑ k ∈ .range n, r ^ k = (r ^ n - 1) / (r - 1) := by
  (cross_multiply;
    ideal_check [((by sum_check : ∀ (m : ℕ), (∑ k ∈ Finset.range m, r ^ k) * (r - 1) = r ^ m - 1) n) * 1])

example (n : ℕ) : ∑ k ∈ .range n, (1 : ℚ) / 2 ^ (k + 1) = 1 - 1 / 2 ^ n := by
  ideal_check [((by sum_check :
        ∀ (m : ℕ), ∑ (k : ℕ) ∈ Finset.range m, (1 : ℚ) / (2 : ℚ) ^ (k + (1 : ℕ)) = (1 : ℚ) - (2 : ℚ)⁻¹ ^ m)
      n) *
    1]

example {R} [CommRing R] (r : R) (n : ℕ) : True := by
  have h₁ :=
    (by sum_check : ∀ (m : ℕ), ∑ (k : ℕ) ∈ Finset.range m, (↑k : ℤ) * 2 ^ k = (↑m : ℤ) * 2 ^ m - 2 * 2 ^ m + 2) n
  have h₂ :=
    (by sum_check : ∀ (m : ℕ), (∑ k ∈ Finset.range m, r ^ (2 * k)) * (r - 1) * (r + 1) = (r ^ m - 1) * (r ^ m + 1)) n
  have h₃ := (by sum_check by grind : ∀ (m : ℕ), ∑ k ∈ Finset.range m, (2 * k + 1) = m ^ 2) n
  trivial

/-! ## `antideriv` -/

example {P : (ℝ → ℝ) → ℝ → ℝ → Prop} (const : ∀ c x, P (fun _ => c) 0 x) (var : ∀ x, P id 1 x)
    (add : ∀ {f g a b x}, P f a x → P g b x → P (fun x => f x + g x) (a + b) x)
    (mul : ∀ {f g a b x}, P f a x → P g b x → P (fun x => f x * g x) (a * g x + f x * b) x)
    (chain : ∀ {f g a b x}, P f a (g x) → P g b x → P (f ∘ g) (a * b) x)
    (dexp : ∀ x, P exp (exp x) x) (dsin : ∀ x, P sin (cos x) x) (dcos : ∀ x, P cos (-sin x) x) :
    ∃ F, ∀ x, P F (exp x * sin x + cos x * exp (sin x) + sin x ^ 2) x := by
  have h : ∀ (x : ℝ), P (fun x => (x ^ 2).exp / 2) (x * (x ^ 2).exp) x := by deriv_check
  exact
    ⟨fun x =>
      x * x.sin ^ 2 / 2 + x * x.cos ^ 2 / 2 + x.exp * x.sin / 2 - x.exp * x.cos / 2 - x.sin * x.cos / 2 + x.sin.exp, by
      deriv_check⟩

example (D : (ℚ → ℚ) → ℚ → ℚ) (const : ∀ c x, D (fun _ => c) x = 0) (var : ∀ x, D (fun x => x) x = 1)
    (add : ∀ f g x, D (fun x => f x + g x) x = D f x + D g x)
    (mul : ∀ f g x, D (fun x => f x * g x) x = D f x * g x + f x * D g x) : ∃ F, ∀ x, D F x = x ^ 2 - 1 := by
  exact ⟨fun x => x ^ 3 / 3 - x, by deriv_check⟩

/-- The least relation that obeys some rules in the shapes of Mathlib's. -/
inductive Slope : (ℝ → ℝ) → ℝ → ℝ → Prop where
  | const (x c) : Slope (fun _ => c) 0 x
  | id' (x) : Slope (fun x => x) 1 x
  | sub {f g f' g' x} : Slope f f' x → Slope g g' x → Slope (fun x => f x - g x) (f' - g') x
  | mul {f g f' g' x} : Slope f f' x → Slope g g' x → Slope (fun x => f x * g x) (f' * g x + f x * g') x
  | div_const {f f' x} : Slope f f' x → ∀ d, Slope (fun x => f x / d) (f' / d) x
  | sin {f f' x} : Slope f f' x → Slope (fun x => sin (f x)) (cos (f x) * f') x
  | cos {f f' x} : Slope f f' x → Slope (fun x => cos (f x)) (-sin (f x) * f') x

attribute [mathematica_deriv] Slope.const Slope.id' Slope.sub Slope.mul Slope.div_const Slope.sin Slope.cos

example (_ : ∀ x, sin x ^ 2 + cos x ^ 2 = 1) : ∃ F, ∀ x, Slope F (sin (2 * x) ^ 2) x := by
  exact ⟨fun x => x / 2 - (2 * x).sin * (2 * x).cos / 4, by deriv_check⟩

/-! ## Ideals, squares and bounds -/

example (x y z : ℚ) (hz : z ≠ 0) (h : (x - y) ^ 3 * z ^ 2 = 0) : x = y := by ideal_check (power := 3) (times := [hz ^ 2]) [h * 1]
example (x y : ℤ) (h : x = y) : x ^ 3 = y ^ 3 := by ideal_check [h * (polynomial% [x, y] "x1^2+x1*x2+x2^2")]
example : ¬ IsPrime 561 := by composite_check 3
example (x y : ℤ) (h : x = y) : x ^ 3 = y ^ 3 := by ideal_check [h * (polynomial% [x, y] "(x1+x2)*x1+x2^2")]

example (x y : ℚ) (h : 0 ≤ x) : 2 * x ^ 2 * y ≤ x ^ 3 + x * y ^ 2 := by squares_check [¬⊢, h * (x - y) ^ 2]

example (x : ℚ) (h : 0 ≤ x ∧ x ≤ 1) : x * (1 - x) / (1 + x ^ 2) < 0.21 := by
  interval_check (bits := 24) (order := 3) [h] "/0 /0 /0 . t0 /0 /0 t0 t0 /0 t0 t0 /0 /0 t0 . ."

/-! ## Hypergeometric sums -/

example (n : ℕ) : ∑ k ∈ Finset.range (n + 1), n.choose k = 2 ^ n := by
  telescope_check (over := n) [-2, 1] (0, n + 1, fun k => -(k * factorial n * invFactorial k * invFactorial (n + 1 - k)))
