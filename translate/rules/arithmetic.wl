(* The operations of rings and fields. Lean's are total: the last part of each LeanProviso is its
   value where the Wolfram Language has none, or another. *)

LeanForm[LeanCall["HAdd.hAdd", t_, t_, _, i_, x_, y_]] := LeanForm[x] + LeanForm[y] /; LeanArithmeticQ[t, i]
LeanForm[LeanCall["HMul.hMul", t_, t_, _, i_, x_, y_]] := LeanForm[x] LeanForm[y] /; LeanArithmeticQ[t, i]
LeanForm[LeanCall["Neg.neg", t_, i_, x_]] := -LeanForm[x] /; LeanArithmeticQ[t, i]
LeanForm[LeanCall["HSMul.hSMul", LeanIntegerType, t_, _, i_, n_, x_]] :=
  LeanForm[n] LeanForm[x] /; LeanBeyondPolynomials && LeanArithmeticQ[t, i]

LeanForm[LeanCall["HSub.hSub", LeanNat, LeanNat, _, i_, x_, y_]] := Max[LeanForm[x] - LeanForm[y], 0] /; LeanArithmeticQ[LeanNat, i]
LeanForm[LeanCall["HSub.hSub", t_, t_, _, i_, x_, y_]] := LeanForm[x] - LeanForm[y] /; LeanArithmeticQ[t, i]

(* Division on the integers is Euclidean: the remainder is never negative. *)
LeanForm[LeanCall["HDiv.hDiv", t : LeanIntegerType, t_, _, i_, x_, y_]] := LeanQuotient[LeanForm[x], LeanForm[y]] /; LeanArithmeticQ[t, i]
LeanForm[LeanCall["HMod.hMod", t : LeanIntegerType, t_, _, i_, x_, y_]] := LeanRemainder[LeanForm[x], LeanForm[y]] /; LeanArithmeticQ[t, i]

LeanQuotient[x_, y_] := If[y == 0, 0, Quotient[x, y]] /; LeanEvidentQ[y >= 0]
LeanQuotient[x_, y_] := If[y == 0, 0, Sign[y] Quotient[x, Abs[y]]]
LeanRemainder[x_, y_] := If[y == 0, x, Mod[x, y]] /; LeanEvidentQ[y >= 0]
LeanRemainder[x_, y_] := If[y == 0, x, Mod[x, Abs[y]]]

LeanForm[LeanCall["HDiv.hDiv", t_, t_, _, i_, x_, y_]] := LeanProviso[LeanForm[y] != 0, LeanForm[x] / LeanForm[y], 0] /; LeanArithmeticQ[t, i]
LeanForm[LeanCall["Inv.inv", t_, i_, x_]] := LeanProviso[LeanForm[x] != 0, LeanForm[x]^-1, 0] /; LeanArithmeticQ[t, i]

(* In Lean 0 ^ 0 is 1, and 0 ^ -1 is 0. *)
LeanForm[LeanCall["HPow.hPow", t_, LeanIntegerType, _, i_, _, LeanCall["OfNat.ofNat", s_, LeanLit[0], j_]]] :=
  1 /; LeanArithmeticQ[t, i] && LeanArithmeticQ[s, j]
LeanForm[LeanCall["HPow.hPow", t_, s : LeanIntegerType, _, i_, x_, n_]] :=
  LeanProviso[LeanForm[x] != 0 || LeanForm[n] > 0, LeanForm[x]^LeanForm[n], If[LeanForm[n] == 0, 1, 0]] /;
    LeanArithmeticQ[t, i] && (LeanBeyondPolynomials || MatchQ[s, LeanNat])

(* The functions behind the notation, which `simp` and `unfold` leave in goals. *)
LeanForm[LeanCall["Nat.succ", n_]] := LeanForm[n] + 1 /; LeanBeyondPolynomials
LeanForm[LeanCall["Nat.pred", n_]] := Max[LeanForm[n] - 1, 0]
LeanForm[LeanCall["Nat.add" | "Int.add" | "Rat.add", x_, y_]] := LeanForm[x] + LeanForm[y] /; LeanBeyondPolynomials
LeanForm[LeanCall["Nat.mul" | "Int.mul" | "Rat.mul", x_, y_]] := LeanForm[x] LeanForm[y] /; LeanBeyondPolynomials
LeanForm[LeanCall["Int.sub" | "Rat.sub", x_, y_]] := LeanForm[x] - LeanForm[y] /; LeanBeyondPolynomials
LeanForm[LeanCall["Int.neg" | "Rat.neg", x_]] := -LeanForm[x] /; LeanBeyondPolynomials
LeanForm[LeanCall["Nat.sub", x_, y_]] := Max[LeanForm[x] - LeanForm[y], 0]
LeanForm[LeanCall["Nat.div" | "Int.ediv", x_, y_]] := LeanQuotient[LeanForm[x], LeanForm[y]]
LeanForm[LeanCall["Nat.mod" | "Int.emod", x_, y_]] := LeanRemainder[LeanForm[x], LeanForm[y]]
