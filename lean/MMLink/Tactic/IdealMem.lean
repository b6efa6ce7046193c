module

public import MMLink.Tactic.Ideal.Certificate
public import MMLink.Tactic.Ideal.Premises
public import MMLink.Tactic.Read.Parts

/-! # `ideal_mem` -/

public meta section

namespace Mathematica.Ideal

open Lean Meta Elab Tactic
open Ring hiding Term

/-- An equation that would close the goal. If that is `False`, the equation is `1 = 0` or contradicts a premise. -/
private structure Aim where
  ring : Carrier
  equation : Expr
  contradicts? : Option Premise := none

/-- The equations that would give `False`. Without zero divisors, `1 = 0` alone makes use of each `≠`. -/
private def absurdities (premises : Array Premise) : MetaM (Array Aim) := do
  let types := (← premises.mapM (ringOf ·.toComparison)).toList.eraseDups.toArray
  (← types.filterMapM Carrier.of?).flatMapM fun ring => do
    let trivial ← (← oneNeZero? ring.toSignature).toArray.mapM fun _ => return { ring, equation := ← mkEq (ring.numeral 1) (ring.numeral 0) }
    if !trivial.isEmpty && (← noZeroProducts? ring.type).isSome && premises.any (·.relation == .eq) then return trivial
    return trivial ++ (← premises.filterMapM fun premise => do
      unless premise.relation == .ne && (← ringOf premise.toComparison) == ring.type do return none
      return some { ring, equation := (← Equation.of (← mkEq premise.lhs premise.rhs)).statement, contradicts? := premise })

/-- Finds how to write the script that reaches `aim`, or the reason why there is none. -/
private def reach (aim : Aim) (premises : Array Premise) (own? : Option (TSyntax ``ownCheck)) :
    ExceptT MessageData TacticM (Quoter → TacticM Script) := do
  let (goal, premises) ← inRing aim.ring aim.equation premises
  let (equations, nonzero) := premises.partition (·.relation == .eq)
  let statements (all : Array Premise) : MetaM (Array Expr) := all.mapM (·.toExpr)
  let certificate ← ExceptT.mk (ask aim.ring goal (← statements equations) (← statements nonzero))
  return fun quote => do
    let check ← certificate.script (equations.map (·.source quote)) quote (nonzero.map (·.source quote)) own?
    let some premise := aim.contradicts? | return check
    let source ← premise.source quote
    let different ← if premise.proof.isAppOf ``ne_of_lt then `($(mkIdent ``ne_of_lt) $source) else pure source
    Read.sequence #[← `(tactic| apply $different), check]

/-- The premises that the user gave, each of which must be of some use to a goal in `type?`. -/
private def givenPremises (type? : Option Expr) (given : Array Term) : TacticM (Array Premise) := given.flatMapM fun h => do
  let proof ← elabSubject h
  let parts ← premisesIn proof fun _ => pure ⟨h.raw.unsetTrailing⟩
  unless ← parts.anyM fun part => type?.elim (pure true) (Option.isSome <$> part.castTo? part.proof ·) do
    throwError "`{proof}` is not an equation in the ring of the goal:{indentExpr (← inferType proof)}"
  return parts

/-- Closes an equation or `False`, and returns the script that did. -/
private def closeEquation (task : MessageData) (suggest : Bool) (given? : Option (Array Term)) (introduced : Array Ident)
    (own? : Option (TSyntax ``ownCheck)) : TacticM Script := withMainContext do
  let target ← getMainTarget
  let write ← during task do
    let goal? ← if target.cleanupAnnotations.isFalse then pure none else some <$> Equation.of target
    let locals ← if given?.isNone then getLocalHyps else introduced.mapM (getFVarFromUserName ·.getId)
    let premises := (← givenPremises (goal?.map (·.type)) (given?.getD #[])) ++ (← locals.flatMapM fun h => premisesIn h (· h))
    let aims ← goal?.elim (absurdities premises) fun goal => return #[{ ring := ← Carrier.of goal.type, equation := goal.statement }]
    let mut complaint? := none
    for aim in aims do
      match ← (reach aim premises own?).run with
      | .ok write => return write
      | .error why => complaint? := complaint? <|> some why
    throwError complaint?.getD m!"found no equation in a ring where `1 ≠ 0` is known, and no `≠`, among the hypotheses"
  runScript task suggest write

/-- Closes the main goal as `ideal_mem` does, and returns the script that did. `suggest` is as in `runScript`. -/
def prove (suggest : Bool) (given? : Option (Array Term) := none) (closer? : Option (TSyntax ``closer) := none) : TacticM Script := do
  let own? ← ownCheckOf closer?
  Read.scriptByParts fun introduced => withMainContext do
    let target ← getMainTarget
    let task ← addMessageContext m!"`ideal_mem` failed on{indentExpr target}"
    if (← whnfR target).not?.isNone then return ← closeEquation task suggest given? introduced own?
    let name := mkIdent ((← getLCtx).getUnusedName `h)
    let assume ← `(tactic| intro $name:ident)
    evalTactic assume
    Read.sequence #[assume, ← closeEquation task suggest given? (introduced.push name) own?]

/--
`ideal_mem` proves a polynomial equation from the equations among the hypotheses, by finding the multiples of them
that add up to it. In a field it also uses `≠` and `<`, and reads division. The goal may be `False`, `≠`, or a
conjunction or disjunction of equations. `ideal_mem [h₁, h₂ x]` uses only the proofs given.

`ideal_mem by tac` proves the identity that remains with `tac` in place of `ring_check`.
-/
syntax (name := idealMem) "ideal_mem" (" [" term,* "]")? (closer)? : tactic

/-- `ideal_mem?` is `ideal_mem`, and suggests a replacement that needs no algebra system. -/
syntax (name := idealMem?) "ideal_mem?" (" [" term,* "]")? (closer)? : tactic

elab_rules : tactic
  | `(tactic| ideal_mem $[[$given?,*]]? $[$closer?]?) => suggesting false (prove false (given?.map (·.getElems)) closer?)
  | `(tactic| ideal_mem? $[[$given?,*]]? $[$closer?]?) => suggesting true (prove true (given?.map (·.getElems)) closer?)

end Mathematica.Ideal
