module

public import MMLink.Tactic.Matrices

/-! # `lu_decomp` -/

public meta section

namespace Mathematica

open Lean Meta Elab Tactic Matrix

/-- Where the goal has its permutation. -/
private inductive Pivoting where
  | never
  | beforeMatrix
  | beforeFactors
  deriving BEq

/-- The matrix to decompose, the pivoting, and which of `l`, `u` and `p` each unknown is. -/
private def readGoal (unknowns claims : Array Expr) : Option (Expr × Pivoting × Array Nat) := do
  let subject? (predicate : Name) : Option Expr :=
    (claims.find? (·.isAppOf predicate)).map (·.appArg!.cleanupAnnotations)
  let l ← subject? ``is_lower_triangular
  let u ← subject? ``is_upper_triangular
  let p? := subject? ``is_permutation
  let wanted := [l, u] ++ p?.toList
  let roles ← unknowns.mapM wanted.idxOf?
  guard (roles.size == wanted.length)
  (equations claims).findSome? fun (left, right) => do
    let a ← right.getLast?
    guard !(a.hasAnyFVar fun id => unknowns.contains (.fvar id))
    let shapes : List (List Expr × List Expr × Pivoting) := match p? with
      | none => [([l, u], [a], .never)]
      | some p => [([l, u], [p, a], .beforeMatrix), ([p, l, u], [a], .beforeFactors)]
    let (_, _, pivoting) ← shapes.find? fun (x, y, _) => x == left && y == right
    return (a, pivoting, roles)

private def luDecomp (suggest : Bool) (closer? : Option (TSyntax ``closer)) : TacticM Unit := withMainContext do
  let goal ← getMainTarget
  let some (a, pivoting, roles) ← readExistential goal readGoal
    | throwError "`lu_decomp` proves `∃ l u, is_lower_triangular l ∧ is_upper_triangular u ∧ l ** u = A`, \
        and the same with `∃ p`, `is_permutation p` and `l ** u = p ** A` or `p ** l ** u = A`. \
        But the goal is{indentExpr goal}"
  let task := m!"`lu_decomp` failed on{indentExpr a}"
  let answer ← queryFor task "lu" ((← queryArgs a).push (.bool (pivoting != .never)))
  let #[l, u, p] ← (answer.list?.getD #[]).mapM (ofMMExpr ·)
    | throwError "{task}\nexpected three matrices, not {answer}"
  -- The inverse of a permutation is its transpose.
  let p := if pivoting == .beforeFactors then p.mapIdx fun j _ => p.map (·[j]!) else p
  supply task suggest (roles.map (#[l, u, p][·]!)) closer?

/--
`lu_decomp` proves `∃ l u, is_lower_triangular l ∧ is_upper_triangular u ∧ l ** u = A` for a matrix
`A` of rational numbers, which may be singular or not square. With a third unknown `p` and
`is_permutation p`, the equation is `l ** u = p ** A` or `p ** l ** u = A`. `lu_decomp?` suggests a
proof that holds the factors and needs no Mathematica kernel.
-/
elab (name := luDecompTactic) "lu_decomp" closer?:(closer)? : tactic => luDecomp false closer?

@[inherit_doc luDecompTactic]
elab "lu_decomp?" closer?:(closer)? : tactic => luDecomp true closer?

end Mathematica
