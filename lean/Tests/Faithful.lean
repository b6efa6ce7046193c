module
import MMLink.Link.Call
meta import Init.Data.Random
meta import Lean.Elab.Command
meta import Lean.Meta.Eval

/-!
Exact translation changes no value: for random terms over ℕ, ℤ and ℚ, a kernel's value of the
translation is the value that Lean computes. Small numerals make zeros, and so junk values, common.
-/

meta section
open Lean Elab Meta Mathematica

def below (bound : Nat) : StateM StdGen Nat := modifyGet (randNat · 0 (bound - 1))

def oneOf (choices : List (StateM StdGen String)) : StateM StdGen String := do
  choices.getD (← below choices.length) (pure "")

/-- A term of type `type`. With `free`, it may mention `n : Nat`, `a : Int` and `q : Rat`. -/
def randomTerm (free : Bool) (type : String) : Nat → StateM StdGen String
  | 0 => do
    if free && (← below 2) == 0 then return if type == "Nat" then "n" else if type == "Int" then "a" else "q"
    let sign ← if type == "Nat" then pure "" else oneOf [pure "", pure "-"]
    return s!"({sign}{← below 5} : {type})"
  | depth + 1 => do
    let sub (type : String) := randomTerm free type depth
    let leaf (type : String) := randomTerm free type 0
    let form (before : String) (x : StateM StdGen String) (between : String) (y : StateM StdGen String := pure "") :=
      do return s!"({before}{← x}{between}{← y})"
    let binary (operator : String) := form "" (sub type) s!" {operator} " (sub type)
    let common := [binary "+", binary "-", binary "*", binary "/", binary "/", form "" (sub type) " ^ " (leaf "Nat"),
      form "max " (sub type) " " (leaf type), form "min " (leaf type) " " (sub type),
      do return s!"(if {← sub type} ≤ {← leaf type} then {← leaf type} else {← sub type})"]
    oneOf <| common ++ match type with
      | "Nat" => [binary "-", binary "%", form "Int.toNat " (sub "Int") "", form "Int.natAbs " (sub "Int") "",
          form "Nat.gcd " (sub type) " " (leaf type)]
      | "Int" => [binary "%", form "-" (sub type) "", form "Nat.cast (R := Int) " (sub "Nat") "",
          form "Rat.floor " (sub "Rat") "", form "Rat.ceil " (sub "Rat") "", form "Int.sign " (sub type) ""]
      | _ => [form "" (sub type) "⁻¹", form "" (sub type) " ^ " (leaf "Int"), form "Int.cast (R := Rat) " (sub "Int") "",
          form "Nat.cast (R := Rat) " (sub "Nat") "", form "" (sub type) " * 1.25"]

def elabText (text : String) : TermElabM Expr := do
  let stx ← ofExcept (Parser.runParserCategory (← getEnv) `term text)
  instantiateMVars (← Term.withoutErrToSorry (Term.elabTermAndSynthesize stx none))

def points : List (Nat × Int × Rat) := [(0, 0, 0), (1, -1, 1), (2, -3, -1 / 2), (3, 2, -2), (0, 1, 3 / 2), (1, 0, -1)]

def ofRat (q : Rat) : MMExpr := if q.den == 1 then .int q.num else .call "Rational" #[.int q.num, .int q.den]

unsafe def assertFaithful (kernel : String) (seed count : Nat) (free : Bool) : TermElabM Unit := do
  let casts := [("Nat", "Nat.cast (R := Rat) "), ("Int", "Int.cast (R := Rat) "), ("Rat", "")]
  let texts : List String := Id.run <| StateT.run' (s := mkStdGen seed) <|
    (List.replicate count casts).flatten.mapM fun (type, cast) => (cast ++ ·) <$> randomTerm free type 3
  let terms ← texts.mapM fun text => elabText s!"fun (n : Nat) (a : Int) (q : Rat) => {text}"
  let type ← elabText "Nat → Int → Rat → Rat"
  let functions ← evalExpr (List (Nat → Int → Rat → Rat)) (← mkAppM ``List #[type]) (← mkListLit type terms)
  let points := if free then points else points.take 1
  let arguments := points.toArray.map fun (n, a, q) => MMExpr.list #[.int n, .int a, ofRat q]
  let values ← withOptions (mathematica.kernel.set · kernel) <| callOne {
    op := "eval", mode := "exact", args := #[.list (terms.toArray.map .term), .list arguments]
    text := "Table[f[p[[1]]][p[[2]]][p[[3]]], {f, LeanTerm[1]}, {p, LeanTerm[2]}]" }
  let rows := values.list?.getD #[]
  unless rows.size == texts.length do throwError "the kernel gave {values}"
  for text in texts, f in functions, row in rows do
    let expected := MMExpr.list (points.toArray.map fun (n, a, q) => ofRat (f n a q))
    unless row == expected do logError m!"{text}\nis {expected} in Lean, but {row} in {kernel}"

set_option maxHeartbeats 2000000

#eval assertFaithful "woxi" (seed := 1) (count := 15) (free := false)
#eval assertFaithful "woxi" (seed := 2) (count := 20) (free := true)
#eval assertFaithful "mathics" (seed := 3) (count := 8) (free := true)
