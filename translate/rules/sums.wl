(* Finite sums and products. A kernel's closed form is right for an empty range only if the upper
   limit is just below the lower one, so a range that may be reversed needs a proviso. *)

LeanBigOperator = "Finset.sum" | "Finset.prod"

LeanOver["Finset.sum", f_, t_, from_, to_] := With[{k = LeanFresh[f, t]}, Sum[LeanForm[LeanApp[f, k]], {k, from, to}]]
LeanOver["Finset.prod", f_, t_, from_, to_] := With[{k = LeanFresh[f, t]}, Product[LeanForm[LeanApp[f, k]], {k, from, to}]]
LeanUnit["Finset.sum"] := 0
LeanUnit["Finset.prod"] := 1

LeanForm[LeanCall[op : LeanBigOperator, s_, t_, i_, LeanCall["Finset.range", n_], f_]] :=
  LeanOver[op, f, s, 0, LeanValue[LeanForm[n] - 1]] /; LeanArithmeticQ[t, i]
LeanForm[LeanCall[op : LeanBigOperator, s : LeanIntegerType, t_, i_, LeanCall["Finset.Icc", _, order_, _, a_, b_], f_]] :=
  LeanProviso[LeanForm[a] <= LeanForm[b] + 1, LeanOver[op, f, s, LeanForm[a], LeanForm[b]], LeanUnit[op]] /;
    LeanArithmeticQ[t, i] && LeanOrderQ[s, order]
LeanForm[LeanCall[op : LeanBigOperator, s : LeanIntegerType, t_, i_, LeanCall["Finset.Ico", _, order_, _, a_, b_], f_]] :=
  LeanProviso[LeanForm[a] <= LeanForm[b], LeanOver[op, f, s, LeanForm[a], LeanValue[LeanForm[b] - 1]], LeanUnit[op]] /;
    LeanArithmeticQ[t, i] && LeanOrderQ[s, order]
LeanForm[LeanCall[op : LeanBigOperator, s : LeanCall["Fin", n_], t_, i_, LeanCall["Finset.univ", _, _], f_]] :=
  LeanOver[op, f, s, 0, LeanValue[LeanForm[n] - 1]] /; LeanArithmeticQ[t, i]

(* The index of such a sum stands for its value. *)
LeanForm[LeanCall["Fin.val", _, k : LeanVar[_] | _Symbol]] := LeanForm[k] /; LeanBeyondPolynomials
