module

/-! The part of CBOR (RFC 8949) that the link's messages use. -/

public meta section
namespace Mathematica

/-- A CBOR data item. -/
inductive Cbor where
  | nat (value : Nat)
  | bytes (data : ByteArray)
  | text (text : String)
  | array (items : Array Cbor)
  | map (fields : Array (String × Cbor))
  | bool (value : Bool)
  deriving Inhabited

namespace Cbor

/-- Appends the head of an item: its major type, and a number below `2 ^ 64`. -/
private def writeHead (out : ByteArray) (major : UInt8) (n : Nat) : ByteArray :=
  let start := major <<< 5
  if n < 24 then out.push (start ||| n.toUInt8)
  else if n < 0x100 then out.push (start ||| 24) |>.push n.toUInt8
  else if n < 0x10000 then bigEndian (out.push (start ||| 25)) 2
  else if n >>> 32 == 0 then bigEndian (out.push (start ||| 26)) 4
  else bigEndian (out.push (start ||| 27)) 8
where
  bigEndian (out : ByteArray) : Nat → ByteArray
    | 0 => out
    | i + 1 => bigEndian (out.push (n >>> (8 * i)).toUInt8) i

private partial def write (out : ByteArray) : Cbor → ByteArray
  | .nat value => writeHead out 0 value
  | .bytes data => writeHead out 2 data.size ++ data
  | .text content => writeHead out 3 content.utf8ByteSize ++ content.toUTF8
  | .array items => items.foldl write (writeHead out 4 items.size)
  | .map fields =>
    fields.foldl (fun out (key, value) => write (write out (.text key)) value) (writeHead out 5 fields.size)
  | .bool value => writeHead out 7 (if value then 21 else 20)

def encode (item : Cbor) : ByteArray := write .empty item

/-- A reader of `input`, whose state is its position there. -/
private abbrev Reader := EStateM String Nat

private def take (input : ByteArray) (count : Nat) : Reader Nat := fun start =>
  if start + count ≤ input.size then .ok start (start + count) else .error "it ends too soon" start

private def readArgument (input : ByteArray) (info : UInt8) : Reader Nat := do
  if info < 24 then return info.toNat
  if info > 27 then throw "it has an item of indefinite length"
  let width := 1 <<< (info.toNat - 24)
  let start ← take input width
  return input.foldl (fun n byte => n * 256 + byte.toNat) 0 start (start + width)

private partial def read (input : ByteArray) : Reader Cbor := do
  let first := input.get! (← take input 1)
  let n ← readArgument input (first &&& 31)
  match first >>> 5 with
  | 0 => return .nat n
  | 2 => .bytes <$> content n
  | 3 =>
    let some valid := String.fromUTF8? (← content n) | throw "it has text that is not UTF-8"
    return .text valid
  | 4 => .array <$> many (read input) #[] n
  | 5 => .map <$> many field #[] n
  | _ =>
    if first == 0xf4 || first == 0xf5 then return .bool (first == 0xf5)
    throw s!"it has an item that starts with byte {first}"
where
  content (size : Nat) : Reader ByteArray := do
    let start ← take input size
    return input.extract start (start + size)
  field : Reader (String × Cbor) := do
    let .text key ← read input | throw "it has a key that is not text"
    return (key, ← read input)
  many {α : Type} (item : Reader α) (items : Array α) : Nat → Reader (Array α)
    | 0 => pure items
    | n + 1 => fun position =>
      match item position with
      | .ok next position => many item (items.push next) n position
      | .error why position => .error why position

def decode (input : ByteArray) : Except String Cbor :=
  match read input 0 with
  | .ok item stop => if stop == input.size then .ok item else .error "it has bytes after its end"
  | .error why _ => .error why

/-- The field of a map. -/
def get? (key : String) : Cbor → Option Cbor
  | .map fields => fields.findSome? fun (name, value) => if name == key then some value else none
  | _ => none

/-- The array under `key`, which a message leaves out when it is empty. -/
def items (item : Cbor) (key : String) : Array Cbor :=
  if let some (.array items) := item.get? key then items else #[]

def text? : Cbor → Option String
  | .text content => some content
  | _ => none

def nat? : Cbor → Option Nat
  | .nat value => some value
  | _ => none

end Cbor
end Mathematica
