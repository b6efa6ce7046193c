module
import MMLink.Link.Call
import Tests.StandIn
meta import Lean.Elab.Command

/-! The cases in `testdata/forward`, by Go's evaluator and by a kernel's. -/

meta section
open Mathematica

section
open Lean Elab Meta

def parseTerm (text : String) : TermElabM Expr := do
  let stx ← ofExcept (Parser.runParserCategory (← getEnv) `term text)
  instantiateMVars (← Term.withoutErrToSorry (Term.elabTermAndSynthesize stx none))

def items (e : MMExpr) : Array MMExpr := e.list?.getD #[]

/-- The translation of `term`, as the cases write it. -/
def translation (term : Expr) (mode : String) : MetaM String := do
  let #[terms, atoms, bound, conditions, _] ← call { op := "forward", args := #[.term term], mode } | throwError "not a translation"
  let mut names : Array (String × String) := #[]
  for row in items atoms ++ items bound do
    match (items row).toList with
    | .sym symbol :: .term e :: _ =>
      let text := (← ppExpr e).pretty 1000
      names := names.push (symbol, if e.isFVar then text else s!"‹{text}›")
    | .sym symbol :: name :: _ =>
      let name := name.str?.getD "_"
      names := names.push (symbol, if names.any (·.2 == name) then name ++ "2" else name)
    | _ => throwError "not a symbol: {row}"
  let claims := (items conditions).map fun condition => (items condition)[0]!
  let texts ← call { op := "print", text := "Readable", args := items terms ++ claims }
  let texts := texts.toList.map fun text => names.foldr (fun (symbol, name) text => name.intercalate (text.splitOn symbol)) text.str?.get!
  return texts.head! ++ if claims.isEmpty then "" else " given " ++ ", ".intercalate texts.tail

/-- Activates `e`, flattens its sums, puts the terms in place of `atoms`, and numbers bound variables by first appearance. -/
partial def comparable (atoms : Array (Array MMExpr)) : MMExpr → StateM (Array String) MMExpr
  | .app (.sym "Inactive") #[head] => pure head
  | .app head args => do
    let head ← comparable atoms head
    let operands (arg : MMExpr) := if head == .sym "Plus" then (arg.call? "Plus").getD #[arg] else #[arg]
    return .app head ((← args.mapM (comparable atoms)).flatMap operands)
  | .sym name =>
    if name.startsWith "leanB" || name.startsWith "leanK" then
      modifyGet fun seen => (.sym s!"bound{seen.idxOf name}", if seen.contains name then seen else seen.push name)
    else return (atoms.find? (·[0]! == .sym name)).elim (.sym name) (·[1]!)
  | e => pure e

/-- `e` with a small positive number for each atom. -/
partial def atPoint : MMExpr → MMExpr
  | .app head args => .app head (args.map atPoint)
  | .term e => .int (e.hash.toNat % 97 + 2)
  | e => e

/-- Has a kernel translate `terms` too, and evaluate both translations. -/
def compareEvaluators (terms : Array Expr) : MetaM Unit := withOptions (mathematica.kernel.set · "woxi") do
  let args := terms.map MMExpr.term
  let byGo ← call { op := "forward", args, mode := "generic" }
  let byKernel ← callOne { op := "eval", text := "Map[LeanForm, LeanTerm[1]]", args := #[.list args] }
  let normal (e : MMExpr) : MMExpr := (comparable ((items byGo[1]!).map items) e).run' #[]
  let pairs := (items byGo[0]!).zipWith (fun a b => MMExpr.list #[normal a, normal b]) (items byKernel)
  let values ← callOne { op := "eval", text := "LeanTerm[1]", args := #[.list pairs] }
  unless (items values).size == terms.size do throwError "the kernel gave {← values.describe}"
  let agree (pair : MMExpr) := (items pair)[0]! == (items pair)[1]!
  for term in terms, pair in items values do
    -- Go knows the signs of atoms, so it may leave out a test that the kernel keeps.
    unless agree pair do
      unless agree (← callOne { op := "eval", text := "LeanTerm[1]", args := #[atPoint pair] }) do
        logError m!"the evaluators differ on {term}: {← pair.describe}"

/-- The sandbox must give the same translation, and let all of it out. -/
def compareWithSandbox (terms : Array Expr) (mode : String) : MetaM Unit := do
  let request : Request := { op := "forward", args := terms.map .term, mode }
  unless (← call request) == (← withOptions (mathematica.sandbox.set · true) (call request)) do
    logError m!"the sandbox differs in the mode {mode}"

def runCases (file : String) : TermElabM Unit := do
  let lines := (← IO.FS.readFile (← besideFile s!"../../testdata/forward/{file}.txt")).splitOn "\n"
  let [_, binders] := lines.head!.splitOn "variable " | throwError "{file} does not start with its variables"
  lambdaTelescope (← parseTerm s!"fun {binders} => ()") fun _ _ => do
    let mut modes : List String := []
    let mut all : Array Expr := #[]
    let mut generic : Array Expr := #[]
    let mut wrong : Array String := #[]
    for line in lines.tail do
      if line.startsWith "mode " then modes := (line.splitOn " ").tail
      else if let [text, expected] := line.splitOn " ⟹" then
        let term ← parseTerm text
        all := all.push term
        if modes.contains "generic" then generic := generic.push term
        for mode in modes do
          let actual ← translation term mode
          unless " " ++ actual == expected do wrong := wrong.push s!"{file}, {mode}: {text} ⟹ {actual}"
      else unless line.isEmpty || line.startsWith "#" do throwError "{file}: cannot read {line}"
    unless wrong.isEmpty do logError ("\n".intercalate wrong.toList)
    compareEvaluators generic
    ["exact", "generic", "polynomial"].forM (compareWithSandbox all ·)

end

open Real
set_option linter.unusedVariables false
set_option maxHeartbeats 2000000

run_elab runCases "arithmetic"
run_elab runCases "types"
run_elab runCases "logic"
run_elab runCases "binders"
run_elab runCases "analysis"
