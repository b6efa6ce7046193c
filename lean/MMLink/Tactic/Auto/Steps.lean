module

public import MMLink.Tactic.Auto.Facts
public import MMLink.Tactic.Auto.Methods

/-! # The methods of `mathematica` that change the goal, and leave the rest to the others -/

public meta section

namespace Mathematica.Auto

open Lean Meta Elab Tactic

/-- Delegates what the steps, which have been run, have left of the main goal. -/
private def Setting.after (s : Setting) (steps : Array Script) : TacticM Script := do
  if (← getUnsolvedGoals).isEmpty then Read.sequence steps else Read.sequence (steps.push (← s.delegate))

private def Setting.by (s : Setting) (step : Script) : TacticM Script := evalTactic step *> s.after #[step]

private def freshName (stem : Name) : TacticM Ident := withMainContext do return mkIdent ((← getLCtx).getUnusedName stem)

/-- The names of the hypotheses whose statements pass `test`. -/
private def hypothesesWith (test : Expr → Bool) : MetaM (Array Ident) := do
  ((← assumptions).filter (test ·.2)).mapM fun (h, _) => mkIdent <$> h.fvarId!.getUserName

@[mathematica_method] def Method.pointwise : Method where
  name := "Equality at each point"
  fit goal := return .when .cheap (← goal.eq?.elim (pure false) fun (type, _, _) => return (← whnfR type).isForall)
  prove s := do s.by (← `(tactic| funext $(← freshName `x):ident))

/-- What says by definition that something exists. -/
private def existential : List Name := [``Dvd.dvd, `Even, `Odd]

@[mathematica_method] def Method.witness : Method where
  name := "A witness"
  reads := existential
  fit goal := do
    unless existential.any goal.isAppOf do return .unfit
    return .when .cheap ((← whnfD goal).isAppOf ``Exists)
  prove s := withMainContext do s.by (← `(tactic| show $(← sourceOf (← whnfD (← getMainTarget)))))

private def isExistential (statement : Expr) : Bool := (``Exists :: existential).any statement.isAppOf

@[mathematica_method] def Method.obtain : Method where
  name := "The witnesses of the hypotheses"
  reads := existential
  fit _ := return .when .dear ((← hypotheses).any isExistential)
  prove s := do
    let mut steps := #[]
    repeat
      let some h := (← withMainContext (hypothesesWith isExistential))[0]? | break
      let step ← `(tactic| obtain ⟨$(← freshName `k):ident, $h:ident⟩ := $h)
      evalTactic step
      steps := steps.push step
    let substitute ← `(tactic| subst_vars)
    evalTactic substitute
    s.after (steps.push substitute)

/-- Whether a hypothesis is `∀ x …, f x … = body` or `f = fun …`, for a variable `f` that is not in `body`. -/
private def isDefinition (statement : Expr) : Bool := statement.getForallBody.eq?.any fun (_, lhs, body) =>
  lhs.getAppFn.isFVar && (lhs.isApp || body.isLambda) && lhs.getAppArgs.all (·.isBVar) && !body.containsFVar lhs.getAppFn.fvarId!

@[mathematica_method] def Method.unfold : Method where
  name := "The definitions among the hypotheses"
  fit _ := return .when .cheap ((← hypotheses).any isDefinition)
  prove s := withMainContext do s.by (← `(tactic| simp only [$[$(← hypothesesWith isDefinition):ident],*] at *))

/-- Adds the value of each term with `add`, and delegates the goal. -/
private def Setting.evaluating (s : Setting) (terms : Array Expr) (add : Expr → Ident → TacticM Script) : TacticM Script := do
  let steps ← terms.mapM fun term => do
    let step ← add term (← freshName `value)
    if let _ :: condition :: _ ← getUnsolvedGoals then throwUnproved condition
    return step
  s.after steps

@[mathematica_method] def Method.sumValue : Method where
  name := "The closed form of each sum"
  reads := Method.sum.reads
  fit goal := return .when .dear (hasAny summation goal && !goal.isEq && !goal.isAppOf ``Or)
  prove s := withMainContext do s.evaluating (← Sum.sumsIn (← getMainTarget)) (Sum.addValue s.suggest · ·)

@[mathematica_method] def Method.integralValue : Method where
  name := "The value of each integral"
  reads := Method.integral.reads
  fit goal := return .when .dear (hasAny [`intervalIntegral] goal && !goal.isEq && !goal.isAppOf ``Or)
  prove s := withMainContext do s.evaluating ((← Calculus.integralsIn (← getMainTarget)).map (·.whole)) (Calculus.addValue · ·)

/-- Lemmas that tie a function to polynomial arithmetic. Those that are not imported are passed over. -/
def knownFacts : List Name := [`Real.exp_pos, `Real.add_one_le_exp, `Real.log_le_sub_one_of_pos, `Real.one_sub_inv_le_log_of_pos,
  `Real.sin_sq_add_cos_sq, `Real.cosh_sq, `Real.cosh_pos, `Real.two_le_pi, `Real.pi_le_four, `Real.rpow_pos_of_pos, `pow_pos,
  `Complex.I_sq, `Int.floor_le, `Int.lt_floor_add_one, `Nat.factorial_pos, ``Nat.div_add_mod, ``Nat.mod_lt]

private def rules : MetaM (Array Rule) := do
  let own ← (← hypothesesWith (·.isForall)).mapM fun (h : Ident) => return (⟨getFVarFromUserName h.getId, h⟩ : Rule)
  return own ++ (knownFacts.filter (← getEnv).contains).toArray.map (Rule.ofLemma ·)

@[mathematica_method] def Method.instances : Method where
  name := "General facts, taken at the terms of the goal"
  fit goal := do
    if goal.isAppOf ``Or || goal.isAppOf ``Exists || !(goal.hasFVar || goal.isEq || goal.isFalse) then return .unfit
    if ← isBeyondAlgebra goal then return .unfit
    return .when .dear (← anyApplies (← rules) goal)
  prove s := withMainContext do withFacts (← additions (← rules)).toList s.delegate

end Mathematica.Auto
