module

public import MMLink.Tactic.Script
public import MMLink.Check.Ideal

/-! # `ideal_mem` -/

public meta section

namespace Mathematica.Ideal

open Lean Meta Elab Tactic

/-- What `ideal_check` needs. A cofactor of zero is `none`. -/
structure Certificate where
  scale : Nat
  power : Nat
  cofactors : Array (Option Expr)

/-- Asks how `goal` is a combination of `premises`, all of them equations in the ring `type`. -/
def ask (type goal : Expr) (premises : Array Expr) : TacticM Certificate := do
  let reduced ← pure (type.isConstOf ``Int) <||>
    Option.isSome <$> synthInstance? (← mkAppM ``Grind.Field #[type])
  let answer ← query "ideal_mem" #[.term goal, .list (premises.map .term), ← scalarsOf type, .bool reduced]
  let some #[.int (.ofNat scale), .int (.ofNat power), .app _ cofactors] := answer.list?
    | throwError "{answer} is not a list of cofactors"
  if scale != 1 && (← observing? (mkAppOptM ``of_scaled #[type, goal.appArg!, goal.appArg!, none, none])).isNone then
    throwError "only {scale} times the goal was found to follow, and `{type}` has no \
      `Lean.Grind.NoNatZeroDivisors` instance to cancel {scale} with"
  let cofactors ← cofactors.mapM fun c => if c == .int 0 then pure none else some <$> exprOfMMExpr c type
  return { scale, power, cofactors }

/-- The call of `ideal_check`. Only the proofs that it needs are written. -/
def Certificate.script (c : Certificate) (proofs : Array (TacticM Term)) (quote : Quoter)
    (own? : Option (TSyntax ``Ring.ownCheck) := none) : TacticM (TSyntax `tactic) := do
  let multiples ← (proofs.zip c.cofactors).filterMapM fun (proof, cofactor?) => cofactor?.mapM fun cofactor => do
    `(multiple| $(← bracketed (← proof)):term * $(← bracketed (← quote cofactor)):term)
  let unlessOne (n : Nat) : Option NumLit := if n == 1 then none else Syntax.mkNumLit (toString n)
  let (scale?, power?) := (unlessOne c.scale, unlessOne c.power)
  `(tactic| ideal_check $[(scale := $scale?)]? $[(power := $power?)]? [$multiples,*] $[$own?]?)

private def idealMemAs (suggest : Bool) (given? : Option (Array Term))
    (closer? : Option (TSyntax ``closer)) : TacticM Unit := withMainContext do
  let target ← getMainTarget
  let task := m!"`ideal_mem` failed on{indentExpr target}"
  let (proofs, certificate) ← during task do
    let goal ← Equation.of target
    let candidates ← given?.elim (getLocalHyps : MetaM _) (·.mapM elabSubject)
    let premises ← candidates.filterMapM fun proof => do
      let statement ← inferType proof
      if let some equation ← Equation.of? statement then
        if ← withReducible (isDefEq equation.type goal.type) then return some (proof, equation.statement)
      if given?.isNone then return none
      throwError "`{proof}` is not an equation in the ring of the goal:{indentExpr statement}"
    return (premises.map (·.1), ← ask goal.type goal.statement (premises.map (·.2)))
  let own? ← ownCheckOf closer?
  replayScript task suggest fun quote =>
    let written := match given? with
      | some terms => terms.map pure
      | none => proofs.map quote
    certificate.script written quote own?

/--
`ideal_mem` proves a polynomial equation from the equations among the hypotheses, by finding the
multiples of them that add up to it. `ideal_mem [h₁, h₂ x]` uses only the equations given.

`ideal_mem by tac` proves the identity that remains with `tac` in place of `ring_check`.
-/
syntax (name := idealMem) "ideal_mem" (" [" term,* "]")? (closer)? : tactic

/-- `ideal_mem?` is `ideal_mem`, and suggests a replacement that needs no kernel. -/
syntax (name := idealMem?) "ideal_mem?" (" [" term,* "]")? (closer)? : tactic

elab_rules : tactic
  | `(tactic| ideal_mem $[[$given?,*]]? $[$closer?]?) => idealMemAs false (given?.map (·.getElems)) closer?
  | `(tactic| ideal_mem? $[[$given?,*]]? $[$closer?]?) => idealMemAs true (given?.map (·.getElems)) closer?

end Mathematica.Ideal
