module

public import MMLink.Check.Prime.Lucas

/-! # Pratt certificates, and the tactic `pratt_check` that replays one -/

namespace Mathematica.Pratt

/-- `a ^ e % n`, if `e ≤ fuel`. It takes four bits of `e` a step, because a step costs Lean's kernel
far more than the arithmetic in it. -/
@[expose] public def powMod (a n : Nat) : (fuel e : Nat) → Nat
  | 0, _ => 1 % n
  | fuel + 1, e => bif e.beq 0 then 1 % n else powMod a n fuel (e / 16) ^ 16 * a ^ (e % 16) % n

theorem powMod_eq {a n fuel e : Nat} (enough : e ≤ fuel) : powMod a n fuel e = a ^ e % n := by
  induction fuel generalizing e with
  | zero => rw [Nat.le_zero.mp enough, powMod, Nat.pow_zero]
  | succ fuel ih =>
    rw [powMod]
    cases zero : e.beq 0
    · rw [Bool.cond_false, ih (by omega), Nat.mul_mod, ← Nat.pow_mod, ← Nat.mul_mod, ← Nat.pow_mul,
        ← Nat.pow_add, Nat.div_add_mod']
    · rw [Bool.cond_true, Nat.eq_of_beq_eq_true zero, Nat.pow_zero]

/-- Each step holds a prime `p`, a primitive root modulo `p`, and the prime factors of `p - 1`, which
later steps certify. -/
public abbrev Certificate : Type := List (Nat × Nat × List Nat)

/-- Whether the certificate has a step for `n`. -/
@[expose] public def covers (steps : Certificate) (n : Nat) : Bool := steps.any (·.1.beq n)

/-- Whether every step meets Lucas's criterion. -/
@[expose] public def valid : Certificate → Bool
  | [] => true
  | (p, root, primes) :: later =>
    Nat.ble 2 p && powMod (primes.foldr (· * ·) 1) (p - 1) p p == 0 && powMod root p p (p - 1) == 1 &&
      primes.all (fun q => covers later q && powMod root p p ((p - 1) / q) != 1) && valid later

/-- A valid certificate proves each number that it covers prime. -/
public theorem isPrime (steps : Certificate) {n : Nat} (h : (covers steps n && valid steps) = true) :
    IsPrime n := by
  induction steps generalizing n with
  | nil => simp [covers] at h
  | cons step later ih =>
    obtain ⟨p, root, primes⟩ := step
    have small (q : Nat) : (p - 1) / q ≤ p := Nat.le_trans (Nat.div_le_self ..) (Nat.sub_le ..)
    rw [covers, List.any_cons, ← covers] at h
    simp only [valid, powMod_eq (Nat.le_refl p), powMod_eq (Nat.sub_le p 1), powMod_eq (small _),
      Bool.and_eq_true, Bool.or_eq_true, List.all_eq_true, Nat.beq_eq, Nat.ble_eq, beq_iff_eq,
      bne_iff_ne] at h ih
    obtain ⟨rfl | covered, ⟨⟨⟨large, complete⟩, fermat⟩, factors⟩, rest⟩ := h
    · exact .of_lucas large (fun q mem => ih ⟨(factors q mem).1, rest⟩)
        (Nat.dvd_of_mod_eq_zero complete) fermat fun q mem => (factors q mem).2
    · exact ih ⟨covered, rest⟩

end Pratt

/--
`pratt_check [(7, 3, [2, 3]), (3, 2, [2]), (2, 1, [])]` proves `Mathematica.IsPrime 7` from a Pratt
certificate, with no Mathematica kernel. `pratt?` writes the call.
-/
syntax "pratt_check " term:max (" by " tacticSeq)? : tactic

-- From Lean 4.33 `maxRecDepth` limits the kernel too, which recurses once for each bit.
macro_rules
  | `(tactic| pratt_check $steps) => `(tactic| pratt_check $steps by set_option maxRecDepth 65536 in decide +kernel)
  | `(tactic| pratt_check $steps by $closer) => `(tactic| exact Pratt.isPrime $steps (by $closer))

end Mathematica
