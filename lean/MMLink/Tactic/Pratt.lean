module

public import MMLink.Check.Prime
public import MMLink.Tactic.Naturals

/-! # `pratt` -/

public meta section

namespace Mathematica

open Lean Meta Elab Tactic

private def prattStep (step : MMExpr) : MetaM Term := do
  let some #[prime, root, .app _ factors] := step.list? | throwError "expected a step of a certificate, not {step}"
  `(($(← prime.numeral), $(← root.numeral), [$(← factors.mapM (·.numeral)),*]))

private def pratt (suggest : Bool) (closer? : Option (TSyntax ``closer)) : TacticM Unit := withMainContext do
  let goal ← whnfR (← getMainTarget)
  let isMathlibs := goal.isAppOfArity `Nat.Prime 1
  unless isMathlibs || goal.isAppOfArity ``IsPrime 1 do
    throwError "`pratt` proves `Mathematica.IsPrime n` or `Nat.Prime n`, but the goal is{indentExpr (← getMainTarget)}"
  let task := m!"`pratt` failed on{indentExpr goal.appArg!}"
  let answer ← queryFor task "pratt" #[.int (← natValue task goal.appArg!)]
  let steps ← (answer.list?.getD #[]).mapM (prattStep ·)
  let certificate ← `([$steps,*])
  let tactics? : Option (TSyntax ``Parser.Tactic.tacticSeq) := closer?.map (⟨·.raw[1]⟩)
  let check ← `(tactic| pratt_check $certificate:term $[by $tactics?]?)
  replay task suggest <| ← if isMathlibs then `(tactic| exact $(mkIdent `Nat.prime_def.mpr) (by $check:tactic))
    else pure check

/--
`pratt` proves `Mathematica.IsPrime n`, or Mathlib's `Nat.Prime n`, by a Pratt certificate. The
kernel must be able to factor `n - 1`. A composite gets an error with a divisor or a witness.
`pratt?` suggests a `pratt_check` that needs no Mathematica kernel.
-/
elab (name := prattTactic) "pratt" closer?:(closer)? : tactic => pratt false closer?

@[inherit_doc prattTactic]
elab "pratt?" closer?:(closer)? : tactic => pratt true closer?

end Mathematica
