module

public import MMLink.Tactic.Squares.Certificate

/-! # `sum_of_squares` -/

public meta section

namespace Mathematica.Squares

open Lean Meta Elab Tactic Read

/-- Says what a point shows, given `Rule[symbol, value]` for each variable. -/
private def describePoint (system : System) (problem : Problem) (rules : Array MMExpr) (isExact : Bool) : MetaM MessageData := do
  let assigned := rules.filterMap fun rule => do
    let #[symbol, value] ← rule.call? "Rule" | none
    let atom ← problem.atom? symbol
    return (if isWhole atom then atom.appArg! else atom, value)
  let free := assigned.filter (!isPiecewise ·.1)
  let values := free.toList.map fun (atom, value) =>
    m!"{atom} {if isExact then "=" else "≈"} {value.str?.getD (toString (value.rat?.getD 0))}"
  let place := if values.isEmpty then m!"" else m!" at {MessageData.joinSep values ", "}"
  let subject := if system.premises.any (·.isGoal) then "the hypotheses hold and the goal fails" else "the hypotheses all hold"
  let opaque? := free.find? (!·.1.isFVar) |>.map fun (atom, _) =>
    m!"\nIt takes `{atom}` for an unknown, so give what you know of such terms in brackets."
  let needsFractions := system.carrier.field?.isNone && free.any (·.2.int?.isNone)
  let headline := if !isExact then m!"It found no certificate. To the precision of floating point, {subject}{place}."
    else if needsFractions then m!"No certificate can exist: over the rationals, {subject}{place}."
    else m!"No certificate can exist: {subject}{place}."
  return headline ++ opaque?.getD m!""

/-- Asks for a refutation, in the time that is left before `deadline`. -/
private def findCertificate (task : MessageData) (deadline : Nat) (system : System) : TacticM (Except MessageData Syntax) := do
  let problem ← Problem.of system
  let seconds := min (mathematica.timeout.get (← getOptions)) (max ((deadline - (← IO.monoMsNow) + 999) / 1000) 1)
  let complain (why : MessageData) := addMessageContext m!"{task}\n{why}"
  match ← withOptions (mathematica.timeout.set · seconds) (tryCall { op := "query", text := "squares", args := problem.args }) with
  | .ok #[.app (.sym "Counterexample") rules] => .error <$> complain (← describePoint system problem rules true)
  | .ok #[.app (.sym "Near") rules] => .error <$> complain (← describePoint system problem rules false)
  | .ok #[answer] => return .ok (← certificateOf system problem answer)
  | .ok _ => throwError "{task}\nthe query `squares` did not give one result"
  | .error failure =>
    if failure.kind == "no-answer" && (← IO.monoMsNow) < deadline then .error <$> complain failure.message
    else throwError (← complain failure.message)

/-- Closes the main goal as `sum_of_squares` does, and returns the script that did. -/
def prove (given : Array Term) (closer? : Option (TSyntax ``closer) := none) : TacticM Script :=
  withMainContext do
    let task ← addMessageContext m!"`sum_of_squares` failed on{indentExpr (← getMainTarget)}"
    let deadline := (← IO.monoMsNow) + 1000 * mathematica.timeout.get (← getOptions)
    let write (found : Array Syntax) : TacticM Script := do
      let certificates : Array Term := found.map (⟨·⟩)
      `(tactic| squares_check $certificates,* $[$(← ownCheckOf closer?):ownCheck]?)
    refuting { name := "sum_of_squares", refute := findCertificate task deadline, write, splitFirst := true } given true

/--
`sum_of_squares` proves a nonlinear `≤`, `<`, `=`, `≠` or `False` from the hypotheses, in an ordered field or
ring, `Nat` or `Int`. `sum_of_squares [t₁, t₂]` uses these proofs too. It reads division, `√`, `|·|`, `max` and
`min`; any other subterm is an unknown.

It looks for a sum of squares, times hypotheses, that contradicts the negated goal. If the goal is false, the error
has a point that shows it. `sum_of_squares?` suggests a `squares_check` that needs no algebra system.
-/
syntax (name := sumOfSquaresTactic) "sum_of_squares" (" [" term,* "]")? (closer)? : tactic

@[inherit_doc sumOfSquaresTactic]
syntax "sum_of_squares?" (" [" term,* "]")? (closer)? : tactic

elab_rules : tactic
  | `(tactic| sum_of_squares $[[$given?,*]]? $[$closer?]?) => suggesting false (prove (given?.elim #[] (·.getElems)) closer?)
  | `(tactic| sum_of_squares? $[[$given?,*]]? $[$closer?]?) => suggesting true (prove (given?.elim #[] (·.getElems)) closer?)

end Mathematica.Squares
