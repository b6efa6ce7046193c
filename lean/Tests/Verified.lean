import MMLink
import Tests.StandIn.Elementary

/-! Each verified tactic, in a plain file as users write one. `shipping_test.go` reads the axioms. -/

open Mathematica

theorem byMathematica (x : Rat) : x^2 < 1 ↔ -1 < x ∧ x < 1 := by mathematica
#print axioms byMathematica

theorem byFactor (x : Int) : x^2 - 1 = (x - 1) * (x + 1) := by
  factor x^2 - 1 using q
  exact q
#print axioms byFactor

theorem bySolvePolys : ∃ x y : Rat, x + y = 3 ∧ x - y = 1 := by solve_polys
#print axioms bySolvePolys

theorem byIdealMem (x y : Rat) (h : x + y = 1) : x^2 - y^2 = x - y := by ideal_mem
#print axioms byIdealMem

theorem bySumClosedForm (n : Nat) : ∑ k ∈ Finset.range n, (2 * k + 1) = n^2 := by sum_closed_form
#print axioms bySumClosedForm

theorem byAntideriv (HasDerivAt : (Rat → Rat) → Rat → Rat → Prop)
    (_const : ∀ x c, HasDerivAt (fun _ => c) 0 x) (_id : ∀ x, HasDerivAt (fun x => x) 1 x)
    (_add : ∀ {f g f' g' x}, HasDerivAt f f' x → HasDerivAt g g' x → HasDerivAt (fun x => f x + g x) (f' + g') x)
    (_mul : ∀ {f g f' g' x}, HasDerivAt f f' x → HasDerivAt g g' x →
      HasDerivAt (fun x => f x * g x) (f' * g x + f x * g') x) :
    ∃ F, ∀ x, HasDerivAt F (x^3 - x/2) x := by antideriv
#print axioms byAntideriv

theorem byRewriting (x : Int) (h : x^2 - 1 = 0) : (x - 1) * (x + 1) = 0 := by
  mathematica_rw [Factor] x^2 - 1 at h
  exact h
#print axioms byRewriting

theorem byFactorNat : 641 ∣ 2^32 + 1 := by
  factor_nat 2^32 + 1 using q
  exact ⟨_, q⟩
#print axioms byFactorNat

theorem byPratt : IsPrime (2^31 - 1) := by pratt
#print axioms byPratt

theorem byLuDecomp : ∃ l u, is_lower_triangular l ∧ is_upper_triangular u
    ∧ l ** u = [[(1 : Rat), 2], [3, 4]] := by lu_decomp
#print axioms byLuDecomp

theorem byMatrixInv : ∃ b : List (List Rat), [[1, 2], [3, 4]] ** b = identity_matrix 2 := by matrix_inv
#print axioms byMatrixInv

theorem byLinearHyps (x y : Rat) (h : 2*x + 4*y ≤ 4) (hx : -x ≤ 1) (hy : 5 ≤ y) : False := by not_exists_of_linear_hyps
#print axioms byLinearHyps

theorem bySumOfSquares (x y : Rat) (hx : 0 < x) : 2 * y ≤ x + y^2 / x := by sum_of_squares
#print axioms bySumOfSquares

theorem byIntervalBound (x : Rat) (h : 0 ≤ x ∧ x ≤ 1) : x * (1 - x) < 0.26 := by interval_bound
#print axioms byIntervalBound

theorem bySumRecurrence (n : Nat) : ∑ k ∈ Finset.range (n + 2), (n + 1).choose k = 2 * (∑ k ∈ Finset.range (n + 1), n.choose k) := by
  sum_recurrence
#print axioms bySumRecurrence

theorem byIntegrate [Real.Elementary] : (∫ x in (0 : ℝ)..1, x * Real.exp x) = 1 := by integrate
#print axioms byIntegrate

theorem bySolveOde [Real.Elementary] : ∃ y : ℝ → ℝ, y 0 = 1 ∧ ∀ x, HasDerivAt y (2 * y x) x := by solve_ode
#print axioms bySolveOde
