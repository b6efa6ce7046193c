(** Coq's terms as the link's terms, and back.

    Constants and applications keep their shape, for the rules to match. Any other term travels as a
    numbered local, so that it comes back as it left. *)

open Link

type t = { env : Environ.env; sigma : Evd.evar_map; mutable locals : (string * EConstr.t) list }

let start (env : Environ.env) (sigma : Evd.evar_map) : t = { env; sigma; locals = [] }

let type_of (scope : t) (term : EConstr.t) : EConstr.types = Retyping.get_type_of scope.env scope.sigma term
let print (scope : t) (term : EConstr.t) : Pp.t = Printer.pr_leconstr_env scope.env scope.sigma term

let local_id (scope : t) (term : EConstr.t) : string =
  match List.find_opt (fun (_, local) -> EConstr.eq_constr scope.sigma local term) scope.locals with
  | Some (id, _) -> id
  | None ->
      let id = "t" ^ string_of_int (List.length scope.locals) in
      scope.locals <- (id, term) :: scope.locals;
      id

let rec send (scope : t) (term : EConstr.t) : expr =
  match EConstr.kind scope.sigma term with
  | App (f, args) -> Array.fold_left (fun f arg -> call "LeanApp" [ f; send scope arg ]) (send scope f) args
  | Cast (term, _, _) -> send scope term
  | (Const (_, levels) | Ind (_, levels) | Construct (_, levels)) when EConstr.EInstance.is_empty levels ->
      let path = Nametab.path_of_global (fst (EConstr.destRef scope.sigma term)) in
      call "LeanConst" [ String (Libnames.string_of_path path); call "List" [] ]
  | _ ->
      let id = String (local_id scope term) in
      (* Only atoms need their type, and a type's own would lead on for ever. *)
      let typ = type_of scope term in
      let sent = if EConstr.isSort scope.sigma typ then call "LeanSort" [ Integer Z.one ] else send scope typ in
      call "LeanLocal" [ id; id; String "default"; sent ]

let constant (scope : t) (path : string) : EConstr.t =
  EConstr.of_constr (UnivGen.constr_of_monomorphic_global scope.env (Nametab.global_of_path (Libnames.path_of_string path)))

let rec receive (scope : t) : expr -> EConstr.t = function
  | Call (Symbol "LeanApp", [ f; arg ]) -> EConstr.mkApp (receive scope f, [| receive scope arg |])
  | Call (Symbol "LeanConst", [ String path; _ ]) -> constant scope path
  | Call (Symbol "LeanLocal", String id :: _) -> List.assoc id scope.locals
  | _ -> failwith "mmlink: a reply holds a term that was not sent"
