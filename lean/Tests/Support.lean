module
public import MMLink.Tactic.Basic
public meta import Lean.Elab.Command

/-! Commands and tactics that the tests share. -/

public meta section
open Lean Elab Command Tactic

/-- The axioms that `name` rests on, as far as the bodies of its dependencies are visible. -/
partial def axiomsOf (env : Environment) (name : Name) : StateM NameSet (Array Name) := do
  if (← get).contains name then return #[]
  modify (·.insert name)
  let some info := env.find? name | return #[name]
  -- An imported theorem whose proof is hidden looks like an axiom.
  let hidden := (env.getModuleIdxFor? name).isSome && (getOriginalConstKind? env name).any (· != .axiom)
  if info matches .axiomInfo _ && !hidden then return #[name]
  let body := (info.value? (allowOpaque := true)).elim #[] (·.getUsedConstants)
  (info.type.getUsedConstants ++ body).flatMapM (axiomsOf env)

/-- Fails unless each declaration rests on Lean's three standard axioms alone. -/
elab "#assert_axioms " names:ident+ : command => do
  for name in names do
    let declaration ← liftCoreM (realizeGlobalConstNoOverload name)
    let used := (axiomsOf (← getEnv) declaration).run' {} |>.run
    let extra := used.filter (![``propext, ``Classical.choice, ``Quot.sound].contains ·)
    unless extra.isEmpty do throwErrorAt name "{name} rests on {extra}"

/-- Runs a `?` tactic, undoes it, and parses the text that it suggested. -/
def suggestionOf (suggester : Syntax) : TacticM Syntax := do
  let before ← saveState
  Core.resetMessageLog
  evalTactic suggester
  let messages ← (← Core.getMessageLog).toList.mapM (·.data.toString)
  before.restore (restoreInfo := true)
  let [[_, text]] := (messages.map (·.splitOn "[apply] ")).filter (·.length > 1)
    | throwError "expected one suggestion, not {messages}"
  match Parser.runParserCategory (← getEnv) `tactic s!"(\n  {text})" with
  | .error why => throwError "the suggestion does not parse: {why}\n{text}"
  | .ok script => return script

/-- Runs the text that a `?` tactic suggests, with no kernel. -/
elab "replayed " suggester:tactic : tactic => do
  let script ← suggestionOf suggester
  withOptions (Mathematica.mathematica.kernel.set · "none") (evalTactic script)
