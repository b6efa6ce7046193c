(* Rules for RuleLibrary.lean, in the form that the paper gives. *)
LeanForm[LeanApp[LeanConst["triple", _], x_]] := Inactive[Times][3, LeanForm[x]]
