module
public import MMLink.Link.Cbor
public import MMLink.Link.Reflect

/-!
Expressions to a table of rows and back, in time linear in the table and with no deep recursion.
-/

meta section
namespace Mathematica.Table
open Lean Meta

/-- The rows written so far, and where each expression went. -/
structure Writer where
  rows : Array Cbor := #[]
  atoms : Std.HashMap (Nat × String) Nat := {}
  terms : Std.HashMap ExprStructEq Nat := {}
  /-- By address. Holding the expression keeps its address from being used again. -/
  applications : Std.HashMap USize (Nat × MMExpr) := {}

inductive Step where
  /-- Find or make the row of an expression, and put its number on the stack. -/
  | enter (e : MMExpr)
  /-- Make the row of an expression from the numbers of its operands, which top the stack. -/
  | leave (e : MMExpr) (tag arity : Nat)

def address (e : MMExpr) : USize := unsafe ptrAddrUnsafe e

def atom? : MMExpr → Option (Nat × String)
  | .sym name => some (0, name)
  | .str text => some (1, text)
  | .int value => some (2, toString value)
  | .real literal => some (3, literal)
  | _ => none

def Writer.find? (w : Writer) (e : MMExpr) : Option Nat :=
  match e with
  | .term term => w.terms[ExprStructEq.mk term]?
  | .app .. => (·.1) <$> w.applications[address e]?
  | _ => atom? e >>= (w.atoms[·]?)

def Writer.push (w : Writer) (e : MMExpr) (tag : Nat) (operands : Array Cbor) : Writer :=
  let number := w.rows.size
  let text := (atom? e).elim "" (·.2)
  let w := { w with rows := w.rows.push (.array #[.nat tag, .text text, .array operands]) }
  match e with
  | .term term => { w with terms := w.terms.insert ⟨term⟩ number }
  | .app .. => { w with applications := w.applications.insert (address e) (number, e) }
  | _ => { w with atoms := w.atoms.insert (tag, text) number }

def instantiate : MMExpr → MetaM MMExpr
  | .term e => .term <$> instantiateMVars e
  | e => pure e

def expand : MMExpr → StateRefT Reflect.Kept MetaM (Nat × Array MMExpr)
  | .term e => Reflect.toRow e
  | .app head args => return (4, ← (#[head] ++ args).mapM (instantiate ·))
  | e => return ((atom? e).elim 0 (·.1), #[])

/-- The table for `roots`, and the number of the row of each. -/
public def write (roots : Array MMExpr) : StateRefT Reflect.Kept MetaM (Array Cbor × Array Cbor) := do
  let mut steps := (← roots.mapM (instantiate ·)).toList.map Step.enter
  let mut writer : Writer := {}
  let mut stack : Array Cbor := #[]
  repeat
    let step :: rest := steps | break
    steps := rest
    match step with
    | .enter e =>
      if let some number := writer.find? e then
        stack := stack.push (.nat number)
      else
        let (tag, operands) ← expand e
        steps := operands.foldr (.enter · :: ·) (.leave e tag operands.size :: steps)
    | .leave e tag arity =>
      let number := writer.rows.size
      writer := writer.push e tag (stack.extract (stack.size - arity))
      stack := (stack.shrink (stack.size - arity)).push (.nat number)
  return (writer.rows, stack)

/-- The expressions that `numbers` refer to. -/
public def resolve? (nodes : Array MMExpr) (numbers : Array Cbor) : Option (Array MMExpr) :=
  numbers.mapM fun number => number.nat? >>= (nodes[·]?)

def readRow? (kept : Reflect.Kept) (nodes : Array MMExpr) : Cbor → Option MMExpr
  | .array #[.nat tag, .text text, .array operands] =>
    match tag with
    | 0 => some (.sym text)
    | 1 => some (.str text)
    | 2 => .int <$> text.toInt?
    | 3 => some (.real text)
    | 4 => do
      let operands ← resolve? nodes operands
      return .app (← operands[0]?) (operands.extract 1)
    | _ => .term <$> (resolve? nodes operands >>= Reflect.ofRow? kept tag)
  | _ => none

/-- The expression of each row. -/
public def read (kept : Reflect.Kept) (rows : Array Cbor) : Except String (Array MMExpr) :=
  rows.foldlM (init := #[]) fun nodes row =>
    match readRow? kept nodes row with
    | some node => .ok (nodes.push node)
    | none => .error s!"its row {nodes.size} is not valid"

end Mathematica.Table
