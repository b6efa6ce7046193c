module

public import MMLink.Check.Real.Exponentials
public import MMLink.Check.Real.Roots

/-! # The theory of Mathlib's elementary functions -/

public section

namespace Mathematica.Calculus

theorem square_of_sum {α : Type u} [Lean.Grind.Field α] {s c : α} (h : s + c = 1) : c = 1 - s := by grind

meta section

open Lean Meta Elab Tactic Ring

/-- The value of a term that is made of numbers and square roots. -/
private partial def approximate? (e : Expr) : Option Float :=
  match_expr e with
  | HAdd.hAdd _ _ _ _ a b => return (← approximate? a) + (← approximate? b)
  | HSub.hSub _ _ _ _ a b => return (← approximate? a) - (← approximate? b)
  | HMul.hMul _ _ _ _ a b => return (← approximate? a) * (← approximate? b)
  | HDiv.hDiv _ _ _ _ a b => return (← approximate? a) / (← approximate? b)
  | HPow.hPow _ _ _ _ a b => return (← approximate? a).pow (← approximate? b)
  | Neg.neg _ _ a => return -(← approximate? a)
  | Inv.inv _ _ a => return 1 / (← approximate? a)
  | _ => e.nat?.map Nat.toFloat <|> (argumentOf? `Real.sqrt e).bind (approximate? · |>.map Float.sqrt)

/-- Rewrites `arctan u` or `arcsin u`, if it is a multiple of `π / 12`. Floating point only picks the multiple. -/
private def defineArc (equal? : Expr → Expr → TacticM (Option Expr)) (atom : Expr) : Definition := do
  let s := (← read).ring
  let value ← OptionT.mk (pure (approximate? (← expand atom.appArg!).expr))
  if value < -1e-9 then
    let opposite := s.apply ``Neg.neg #[s.apply ``Neg.neg #[atom.appArg!]]
    return ← andBy (← respelled atom.appFn! atom.appArg! opposite) (atom.getAppFn.constName!.appendAfter "_neg")
  let (angle, function, law) := if atom.isAppOf `Real.arctan then (value.atan, `Real.tan, `Real.arctan_tan) else (value.asin, `Real.sin, `Real.arcsin_sin)
  let twelfths := angle * 3 / Float.atan 1
  guard ((twelfths - twelfths.round).abs < 1e-6)
  let multiple := s.apply ``HMul.hMul #[NormalForm.number s (mkRat twelfths.round.toUInt8.toNat 12), mkConst `Real.pi]
  andBy (← mkCongrArg atom.appFn! (← OptionT.mk (equal? atom.appArg! (.app (mkConst function) multiple) : TacticM _))) law

/-- Rewrites `|u|`, if the sign of `u` is known. -/
private def defineAbs (atom : Expr) : Definition := do
  let (zero, scope) := ((← read).ring.numeral 0, (← read).scope)
  let law ← if (← scope.known? (← mkLE zero atom.appArg!)).isSome then pure `abs_of_nonneg else
    guard (← scope.known? (← mkLE atom.appArg! zero)).isSome
    pure `abs_of_nonpos
  andBy (← mkEqRefl atom) law

/-- The first kind of function of which an atom can be rewritten goes first, so that the later kinds are compared in their final form. -/
private def define (equal? : Expr → Expr → TacticM (Option Expr)) (atoms : Array Expr) : DefineM (Array Expr) := do
  let applying (names : List Name) := atoms.filter fun atom => names.any atom.isAppOf && atom.isApp
  let each (atoms : Array Expr) (rewrite : Array Application → Application → Definition) : DefineM (Array Expr) := do
    let all ← applications atoms
    all.filterMapM fun a => (rewrite all a).run
  let kinds : List (DefineM (Array Expr)) := [
    atoms.filterMapM (unfolded? ·),
    (applying [`abs]).filterMapM fun atom => (defineAbs atom).run,
    each (applying [`Real.sqrt] ++ atoms.filter (realPower? · |>.isSome)) definePower,
    each (applying [`Real.sqrt]) defineSqrt,
    (applying [`Real.arctan, `Real.arcsin]).filterMapM fun atom => (defineArc equal? atom).run,
    each (applying [`Real.log]) defineLog,
    each (applying [`Real.exp]) defineExp,
    each (applying [`Real.sin, `Real.cos]) defineAngle]
  kinds.foldlM (fun found kind => if found.isEmpty then kind else pure found) #[]

private def relation (atom : Expr) : Definition := do
  if atom.isAppOfArity `Real.sqrt 1 || (realPower? atom).isSome then return ← rootRelation atom
  let angle ← OptionT.mk (pure (argumentOf? `Real.cos atom))
  mkAppM ``square_of_sum #[← OptionT.mk (lemma? `Real.sin_sq_add_cos_sq #[angle] : MetaM _)]

private instance : Nonempty Theory := ⟨⟨{ type := real, level := .zero, commSemiring := real }, default, default, default⟩⟩

/-- The laws and the special values of `exp`, `log`, roots, real powers, and the circular and hyperbolic functions. -/
partial def elementary (setting : Setting) : Theory where
  ring := setting.ring
  define atoms := (define (fun a b => (elementary { setting with splits := true }).equal? a b) atoms setting).run' {}
  relation? atom := ((relation atom).run setting).run' {}
  factorNeZero e := do setting.scope.establish (← mkAppM ``Ne #[e, setting.ring.numeral 0])

/-- Proves an equation between real numbers by those laws, if it follows. -/
def Scope.equal? (scope : Scope) (a b : Expr) : TacticM (Option Expr) := do
  let some ring := (← Signature.of? (← inferType a)).filter (·.field?.isSome) | return none
  (elementary { ring, scope, splits := true }).equal? a b

/-- Closes an equation between values of elementary functions. -/
def closeValues (scope : Scope) (goal : MVarId) : TacticM Unit := goal.withContext do
  let some (_, a, b) := (← instantiateMVars (← goal.getType)).cleanupAnnotations.eq? | throwError "expected an equation, but found{indentExpr (← goal.getType)}"
  goal.assign (← (← scope.equal? a b).getDM (throwError "the laws of the elementary functions do not show that{indentExpr (← mkEq a b)}"))

/--
`elementary_check` proves an equation between real numbers, such as `cos (3 * x) = 4 * cos x ^ 3 - 3 * cos x`, by the laws of
`exp`, `log`, roots, powers, and the circular and hyperbolic functions. Each side condition, such as `x ≠ 0`, must be a hypothesis.
-/
elab "elementary_check" : tactic => focus do closeValues {} (← getMainGoal)

end

end Mathematica.Calculus
