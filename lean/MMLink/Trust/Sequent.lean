module
public import MMLink.Tactic.Basic
public meta import Lean.Meta.Tactic.Intro

/-! A goal with all that it assumes, as the oracle and `sanity_check` send it. -/

public meta section
namespace Mathematica
open Lean Meta

/-- Something that a goal may take for granted. -/
structure Assumption where
  statement : Expr
  proof : Expr

/-- A goal and its assumptions, with local definitions unfolded. -/
structure Sequent where
  goal : Expr
  assumptions : Array Assumption

/-- Introduces the goal's leading variables and hypotheses under their own names. -/
def introduceAll (goal : MVarId) : MetaM MVarId := do
  let binders := (← instantiateMVars (← goal.getType)).consumeMData.getForallBinderNames
  return (← goal.introNP binders.length).2

/-- Whether `type` has a value whatever values the variables have. -/
def isSurelyInhabited (type : Expr) : MetaM Bool := do
  if [``Nat, ``Int, ``Rat, `Real, `Complex].any type.getForallBody.isConstOf then return true
  return (← trySynthInstance (← mkAppM ``Nonempty #[type])) matches .some _

/--
Reads `goal` in the current context. A variable is an assumption too, if its type may be empty:
`i : Fin n` rules out `n = 0`.
-/
def Sequent.ofGoal (goal : MVarId) : MetaM Sequent := do
  let unfolded (e : Expr) : MetaM Expr := do zetaReduce (← instantiateMVars e)
  let target ← unfolded (← goal.getType)
  unless ← isProp target do throwError "the goal is not a proposition:{indentExpr target}"
  let mut assumptions := #[]
  for decl in ← getLCtx do
    if decl.isImplementationDetail then continue
    let type ← unfolded decl.type
    if ← isProp type then
      assumptions := assumptions.push { statement := type, proof := decl.toExpr }
    else unless ← isSurelyInhabited type do
      assumptions := assumptions.push {
        statement := ← mkAppM ``Nonempty #[type], proof := ← mkAppM ``Nonempty.intro #[decl.toExpr] }
  return { goal := target, assumptions }

/-- The goal and then the assumptions, as the arguments of a query. -/
def Sequent.toArgs (sequent : Sequent) : Array MMExpr :=
  #[.term sequent.goal] ++ sequent.assumptions.map (.term ·.statement)

end Mathematica
