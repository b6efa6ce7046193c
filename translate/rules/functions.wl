(* Functions, their application, and let. An entry of env may be a term as well as a symbol. *)

LeanForm[LeanLambda[name_, _, t_, body_], env_] := With[{x = LeanFresh[name, t]}, Function[x, LeanForm[body, Prepend[env, x]]]]
LeanForm[LeanApp[LeanLambda[_, _, _, body_], x_], env_] := LeanForm[body, Prepend[env, x]]
LeanForm[LeanLet[_, _, value_, body_, _], env_] := LeanForm[body, Prepend[env, value]]
LeanForm[LeanCall["letFun", _, _, value_, f_]] := LeanForm[LeanApp[f, value]]
LeanForm[LeanCall["id", _, x_]] := LeanForm[x] /; LeanBeyondPolynomials
LeanForm[LeanCall["Function.comp", _, _, _, f_, g_, x_]] := LeanForm[LeanApp[f, LeanApp[g, x]]] /; LeanBeyondPolynomials

(* A local function of numbers is an unknown function, so the kernel sees its arguments. *)
LeanValueType = LeanConst["Nat" | "Int" | "Rat" | "Real" | "Complex", _] | LeanSort[0]

LeanForm[LeanApp[f : LeanLocal[_, _, _, LeanPi[_, _, LeanNumberType, LeanValueType]], x_]] :=
  LeanForm[f][LeanForm[x]] /; LeanBeyondPolynomials
LeanForm[LeanApp[LeanApp[f : LeanLocal[_, _, _, LeanPi[_, _, LeanNumberType, LeanPi[_, _, LeanNumberType, LeanValueType]]], x_], y_]] :=
  LeanForm[f][LeanForm[x], LeanForm[y]] /; LeanBeyondPolynomials
