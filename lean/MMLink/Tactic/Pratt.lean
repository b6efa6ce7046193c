module

public import MMLink.Check.Prime
public import MMLink.Tactic.Naturals
public import MMLink.Tactic.Script

/-! # `pratt` -/

public meta section

namespace Mathematica

open Lean Meta Elab Tactic

private def prattStep (step : MMExpr) : MetaM Term := do
  let some #[prime, base, .app _ factors] := step.list? | throwError "expected a step of a certificate, not {step}"
  `(($(← prime.numeral), $(← base.numeral), [$(← factors.mapM (·.numeral)),*]))

/-- The natural numbers that are raised to a power in `e`. They suggest how `e - 1` splits. -/
private partial def bases (e : Expr) : List Expr :=
  match_expr e with
  | HPow.hPow type _ _ _ base _ => if type.isConstOf ``Nat then [base] else []
  | _ => e.getAppArgs.toList.flatMap bases

/-- Closes the main goal as `pratt` does, and returns the script that did. -/
def provePrimality (factors : Array Term := #[]) (closer? : Option (TSyntax ``closer) := none) :
    TacticM Script := withMainContext do
  let goal := (← getMainTarget).cleanupAnnotations
  let denied? := goal.not? <|> goal.arrow?.bind fun (p, q) => if q.isFalse then some p else none
  let claim ← whnfR (denied?.getD goal)
  let isMathlibs := claim.isAppOfArity `Nat.Prime 1
  unless isMathlibs || claim.isAppOfArity ``IsPrime 1 do
    throwError "`pratt` proves or refutes `Mathematica.IsPrime n` or `Nat.Prime n`, but the goal is{indentExpr goal}"
  let task := m!"`pratt` failed on{indentExpr claim.appArg!}"
  let n : MMExpr := .int (← natValue task claim.appArg!)
  let tactics? : Option (TSyntax ``Parser.Tactic.tacticSeq) := closer?.map (⟨·.raw[1]⟩)
  if denied?.isSome then
    let check ← `(tactic| composite_check $(← (← queryFor task "composite" #[n]).numeral):term $[by $tactics?]?)
    let forMathlib ← `(tactic| exact $(mkIdent `mt) $(mkIdent `Nat.prime_def.mp) (by $check:tactic))
    return ← closeBy task (if isMathlibs then forMathlib else check)
  let known ← factors.mapM fun factor => do
    let e ← withoutRecover (elabTermEnsuringType factor (mkConst ``Nat))
    return MMExpr.int (← withRef factor (natValue m!"`pratt` cannot use the factor{indentExpr e}" e))
  let raised ← (bases claim.appArg!).toArray.filterMapM fun base =>
    observing? do return MMExpr.int (← natValue task base)
  let answer ← queryFor task "pocklington" #[n, .list known, .list raised]
  let certificate ← `([$(← (answer.list?.getD #[]).mapM (prattStep ·)),*])
  let check ← `(tactic| pratt_check $certificate:term $[by $tactics?]?)
  let forMathlib ← `(tactic| exact $(mkIdent `Nat.prime_def.mpr) (by $check:tactic))
  closeBy task (if isMathlibs then forMathlib else check)

/--
`pratt` proves `Mathematica.IsPrime n`, Mathlib's `Nat.Prime n`, or the negation of either. For a prime it
must factor a third of the digits of `n - 1`. `pratt [q₁, q₂]` gives it factors that you know: of `n - 1`,
or of `q - 1` for a large prime `q` in that.
`pratt?` suggests a `pratt_check` or a `composite_check` that needs no algebra system.
-/
syntax (name := prattTactic) "pratt" (" [" term,* "]")? (closer)? : tactic

@[inherit_doc prattTactic]
syntax "pratt?" (" [" term,* "]")? (closer)? : tactic

elab_rules : tactic
  | `(tactic| pratt $[[$factors?,*]]? $[$closer?]?) => suggesting false (provePrimality (factors?.elim #[] (·.getElems)) closer?)
  | `(tactic| pratt? $[[$factors?,*]]? $[$closer?]?) => suggesting true (provePrimality (factors?.elim #[] (·.getElems)) closer?)

end Mathematica
