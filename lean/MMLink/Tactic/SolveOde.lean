module

public import MMLink.Tactic.Calculus.Search

/-! # `solve_ode` -/

public meta section

namespace Mathematica.Calculus

open Lean Meta Elab Tactic

/-- Opens `∃ y v …, claim`. -/
private partial def withUnknowns {α : Type} (goal : Expr) (action : Array Expr → Expr → TacticM α) (ys : Array Expr := #[]) : TacticM α := do
  let_expr Exists type body := goal.cleanupAnnotations | action ys goal
  unless (← whnfR type).arrow? == some (real, real) do throwError "an unknown must be a function `ℝ → ℝ`, not of type `{type}`"
  withLocalDeclD (if body.isLambda then body.bindingName! else `y) type fun y => withUnknowns (body.beta #[y]) action (ys.push y)

/-- The parts of a claim under its `∧`, each with `x` for its variable. A hypothesis about `x` becomes a local of `action`. -/
private partial def withParts {α : Type} (x : Expr) (action : Array Expr → TacticM α) (found : Array Expr) : List Expr → TacticM α
  | [] => action found
  | claim :: rest => do
    let claim := claim.cleanupAnnotations.headBeta
    if let some (p, q) := claim.and? then return ← withParts x action found (p :: q :: rest)
    let .forallE _ domain body _ := claim | withParts x action (found.push claim) rest
    if domain == real then withParts x action found (body.instantiate1 x :: rest)
    else withLocalDeclD `h domain fun h => withParts x action found (body.instantiate1 h :: rest)

private def solution (goal : Expr) (bySpecialist : Bool) : TacticM (Array Expr) := withUnknowns goal fun ys claim => do
  if ys.isEmpty then throwError "expected a goal such as `∃ y : ℝ → ℝ, y 0 = 1 ∧ ∀ x, HasDerivAt y (x - y x) x`"
  let name := ((claim.find? fun part => part.isForall && part.bindingDomain! == real).map (·.bindingName!)).getD `x
  withLocalDeclD name real fun x => withParts x (found := #[]) (action := fun parts => do
    withLocalDeclsD (← ys.mapM fun y => return (← y.fvarId!.getUserName, fun _ => pure real)) fun values => do
      let slopes ← ys.mapM fun y => do
        let claims ← parts.filterMapM (Deriv.Claim.of? ·)
        let some found := claims.find? fun c => c.function.eta == y && c.point? == some x | throwError "no `HasDerivAt` gives the derivative of `{y}`"
        let slope := found.value.replace fun part => ((ys.zip values).find? (part == .app ·.1 x)).map (·.2)
        if ys.any (slope.containsFVar ·.fvarId!) then throwError "the derivative of `{y}` must depend on the unknowns only at `{x}`"
        return slope
      let initial ← ys.mapM fun y => do
        let some found := parts.findSome? fun part => part.eq?.bind fun (_, l, r) => if l.isApp && l.appFn! == y then some (l.appArg!, r) else none
          | throwError "no equation such as `{y} 0 = 1` gives an initial value"
        return found
      unless initial.all (·.1 == initial[0]!.1) do throwError "the initial values must all be at one point"
      let list (terms : Array Expr) : MMExpr := .list (terms.map .term)
      let answer ← query "initial_value"
        #[list slopes, list values, .term x, .term initial[0]!.1, list (initial.map (·.2)), list (← comparisons), .bool bySpecialist]
      (answer.list?.getD #[]).mapM fun y => do mkLambdaFVars #[x] (← exprOfMMExpr y real)) [claim]

/-- Closes the main goal, an initial value problem, up to side conditions. Returns the script that did. -/
def closeProblem (own? : Option (TSyntax ``Ring.ownCheck)) : TacticM Script := withMainContext do
  let target ← getMainTarget
  during m!"`solve_ode` failed on{indentExpr target}" do
    let (functions, conditions) ← search (solution target) fun scope functions => do
      let claim := functions.foldl (fun goal y => goal.cleanupAnnotations.appArg!.beta #[y]) target
      Deriv.check scope own? (← mkFreshExprSyntheticOpaqueMVar claim).mvarId!
    let witnesses ← functions.mapM (sourceOf ·)
    conditions.run (fun proof => `(tactic| exact ⟨$witnesses,*, by $proof:tactic⟩)) (← `(tactic| deriv_check $[$own?]?))

private def solveOdeAs (suggest : Bool) (closer? : Option (TSyntax ``closer)) : TacticM Unit := do
  let own? ← ownCheckOf closer?
  Read.byParts suggest fun _ => closeProblem own?

/--
`solve_ode` proves that an initial value problem has a solution, as in `∃ y : ℝ → ℝ, y 0 = 1 ∧ ∀ x, x < 1 → HasDerivAt y (y x ^ 2) x`.
It takes one equation of the first order, or a linear system with constant coefficients. A side condition that it cannot prove
becomes a goal. `solve_ode?` suggests the solution, with a `deriv_check` that needs no algebra system.
-/
elab (name := solveOde) "solve_ode" closer?:(closer)? : tactic => solveOdeAs false closer?

@[inherit_doc solveOde]
elab "solve_ode?" closer?:(closer)? : tactic => solveOdeAs true closer?

end Mathematica.Calculus
