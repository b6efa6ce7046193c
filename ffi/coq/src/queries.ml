(** Tactics that close a goal with the link's answer. They prove nothing: MMLink.v checks it. *)

open Link

let fail (message : Pp.t) = CErrors.user_err Pp.(str "mmlink: " ++ message)

(** A message of the link's, with the user's terms in place of the symbols that stood for them. *)
let with_legend (scope : Reflect.t) (message : string) (legend : expr list) : Pp.t =
  let meaning word = function
    | Call (Symbol "Rule", [ Symbol name; term ]) when name = word ->
        Some (Printer.pr_econstr_env scope.env scope.sigma (Reflect.receive scope term))
    | _ -> None
  in
  let show = function
    | Str.Text text -> Pp.str text
    | Str.Delim word -> Option.default (Pp.str word) (List.find_map (meaning word) legend)
  in
  Pp.prlist show (Str.full_split (Str.regexp "[A-Za-z0-9$]+") message)

let answer_with (answer : Reflect.t -> EConstr.t) : unit Proofview.tactic =
  Proofview.Goal.enter (fun goal ->
      let scope = Reflect.start (Proofview.Goal.env goal) (Proofview.Goal.sigma goal) in
      match answer scope with
      | term ->
          let sigma = Evarconv.unify_delay scope.env scope.sigma (Reflect.type_of scope term) (Proofview.Goal.concl goal) in
          Proofview.tclTHEN (Proofview.Unsafe.tclEVARS sigma) (Tactics.exact_check term)
      | exception Refused (message, legend) -> fail (with_legend scope message legend)
      | exception Elaborate.Unfit why -> fail Pp.(str "the answer cannot be read: " ++ why))

(** Gives the factored form of a polynomial. *)
let factor (polynomial : EConstr.t) : unit Proofview.tactic =
  answer_with (fun scope ->
      let factored = ask "query" ~text:"factor" [ Reflect.send scope polynomial ] in
      Elaborate.term scope (Reflect.type_of scope polynomial) (ask "backward" [ factored ]))

(** Gives the list of multipliers that refutes some inequalities, stated as [A /\ B /\ … /\ True]. *)
let farkas (conjunction : EConstr.t) : unit Proofview.tactic =
  answer_with (fun scope ->
      let rec conjuncts p =
        match EConstr.decompose_app scope.sigma p with
        | _, [ first; rest ] -> Reflect.send scope first :: conjuncts rest
        | _ -> []
      in
      let list name args =
        Elaborate.apply scope ("Coq.Init.Datatypes." ^ name) (Reflect.constant scope (Elaborate.binary "Z") :: args)
      in
      let cons multiplier rest =
        match multiplier with Integer n -> list "cons" [ Elaborate.integer scope n; rest ] | _ -> malformed ()
      in
      match ask "query" ~text:"farkas" [ call "List" (conjuncts conjunction) ] with
      | Call (Symbol "List", multipliers) -> List.fold_right cons multipliers (list "nil" [])
      | _ -> malformed ())
