(* Lists, arrays and pairs. LeanCons fails, and so leaves an atom, unless the tail is written out. *)

LeanForm[LeanCall["List.nil", _]] := {}
LeanForm[LeanCall["List.cons", _, x_, rest_]] := LeanCons[LeanForm[x], LeanForm[rest]]
LeanForm[LeanCall["List.toArray" | "Array.mk", _, items_]] := LeanForm[items]

LeanForm[LeanCall["Prod.mk", _, _, x_, y_]] := {LeanForm[x], LeanForm[y]}
LeanForm[LeanCall["Prod.fst", _, _, LeanCall["Prod.mk", _, _, x_, _]] | LeanProj["Prod", 0, LeanCall["Prod.mk", _, _, x_, _]]] := LeanForm[x]
LeanForm[LeanCall["Prod.snd", _, _, LeanCall["Prod.mk", _, _, _, y_]] | LeanProj["Prod", 1, LeanCall["Prod.mk", _, _, _, y_]]] := LeanForm[y]
