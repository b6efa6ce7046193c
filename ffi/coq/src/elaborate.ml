(** Turns the link's pre-expressions into terms of an expected type. *)

open Link

(** Why a pre-expression has no reading at a type. *)
exception Unfit of Pp.t

let apply (scope : Reflect.t) (path : string) (args : EConstr.t list) : EConstr.t =
  EConstr.applist (Reflect.constant scope path, args)

let binary (name : string) : string = "Coq.Numbers.BinNums." ^ name

let rec positive (scope : Reflect.t) (n : Z.t) : EConstr.t =
  if Z.equal n Z.one then apply scope (binary "xH") []
  else apply scope (binary (if Z.is_even n then "xO" else "xI")) [ positive scope (Z.shift_right n 1) ]

let integer (scope : Reflect.t) (n : Z.t) : EConstr.t =
  if Z.sign n = 0 then apply scope (binary "Z0") []
  else apply scope (binary (if Z.sign n > 0 then "Zpos" else "Zneg")) [ positive scope (Z.abs n) ]

let rec natural (scope : Reflect.t) (n : Z.t) : EConstr.t =
  if Z.sign n = 0 then apply scope "Coq.Init.Datatypes.O" []
  else apply scope "Coq.Init.Datatypes.S" [ natural scope (Z.pred n) ]

let fits (scope : Reflect.t) : EConstr.types -> EConstr.types -> bool = Reductionops.is_conv scope.env scope.sigma
let unfit (scope : Reflect.t) (what : Pp.t) (expected : EConstr.types) =
  raise (Unfit Pp.(what ++ str " is not of type " ++ Reflect.print scope expected))

let numeral (scope : Reflect.t) (expected : EConstr.types) (n : Z.t) : EConstr.t =
  let is path = fits scope expected (Reflect.constant scope path) in
  if is (binary "Z") then integer scope n
  else if is "Coq.Init.Datatypes.nat" then natural scope n
  else if is "Coq.Reals.Rdefinitions.RbaseSymbolsImpl.R" then apply scope "Coq.Reals.Rdefinitions.IZR" [ integer scope n ]
  else unfit scope (Pp.str (Z.to_string n)) expected

let rec term (scope : Reflect.t) (expected : EConstr.types) : expr -> EConstr.t = function
  | Call (Symbol "PreNumeral", [ Integer n ]) -> numeral scope expected n
  | Call (Symbol "PreTerm", [ original ]) -> application scope expected (Reflect.receive scope original) []
  | Call (Symbol "PreApp", Call (Symbol "PreConst", [ String path ]) :: args) ->
      application scope expected (Reflect.constant scope path) args
  | Call (Symbol "PreFirst", [ only ]) -> term scope expected only
  | Call (Symbol "PreFirst", first :: others) -> (
      try term scope expected first with Unfit _ -> term scope expected (call "PreFirst" others))
  | _ -> raise (Unfit (Pp.str "it needs more than constants and numerals"))

(* The result's type is checked before the arguments are read, so a wrong alternative costs nothing. *)
and application (scope : Reflect.t) (expected : EConstr.types) (f : EConstr.t) (args : expr list) : EConstr.t =
  let domains, result = EConstr.decompose_prod_n_assum scope.sigma (List.length args) (Reflect.type_of scope f) in
  if not (fits scope result expected) then unfit scope (Reflect.print scope f) expected;
  let domains = List.rev_map Context.Rel.Declaration.get_type domains in
  EConstr.applist (f, List.map2 (term scope) domains args)
