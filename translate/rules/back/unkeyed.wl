(* The rule of last resort, in the last file: translate the head and the arguments, and apply. *)

PreForm[f_[args__]] := PreApp[PreForm[f, args]]
