(* Derivatives and integrals. In Mathlib both are 0 where they do not exist, so an exact
   translation takes only functions that are evidently smooth. *)

LeanForm[LeanCall["deriv", s_, field_, t_, group_, _, topology_, f_, at_]] :=
  With[{x = LeanFresh[f, s]},
    With[{y = LeanForm[LeanApp[f, x]]},
      If[LeanInexact || LeanSmoothQ[y, x], D[y, x] /. x -> LeanForm[at], $Failed]]] /;
    LeanInexact || MatchQ[s, LeanReal] && LeanStandardQ[field] && LeanArithmeticQ[t, group] && LeanStandardQ[topology]

LeanVolume = LeanCall["MeasureTheory.MeasureSpace.volume", _, LeanCall["Real.measureSpace"]]

LeanForm[LeanCall["intervalIntegral", t_, group_, _, f_, a_, b_, LeanVolume]] :=
  With[{x = LeanFresh[f, LeanReal]},
    With[{y = LeanForm[LeanApp[f, x]]},
      If[LeanInexact || LeanSmoothQ[y, x], Integrate[y, {x, LeanForm[a], LeanForm[b]}], $Failed]]] /; LeanArithmeticQ[t, group]
