module

public import MMLink.Tactic.Auto.Terms
public import MMLink.Tactic.Calculus.Conditions

/-!
# Using a general fact at the terms of a goal

To the methods, `exp x` and `f 2` are unknowns. A fact such as `∀ x, 0 < exp x` is taken at each unknown that matches one
of its own, and those that the proof does not need are dropped from the script.
-/

public meta section

namespace Mathematica.Auto

open Lean Meta Elab Tactic

/-- A general fact: a hypothesis, or a lemma. -/
structure Rule where
  /-- Gives its proof, with fresh universes. -/
  proof : MetaM Expr
  source : Term

/-- The lemma `name`, as the text `source` calls it. -/
def Rule.ofLemma (name : Name) (source : Term := mkIdent name) : Rule := ⟨mkConstWithFreshMVarLevels name, source⟩

/-- A rule at particular terms. -/
private structure Instance where
  statement : Expr
  /-- For each explicit argument, the condition that it must prove, if it is a proof. -/
  arguments : Array (Option Expr)
  source : Term

/-- The most facts that are added to one goal. -/
private def maxInstances := 24

/-- Runs `finish` under each way to match some of `patterns` with `terms` that leaves none of `holes` open. -/
private def matching {α : Type} (holes terms : Array Expr) (finish : MetaM (Option α)) : List Expr → MetaM (Array α)
  | [] => return #[]
  | pattern :: later => do
    let found ← (terms.filter (·.getAppFn.constName? == pattern.getAppFn.constName?)).flatMapM fun term => do
      let before ← Meta.saveState
      try
        unless ← withReducibleAndInstances (isDefEq pattern term) do return #[]
        if ← holes.allM (·.mvarId!.isAssigned) then Option.toArray <$> finish else matching holes terms finish later
      finally before.restore
    return found ++ (← matching holes terms finish later)

private def Rule.instances (rule : Rule) (terms : Array Expr) : MetaM (Array Instance) := withNewMCtxDepth do
  let (arguments, binders, conclusion) ← forallMetaTelescope (← instantiateMVars (← inferType (← rule.proof)))
  let all := arguments.zip binders
  let holes ← (all.filter (!·.2.isInstImplicit) |>.map (·.1)).filterM (notM <| isProof ·)
  let finish : MetaM (Option Instance) := observing? do
    for (argument, binder) in all do
      if binder.isInstImplicit then guard (← isDefEq argument (← synthInstance (← inferType argument)))
    let explicit ← (all.filter (·.2.isExplicit)).mapM fun (argument, _) => do
      if ← isProof argument then some <$> instantiateMVars (← inferType argument) else pure none
    let statement ← Core.betaReduce (← instantiateMVars conclusion)
    guard (!statement.hasMVar && explicit.all (·.all (!·.hasMVar)))
    return ⟨statement, explicit, rule.source⟩
  matching holes terms finish (← unknownsIn (← instantiateMVars conclusion)).toList

private def unknownsOf (goal : Expr) : MetaM (Array Expr) := do
  (((← hypotheses).filter (!·.isForall)).push goal).flatMapM unknownsIn

/-- Whether one of the rules speaks of an unknown in the goal or the hypotheses. -/
def anyApplies (rules : Array Rule) (goal : Expr) : MetaM Bool := do
  let terms ← unknownsOf goal
  pure !terms.isEmpty <&&> rules.anyM fun rule => return !(← rule.instances terms).isEmpty

/-- The instances at the unknowns of the goal, and then at the unknowns of those, as a functional equation needs. -/
private def instancesFor (rules : Array Rule) (goal : Expr) : MetaM (Array Instance) := do
  let known ← hypotheses
  let extend (found : Array Instance) (terms : Array Expr) : MetaM (Array Instance) := do
    let isNew (kept : Array Instance) (i : Instance) := !known.contains i.statement && kept.all (·.statement != i.statement)
    return (← rules.flatMapM (·.instances terms)).foldl (fun kept i => if isNew kept i then kept.push i else kept) found
  let first ← extend #[] (← unknownsOf goal)
  return (← extend first (← first.flatMapM (unknownsIn ·.statement))).extract 0 maxInstances

/-- Proves a condition of a rule, if that is quick. -/
private def justify? (condition : Expr) : TacticM (Option Term) := withoutModifyingState do
  if let some (h, _) ← (← assumptions).findM? fun (_, statement) => withReducibleAndInstances (isDefEq statement condition) then
    return mkIdent (← h.fvarId!.getUserName)
  setGoals [(← mkFreshExprSyntheticOpaqueMVar condition).mvarId!]
  try some <$> `((by $(← Calculus.within 1 (Squares.prove #[])):tactic)) catch _ => return none

/-- The `have` that adds an instance under a name, if its conditions hold. -/
private def Instance.step? (i : Instance) (name : Ident) : TacticM (Option Script) := OptionT.run do
  let arguments ← i.arguments.mapM fun
    | some condition => OptionT.mk (justify? condition)
    | none => `(_)
  `(tactic| have $name:ident : $(← (sourceOf i.statement : TacticM Term)) := $(Syntax.mkApp i.source arguments))

/-- Adds a fact: it writes the `have` for the name that it is given, or declines. -/
abbrev Addition := Ident → TacticM (Option Script)

/-- What the rules have to add to the main goal. -/
def additions (rules : Array Rule) : TacticM (Array Addition) := withMainContext do
  if rules.isEmpty then return #[]
  return (← instancesFor rules (← getMainTarget)).map (·.step?)

/-- Adds the facts, and closes the main goal with `rest`. The script leaves out each fact that plays no part. -/
def withFacts (facts : List Addition) (rest : TacticM Script) : TacticM Script := withMainContext do
  let add :: later := facts | rest
  let name := mkIdent ((← getLCtx).getUnusedName `fact)
  let some step ← add name | withFacts later rest
  withoutRecover (evalTactic step)
  let goal ← getMainGoal
  let fact ← goal.withContext (getFVarFromUserName name.getId)
  let script ← withFacts later rest
  let isUsed := Read.mentions script (· == name.getId) || (← instantiateMVars (.mvar goal)).containsFVar fact.fvarId!
  if isUsed then Read.sequence #[step, script] else return script

end Mathematica.Auto
