(* Mathlib's ![a, b] and !![a, b; c, d]. A kernel takes a symbol for a number, so operations
   translate only on matrices that are written out. *)

LeanForm[LeanCall["Matrix.vecEmpty", _]] := {}
LeanForm[LeanCall["Matrix.vecCons", _, _, x_, rest_]] := LeanCons[LeanForm[x], LeanForm[rest]]
LeanForm[LeanCall["DFunLike.coe", _, _, _, _, LeanCall["Matrix.of", _, _, _], rows : LeanCall["Matrix.vecCons", _, _, _, _]]] := LeanForm[rows]

LeanRowsQ[LeanCall["Matrix.vecCons", _, _, row_, rest_]] := LeanRowQ[row] && (MatchQ[rest, LeanCall["Matrix.vecEmpty", _]] || LeanRowsQ[rest])
LeanRowsQ[_] := False
LeanRowQ[LeanCall["Matrix.vecCons", _, _, _, rest_]] := MatchQ[rest, LeanCall["Matrix.vecEmpty", _]] || LeanRowQ[rest]
LeanRowQ[_] := False

LeanMatrixQ[LeanCall["DFunLike.coe", _, _, _, _, LeanCall["Matrix.of", _, _, _], rows_]] := LeanRowsQ[rows]
LeanMatrixQ[LeanCall["Matrix.transpose", _, _, _, a_]] := LeanMatrixQ[a]
LeanMatrixQ[LeanCall["HAdd.hAdd" | "HSub.hSub" | "HMul.hMul", LeanMatrixType, LeanMatrixType, _, _, a_, b_]] :=
  LeanInexact && LeanMatrixQ[a] && LeanMatrixQ[b]
LeanMatrixQ[_] := False

LeanForm[e : LeanCall["HAdd.hAdd", LeanMatrixType, _, _, _, a_, b_]] := LeanForm[a] + LeanForm[b] /; LeanMatrixQ[e]
LeanForm[e : LeanCall["HSub.hSub", LeanMatrixType, _, _, _, a_, b_]] := LeanForm[a] - LeanForm[b] /; LeanMatrixQ[e]
LeanForm[e : LeanCall["HMul.hMul", LeanMatrixType, _, _, _, a_, b_]] := LeanForm[a] . LeanForm[b] /; LeanMatrixQ[e]
LeanForm[LeanCall["Matrix.transpose", _, _, _, a_]] := Transpose[LeanForm[a]] /; LeanMatrixQ[a]
LeanForm[LeanCall["Matrix.det", _, _, _, t_, ring_, a_]] := Det[LeanForm[a]] /; LeanArithmeticQ[t, ring] && LeanMatrixQ[a]
