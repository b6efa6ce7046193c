module

public import MMLink.Check.Deriv
public import MMLink.Check.Interval.Mathlib
public meta import Lean.Meta.Tactic.Replace

/-! # `integral_check`: definite integrals, by the fundamental theorem of calculus -/

public meta section

namespace Mathematica.Calculus

open Lean Meta Elab Tactic Ring

/-- Mathlib's theorem for each function that is continuous at a point where it has no derivative. -/
private def continuousFunctions : List (Name × Name) :=
  [(`Real.sqrt, `Real.continuous_sqrt), (`Real.arcsin, `Real.continuous_arcsin), (`Real.arccos, `Real.continuous_arccos), (`abs, `continuous_abs)]

private def operations : List (Name × Name) := [
  (``HAdd.hAdd, `ContinuousAt.add), (``HSub.hSub, `ContinuousAt.sub), (``HMul.hMul, `ContinuousAt.mul), (``HDiv.hDiv, `ContinuousAt.div),
  (``Neg.neg, `ContinuousAt.neg), (``Inv.inv, `ContinuousAt.inv₀), (``HPow.hPow, `ContinuousAt.rpow)]

private def hasCorner (e : Expr) : Bool :=
  (e.find? fun part => continuousFunctions.any (part.isConstOf ·.1) || (realPower? part).isSome).isSome

/-- Proves that `fun x => e` is continuous at `x`. Most terms are so because they have a derivative. -/
private partial def continuous (rules : Deriv.Rules) (x e : Expr) : TacticM Expr := withIncRecDepth do
  let function (body : Expr) := mkLambdaFVars #[x] body
  let differentiable (f point : Expr) : TacticM Expr := do mkAppM `HasDerivAt.continuousAt #[(← Deriv.derivativeAt rules f point).proof]
  let operand := continuous rules x
  let proof ← if !hasCorner e || !e.containsFVar x.fvarId! then differentiable (← function e) x
    else if e.isAppOfArity ``HPow.hPow 6 && (e.getArg! 1).isConstOf ``Nat then mkAppM `ContinuousAt.pow #[← operand e.appFn!.appArg!, e.appArg!]
    else if let some law := e.getAppFn.constName?.bind (operations.lookup ·) then
      let operands := if e.getAppNumArgs == 6 then #[e.appFn!.appArg!, e.appArg!] else #[e.appArg!]
      rules.scope.complete (← mkAppM law (← operands.mapM operand))
    else
      let .app outer inner := e | throwError "cannot show that this is continuous:{indentExpr (← function e)}"
      let text (e : Expr) := Term.exprToSyntax e
      let ofOuter ← match e.getAppFn.constName?.bind (continuousFunctions.lookup ·) with
        | some everywhere => `($(mkCIdent `Continuous.continuousAt) $(mkCIdent everywhere))
        | none => do text (← differentiable outer inner)
      let composed ← `($(mkCIdent `ContinuousAt.comp) (g := $(← text outer)) (f := $(← text (← function inner))) $ofOuter $(← text (← operand inner)))
      elabAs (← mkAppM `ContinuousAt #[← mkAppM ``Function.comp #[outer, ← function inner], x]) composed
  mkExpectedTypeHint proof (← mkAppM `ContinuousAt #[← function e, x])

/-- The fundamental theorem, where `lo` and `hi` are the limits in order. -/
private def fundamental : Interval.Bridge := {
  needs := `intervalIntegral.integral_eq_sub_of_hasDeriv_right, home := `SpecialFunctions.Integrals.Basic
  text := "fun (F f : Real → Real) (a b lo hi : Real) (low : min a b = lo) (high : max a b = hi)
    (closed : ∀ x, lo ≤ x → x ≤ hi → ContinuousAt F x ∧ ContinuousAt f x) (inside : ∀ x, lo < x → x < hi → HasDerivAt F (f x) x) =>
    have both x (h : x ∈ Set.uIcc a b) := closed x (low ▸ h.1) (high ▸ h.2)
    intervalIntegral.integral_eq_sub_of_hasDeriv_right (f := F) (f' := f) (a := a) (b := b)
      (continuousOn_of_forall_continuousAt fun x h => (both x h).1)
      (fun x h => (inside x (low ▸ h.1) (high ▸ h.2)).hasDerivWithinAt)
      (ContinuousOn.intervalIntegrable (continuousOn_of_forall_continuousAt fun x h => (both x h).2))" }

/-- `∫ x in a..b, integrand x`. -/
structure Integral where
  whole : Expr
  integrand : Expr
  a : Expr
  b : Expr

/-- The outermost integrals in `e` of a real function between two limits. -/
def integralsIn (e : Expr) : MetaM (Array Integral) := do
  let isIntegral (part : Expr) := part.isAppOf `intervalIntegral && part.getAppNumArgs ≥ 5 && part.getArg! 0 == real
  return (← subterms isIntegral e).map fun whole => ⟨whole, whole.getRevArg! 3, whole.getRevArg! 2, whole.getRevArg! 1⟩

/-- Proofs of `min a b = lo` and `max a b = hi`, where those are the limits themselves if their order is known. -/
def Integral.ends (i : Integral) (scope : Scope) : MetaM (Expr × Expr) := do
  if let some h ← scope.known? (← mkLE i.a i.b) then return (← mkAppM `min_eq_left #[h], ← mkAppM `max_eq_right #[h])
  if let some h ← scope.known? (← mkLE i.b i.a) then return (← mkAppM `min_eq_right #[h], ← mkAppM `max_eq_left #[h])
  return (← mkEqRefl (← mkAppM ``Min.min #[i.a, i.b]), ← mkEqRefl (← mkAppM ``Max.max #[i.a, i.b]))

/-- Runs `action` on a point between the limits, and the two proofs that it is there. -/
def Integral.between {α : Type} (i : Integral) (scope : Scope) (strictly : Bool) (action : Array Expr → TacticM α) : TacticM α := do
  let (low, high) ← i.ends scope
  let compare := if strictly then mkLT else mkLE
  withLocalDeclD ((← getLCtx).getUnusedName (if i.integrand.isLambda then i.integrand.bindingName!.eraseMacroScopes else `x)) real fun x => do
    withLocalDeclD `h (← compare (← inferType low).appArg! x) fun above => do
      withLocalDeclD `h (← compare x (← inferType high).appArg!) fun below => action #[x, above, below]

/-- Proves that each function is continuous between the limits and at them. -/
def Integral.continuity (i : Integral) (scope : Scope) (functions : Array Expr) : TacticM Expr := i.between scope false fun xs => do
  let rules ← Deriv.Rules.of (scope.under xs)
  let proofs ← functions.mapM fun f => continuous rules xs[0]! (f.beta #[xs[0]!])
  mkLambdaFVars xs (← proofs[1:].foldlM (mkAppM ``And.intro #[·, ·]) proofs[0]!)

/-- Proves that the integral is `F b - F a`. -/
def Integral.evaluate (i : Integral) (scope : Scope) (F : Expr) : TacticM Expr := do
  let law ← fundamental.elaborate (mkConst ``True.intro) none
  let (low, high) ← i.ends scope
  let inside ← i.between scope true fun xs => do
    let goal ← mkFreshExprSyntheticOpaqueMVar (← mkAppM `HasDerivAt #[F, i.integrand.beta #[xs[0]!], xs[0]!])
    Deriv.check (scope.under xs) none goal.mvarId!
    mkLambdaFVars xs (← instantiateMVars goal)
  let proof := mkAppN law #[F, i.integrand, i.a, i.b, (← inferType low).appArg!, (← inferType high).appArg!, low, high,
    ← i.continuity scope #[F, i.integrand], inside]
  let some (_, integral, _) := (← inferType proof).headBeta.eq? | unreachable!
  unless ← withDefault (isDefEq integral.appArg! i.whole.appArg!) do throwError "the measure is not `volume`:{indentExpr i.whole}"
  mkExpectedTypeHint proof (← mkEq i.whole (← mkSub (F.beta #[i.b]) (F.beta #[i.a])))

/-- Puts the values that the antiderivatives give for the integrals of `goal`, and returns the goal that is left. -/
def evaluateAll (scope : Scope) (antiderivatives : Array Expr) (goal : MVarId) : TacticM MVarId := goal.withContext do
  let target ← instantiateMVars (← goal.getType)
  let integrals ← integralsIn target
  unless integrals.size == antiderivatives.size do
    throwError "the goal has {integrals.size} real integrals between limits, and there are {antiderivatives.size} antiderivatives"
  let result ← rewriteAll target (← (integrals.zip antiderivatives).mapM fun (i, F) => i.evaluate scope F)
  goal.replaceTargetEq result.expr (← result.getProof)

/--
`integral_check [F₁, F₂, …]` proves an equation about integrals `∫ x in a..b, f x`, given an antiderivative for each. It shows
that they are continuous between the limits, and have the right derivatives inside them. Each side condition, such as
`∀ x, 0 ≤ x → x ≤ 1 → 1 + x ≠ 0`, must be a hypothesis. A closing `by tac` compares the values in place of the built-in laws.
-/
syntax (name := integralCheck) "integral_check" " [" term,+ "]" (ownCheck)? : tactic

elab_rules : tactic
  | `(tactic| integral_check [$antiderivatives,*] $[$own?]?) => focus <| withMainContext do
    let functions ← antiderivatives.getElems.mapM fun F => do elabAs (← mkArrow real real) F
    closeOr own? (closeValues {}) (← evaluateAll {} functions (← getMainGoal))

end Mathematica.Calculus
