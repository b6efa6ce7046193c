From MMLink Require Import MMLink.
Open Scope Z_scope.

(* Without a kernel a question is an error, and a certificate can still be checked. *)
Goal forall x, x < 0 -> 0 <= x -> False.
Proof.
  intros. Fail factor (x ^ 2 - 1) using q.
  farkas_with (cons 1 (cons 1 nil)).
Qed.
