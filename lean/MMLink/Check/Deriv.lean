module

public import MMLink.Check.Deriv.Differentiate

/-! # `deriv_check`: a derivative, by the user's rules and ring arithmetic -/

public meta section

namespace Mathematica.Deriv

open Lean Meta Elab Tactic Ring

/-- The arguments in `e` of functions from `type` to itself, such as `sin`, innermost first. -/
private def arguments (type e : Expr) : MetaM (Array Expr) := do
  let collect (part : Expr) : StateRefT (Array Expr) MetaM TransformStep := do
    if let .app f a := part then
      if !f.isApp && (← inferType a) == type && !(← get).contains a then modify (·.push a)
    return .done part
  return (← (Meta.transform e (post := collect)).run #[]).2

/-- Spells alike the arguments that are equal in the ring, as in `sin (1 + x)` and `sin (x + 1)`. -/
private partial def alignArguments (type : Expr) (goal : MVarId) : MetaM MVarId := goal.withContext do
  let target ← instantiateMVars (← goal.getType)
  let all ← arguments type target
  for (a, i) in all.zipIdx do
    for b in all.extract 0 i do
      let some equal ← observing? do prove (← mkEq b a) | continue
      let motive ← withLocalDeclD `a type fun hole => mkLambdaFVars #[hole] <| target.replace fun
        | .app f argument => if !f.isApp && argument == a then some (.app f hole) else none
        | _ => none
      let rest ← mkFreshExprSyntheticOpaqueMVar (motive.beta #[b])
      goal.assign (← mkEqMP (← mkCongrArg motive equal) rest)
      return ← alignArguments type rest.mvarId!
  return goal

/-- Adds each identity in one variable, such as `sin x ^ 2 + cos x ^ 2 = 1`, at each argument. -/
private def addIdentities (type : Expr) (goal : MVarId) : MetaM MVarId := goal.withContext do
  let mut result := goal
  for argument in ← arguments type (← instantiateMVars (← goal.getType)) do
    for source in ← sources do
      let rule ← Rule.of source
      let some x ← rule.identityIn? | continue
      if ← isDefEq x argument then
        let fact ← result.assert `identity (← instantiateMVars rule.conclusion) (← instantiateMVars rule.proof)
        result := (← fact.intro1).2
  return result

/-- Proves that the derivative found is the one stated. -/
private def compare (goal : MVarId) : TacticM Unit := goal.withContext do
  try Ring.check goal catch _ =>
    let target ← instantiateMVars (← goal.getType)
    let some (type, found, stated) := target.eq? | throwError "not an equation:{indentExpr target}"
    try closeWith (← `(tactic| first | ring_check | grind only)) (← addIdentities type (← alignArguments type goal))
    catch _ => throwError "the rules give the derivative{indentExpr found}\nwhich could not be shown to equal{
      indentExpr stated}\nIf that takes an identity such as `sin x ^ 2 + cos x ^ 2 = 1`, \
      tag it with `@[mathematica_deriv]` or add it as a hypothesis."

/--
`deriv_check` proves a goal such as `∀ x, HasDerivAt (fun x => x * sin x) (sin x + x * cos x) x`. It
differentiates with the hypotheses and the lemmas tagged `@[mathematica_deriv]`, and then compares
the two derivatives, by ring arithmetic or with the tactic after `by`.
-/
syntax (name := derivCheck) "deriv_check" (ownCheck)? : tactic

elab_rules : tactic
  | `(tactic| deriv_check $[$own?]?) => focus do
    let (_, goal) ← (← getMainGoal).introNP (← getMainTarget).cleanupAnnotations.getForallBinderNames.length
    goal.withContext do
      let some claim ← Claim.of? (← goal.getType)
        | throwError "expected a statement about a derivative, but found{indentExpr (← goal.getType)}"
      let found ← differentiate (← sources) claim
      let equal ← mkFreshExprSyntheticOpaqueMVar (← mkEq found.value claim.value.headBeta)
      goal.assign (← transport ({ claim with value := · }) equal found.proof)
      let pointwise ← if claim.point?.isSome then pure [equal.mvarId!] else
        evalTacticAt (← `(tactic| (refine funext fun _ => ?_; try dsimp only))) equal.mvarId!
      pointwise.forM (closeOr own? compare)

end Mathematica.Deriv
