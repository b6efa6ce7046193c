(** Requests to libmmlink, and its replies. *)

open Cbor

type expr =
  | Symbol of string
  | String of string
  | Integer of Z.t
  | Real of string
  | Call of expr * expr list

let call (head : string) (args : expr list) : expr = Call (Symbol head, args)

(** The link's message, and the terms for which the symbols in it stand. *)
exception Refused of string * expr list

external exchange : string -> string = "coq_mmlink_exchange"

(** The kinds of row for the terms that Reflect makes. *)
let term_rows : (int * string) list =
  [ (9, "LeanSort"); (10, "LeanConst"); (11, "LeanLocal"); (13, "LeanApp") ]

(** Lays expressions out as a table in which equal ones share a row. *)
let table_of (roots : expr list) : (string * Cbor.t) list =
  let numbers = Hashtbl.create 64 and rows = ref [] in
  let rec add e =
    let kind, text, children =
      match e with
      | Symbol name -> (0, name, [])
      | String s -> (1, s, [])
      | Integer n -> (2, Z.to_string n, [])
      | Real literal -> (3, literal, [])
      | Call (head, args) -> (
          match List.find_opt (fun (_, name) -> head = Symbol name) term_rows with
          | Some (kind, _) -> (kind, "", args)
          | None -> (4, "", head :: args))
    in
    let row = Array [ Uint kind; Text text; Array (List.map add children) ] in
    if not (Hashtbl.mem numbers row) then (
      Hashtbl.add numbers row (Hashtbl.length numbers);
      rows := row :: !rows);
    Uint (Hashtbl.find numbers row)
  in
  let args = List.map add roots in
  [ ("table", Array (List.rev !rows)); ("args", Array args) ]

let malformed () = failwith "mmlink: a reply does not follow mmlink.cddl"

let items (key : string) (fields : (string * Cbor.t) list) : Cbor.t list =
  match List.assoc_opt key fields with Some (Array items) -> items | _ -> []

(** Reads a reply's table, and returns the function that follows a reference into it. *)
let read_table (rows : Cbor.t list) : Cbor.t -> expr =
  let table = Array.make (List.length rows) (Symbol "Null") in
  let follow = function Uint i -> table.(i) | _ -> malformed () in
  let read = function
    | Array [ Uint kind; Text text; Array children ] -> (
        match (kind, List.map follow children) with
        | 0, _ -> Symbol text
        | 1, _ -> String text
        | 2, _ -> Integer (Z.of_string text)
        | 3, _ -> Real text
        | 4, head :: args -> Call (head, args)
        | kind, args -> call (List.assoc kind term_rows) args)
    | _ -> malformed ()
  in
  List.iteri (fun i row -> table.(i) <- read row) rows;
  follow

let timeout_seconds : unit -> int =
  Goptions.declare_nat_option_and_ref ~depr:false ~key:[ "MMLink"; "Timeout" ] ~value:60

(** Runs an operation that has one result, with Coq's rules in place of the built-in ones. *)
let ask ?(text = "") (op : string) (args : expr list) : expr =
  let rules = Map [ ("name", Text "arithmetic.wl"); ("data", Bytes Rules.text) ] in
  let request =
    [ ("version", Uint 1); ("op", Text op); ("text", Text text);
      ("bare", Bool true); ("rules", Array [ rules ]);
      ("timeout_ms", Uint (1000 * min (timeout_seconds ()) 1_000_000)) ]
  in
  match decode (exchange (encode (Map (request @ table_of args)))) with
  | Map reply -> (
      let follow = read_table (items "table" reply) in
      match (List.assoc_opt "error" reply, items "results" reply) with
      | None, [ result ] -> follow result
      | Some (Map error), _ -> (
          match (List.assoc "kind" error, List.assoc "message" error) with
          | Text "timeout", _ -> raise (Refused ("no answer came in time; allow more with Set MMLink Timeout", []))
          | _, Text message -> raise (Refused (message, List.map follow (items "legend" reply)))
          | _ -> malformed ())
      | _ -> malformed ())
  | _ -> malformed ()
