module

public import MMLink.Tactic.Script
public import MMLink.Check.Solution

/-! # `solve_polys` -/

public meta section

namespace Mathematica

open Lean Meta Elab Tactic Ring

/-- The arithmetic of `e`. A subtraction in `Nat` is read as a true one that must not be negative. -/
private partial def untruncated (e : Expr) : StateT (Array MMExpr) MetaM MMExpr := do
  let truncates (part : Expr) := part.isAppOfArity ``HSub.hSub 6 && part.getAppArgs[0]!.isConstOf ``Nat
  if (e.find? truncates).isNone then return .term e
  match_expr e with
  | HAdd.hAdd _ _ _ _ a b => return .call "Plus" #[← untruncated a, ← untruncated b]
  | HMul.hMul _ _ _ _ a b => return .call "Times" #[← untruncated a, ← untruncated b]
  | HPow.hPow _ _ _ _ a k => (← exponent? k).elim (pure (.term e)) fun k => return .call "Power" #[← untruncated a, .int k]
  | HSub.hSub _ _ _ _ a b =>
    let (a, b) := (← untruncated a, ← untruncated b)
    if truncates e then modify (·.push (.call "LessEqual" #[b, a]))
    return .call "Plus" #[a, .call "Times" #[.int (-1), b]]
  | _ => return .term e

/-- Opens the `∃` and `∧` of `pending` in the order of `solution_check`, and passes on the unknowns
and the comparisons. -/
private partial def withSystem {α : Type} (pending : List Expr) (unknowns : Array Expr)
    (relations : Array MMExpr) (next : Array Expr → Array MMExpr → TacticM α) : TacticM α := do
  let prop :: later := pending | next unknowns relations
  match_expr ← whnfR prop with
  | Exists type predicate =>
    withLocalDeclD (if predicate.isLambda then predicate.bindingName! else `x) type fun x =>
      withSystem (predicate.beta #[x] :: later) (unknowns.push x) relations next
  | And p q => withSystem (p :: q :: later) unknowns relations next
  | True => withSystem later unknowns relations next
  | _ =>
    let some c ← Comparison.of? prop
      | throwError "expected `∃`, `∧`, `=`, `≠`, `≤` or `<`, but found{indentExpr prop}"
    let head := match c.relation with
      | .eq => "Equal" | .ne => "Unequal" | .le => "LessEqual" | .lt => "Less"
    let (sides, relations) ← (#[c.lhs, c.rhs].mapM untruncated).run relations
    withSystem later unknowns (relations.push (.call head sides)) next

private def solvePolysAs (suggest : Bool) (closer? : Option (TSyntax ``closer)) : TacticM Unit :=
  withMainContext do
    let target ← getMainTarget
    let task := m!"`solve_polys` failed on{indentExpr target}"
    let (types, values) ← during task <| withSystem [target] #[] #[] fun unknowns relations => do
      if unknowns.isEmpty then throwError "the goal has no unknown: it should start with `∃`"
      let types ← unknowns.mapM (inferType ·)
      let scalars ← types.mapM fun type => do
        if type.isConstOf `Real && (← Solution.hasSquareRoots) then pure (.str "Reals") else scalarsOf type
      let values ← query "solve_polys" #[.list (unknowns.map .term), .list scalars, .list relations]
      return (types, values.list?.getD #[])
    let witnesses ← during task <| (values.zip types).mapM fun (value, type) => exprOfMMExpr value (some type)
    let own? ← ownCheckOf closer?
    replayScript task suggest fun quote => do
      `(tactic| solution_check [$(← witnesses.mapM quote),*] $[$own?]?)

/--
`solve_polys` proves a goal such as `∃ x y : Rat, x + y = 7 ∧ x * y = 12 ∧ x < y`. The kernel solves
the equations, and the tactic picks a solution that lies in the types of the unknowns and meets the
inequalities and disequalities.

`solve_polys by tac` checks each comparison with `tac` in place of `ring_check`.
-/
elab (name := solvePolys) "solve_polys" closer?:(closer)? : tactic => solvePolysAs false closer?

/-- `solve_polys?` is `solve_polys`, and suggests a replacement that needs no kernel. -/
elab (name := solvePolys?) "solve_polys?" closer?:(closer)? : tactic => solvePolysAs true closer?

end Mathematica
