module
public import MMLink.Back.Elab
public import MMLink.Trust.Sequent

/-! The search for a counterexample to a goal. Nothing checks what it finds, so that only ever goes into a message. -/

public meta section
namespace Mathematica.Counterexample
open Lean Elab Meta

/-- Shows a value as a Lean term of the given type, or else as the kernel would. -/
private def showValue (value : MMExpr) (type : Expr) : TermElabM MessageData := do
  try
    addMessageContext m!"{← Term.withoutErrToSorry (exprOfMMExpr value type)}"
  catch _ =>
    value.describe

/-- Shows `{x -> 1, …}` with one line for each variable. -/
def showPoint (point : MMExpr) : TermElabM MessageData := do
  let lines ← (point.list?.getD #[]).filterMapM fun
    | .app _ #[.term x, value] => do
      let type ← inferType x
      return some (indentD m!"{x} : {type} := {← showValue value type}")
    | _ => return none
  return .joinSep lines.toList ""

/-- How a search ended. -/
structure Finding where
  /-- One of the outcomes in `refute.go`, or `"Timeout"`. -/
  outcome : String
  point : MMExpr := .list #[]
  /-- The terms that stand in the way of a firmer outcome. -/
  doubts : Array MMExpr := #[]
  /-- A point from the kernel that did not check. -/
  rejected : MMExpr := .list #[]

/-- The seconds that a search may take. -/
def seconds (options : Options) : Nat := min (max (mathematica.sanityTimeout.get options) 1) (mathematica.timeout.get options)

/-- Looks for values at which the assumptions hold and the goal does not. Without `asksKernel`, no kernel has to start. -/
def search (sequent : Sequent) (asksKernel : Bool) : MetaM (Except Failure Finding) := do
  let text := if asksKernel then "counterexample" else "counterexample_alone"
  let request := { op := "query", text, args := sequent.args, rules := sequent.fields.rules }
  match ← withOptions (fun o => mathematica.timeout.set o (seconds o)) (tryCall request) with
  | .ok #[.app _ #[.str outcome, point, .app _ doubts, rejected]] => return .ok { outcome, point, doubts, rejected }
  | .ok answer => throwError "unexpected answer {answer}"
  | .error failure => return if failure.kind == "timeout" then .ok { outcome := "Timeout" } else .error failure

end Mathematica.Counterexample
