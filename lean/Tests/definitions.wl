(* Definitions for one call. *)
squared[e_] := Expand[e^2]
