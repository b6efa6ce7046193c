From Coq Require Import List Rtrigo_def.
From MMLink Require Import MMLink.
Import ListNotations.

Ltac says q statement := let found := type of q in first [constr_eq found statement | fail 1 "found" found].

Section OverZ.
  Open Scope Z_scope.

  Goal forall x, x ^ 2 - 2 * x + 1 >= 0.
  Proof.
    intro x. factor (x ^ 2 - 2 * x + 1) using q.
    says q (x ^ 2 - 2 * x + 1 = (x - 1) ^ 2).
    rewrite q, Z.pow_2_r. apply Z.le_ge, Z.square_nonneg.
  Qed.

  Goal forall x y, exists a b c d, x ^ 10 - y ^ 10 = a * b * c * d.
  Proof. intros. factor (x ^ 10 - y ^ 10) using q. now do 4 eexists; exact q. Qed.

  (* Other terms are atoms, and come back as they were. *)
  Goal forall (f : Z -> Z) (p : positive) (x : Z), True.
  Proof.
    intros. factor (x / 2 * (x / 2) + 2 * (x / 2) + 1) using q1.
    says q1 (x / 2 * (x / 2) + 2 * (x / 2) + 1 = (x / 2 + 1) ^ 2).
    factor (Zpos p * Zpos p - 2 * Zpos p + 1) using q2.
    says q2 (Zpos p * Zpos p - 2 * Zpos p + 1 = (Zpos p - 1) ^ 2).
    pose (g := fun h : Z -> Z => h x).
    factor (g (fun y => f y) * g (fun z => f z)) using q3.
    says q3 (g (fun y => f y) * g (fun y => f y) = g (fun y => f y) ^ 2).
    factor (x ^ 2 + 2 ^ 64 * x) using q4.
    says q4 (x ^ 2 + 2 ^ 64 * x = x * (x + 18446744073709551616)).
    exact I.
  Qed.

  Theorem infeasible x y : 2 * x + 4 * y <= 4 -> - x <= 1 -> - y <= -5 -> False.
  Proof. farkas. Qed.

  Goal forall x y z, x = 2 * y -> y > z -> z >= 3 -> x >= 8.
  Proof. farkas. Qed.

  Goal forall x y, x + y = 3 -> x - y = 1 -> x = 2 /\ y <> 5.
  Proof. split; farkas. Qed.

  Goal forall x, 0 <= x -> 1 <= x -> x <= 0 -> False.
  Proof.
    Fail farkas_with [1; 0; 1].
    Fail farkas_with [0; -1; -1].
    farkas_with [0; 1; 1].
  Qed.

  Goal forall x, 0 <= x -> 1 <= x.
  Proof. Fail farkas. Abort.
End OverZ.

Section OverR.
  Open Scope R_scope.

  Goal forall x : R, True.
  Proof.
    intro x. factor (sin x ^ 2 - 2 * sin x + 1) using q1.
    says q1 (sin x ^ 2 - 2 * sin x + 1 = (sin x - 1) ^ 2).
    factor (x ^ 2 / 4 + x + 1) using q2.
    says q2 (x ^ 2 / 4 + x + 1 = (x + 2) ^ 2 / 4).
    exact I.
  Qed.

  Goal forall x y, x < y -> y <= x -> False.
  Proof. farkas. Qed.

  Goal forall x y, x / 2 + y / 3 <= 1 -> y >= 1 -> x < 3 / 2.
  Proof. farkas. Qed.

  Goal forall x y (n : Z), (0 < n)%Z -> x = 3 * sin y -> sin y > 1 -> x <> 3.
  Proof. farkas. Qed.

  (* Unlike integers, reals leave room between 0 and 1; and without a strict bound, 0 <= 0 holds. *)
  Goal forall x, 0 < x -> x < 1 -> False.
  Proof. Fail farkas. Abort.

  Goal forall x y, x <= y -> y <= x -> False.
  Proof. Fail farkas_with [1; 1]%Z. Abort.
End OverR.

Print Assumptions infeasible.
