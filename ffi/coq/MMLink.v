(** [factor] and [farkas]: a Wolfram Language kernel finds the answer, and [ring] checks it. *)

From Coq Require Export ZArith Rbase Rfunctions.
Declare ML Module "coq-mmlink.plugin".

(** Only a division by a numeral needs [field]. *)
Ltac by_ring := first [ring | field | fail 1 "mmlink: the answer did not check"].

(** [factor e using q] adds [q : e = f], where [f] is the polynomial [e] in factored form. *)
Tactic Notation "factor" constr(e) "using" ident(q) :=
  let f := constr:(ltac:(mmlink_factor e)) in
  assert (q : e = f) by by_ring.

(** Each carrier says how to compare a hypothesis with zero, how to add a multiple of one to a
    running sum, and how to see that the total is absurd. *)
Module OverZ.
  Local Open Scope Z_scope.

  Lemma of_le {a b} : a <= b -> a - b <= 0.
  Proof. apply Z.le_sub_0. Qed.

  Lemma of_lt {a b} : a < b -> a + 1 - b <= 0.
  Proof. intro. now apply of_le, Z.le_succ_l. Qed.

  Lemma add_le {s p} c : s <= 0 -> p <= 0 -> s + Zpos c * p <= 0.
  Proof. intros. apply Z.add_nonpos_nonpos, Z.mul_nonneg_nonpos; easy. Qed.

  Lemma add_eq {s p} c : s <= 0 -> p = 0 -> s + c * p <= 0.
  Proof. intros ? ->. now rewrite Z.mul_0_r, Z.add_0_r. Qed.

  Ltac against_zero h :=
    lazymatch type of h with
    | _ <= _ => constr:(of_le h)
    | _ >= _ => constr:(of_le (Z.ge_le _ _ h))
    | _ < _ => constr:(of_lt h)
    | _ > _ => constr:(of_lt (Z.gt_lt _ _ h))
    | @eq Z _ _ => constr:(Zeq_minus _ _ h)
    end.

  Ltac add sum c h :=
    lazymatch constr:((c, h)) with
    | (_, Zeq_minus _ _ _) => constr:(add_eq c sum h)
    | (Zpos ?c, _) => constr:(add_le c sum h)
    end.

  Ltac refute total := ring_simplify in total; exact (total eq_refl).
End OverZ.

Module OverR.
  Local Open Scope R_scope.

  Definition below (strict : bool) (s : R) : Prop := if strict then s < 0 else s <= 0.

  Lemma weaken {strict s} : below strict s -> s <= 0.
  Proof. destruct strict; auto using Rlt_le. Qed.

  Lemma positive c : 0 < IZR (Zpos c).
  Proof. now apply IZR_lt. Qed.

  Lemma add_lt {strict s p} c : below strict s -> p < 0 -> below true (s + IZR (Zpos c) * p).
  Proof.
    intros sum%weaken h%(Rmult_lt_compat_l _ _ _ (positive c)).
    pose proof (Rplus_le_lt_compat _ _ _ _ sum h) as total.
    now rewrite Rmult_0_r, Rplus_0_r in total.
  Qed.

  Lemma add_eq {strict s p} c : below strict s -> p = 0 -> below strict (s + IZR c * p).
  Proof. intros ? ->. now rewrite Rmult_0_r, Rplus_0_r. Qed.

  Lemma add_le {strict s p} c : below strict s -> p <= 0 -> below strict (s + IZR (Zpos c) * p).
  Proof.
    intros sum [h | h]; [|now apply add_eq].
    pose proof (add_lt c sum h) as total.
    destruct strict; [exact total | exact (weaken total)].
  Qed.

  Lemma absurd strict n : (if strict : bool then 0 <=? n else 0 <? n)%Z = true -> ~ below strict (IZR n).
  Proof.
    destruct strict.
    - intros ?%Z.leb_le. now apply Rle_not_lt, IZR_le.
    - intros ?%Z.ltb_lt. now apply Rlt_not_le, IZR_lt.
  Qed.

  Lemma numerator {strict s d} : below strict (s / IZR (Zpos d)) -> below strict s.
  Proof.
    intro h. replace s with (0 + IZR (Zpos d) * (s / IZR (Zpos d))) by (field; apply Rgt_not_eq, positive).
    destruct strict; [exact (@add_lt false _ _ d (Rle_refl 0) h) | exact (@add_le false _ _ d (Rle_refl 0) h)].
  Qed.

  Ltac against_zero h :=
    lazymatch type of h with
    | _ <= _ => constr:(Rle_minus _ _ h)
    | _ >= _ => constr:(Rle_minus _ _ (Rge_le _ _ h))
    | _ < _ => constr:(Rlt_minus _ _ h)
    | _ > _ => constr:(Rlt_minus _ _ (Rgt_lt _ _ h))
    | @eq R _ _ => constr:(Rminus_diag_eq _ _ h)
    end.

  Ltac add sum c h :=
    lazymatch constr:((c, h)) with
    | (_, Rminus_diag_eq _ _ _) => constr:(add_eq c sum h)
    | (Zpos ?c, Rle_minus _ _ _) => constr:(add_le c sum h)
    | (Zpos ?c, Rlt_minus _ _ _) => constr:(add_lt c sum h)
    end.

  Ltac close total := try apply numerator in total; revert total; apply absurd; reflexivity.
  Ltac refute total :=
    lazymatch type of total with
    | below _ ?s => first [ring_simplify s in total; close total | field_simplify s in total; close total]
    end.
