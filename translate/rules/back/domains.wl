(* Domains as types, and membership of them. *)

PreForm[Automatic] := PreHole
PreForm[NonNegativeIntegers] := PreConst["Nat"]
PreForm[Integers] := PreConst["Int"]
PreForm[Rationals] := PreConst["Rat"]
PreForm[Reals] := PreConst["Real"]
PreForm[Complexes] := PreConst["Complex"]
PreForm[Booleans] := PreConst["Prop"]

PreForm[Element[(List | Alternatives)[x_], set_]] := PreForm[Element[x, set]]
PreForm[Element[(List | Alternatives)[x_, rest__], set_]] := PreForm[Element[x, set] && Element[{rest}, set]]
PreForm[Element[x_, Primes]] := PreApp[PreConst["Nat.Prime"], PreNatural[PreForm[x]]]
PreForm[Element[x_, PositiveIntegers]] := PreForm[Element[x, NonNegativeIntegers] && x > 0]
PreForm[Element[x_, set : NonNegativeIntegers | Integers | Rationals | Reals | Complexes]] :=
  PreApp[PreConst["Exists"], PreLambda[k, PreForm[set], PreForm[x == k]]]
PreForm[Element[x_, set_]] := PreApp[PreConst["Membership.mem"], PreForm[set, x]]
PreForm[NotElement[x_, set_]] := PreForm[!Element[x, set]]
