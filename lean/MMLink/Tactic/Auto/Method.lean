module

public import MMLink.Tactic.Script
public meta import Lean.LabelAttribute

/-! # The methods among which `mathematica` picks -/

public meta section

namespace Mathematica.Auto

open Lean Meta Elab Tactic

/-- How a method suits a goal. -/
inductive Fit where
  /-- It is not tried. -/
  | unfit
  /-- It usually ends in a moment, so it is tried before the dear ones. -/
  | cheap
  /-- It may search until the deadline, beside the other dear ones. -/
  | dear
  deriving BEq, Inhabited

/-- What a method is given. -/
structure Setting where
  /-- Whether the user will see the script, which must then be source text. -/
  suggest : Bool
  /-- Closes the main goal with the other methods, and returns the script that did. -/
  delegate : TacticM Script

/-- A verified tactic, as `mathematica` sees it. Tag one with `@[mathematica_method]`. -/
structure Method where
  /-- What a failure calls it. -/
  name : String
  /-- The functions and predicates that it sees into, beyond arithmetic and logic. -/
  reads : List Name := []
  /-- Sizes up a goal, which has no leading `∀`, `∧` or `↔`. It may look at the hypotheses, and should be quick. -/
  fit : Expr → MetaM Fit
  /-- Closes the main goal, and returns a script that does so with no algebra system. It runs on a thread of its own. -/
  prove : Setting → TacticM Script

/-- The names of the methods, oldest first. -/
initialize tagged : LabelExtension ← mkLabelExt

initialize registerBuiltinAttribute {
  name := `mathematica_method
  descr := "a verified tactic for `mathematica` to try"
  applicationTime := .afterCompilation
  add := fun name _ kind => do
    let type := (← getConstInfo name).type
    unless type.isConstOf ``Method do
      throwError "`@[mathematica_method]` takes a `{``Method}`, but `{privateToUserName name}` has the type{indentExpr type}"
    tagged.add name kind
  erase := fun name => modifyEnv (tagged.modifyState · (·.erase name)) }

/-- The methods in scope, oldest first. -/
def methods : CoreM (Array Method) := do
  (tagged.getState (← getEnv)).mapM fun name => unsafe evalConstCheck Method ``Method name

/-- Fails with a goal that a method has left. -/
def throwUnproved {α : Type} (goal : MVarId) : MetaM α := goal.withContext do throwError "It could not prove `{← goal.getType}`."

end Mathematica.Auto
