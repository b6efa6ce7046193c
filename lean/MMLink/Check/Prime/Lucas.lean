module

/-!
# Primes, and Lucas's criterion

If `a` has order `n - 1` modulo `n`, its powers fill every nonzero residue. No power of `a` shares a
factor with `n`, so no number below `n` does.
-/

namespace Mathematica

/-- `n` is at least 2, and its only divisors are 1 and itself. -/
@[expose] public def IsPrime (n : Nat) : Prop := 2 ≤ n ∧ ∀ d, d ∣ n → d = 1 ∨ d = n

theorem length_le_of_nodup {n : Nat} {l : List Nat} (distinct : l.Nodup) (below : ∀ x ∈ l, x < n) :
    l.length ≤ n := by
  induction n generalizing l with
  | zero => simp [List.eq_nil_iff_forall_not_mem.mpr fun x h => Nat.not_lt_zero x (below x h)]
  | succ n ih =>
    have : (l.erase n).length ≤ n := ih (distinct.erase n) fun x h => by
      have ⟨_, mem⟩ := distinct.mem_erase_iff.mp h
      have := below x mem
      omega
    rw [List.length_erase] at this
    split at this <;> omega

section
variable {a n : Nat}

theorem pow_add_mod {j : Nat} (h : a ^ j % n = 1) (k : Nat) : a ^ (j + k) % n = a ^ k % n := by
  rw [Nat.pow_add, Nat.mul_mod, h, Nat.one_mul, Nat.mod_mod]

theorem pow_mul_add_mod {j : Nat} (h : a ^ j % n = 1) (q r : Nat) :
    a ^ (j * q + r) % n = a ^ r % n := by
  induction q with
  | zero => rw [Nat.mul_zero, Nat.zero_add]
  | succ q ih => rw [Nat.mul_succ, Nat.add_comm _ j, Nat.add_assoc, pow_add_mod h, ih]

theorem pow_gcd_mod {j k : Nat} : a ^ j % n = 1 → a ^ k % n = 1 → a ^ Nat.gcd j k % n = 1 := by
  induction j, k using Nat.gcd.induction with
  | H0 k => exact fun _ hk => by rwa [Nat.gcd_zero_left]
  | H1 j k _ ih =>
    intro hj hk
    rw [Nat.gcd_rec]
    exact ih (by rwa [← pow_mul_add_mod hj (k / j), Nat.div_add_mod]) hj

/-- A proper divisor of `m` divides `m / q` for one of the primes `q` that make up `m`. -/
theorem exists_dvd_div {g m k : Nat} {primes : List Nat} (prime : ∀ q ∈ primes, IsPrime q)
    (complete : m ∣ primes.foldr (· * ·) 1 ^ k) (divides : g ∣ m) (proper : g ≠ m) :
    ∃ q ∈ primes, g ∣ m / q := by
  obtain ⟨c, rfl⟩ := divides
  refine Classical.byContradiction fun none => proper ?_
  have coprime : ∀ q ∈ primes, Nat.Coprime c q := fun q mem =>
    ((prime q mem).2 _ (Nat.gcd_dvd_right c q)).resolve_right fun eq =>
      none ⟨q, mem, c / q, Nat.mul_div_assoc g (eq ▸ Nat.gcd_dvd_left c q)⟩
  have : Nat.Coprime c (primes.foldr (· * ·) 1) :=
    List.foldrRecOn primes _ (Nat.coprime_one_right c) fun _ h q mem => (coprime q mem).mul_right h
  rw [(this.pow_right k).eq_one_of_dvd (Nat.dvd_trans (Nat.dvd_mul_left c g) complete), Nat.mul_one]

theorem isPrime_of_order (large : 2 ≤ n) (fermat : a ^ (n - 1) % n = 1)
    (least : ∀ k, 0 < k → k < n - 1 → a ^ k % n ≠ 1) : IsPrime n := by
  refine ⟨large, fun d divides => Classical.byContradiction fun proper => ?_⟩
  have positive : 0 < d := Nat.pos_of_dvd_of_pos divides (by omega)
  have bounded : d ≤ n := Nat.le_of_dvd (by omega) divides
  let powers := (List.range (n - 1)).map (a ^ · % n)
  have distinct : powers.Nodup := by
    refine List.pairwise_map.mpr (List.pairwise_lt_range.imp_of_mem fun {i j} _ mem _ same => ?_)
    have : j < n - 1 := List.mem_range.mp mem
    refine least (i + (n - 1 - j)) (by omega) (by omega) ?_
    rw [Nat.pow_add, Nat.mul_mod, same, ← Nat.mul_mod, ← Nat.pow_add, Nat.add_sub_cancel' (by omega),
      fermat]
  have missed : ∀ x, d ∣ x → x ∉ powers := by
    intro x multiple mem
    obtain ⟨i, small, rfl⟩ := List.mem_map.mp mem
    have : d ∣ a ^ (n - 1) :=
      Nat.dvd_trans ((Nat.dvd_mod_iff divides).mp multiple)
        (Nat.pow_dvd_pow a (Nat.le_of_lt (List.mem_range.mp small)))
    exact proper (.inl (Nat.dvd_one.mp (fermat ▸ (Nat.dvd_mod_iff divides).mpr this)))
  have : (0 :: d :: powers).length ≤ n := by
    refine length_le_of_nodup ?_ ?_
    · simp [distinct, missed, Nat.ne_of_lt positive]
    · simp only [List.forall_mem_cons, powers, List.forall_mem_map]
      exact ⟨by omega, by omega, fun _ _ => Nat.mod_lt _ (by omega)⟩
  simp only [powers, List.length_cons, List.length_map, List.length_range] at this
  omega

/-- Lucas's criterion. The hypothesis `complete` says that `primes` has every prime factor of `n - 1`. -/
public theorem IsPrime.of_lucas {k : Nat} {primes : List Nat} (large : 2 ≤ n)
    (prime : ∀ q ∈ primes, IsPrime q) (complete : n - 1 ∣ primes.foldr (· * ·) 1 ^ k)
    (fermat : a ^ (n - 1) % n = 1) (primitive : ∀ q ∈ primes, a ^ ((n - 1) / q) % n ≠ 1) :
    IsPrime n := by
  refine isPrime_of_order large fermat fun j positive small one => ?_
  have : Nat.gcd j (n - 1) ≤ j := Nat.gcd_le_left _ positive
  obtain ⟨q, mem, c, eq⟩ := exists_dvd_div prime complete (Nat.gcd_dvd_right j _) (by omega)
  refine primitive q mem ?_
  rw [eq, ← Nat.add_zero (_ * c), pow_mul_add_mod (pow_gcd_mod one fermat), Nat.pow_zero,
    Nat.mod_eq_of_lt large]

end

end Mathematica
