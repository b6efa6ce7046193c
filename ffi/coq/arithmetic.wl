(* Coq's Z and R, in both directions. The plugin loads these in place of the built-in rules. *)

LeanDomain[LeanCall["Coq.Numbers.BinNums.Z"]] := Integers
LeanDomain[LeanCall["Coq.Reals.Rdefinitions.RbaseSymbolsImpl.R"]] := Reals

(* Numerals are chains of constructors. One that ends in a variable has no value, and is an atom. *)
LeanPositive[LeanCall["Coq.Numbers.BinNums.xH"]] := 1
LeanPositive[LeanCall["Coq.Numbers.BinNums.xO", p_]] := LeanValue[2 LeanPositive[p]]
LeanPositive[LeanCall["Coq.Numbers.BinNums.xI", p_]] := LeanValue[2 LeanPositive[p] + 1]
LeanInteger[LeanCall["Coq.Numbers.BinNums.Z0"]] := 0
LeanInteger[LeanCall["Coq.Numbers.BinNums.Zpos", p_]] := LeanPositive[p]
LeanInteger[LeanCall["Coq.Numbers.BinNums.Zneg", p_]] := LeanValue[-LeanPositive[p]]
LeanUnary[LeanCall["Coq.Init.Datatypes.O"]] := 0
LeanUnary[LeanCall["Coq.Init.Datatypes.S", n_]] := LeanValue[LeanUnary[n] + 1]

LeanForm[LeanCall["Coq.Init.Logic.eq", _, a_, b_]] := LeanForm[a] == LeanForm[b]

(* Z. Its division rounds, so it has no rule. *)
LeanForm[n : (LeanCall["Coq.Numbers.BinNums.Z0"] | LeanCall["Coq.Numbers.BinNums.Zpos", _] |
  LeanCall["Coq.Numbers.BinNums.Zneg", _])] := LeanInteger[n]
LeanForm[LeanCall["Coq.ZArith.BinInt.Z.add", a_, b_]] := LeanForm[a] + LeanForm[b]
LeanForm[LeanCall["Coq.ZArith.BinInt.Z.sub", a_, b_]] := LeanForm[a] - LeanForm[b]
LeanForm[LeanCall["Coq.ZArith.BinInt.Z.opp", a_]] := -LeanForm[a]
LeanForm[LeanCall["Coq.ZArith.BinInt.Z.mul", a_, b_]] := LeanForm[a] LeanForm[b]
LeanForm[LeanCall["Coq.ZArith.BinInt.Z.pow", a_, LeanCall["Coq.Numbers.BinNums.Zpos", n_]]] := LeanForm[a]^LeanPositive[n]
LeanForm[LeanCall["Coq.ZArith.BinInt.Z.le", a_, b_]] := LeanForm[a] <= LeanForm[b]

(* R *)
LeanForm[LeanCall["Coq.Reals.Rdefinitions.IZR", n_]] := LeanInteger[n]
LeanForm[LeanCall["Coq.Reals.Rdefinitions.RbaseSymbolsImpl.Rplus", a_, b_]] := LeanForm[a] + LeanForm[b]
LeanForm[LeanCall["Coq.Reals.Rdefinitions.Rminus", a_, b_]] := LeanForm[a] - LeanForm[b]
LeanForm[LeanCall["Coq.Reals.Rdefinitions.RbaseSymbolsImpl.Ropp", a_]] := -LeanForm[a]
LeanForm[LeanCall["Coq.Reals.Rdefinitions.RbaseSymbolsImpl.Rmult", a_, b_]] := LeanForm[a] LeanForm[b]
LeanForm[LeanCall["Coq.Reals.Rdefinitions.Rdiv", a_, b_]] := LeanForm[a]/LeanForm[b]
LeanForm[LeanCall["Coq.Reals.Rdefinitions.RinvImpl.Rinv", a_]] := 1/LeanForm[a]
LeanForm[LeanCall["Coq.Reals.Rpow_def.pow", a_, n_]] := LeanForm[a]^LeanUnary[n]
LeanForm[LeanCall["Coq.Reals.Rdefinitions.Rle", a_, b_]] := LeanForm[a] <= LeanForm[b]
LeanForm[LeanCall["Coq.Reals.Rdefinitions.RbaseSymbolsImpl.Rlt", a_, b_]] := LeanForm[a] < LeanForm[b]

(* The way back. The plugin takes the first reading that has the expected type. *)
PreForm[Add[a_, b_]] := PreFirst[
  PreApp[PreConst["Coq.ZArith.BinInt.Z.add"], PreForm[a, b]],
  PreApp[PreConst["Coq.Reals.Rdefinitions.RbaseSymbolsImpl.Rplus"], PreForm[a, b]]]
PreForm[Subtract[a_, b_]] := PreFirst[
  PreApp[PreConst["Coq.ZArith.BinInt.Z.sub"], PreForm[a, b]],
  PreApp[PreConst["Coq.Reals.Rdefinitions.Rminus"], PreForm[a, b]]]
PreForm[Minus[a_]] := PreFirst[
  PreApp[PreConst["Coq.ZArith.BinInt.Z.opp"], PreForm[a]],
  PreApp[PreConst["Coq.Reals.Rdefinitions.RbaseSymbolsImpl.Ropp"], PreForm[a]]]
PreForm[Multiply[a_, b_]] := PreFirst[
  PreApp[PreConst["Coq.ZArith.BinInt.Z.mul"], PreForm[a, b]],
  PreApp[PreConst["Coq.Reals.Rdefinitions.RbaseSymbolsImpl.Rmult"], PreForm[a, b]]]
PreForm[Power[a_, n_]] := PreFirst[
  PreApp[PreConst["Coq.ZArith.BinInt.Z.pow"], PreForm[a, n]],
  PreApp[PreConst["Coq.Reals.Rpow_def.pow"], PreForm[a, n]]]
PreForm[Divide[a_, b_]] := PreApp[PreConst["Coq.Reals.Rdefinitions.Rdiv"], PreForm[a, b]]
