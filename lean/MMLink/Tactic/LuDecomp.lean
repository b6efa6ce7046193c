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

/-- The factors of one side of the equation. Mathlib's `A.submatrix σ id` counts as `σ` times `A`, and
`σ.permMatrix α` as `σ`. -/
private def sideFactors (unknowns : Array Expr) (side : Expr) : List Expr :=
  let permutation (e : Expr) := (e.find? unknowns.contains).getD e
  (factors side).flatMap fun factor =>
    if factor.isAppOfArity `Matrix.submatrix 8 then [permutation (factor.getArg! 6), factor.getArg! 5]
    else if factor.isAppOf `Equiv.Perm.permMatrix || factor.isAppOf `PEquiv.toMatrix then [permutation factor]
    else [factor]

/-- The matrix to decompose, the pivoting, and which of `l`, `u` and `p` each unknown is. -/
private def readGoal (unknowns claims : Array Expr) : Option (Expr × Pivoting × Array Nat) :=
  (equations claims).findSome? fun (left, right) => do
    let isKnown (e : Expr) := !e.hasAnyFVar fun id => unknowns.contains (.fvar id)
    let shape? : Option (List Expr × Expr × Pivoting) :=
      match sideFactors unknowns left, sideFactors unknowns right with
      | [l, u], [p, a] => some (if isKnown p then ([l, u], right, .never) else ([l, u, p], a, .beforeMatrix))
      | [l, u], _ => some ([l, u], right, .never)
      | [p, l, u], _ => some ([l, u, p], right, .beforeFactors)
      | _, _ => none
    let (wanted, a, pivoting) ← shape?
    guard (isKnown a && unknowns.size == wanted.length)
    return (a, pivoting, ← unknowns.mapM wanted.idxOf?)

/-- A permutation matrix, as a product of Mathlib's `Equiv.swap`. -/
private def swaps (matrix : Rows) : CoreM Term := do
  let mut image := matrix.map (·.idxOf 1)
  let mut product? : Option Term := none
  for i in [0:image.size] do
    let j := image[i]!
    if j == i then continue
    image := image.map fun k => if k == i then j else if k == j then i else k
    let swap ← `($(mkIdent `Equiv.swap) $(quote i) $(quote j))
    product? := some (← product?.elim (pure swap) fun earlier => `($earlier * $swap))
  product?.getDM `(1)

/-- Closes the main goal as `lu_decomp` does, and returns the script that did. -/
def Matrix.decompose (closer? : Option (TSyntax ``closer)) : TacticM Script := withMainContext do
  let goal ← getMainTarget
  let some ((a, pivoting, roles), types) ← readExistential goal readGoal
    | throwError "`lu_decomp` proves `∃ l u, is_lower_triangular l ∧ is_upper_triangular u ∧ l ** u = A`, \
        and the same with `∃ p`, `is_permutation p` and `l ** u = p ** A` or `p ** l ** u = A`. \
        For Mathlib's matrices the equation is `L * U = A` or `L * U = σ.permMatrix α * A`. \
        But the goal is{indentExpr goal}"
  let task := m!"`lu_decomp` failed on{indentExpr a}"
  let #[l, u, p] ← askAbout task "lu" a #[.bool (pivoting != .never)] (·.list?.getD #[])
    | throwError "{task}\nthe query did not give three matrices"
  -- The inverse of a permutation is its transpose.
  let p := if pivoting == .beforeFactors then p.mapIdx fun j _ => p.map (·[j]!) else p
  let witnesses ← (roles.zip types).mapM fun
    | (0, type) => literal type l (diagonal := 1)
    | (1, type) => literal type u
    | (_, type) => do if (← whnfR type).isAppOf `Equiv then swaps p else literal type p
  supply task witnesses closer?

/--
`lu_decomp` proves `∃ l u, is_lower_triangular l ∧ is_upper_triangular u ∧ l ** u = A` for a matrix
`A` of rational numbers, which may be singular or not square. With a third unknown `p` and
`is_permutation p`, the equation is `l ** u = p ** A` or `p ** l ** u = A`.

For Mathlib's matrices the goal is such as `∃ L U, L.BlockTriangular OrderDual.toDual ∧ U.BlockTriangular id ∧ L * U = A`,
and a permutation is an `Equiv.Perm`. `lu_decomp?` suggests a proof that holds the factors and needs no algebra system.
-/
elab (name := luDecompTactic) "lu_decomp" closer?:(closer)? : tactic => Read.byParts false fun _ => Matrix.decompose closer?

@[inherit_doc luDecompTactic]
elab "lu_decomp?" closer?:(closer)? : tactic => Read.byParts true fun _ => Matrix.decompose closer?

end Mathematica
