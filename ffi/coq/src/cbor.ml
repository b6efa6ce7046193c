(** The part of CBOR that mmlink.cddl uses. *)

type t =
  | Uint of int
  | Bytes of string
  | Text of string
  | Array of t list
  | Map of (string * t) list
  | Bool of bool

let encode (value : t) : string =
  let out = Buffer.create 1024 in
  let head major n =
    if n < 24 then Buffer.add_uint8 out ((major lsl 5) + n)
    else (
      Buffer.add_uint8 out ((major lsl 5) + 26);
      Buffer.add_int32_be out (Int32.of_int n))
  in
  let rec write = function
    | Uint n -> head 0 n
    | Bytes s -> head 2 (String.length s); Buffer.add_string out s
    | Text s -> head 3 (String.length s); Buffer.add_string out s
    | Array items -> head 4 (List.length items); List.iter write items
    | Map fields ->
        head 5 (List.length fields);
        List.iter (fun (key, value) -> write (Text key); write value) fields
    | Bool b -> head 7 (if b then 21 else 20)
  in
  write value;
  Buffer.contents out

let decode (data : string) : t =
  let position = ref 0 in
  let take size =
    position := !position + size;
    String.sub data (!position - size) size
  in
  let number size = String.fold_left (fun n byte -> (n lsl 8) + Char.code byte) 0 (take size) in
  let repeat count item = Array.to_list (Array.init count (fun _ -> item ())) in
  let rec read () =
    let first = number 1 in
    let short = first land 31 in
    let n = if short < 24 then short else number (1 lsl (short - 24)) in
    match first lsr 5 with
    | 0 -> Uint n
    | 2 -> Bytes (take n)
    | 3 -> Text (take n)
    | 4 -> Array (repeat n read)
    | 5 -> Map (repeat n field)
    | 7 when n = 20 || n = 21 -> Bool (n = 21)
    | _ -> failwith "mmlink: a reply holds CBOR that its format does not allow"
  and field () =
    match read () with
    | Text key -> (key, read ())
    | _ -> failwith "mmlink: a reply has a key that is not text"
  in
  read ()
