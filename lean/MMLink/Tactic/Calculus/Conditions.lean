module

public import MMLink.Check.Deriv
public import MMLink.Tactic.IntervalBound
public import MMLink.Tactic.LinearHyps
public import MMLink.Tactic.SumOfSquares

/-! # Proving the side conditions of calculus, with the tactics for inequalities -/

public meta section

namespace Mathematica.Calculus

open Lean Meta Elab Tactic

/-- Gives `action` at most so many seconds for each call. -/
def within {α : Type} (seconds : Nat) (action : TacticM α) : TacticM α :=
  withOptions (fun o => mathematica.timeout.set o (min seconds (mathematica.timeout.get o))) action

/-- The hypotheses that compare real numbers, or whole ones. -/
def comparisons : MetaM (Array Expr) := do
  (← getLocalHyps).flatMapM fun h => do
    (← Read.conjuncts h).filterMapM fun part => do
      let some c ← Ring.Comparison.of? (← inferType part.proof) | return none
      if [`Real, ``Nat, ``Int].any c.type.isConstOf then observing? c.toExpr else return none

/-- Whether each atom of `e` is a variable or applies one of Mathlib's real functions. -/
private def isElementary (e : Expr) : MetaM Bool := do
  let inside (atom : Expr) := atom.getAppArgs.filterM fun a => return [`Real, ``Nat, ``Int].any (← inferType a).isConstOf
  return (← Ring.atomsOf e inside).all fun atom => atom.isFVar || atom.isRawNatLit || Ring.Expand.isCast atom ||
    atom.getAppFn.constName?.any fun name => name.getRoot == `Real || [``Inv.inv, ``HPow.hPow, ``OfScientific.ofScientific, `abs].contains name

/-- Where the comparison `claim` fails, if the hypotheses allow that and all that they say of its variables can be evaluated. -/
def violation? (claim : Expr) (x? : Option Expr) : TacticM (Option MessageData) := withLocalDeclD `unused real fun unused => do
  let some c ← Ring.Comparison.of? claim | return none
  let variables := (collectFVars {} claim).fvarIds
  let isAbout (e : Expr) := variables.any e.containsFVar
  let mut hypotheses := #[]
  for h in ← getLocalHyps do
    unless ← isProof h do continue
    for part in ← Read.conjuncts h do
      let statement ← instantiateMVars (← inferType part.proof)
      unless isAbout statement do continue
      let some known ← Ring.Comparison.of? statement | return none
      unless ← isElementary known.lhs <&&> isElementary known.rhs do return none
      hypotheses := hypotheses.push (.term (← known.toExpr))
  unless ← isElementary c.lhs <&&> isElementary c.rhs do return none
  let args := #[.term (← c.toExpr), .term (x?.getD unused), .list hypotheses]
  let .error failure ← tryCall { op := "query", text := "violation", args } | return none
  if failure.kind == "no-answer" then some <$> addMessageContext failure.message else return none

/-- The facts about `π`, `exp`, `sin` and `cos` in `e`, which a sum of squares takes for unknowns. -/
private def hintsFor (e : Expr) : TacticM (Array Term) := do
  let atoms ← Ring.atomsOf e fun atom => atom.getAppArgs.filterM fun a => return (← inferType a) == real
  let facts ← atoms.filterMapM fun atom =>
    if atom.isAppOf `Real.sin || atom.isAppOf `Real.cos then lemma? `Real.sin_sq_add_cos_sq atom.getAppArgs
    else if atom.isAppOf `Real.sqrt then pure none else signOf? atom
  facts.toList.eraseDups.toArray.mapM (sourceOf ·)

/-- The script that proves a condition, if one is found in a few seconds. -/
def proveCondition? (condition : Expr) : TacticM (Option Script) := withoutModifyingState do
  setGoals [(← mkFreshExprSyntheticOpaqueMVar condition).mvarId!]
  let close (_ : Array Ident) : TacticM Script := withMainContext do
    let target ← getMainTarget
    let hints ← (← Ring.Comparison.of? target).elim (pure #[]) fun c => return (← hintsFor c.lhs) ++ (← hintsFor c.rhs)
    let bySquares := Squares.prove hints
    let isAlgebraic := (target.find? fun part => part.constName?.any fun name => name.getPrefix == `Real && !(name.toString.startsWith "Real.inst")).isNone
    if isAlgebraic then Farkas.prove #[] true <|> bySquares <|> Interval.prove #[] else Interval.prove #[] <|> bySquares
  try some <$> within 5 (Read.scriptByParts close) catch _ => return none

/-- Side conditions, each with the script that proves it, or with none. -/
structure Conditions where
  all : Array (Expr × Option Script) := #[]

/-- Whether no condition is left to the user. -/
def Conditions.areProved (c : Conditions) : Bool := c.all.all (·.2.isSome)

/-- Says where a condition fails, if it is seen to. -/
def failure? (condition : Expr) : TacticM (Option MessageData) := forallTelescope condition fun xs claim => do
  (← violation? claim xs[0]?).mapM fun place => addMessageContext m!"`{claim}` fails {place}"

/-- Runs a checker to learn its conditions. -/
def conditionsOf (check : Scope → TacticM Unit) : TacticM (Array Expr) := do
  let missing ← IO.mkRef #[]
  withoutModifyingState (check { missing? := missing })
  missing.get

/-- Proves what it can of the conditions in half of the time limit. One that fails whatever the parameters are is an error, which `complaint` starts. -/
def Conditions.prove (conditions : Array Expr) (complaint : MessageData) : TacticM Conditions := do
  for condition in conditions do
    if let some why ← if condition.hasFVar then pure none else failure? condition then throwError "{complaint}: {why}"
  let deadline := (← IO.monoMsNow) + 500 * mathematica.timeout.get (← getOptions)
  return ⟨← conditions.mapM fun condition => do
    if (← IO.monoMsNow) < deadline then return (condition, ← proveCondition? condition) else return (condition, none)⟩

/-- Runs and returns the script that `finish` makes of `check` with the proofs ahead of it. The other conditions become goals. -/
def Conditions.run (c : Conditions) (finish : Script → TacticM Script) (check : Script) : TacticM Script := do
  let steps (isProved : Bool) := (c.all.filter (·.2.isSome == isProved)).mapM fun (condition, proof?) => do
    let statement ← sourceOf condition
    proof?.elim `(tactic| have : $statement := ?_) fun proof => `(tactic| have : $statement := (by $proof:tactic))
  let script ← Read.sequence ((← steps false).push (← finish (← Read.sequence ((← steps true).push check))))
  withoutRecover <| Term.withoutErrToSorry <| evalTactic script
  return script

/-- Closes the main goal with the checker `script`, after proving the conditions that `check`, which is that checker, asks for. -/
def closeByChecker (script : Script) (check : Scope → MVarId → TacticM Unit) : TacticM Script := withMainContext do
  let conditions ← conditionsOf fun scope => do check scope (← mkFreshExprSyntheticOpaqueMVar (← getMainTarget)).mvarId!
  (← Conditions.prove conditions "a side condition is false").run pure script

end Mathematica.Calculus
