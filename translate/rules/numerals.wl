(* Literals and casts. *)

LeanForm[LeanLit[literal_]] := literal
LeanForm[LeanCall["Nat.zero"]] := 0
LeanForm[LeanCall["OfNat.ofNat", t_, n_, i_]] := LeanForm[n] /; LeanArithmeticQ[t, i]
LeanForm[LeanCall["Zero.zero", t_, i_]] := 0 /; LeanArithmeticQ[t, i]
LeanForm[LeanCall["One.one", t_, i_]] := 1 /; LeanArithmeticQ[t, i]

(* 2.5 and 1e-3 are exact rationals, as they are in Lean. *)
LeanForm[LeanCall["OfScientific.ofScientific", t_, i_, m_, LeanCall["Bool.true"], e_]] :=
  LeanValue[LeanForm[m] / 10^LeanForm[e]] /; LeanArithmeticQ[t, i]
LeanForm[LeanCall["OfScientific.ofScientific", t_, i_, m_, LeanCall["Bool.false"], e_]] :=
  LeanValue[LeanForm[m] 10^LeanForm[e]] /; LeanArithmeticQ[t, i]

LeanForm[LeanCall["Nat.cast" | "NatCast.natCast" | "Int.cast" | "IntCast.intCast" | "Rat.cast" | "RatCast.ratCast", t_, i_, x_]] :=
  LeanForm[x] /; LeanBeyondPolynomials && LeanArithmeticQ[t, i]
LeanForm[LeanCall["Int.ofNat" | "Rat.ofInt" | "Complex.ofReal", x_]] := LeanForm[x] /; LeanBeyondPolynomials
LeanForm[LeanCall["Int.negSucc", n_]] := -(LeanForm[n] + 1) /; LeanBeyondPolynomials
LeanForm[LeanCall["Int.toNat", n_]] := Max[LeanForm[n], 0]
LeanForm[LeanCall["Int.natAbs", n_]] := Abs[LeanForm[n]]
