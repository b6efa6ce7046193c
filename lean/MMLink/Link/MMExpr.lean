module
public meta import Lean.Message

/-! Wolfram Language expressions. -/

public meta section
namespace Mathematica
open Lean

/-- An expression of the Wolfram Language. -/
inductive MMExpr where
  | sym (name : String)
  | str (text : String)
  | int (value : Int)
  /-- A real number, as a literal that keeps its precision, such as ``0.3`20``. -/
  | real (literal : String)
  | app (head : MMExpr) (args : Array MMExpr)
  /-- A Lean term. The kernel sees its reflection, `LeanApp[…]` and so on. -/
  | term (e : Expr)
  deriving Inhabited, BEq, Repr

namespace MMExpr

/-- `head[args…]`. -/
def call (head : String) (args : Array MMExpr) : MMExpr := .app (.sym head) args

/-- `{items…}`. -/
def list (items : Array MMExpr) : MMExpr := call "List" items

/-- `True` or `False`. -/
def bool (value : Bool) : MMExpr := .sym (if value then "True" else "False")

/-- The arguments, if this applies the symbol `head`. -/
def call? (head : String) : MMExpr → Option (Array MMExpr)
  | .app (.sym name) args => if name == head then some args else none
  | _ => none

/-- The items, if this is a list. -/
def list? : MMExpr → Option (Array MMExpr) := call? "List"

/-- The text, if this is a string. -/
def str? : MMExpr → Option String
  | .str text => some text
  | _ => none

/-- The value, if this is an integer. -/
def int? : MMExpr → Option Int
  | .int value => some value
  | _ => none

/-- The value, if this is a natural number. -/
def nat? : MMExpr → Option Nat
  | .int (.ofNat value) => some value
  | _ => none

/-- The value, if this is an integer or `Rational[p, q]`. -/
def rat? : MMExpr → Option Rat
  | .int value => some value
  | .app (.sym "Rational") #[.int p, .int q] => if q == 0 then none else some (Rat.divInt p q)
  | _ => none

/-- The Lean term, if this is one. -/
def term? : MMExpr → Option Expr
  | .term e => some e
  | _ => none

/-- `text` as a string literal of the Wolfram Language, in ASCII. -/
def quote (text : String) : String :=
  text.foldl (· ++ escape ·) "\"" |>.push '"'
where
  escape (c : Char) : String :=
    if c == '"' || c == '\\' then s!"\\{c}"
    else if ' ' ≤ c && c ≤ '~' then c.toString
    else if c.toNat < 0x10000 then hex "\\:" 4 c
    else hex "\\|" 6 c
  hex (start : String) (width : Nat) (c : Char) : String :=
    let digits := Nat.toDigits 16 c.toNat
    digits.foldl String.push (start.pushn '0' (width - digits.length))

/-- Shows FullForm, cut short when the budget of nodes runs out, since a shared expression can be vast. -/
private partial def outline (e : MMExpr) : StateM Nat MessageData := do
  modify (· - 1)
  match e with
  | .sym name | .real name => return name
  | .str text => return text.quote
  | .int value => return toString value
  | .term e => return m!"‹{e}›"
  | .app head args =>
    if (← get) == 0 then return "…"
    let head ← outline head
    let mut shown : Array MessageData := #[]
    for arg in args do
      if (← get) == 0 then
        shown := shown.push "…"
        break
      shown := shown.push (← outline arg)
    return m!"{head}[{MessageData.joinSep shown.toList ", "}]"

@[no_expose] instance : ToMessageData MMExpr := ⟨fun e => (outline e).run' 500⟩

end MMExpr
end Mathematica
