module

public import MMLink.Tactic.Read.Parts
public import MMLink.Tactic.Read.Systems
public meta import Lean.Meta.Tactic.ExposeNames

/-!
# Proving a goal by refuting systems of comparisons

This is all of a tactic for inequalities but its search. A case split is made only when the search has
failed without it, and is dropped again if one of its cases has no use for it.
-/

public meta section

namespace Mathematica.Read

open Lean Meta Elab Tactic

/-- A search for refutations. -/
structure Refuter where
  /-- The tactic's name, for errors. -/
  name : String
  /-- A certificate, or the reason why there is none. An exception ends the whole tactic. -/
  refute : System → TacticM (Except MessageData Syntax)
  /-- The replay, from one certificate for each case of the negated goal. -/
  write : Array Syntax → TacticM Script
  /-- Whether to split on every atom that is defined by cases before the first search. -/
  splitFirst : Bool := false

/-- The most case splits on the way to one refutation. -/
private def maxSplits := 12

/-- Why a search failed, and the atoms on which a split might help. -/
private abbrev Obstacle := MessageData × Array Expr

/-- Tries one ring after another, and if none has a refutation reports on the first. -/
private def refuteAny (how : Refuter) (split : Array Expr) (premises : Array Premise) :
    TacticM (Except Obstacle Syntax) := do
  let mut obstacle? : Option Obstacle := none
  for make in ← systems premises do
    let system ← make.run
    let premature := how.splitFirst && split.size < maxSplits &&
      (← system.piecewise.anyM fun atom => pure !split.contains atom <&&> Option.isSome <$> boundsOf? atom)
    let outcome ← if premature then pure (.error m!"") else how.refute system
    match outcome with
    | .ok certificate => return .ok certificate
    | .error why => obstacle? := some ((obstacle?.map (·.1)).getD why, (obstacle?.map (·.2)).getD #[] ++ system.piecewise)
  return .error <| obstacle?.getD
    (m!"`{how.name}` found no equation or inequality in an ordered ring, among the hypotheses or as the goal.", #[])

/-- One certificate for each case of the negated goal, or just one if the premises clash by themselves. -/
private def refuteGoal (how : Refuter) (goal : Expr) (split : Array Expr) (premises : Array Premise) :
    ExceptT Obstacle TacticM (Array Syntax) := do
  let some negation ← (Negation.of? goal).run | return #[← ExceptT.mk (refuteAny how split premises)]
  let mut found := #[]
  for case in negation.cases do
    let certificate ← ExceptT.mk <| withLocalDeclD (← mkFreshUserName `h) case fun h => do
      let negated := (← (Fact.of? h).run).toArray.map ({ · with isGoal := true, cite := `(citation| ⊢) })
      refuteAny how split (negated ++ premises)
    unless citesGoal certificate do return #[certificate]
    found := found.push certificate
  return found

/-- Whether the script has a name that passes `test`. -/
def mentions (script : Script) (test : Name → Bool) : Bool :=
  (script.raw.find? fun stx => stx.isIdent && test stx.getId.getRoot).isSome

/-- Finds the script for `goal`. `split` holds the atoms and proofs that have been split on. -/
private partial def search (how : Refuter) (goal : Expr) (evidence : Array Evidence) (split : Array Expr := #[]) :
    TacticM Script := do
  let (complaint, atoms) ← match ← (refuteGoal how goal split (← (premisesOf evidence).run)).run with
    | .ok certificates => return ← how.write certificates
    | .error obstacle => pure obstacle
  let subjects := atoms.map (fun atom => ⟨atom, argumentSource atom⟩) ++ evidence
  let next? ← FactM.run <| subjects.findSomeM? fun (subject : Evidence) => do
    if split.size ≥ maxSplits || split.contains subject.proof then return none
    let some cases ← casesOf? subject.proof | return none
    let_expr Or p q := ← whnfR (← inferType cases) | return none
    let isOfUse (case : Expr) : FactM Bool := withLocalDeclD `h case fun h =>
      (return !(← Fact.allOf h).isEmpty) <||> Option.isSome <$> casesOf? h
    return if ← isOfUse p <&&> isOfUse q then some (subject, #[p, q]) else none
  let some (subject, cases) := next? | throwError complaint
  let name := (← getLCtx).getUnusedName `side
  let mut scripts := #[]
  for case in cases do
    let script ← withLocalDeclD name case fun h => do
      search how goal (evidence ++ (← Evidence.parts ⟨h, pure (mkIdent name)⟩)) (split.push subject.proof)
    unless mentions script (· == name) do return script
    scripts := scripts.push script
  let side := mkIdent name
  sequence (#[← `(tactic| rcases cases_of% $(← subject.source) with $side:ident | $side:ident)] ++ scripts)

/-- The proofs that the user gave, each of which must be of some use. -/
private def givenEvidence (given : Array Term) : TacticM (Array Evidence) :=
  given.flatMapM fun (h : Term) => withRef h do
    let proof ← elabSubject h
    let source : Term := ⟨h.raw.unsetTrailing⟩
    let parts ← Evidence.parts ⟨proof, if source.raw.isOfKind ``Parser.Term.paren then pure source else bracketed source⟩
    let isOfUse (e : Evidence) : FactM Bool := Option.isSome <$> Fact.of? e.proof <||> Option.isSome <$> casesOf? e.proof
    if ← (parts.anyM isOfUse).run then return parts else throwUnusable proof

/-- Puts `expose_names` ahead of `script`, if it uses a name that the context `exposed` has and `before` lacks. -/
def exposing (before exposed : LocalContext) (script : Script) : CoreM Script := do
  unless mentions script fun name => exposed.usesUserName name && !before.usesUserName name do return script
  sequence #[← `(tactic| expose_names), script]

/-- Replays the script that `search` finds where every local has a name. It starts with `expose_names` if it needs to. -/
def withExposedScript (tactic : String) (search : TacticM Script) : TacticM Script := withMainContext do
  let task := m!"`{tactic}` failed on{indentExpr (← getMainTarget)}"
  let exposed ← withExposedNames getLCtx
  closeBy task (← exposing (← getLCtx) exposed (← withLCtx exposed (← getLocalInstances) search))

/-- Proves the main goal with `how`, from the proofs `given` and, with `locals`, from every hypothesis. -/
def refuting (how : Refuter) (given : Array Term) (locals : Bool) : TacticM Script :=
  scriptByParts fun introduced => withMainContext do
    let evidence ← givenEvidence given
    withExposedScript how.name do
      let hypotheses ← if locals then getLocalHyps else introduced.mapM (getFVarFromUserName ·.getId)
      let assumed ← hypotheses.flatMapM fun h => do Evidence.parts ⟨h, pure (mkIdent (← h.fvarId!.getUserName))⟩
      search how (← getMainTarget) (evidence ++ assumed)

end Mathematica.Read
