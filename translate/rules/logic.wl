(* Connectives and quantifiers. *)

LeanForm[LeanCall["True" | "Bool.true"]] := True
LeanForm[LeanCall["False" | "Bool.false"]] := False
LeanForm[LeanCall["Not" | "Bool.not", p_]] := !LeanForm[p]
LeanForm[LeanCall["And" | "Bool.and", p_, q_]] := LeanForm[p] && LeanForm[q]
LeanForm[LeanCall["Or" | "Bool.or", p_, q_]] := LeanForm[p] || LeanForm[q]
LeanForm[LeanCall["Iff", p_, q_]] := Equivalent[LeanForm[p], LeanForm[q]]
LeanForm[LeanCall["Decidable.decide", p_, _]] := LeanForm[p]
LeanForm[LeanCall["ite", _, p_, _, x_, y_]] := If[LeanForm[p], LeanForm[x], LeanForm[y]] /; LeanBeyondPolynomials

LeanMember[x_, LeanNat] := Element[x, Integers] && x >= 0
LeanMember[x_, t_] := Element[x, LeanDomain[t]]

LeanForm[LeanPi[name_, _, t : LeanNumberType, body_], env_] :=
  With[{x = LeanFresh[name, t]}, ForAll[x, LeanMember[x, t], LeanForm[body, Prepend[env, x]]]]
LeanForm[LeanCall["Exists", t : LeanNumberType, p_]] :=
  With[{x = LeanFresh[p, t]}, Exists[x, LeanMember[x, t], LeanForm[LeanApp[p, x]]]]

(* Any other type may be empty or finite, so an exact translation does not quantify over it. *)
LeanForm[LeanPi[name_, _, t_, body_], env_] :=
  With[{x = LeanFresh[name, t]},
    With[{claim = LeanForm[body, Prepend[env, x]]},
      If[LeanDependsQ[claim, x], If[LeanInexact, ForAll[x, claim], $Failed], Implies[LeanForm[t], claim]]]]
LeanForm[LeanCall["Exists", t_, p_]] := With[{x = LeanFresh[p, t]}, Exists[x, LeanForm[LeanApp[p, x]]]] /; LeanInexact
