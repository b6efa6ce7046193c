module

public import MMLink.Tactic.Read.Parts
public import MMLink.Check.Solution

/-! # `solve_polys` -/

public meta section

namespace Mathematica.Solution

open Lean Meta Elab Tactic Ring

/-- The most systems that `∨`, `|·|`, `max` and `min` may make of a goal. -/
private def maxSystems := 64

/-- Opens the `∃` and `∧` of `pending` in the order of `solution_check`, and passes on the unknowns
and the conditions. -/
private partial def withUnknowns {α : Type} (pending : List Expr) (unknowns conditions : Array Expr)
    (next : Array Expr → Array Expr → TacticM α) : TacticM α := do
  let prop :: later := pending | next unknowns conditions
  match_expr ← whnfR prop with
  | Exists type predicate =>
    withLocalDeclD (if predicate.isLambda then predicate.bindingName! else `x) type fun x =>
      withUnknowns (predicate.beta #[x] :: later) (unknowns.push x) conditions next
  | And p q => withUnknowns (p :: q :: later) unknowns conditions next
  | _ => withUnknowns later unknowns (conditions.push prop) next

/-- Systems of comparisons, each of which implies all of `conditions` and `found`. -/
private partial def systems (conditions : List Expr) (found : Array Comparison := #[]) :
    MetaM (Array (Array Comparison)) := do
  let prop :: later := conditions | return #[found]
  let either (first second : List Expr) : MetaM (Array (Array Comparison)) := do
    let all := (← systems first found) ++ (← systems second found)
    if all.size > maxSystems then throwError "`∨`, `|·|`, `max` and `min` make more than {maxSystems} cases of the goal"
    return all
  if let some (bounds, _) ← (← Read.finsetLaw? prop).bindM (law? · prop) then return ← systems (bounds :: later) found
  let plain ← whnfR (← unfoldSet prop)
  if plain.isTrue then return ← systems later found
  if let some (p, q) := plain.and? then return ← systems (p :: q :: later) found
  if let some (p, q) := plain.app2? ``Or then return ← either (p :: later) (q :: later)
  if let some (t, definition) ← innermostConditional? plain then
    let_expr ite _ condition _ yes no := (← inferType definition).appArg! | unreachable!
    let taking (value : Expr) := (plain :: later).map (·.replace fun part => if part == t then some value else none)
    return ← either (condition :: taking yes) (mkNot condition :: taking no)
  let negated (c : Comparison) : Option Comparison := match c.relation with
    | .le => some ⟨.lt, c.type, c.rhs, c.lhs⟩ | .lt => some ⟨.le, c.type, c.rhs, c.lhs⟩ | _ => none
  let some c := (← Comparison.of? prop) <|> (← plain.not?.bindM Comparison.of?).bind negated
    | throwError "expected `∃`, `∧`, `∨`, `=`, `≠`, `≤`, `<` or membership of an interval, but found{indentExpr prop}"
  systems later (found.push c)

/-- The arithmetic of `e`, without its casts. A subtraction in `Nat` is read as a true one that must not be negative. -/
private partial def untyped (e : Expr) : StateT (Array MMExpr) MetaM MMExpr := do
  let truncates (part : Expr) := part.isAppOfArity ``HSub.hSub 6 && (part.getArg! 0).isConstOf ``Nat
  let negative (a : MMExpr) : MMExpr := .call "Times" #[.int (-1), a]
  if (e.find? fun part => truncates part || Expand.isCast part).isNone then return .term e
  match_expr e with
  | HAdd.hAdd _ _ _ _ a b => return .call "Plus" #[← untyped a, ← untyped b]
  | HMul.hMul _ _ _ _ a b => return .call "Times" #[← untyped a, ← untyped b]
  | HPow.hPow _ _ _ _ a k => (← exponent? k).elim (pure (.term e)) fun k => return .call "Power" #[← untyped a, .int k]
  | Neg.neg _ _ a => negative <$> untyped a
  | HDiv.hDiv type _ _ _ a b =>
    if ((← Signature.of? type).bind (·.field?)).isNone then return .term e
    return .call "Times" #[← untyped a, .call "Power" #[← untyped b, .int (-1)]]
  | HSub.hSub _ _ _ _ a b =>
    let (a, b) := (← untyped a, ← untyped b)
    if truncates e then modify (·.push (.call "LessEqual" #[b, a]))
    return .call "Plus" #[a, negative b]
  | _ => if Expand.isCast e then untyped e.appArg! else return .term e

/-- The arguments of the query. -/
private structure Problem where
  unknowns : Array MMExpr := #[]
  scalars : Array MMExpr := #[]
  relations : Array MMExpr := #[]

private def Problem.withUnknown (p : Problem) (x : Expr) : MetaM Problem := do
  let type ← whnfR (← inferType x)
  let p := { p with unknowns := p.unknowns.push (.term x) }
  if type.isConstOf `NNReal then
    return { p with scalars := p.scalars.push (.str "Rationals"), relations := p.relations.push (.call "LessEqual" #[.int 0, .term x]) }
  let scalars ← if type.isConstOf `Real && (← hasSquareRoots) then pure (.str "Reals") else scalarsOf type
  return { p with scalars := p.scalars.push scalars }

/-- Adds a comparison. In characteristic `p` the sides may differ by a multiple of `p`, which is a further unknown. -/
private def Problem.withComparison (p : Problem) (c : Comparison) : MetaM Problem := do
  let ((lhs, rhs), relations) ← (return (← untyped c.lhs, ← untyped c.rhs) : StateT _ MetaM _).run p.relations
  let modulus := (← (← Signature.of? c.type).bindM (·.characteristic?)).elim 0 (·.1)
  let head := match c.relation with
    | .eq => "Equal" | .ne => "Unequal" | .le => "LessEqual" | .lt => "Less"
  if modulus == 0 then return { p with relations := relations.push (.call head #[lhs, rhs]) }
  let quotient : MMExpr := .sym s!"quotient{p.unknowns.size}"
  let shifted (by' : Nat) : MMExpr := .call "Plus" #[rhs, .call "Times" #[.int modulus, quotient], .int by']
  let congruence := if c.relation == .ne then #[.call "Less" #[shifted 0, lhs], .call "Less" #[lhs, shifted modulus]]
    else #[MMExpr.call head #[lhs, shifted 0]]
  return { unknowns := p.unknowns.push quotient, scalars := p.scalars.push (.str "Integers"), relations := relations ++ congruence }

private def solve (unknowns : Array Expr) (system : Array Comparison) : MetaM (Except Failure (Array MMExpr)) := do
  let system ← system.mapM fun c => do
    if c.type.isConstOf `NNReal then return (← c.inRing?).elim c (·.1) else return c
  let sides ← expandAll (system.flatMap fun c => #[c.lhs, c.rhs])
  let p ← system.zipIdx.foldlM (init := ← unknowns.foldlM Problem.withUnknown {}) fun p (c, i) =>
    p.withComparison { c with lhs := sides[2 * i]!.expr, rhs := sides[2 * i + 1]!.expr }
  let answer ← tryCall { op := "query", text := "solve_polys", args := #[.list p.unknowns, .list p.scalars, .list p.relations] }
  return answer.map fun results => (results[0]? >>= (·.list?)).getD #[]

/-- A solution of the first system that has one. -/
private def solveAny (unknowns : Array Expr) (all : Array (Array Comparison)) : MetaM (Array MMExpr) := do
  let mut complaints := #[]
  for system in all do
    match ← solve unknowns system with
    | .ok values => return values
    | .error failure => if failure.kind == "no-answer" then complaints := complaints.push failure.message else throwError failure.message
  if all.size == 1 then throwError complaints[0]!
  throwError "none of the {all.size} cases of the goal was solved. In the first, {complaints[0]!}"

/-- Closes the main goal as `solve_polys` does, and returns the script that did. `suggest` is as in `runScript`. -/
def closeGoal (suggest : Bool) (closer? : Option (TSyntax ``closer)) : TacticM Script := withMainContext do
  let target ← getMainTarget
  let task := m!"`solve_polys` failed on{indentExpr target}"
  let (types, values) ← during task <| withUnknowns [target] #[] #[] fun unknowns conditions => do
    if unknowns.isEmpty then throwError "the goal has no unknown: it should start with `∃`"
    return (← unknowns.mapM (inferType ·), ← solveAny unknowns (← systems conditions.toList))
  let witnesses ← during task <| (values.zip types).mapM fun (value, type) => exprOfMMExpr value (some type)
  let own? ← ownCheckOf closer?
  runScript task suggest fun quote => do `(tactic| solution_check [$(← witnesses.mapM quote),*] $[$own?]?)

private def run (suggest : Bool) (closer? : Option (TSyntax ``closer)) : TacticM Unit :=
  -- A conjunction is one system, whose parts need not each have an unknown.
  Read.byParts suggest (fun _ => closeGoal suggest closer?) (whole := (!·.isForall))

end Solution

open Lean Elab Tactic

/--
`solve_polys` proves a goal such as `∃ x y : Rat, x + y = 7 ∧ x * y = 12 ∧ x < y`. The algebra system solves
the equations, and the tactic picks a solution that lies in the types of the unknowns and meets the
inequalities and disequalities. It reads intervals, `∨`, `|·|`, `max`, `min` and leading `∀`.

`solve_polys by tac` checks each comparison with `tac` in place of `ring_check`.
-/
elab (name := solvePolys) "solve_polys" closer?:(closer)? : tactic => Solution.run false closer?

/-- `solve_polys?` is `solve_polys`, and suggests a replacement that needs no algebra system. -/
elab (name := solvePolys?) "solve_polys?" closer?:(closer)? : tactic => Solution.run true closer?

end Mathematica
