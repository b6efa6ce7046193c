(* Types, and where an operation means what it does in the Wolfram Language. *)

LeanNat = LeanCall["Nat"]
LeanInt = LeanCall["Int"]
LeanReal = LeanCall["Real"]
LeanComplex = LeanCall["Complex"]
LeanProp = LeanSort[0]

LeanIntegerType = LeanConst["Nat" | "Int", _]
LeanOrderedType = LeanConst["Nat" | "Int" | "Rat" | "Real", _]
LeanNumberType = LeanConst["Nat" | "Int" | "Rat" | "Real" | "Complex", _]
LeanMatrixType = LeanCall["Matrix", _, _, _]

LeanInexact := LeanMode =!= "exact"

(* A checker of polynomial identities sees a cast or a conditional as an atom, so the kernel must too. *)
LeanBeyondPolynomials := LeanMode =!= "polynomial"

(* An exact translation wants a type of numbers with its usual operation. Any other type may wrap,
   have a characteristic or not commute. *)
LeanArithmeticQ[LeanNumberType, instance_] := LeanInexact || LeanStandardQ[instance]
LeanArithmeticQ[LeanMatrixType, _] := False
LeanArithmeticQ[_, _] := LeanInexact

LeanOrderQ[LeanOrderedType, instance_] := LeanInexact || LeanStandardQ[instance]
LeanOrderQ[_, _] := LeanInexact

LeanDomain[LeanNat] := NonNegativeIntegers
LeanDomain[LeanInt] := Integers
LeanDomain[LeanCall["Rat"]] := Rationals
LeanDomain[LeanReal] := Reals
LeanDomain[LeanComplex] := Complexes
LeanDomain[LeanProp] := Booleans

(* A term does not carry its type, so an atom learns its domain from the term around it. *)
LeanOperandTypes[LeanCall["HAdd.hAdd" | "HSub.hSub" | "HMul.hMul" | "HDiv.hDiv" | "HMod.hMod" | "HPow.hPow" | "HSMul.hSMul", s_, t_, _, _, x_, y_]] :=
  {x -> s, y -> t}
LeanOperandTypes[LeanCall["LE.le" | "LT.lt" | "GE.ge" | "GT.gt" | "Min.min" | "Max.max" | "Dvd.dvd", t_, _, x_, y_]] := {x -> t, y -> t}
LeanOperandTypes[LeanCall["Eq" | "Ne", t_, x_, y_]] := {x -> t, y -> t}
LeanOperandTypes[LeanCall["Neg.neg" | "Inv.inv" | "Norm.norm" | "Even" | "Odd", t_, _, x_]] := {x -> t}
LeanOperandTypes[LeanCall["abs", t_, _, _, x_]] := {x -> t}
LeanOperandTypes[LeanCall["Nat.cast" | "NatCast.natCast", _, _, n_]] := {n -> LeanNat}
LeanOperandTypes[LeanCall["Int.cast" | "IntCast.intCast", _, _, n_]] := {n -> LeanInt}
LeanOperandTypes[LeanCall["And" | "Or" | "Iff", p_, q_]] := {p -> LeanProp, q -> LeanProp}
LeanOperandTypes[LeanCall["Not", p_]] := {p -> LeanProp}
LeanOperandTypes[LeanCall["Real.sin" | "Real.cos" | "Real.tan" | "Real.exp" | "Real.log" | "Real.sqrt" | "Complex.ofReal", x_]] := {x -> LeanReal}
LeanOperandTypes[_] := {}
