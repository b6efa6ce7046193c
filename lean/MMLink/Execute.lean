module
public import MMLink.Back.Elab

/-! Running your own Wolfram Language code, as in section 4 of the paper. -/

public meta section
namespace Mathematica
open Lean Meta Elab

/-- Evaluates `code` in a fresh context, which is then cleared. -/
def execute (code : String) : MetaM MMExpr :=
  callOne { op := "eval", text := code }

/-- Evaluates `code`, and keeps what it defines for every later call of this project. -/
def executeGlobal (code : String) : MetaM MMExpr :=
  callOne { op := "eval", text := code, global := true }

/-- The text that stands for the term at `index` in a command. The term itself never becomes text. -/
def placeholder (index : Nat) : String := s!"LeanTerm[{index + 1}]"

/--
Evaluates the command that `command` makes from a placeholder for each of `terms`, and translates
the result back. The definitions in `files` hold for this call alone.
-/
def runCommandOnAll (command : Array String → String) (terms : Array Expr)
    (files : Array System.FilePath := #[]) : TermElabM Term := do
  let text := command ((Array.range terms.size).map placeholder)
  pexprOfMMExpr (← callOne { op := "eval", text, args := terms.map .term, files := ← files.mapM (readSource ·) })

/--
Evaluates a command on the reflection of `e`, and translates the result back:
`runCommandOn (· ++ " // LeanForm // Activate // Factor") e`.
-/
def runCommandOn (command : String → String) (e : Expr) : TermElabM Term :=
  runCommandOnAll (command ·[0]!) #[e]

/-- Like `runCommandOn`, with the definitions in `file`, which is relative to the Lean file. -/
def runCommandUsing (command : String → String) (e : Expr) (file : System.FilePath) : TermElabM Term :=
  runCommandOnAll (command ·[0]!) #[e] #[file]

end Mathematica