End OverR.

(** The conjunction of [found] and every other hypothesis that [against_zero] accepts. *)
Ltac gather against_zero found :=
  match goal with
  | h : _ |- _ =>
      let fact := against_zero h in
      lazymatch found with context [fact] => fail | _ => gather against_zero (conj fact found) end
  | _ => found
  end.

Ltac combine add sum multipliers facts :=
  lazymatch constr:((multipliers, facts)) with
  | (nil, _) => sum
  | (cons Z0 ?cs, conj _ ?rest) => combine add sum cs rest
  | (cons ?c ?cs, conj ?h ?rest) => let sum := add sum c h in combine add sum cs rest
  end.

Ltac refute_with multipliers_for against_zero zero add refute :=
  let facts := gather against_zero I in
  let multipliers := multipliers_for facts in
  let total := fresh in
  first
    [ let sum := combine add zero multipliers facts in pose proof sum as total; refute total
    | fail 1 "mmlink: the answer did not check" ].

(** Proves a comparison in [Z] or [R] by contradiction, and any other goal from absurd hypotheses. *)
Ltac by_farkas multipliers_for :=
  let over_Z := idtac; refute_with multipliers_for OverZ.against_zero (Z.le_refl 0) OverZ.add OverZ.refute in
  let over_R := idtac; refute_with multipliers_for OverR.against_zero (Rle_refl 0 : OverR.below false 0) OverR.add OverR.refute in
  let has against_zero := idtac; match goal with h : _ |- _ => let fact := against_zero h in idtac end in
  intros;
  lazymatch goal with
  | |- ~ _ => intro; by_farkas multipliers_for
  | |- (_ <= _)%Z => apply Z.nlt_ge; intro; over_Z
  | |- (_ < _)%Z => apply Z.nle_gt; intro; over_Z
  | |- (_ >= _)%Z => apply Z.le_ge; by_farkas multipliers_for
  | |- (_ > _)%Z => apply Z.lt_gt; by_farkas multipliers_for
  | |- @eq Z _ _ => apply Z.le_antisymm; by_farkas multipliers_for
  | |- (_ <= _)%R => apply Rnot_lt_le; intro; over_R
  | |- (_ < _)%R => apply Rnot_le_lt; intro; over_R
  | |- (_ >= _)%R => apply Rle_ge; by_farkas multipliers_for
  | |- (_ > _)%R => apply Rlt_gt; by_farkas multipliers_for
  | |- @eq R _ _ => apply Rle_antisym; by_farkas multipliers_for
  | _ => exfalso; tryif has OverR.against_zero then (try (has OverZ.against_zero; over_Z); over_R) else over_Z
  end.

(** [farkas] proves a goal from the linear equations and inequalities in the context. *)
Ltac farkas :=
  by_farkas ltac:(fun facts => let statement := type of facts in constr:(ltac:(mmlink_farkas statement))).

(** [farkas_with cs] is the check alone. It takes a multiplier for each of them, oldest first. *)
Ltac farkas_with multipliers := by_farkas ltac:(fun _ => multipliers).
