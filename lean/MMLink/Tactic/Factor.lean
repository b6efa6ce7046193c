module

public import MMLink.Tactic.Polynomial
public import MMLink.Tactic.Script

/-! # `factor` -/

public meta section

namespace Mathematica

open Lean Meta Elab Tactic

private def factorAs (suggest : Bool) (subject : Term) (name : Ident)
    (closer? : Option (TSyntax ``closer)) : TacticM Unit := withMainContext do
  let e ← elabSubject subject
  let type ← instantiateMVars (← inferType e)
  let task := m!"`factor` failed on{indentExpr e}"
  let scalars ← during task do
    if type.isConstOf ``Nat && e.isAppOfArity ``HSub.hSub 6 then
      throwError "subtraction in `Nat` stops at zero, so this is no polynomial. Cast the term to `Int` first"
    scalarsOf type
  let factors ← queryFor task "factor" #[← MMExpr.ofRingElement e, scalars]
  let equation ← mkEq e (← during task (exprOfMMExpr factors type))
  let check ← closerOr (← `(tactic| ring_check)) closer?
  replayScript task suggest fun quote => do `(tactic| have $name : $(← quote equation) := by $check)

/--
`factor e using q` has the algebra system factor the polynomial `e`, and adds the proved equation
`q : e = …`. Any subterm that is not a polynomial is an atom. The type of `e` is a commutative
ring or semiring.

`factor e using q by tac` proves the equation with `tac` in place of `ring_check`.
-/
elab (name := factor) "factor " e:term " using " q:ident closer?:(closer)? : tactic =>
  factorAs false e q closer?

/-- `factor?` is `factor`, and suggests a replacement that needs no algebra system. -/
elab (name := factor?) "factor? " e:term " using " q:ident closer?:(closer)? : tactic =>
  factorAs true e q closer?

-- After `open Mathematica`, `factor` must still mean `ZMod.factor` and its like.
run_meta modifyEnv (addProtected · ``factor)

end Mathematica
