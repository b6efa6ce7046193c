(* Mathlib's real and complex functions. Where the Wolfram Language leaves the reals, or has no
   value, Mathlib has chosen one: the last part of each LeanProviso. *)

LeanForm[LeanCall["Real.pi"]] := Pi
LeanForm[LeanCall["Complex.I"]] := I
LeanForm[LeanCall["Real.eulerMascheroniConstant"]] := EulerGamma
LeanForm[LeanCall["Real.goldenRatio" | "goldenRatio"]] := GoldenRatio

LeanForm[LeanCall["Real.exp" | "Complex.exp", x_]] := Exp[LeanForm[x]]
LeanForm[LeanCall["Real.sin" | "Complex.sin", x_]] := Sin[LeanForm[x]]
LeanForm[LeanCall["Real.cos" | "Complex.cos", x_]] := Cos[LeanForm[x]]
LeanForm[LeanCall["Real.sinh" | "Complex.sinh", x_]] := Sinh[LeanForm[x]]
LeanForm[LeanCall["Real.cosh" | "Complex.cosh", x_]] := Cosh[LeanForm[x]]
LeanForm[LeanCall["Real.tanh", x_]] := Tanh[LeanForm[x]]
LeanForm[LeanCall["Real.arctan", x_]] := ArcTan[LeanForm[x]]
LeanForm[LeanCall["Real.arsinh", x_]] := ArcSinh[LeanForm[x]]

LeanForm[LeanCall["Real.tan", x_]] := LeanProviso[LeanForm[LeanCall["Real.cos", x]] != 0, Tan[LeanForm[x]], 0]
LeanForm[LeanCall["Real.cot", x_]] := LeanProviso[LeanForm[LeanCall["Real.sin", x]] != 0, Cot[LeanForm[x]], 0]
LeanForm[LeanCall["Complex.tan", z_]] := LeanProviso[LeanForm[LeanCall["Complex.cos", z]] != 0, Tan[LeanForm[z]], 0]
LeanForm[LeanCall["Complex.cot", z_]] := LeanProviso[LeanForm[LeanCall["Complex.sin", z]] != 0, Cot[LeanForm[z]], 0]
LeanForm[LeanCall["Complex.tanh", z_]] := LeanProviso[LeanForm[LeanCall["Complex.cosh", z]] != 0, Tanh[LeanForm[z]], 0]

LeanForm[LeanCall["Real.arcsin", x_]] :=
  LeanProviso[LeanForm[x] >= -1 && LeanForm[x] <= 1, ArcSin[LeanForm[x]], Sign[LeanForm[x]] Pi / 2]
LeanForm[LeanCall["Real.arccos", x_]] :=
  LeanProviso[LeanForm[x] >= -1 && LeanForm[x] <= 1, ArcCos[LeanForm[x]], If[LeanForm[x] > 0, 0, Pi]]

LeanForm[LeanCall["Real.sqrt", x_]] := LeanProviso[LeanForm[x] >= 0, Sqrt[LeanForm[x]], 0]
LeanForm[LeanCall["Real.log", x_]] := LeanProviso[LeanForm[x] > 0, Log[LeanForm[x]], If[LeanForm[x] == 0, 0, Log[-LeanForm[x]]]]
LeanForm[LeanCall["Complex.log", z_]] := LeanProviso[LeanForm[z] != 0, Log[LeanForm[z]], 0]
LeanForm[LeanCall["Real.logb", b_, x_]] :=
  With[{top = LeanForm[LeanCall["Real.log", x]], bottom = LeanForm[LeanCall["Real.log", b]]},
    LeanProviso[LeanForm[b] > 0 && LeanForm[b] != 1, top / bottom, If[bottom == 0, 0, top / bottom]]]

LeanForm[LeanCall["HPow.hPow", LeanReal, LeanReal, _, i_, x_, y_]] := LeanForm[LeanCall["Real.rpow", x, y]] /; LeanArithmeticQ[LeanReal, i]
LeanForm[LeanCall["HPow.hPow", LeanComplex, LeanComplex, _, i_, z_, w_]] :=
  LeanForm[LeanCall["Complex.cpow", z, w]] /; LeanArithmeticQ[LeanComplex, i]

LeanForm[LeanCall["Real.rpow", x_, y_]] :=
  LeanProviso[LeanForm[x] > 0, LeanForm[x]^LeanForm[y],
    If[LeanForm[x] == 0, If[LeanForm[y] == 0, 1, 0], (-LeanForm[x])^LeanForm[y] Cos[Pi LeanForm[y]]]] /; LeanBeyondPolynomials
LeanForm[LeanCall["Complex.cpow", z_, w_]] :=
  LeanProviso[LeanForm[z] != 0, LeanForm[z]^LeanForm[w], If[LeanForm[w] == 0, 1, 0]] /; LeanBeyondPolynomials

(* Gamma is 0 at its poles. *)
LeanForm[LeanCall["Real.Gamma", x_]] :=
  LeanProviso[LeanForm[x] > 0, Gamma[LeanForm[x]], If[LeanForm[x] == Floor[LeanForm[x]], 0, Gamma[LeanForm[x]]]]

LeanForm[LeanCall["Complex.mk", x_, y_]] := LeanForm[x] + I LeanForm[y]
LeanForm[LeanCall["Complex.re", z_] | LeanProj["Complex", 0, z_]] := Re[LeanForm[z]]
LeanForm[LeanCall["Complex.im", z_] | LeanProj["Complex", 1, z_]] := Im[LeanForm[z]]
LeanForm[LeanCall["Complex.arg", z_]] := LeanProviso[LeanForm[z] != 0, Arg[LeanForm[z]], 0]
LeanForm[LeanCall["Norm.norm", t : LeanReal | LeanComplex, i_, z_]] := Abs[LeanForm[z]] /; LeanArithmeticQ[t, i]
LeanForm[LeanCall["DFunLike.coe", _, _, _, _, LeanCall["starRingEnd", LeanComplex, _, LeanCall["Complex.instStarRing"]], z_]] :=
  Conjugate[LeanForm[z]]
