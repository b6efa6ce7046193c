(* Lists, functions and application. Function with slots arrives with its parameters named. *)

PreForm[{items___}] := PreList[PreForm[items]]
PreForm[Length[items_]] := PreApp[PreConst["List.length"], PreForm[items]]
PreForm[Total[items_]] := PreApp[PreConst["List.sum"], PreForm[items]]

PreForm[Function[{}, body_]] := PreForm[body]
PreForm[Function[{x_, rest___}, body_]] := PreLambda[x, PreHole, PreForm[Function[{rest}, body]]]
PreForm[Function[x_, body_]] := PreLambda[x, PreHole, PreForm[body]]
PreForm[Identity] := PreConst["id"]
PreForm[Composition[fs__]] := PreFold[PreConst["Function.comp"], PreForm[fs]]

PreForm[(HoldForm | Hold | Defer | Inactive)[e_]] := PreForm[e]
PreForm[Inactive[f_][args___]] := PreForm[f[args]]
(* A Lean application in which the kernel has computed an argument. *)
PreForm[LeanApp[f_, x_]] := PreApp[PreForm[f, x]]
