module

public import MMLink.Check.Prime.Arithmetic
import MMLink.Check.Prime.Pocklington

/-! # Certificates of primality and of compositeness, and the tactics that replay them -/

@[expose] public section

namespace Mathematica.Pratt

/-- Each step holds a prime `p`, a base, and some prime factors of `p - 1`: enough that their part of
`p - 1` is above the cube root of `p`. Later steps certify those that are not small. -/
abbrev Certificate : Type := List (Nat × Nat × List Nat)

/-- Whether `n` is a small prime, or the certificate has a step for it. -/
def covers (steps : Certificate) (n : Nat) : Bool := isSmallPrime n || steps.any (·.1.beq n)

/-- The part of `m` that is made of the primes. -/
def part (m : Nat) (primes : List Nat) : Nat := (powMod (product primes) 32768 m).gcd m

/-- Whether `b` has order `F` modulo each prime factor of `n`. -/
def hasOrder (n b F : Nat) (primes : List Nat) : Bool :=
  (powMod b F n).beq 1 && primes.all fun q => (((powMod b (F.div q) n).sub 1).gcd n).beq 1

/-- Whether `n = F * R + 1` is no product of two numbers that are 1 modulo `F`. -/
def isEnough (n F R : Nat) : Bool :=
  (R.div F).beq 0 ||
    n.ble ((F.mul F).mul F) && neverSquare (Nat.mul 4 (R.div F)) ((R.mod F).mul (R.mod F)) 512 2

/-- Whether `n` is prime if the `primes` are. -/
def validStep (n base : Nat) (primes : List Nat) : Bool :=
  let F := part (n.sub 1) primes
  let R := (n.sub 1).div F
  Nat.ble 2 n && hasOrder n (powMod base R n) F primes && isEnough n F R

/-- Whether every step meets Pocklington's criterion. -/
def valid : Certificate → Bool
  | [] => true
  | (p, base, primes) :: later =>
    (isSmallPrime p || primes.all (covers later) && validStep p base primes) && valid later

private theorem validStep_sound {n base : Nat} {primes : List Nat} (prime : ∀ q ∈ primes, IsPrime q)
    (h : validStep n base primes = true) : IsPrime n := by
  simp only [validStep, hasOrder, isEnough, powMod_eq, Bool.and_eq_true, Bool.or_eq_true, List.all_eq_true,
    Nat.beq_eq, Nat.ble_eq] at h
  obtain ⟨⟨large, period, least⟩, enough⟩ := h
  have complete : ∃ k, part (n - 1) primes ∣ product primes ^ k := by
    unfold part
    generalize 32768 = k
    exact ⟨k, by rw [powMod_eq, ← Nat.gcd_rec]; exact Nat.gcd_dvd_right ..⟩
  obtain ⟨k, complete⟩ := complete
  have positive : 0 < part (n - 1) primes := Nat.gcd_pos_of_pos_right _ (by omega)
  exact HasOrder.isPrime ⟨positive, prime, complete, period, least⟩ large
    (enough.imp_right (And.imp_right neverSquare_sound))

/-- A valid certificate proves each number that it covers prime. -/
theorem isPrime (steps : Certificate) {n : Nat} (h : (covers steps n && valid steps) = true) :
    IsPrime n := by
  induction steps generalizing n with
  | nil => exact isSmallPrime_sound (by simpa [covers, valid] using h)
  | cons step later ih =>
    obtain ⟨p, base, primes⟩ := step
    simp only [Bool.and_eq_true] at h ih
    obtain ⟨covered, rest⟩ := h
    simp only [valid, Bool.and_eq_true, Bool.or_eq_true, List.all_eq_true] at rest
    simp only [covers, List.any_cons, Bool.or_eq_true, Nat.beq_eq] at covered
    rcases covered with small | rfl | covered
    · exact isSmallPrime_sound small
    · exact rest.1.elim isSmallPrime_sound fun ⟨factors, step⟩ =>
        validStep_sound (fun q mem => ih ⟨factors q mem, rest.2⟩) step
    · exact ih ⟨Bool.or_eq_true_iff.mpr (.inr covered), rest.2⟩

/-- Whether `n < 2`, or `witness` lies between 1 and `n` and either divides `n` or breaks Fermat's theorem. -/
def refutes (witness n : Nat) : Bool :=
  n.ble 1 || Nat.ble 2 witness && witness.succ.ble n &&
    ((n.mod witness).beq 0 || !(powMod witness (n.sub 1) n).beq 1)

theorem not_isPrime (witness : Nat) {n : Nat} (h : refutes witness n = true) : ¬ IsPrime n := by
  intro prime
  have large := prime.1
  simp only [refutes, powMod_eq, Bool.and_eq_true, Bool.or_eq_true, Bool.not_eq_true', Nat.beq_eq,
    Nat.ble_eq] at h
  rcases h with small | ⟨⟨above, below⟩, divides | breaks⟩
  · omega
  · have := prime.2 witness (Nat.dvd_of_mod_eq_zero divides)
    omega
  · exact Nat.ne_of_beq_eq_false breaks (prime.fermat (Nat.not_dvd_of_pos_of_lt (by omega) below))

end Pratt

/--
`pratt_check [(2147483647, 2, [31, 331])]` proves `Mathematica.IsPrime 2147483647` from a certificate,
with no algebra system. `pratt?` writes the call.
-/
syntax "pratt_check " term:max (" by " tacticSeq)? : tactic

/--
`composite_check w` proves `¬ Mathematica.IsPrime n`, where `w` is a proper divisor of `n` or a base that
breaks Fermat's little theorem. `pratt?` writes the call.
-/
syntax "composite_check " term:max (" by " tacticSeq)? : tactic

-- From Lean 4.33 `maxRecDepth` limits the kernel too, which recurses once for each digit of an exponent.
macro_rules
  | `(tactic| pratt_check $steps) => `(tactic| pratt_check $steps by set_option maxRecDepth 65536 in decide +kernel)
  | `(tactic| pratt_check $steps by $closer) => `(tactic| exact Pratt.isPrime $steps (by $closer))

macro_rules
  | `(tactic| composite_check $w) => `(tactic| composite_check $w by set_option maxRecDepth 65536 in decide +kernel)
  | `(tactic| composite_check $w by $closer) => `(tactic| exact Pratt.not_isPrime $w (by $closer))

end Mathematica
