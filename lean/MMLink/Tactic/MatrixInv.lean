module

public import MMLink.Tactic.Matrices

/-! # `matrix_inv` -/

public meta section

namespace Mathematica

open Lean Meta Elab Tactic Matrix

private def isIdentity (size : Nat) (rows : Array (Array Expr)) : Bool :=
  rows.map (·.map (·.cleanupAnnotations.nat?)) ==
    (Array.range size).map fun i => (Array.range size).map fun j => some (if i == j then 1 else 0)

/-- The matrix to invert, and what the goal equates its product with the unknown to. -/
private def readGoal (unknowns claims : Array Expr) : Option (Expr × Expr) := do
  let #[b] := unknowns | none
  (equations claims).findSome? fun
    | ([x, y], [product]) => do
      let a ← if x == b then some y else if y == b then some x else none
      guard !(a.containsFVar b.fvarId! || product.containsFVar b.fvarId!)
      return (a, product)
    | _ => none

private def matrixInv (suggest : Bool) (closer? : Option (TSyntax ``closer)) : TacticM Unit := withMainContext do
  let goal ← getMainTarget
  let some (a, product) ← readExistential goal readGoal
    | throwError "`matrix_inv` proves `∃ b, A ** b = identity_matrix n`, the same with `b ** A`, or both at once. \
        But the goal is{indentExpr goal}"
  let task := m!"`matrix_inv` failed on{indentExpr a}"
  let inverse ← ofMMExpr (← queryFor task "inverse" (← queryArgs a))
  unless isIdentity inverse.size (← entries product) do
    throwError "{task}\nIts product with its inverse is `identity_matrix {inverse.size}`, but the goal has{indentExpr product}"
  supply task suggest #[inverse] closer?

/--
`matrix_inv` proves `∃ b, A ** b = identity_matrix n` for a square matrix `A` of rational numbers.
The goal may have `b ** A` instead or as well, and may write the identity out. A singular matrix gets
an error with a vector that it sends to zero. `matrix_inv?` suggests a proof that holds the inverse
and needs no Mathematica kernel.
-/
elab (name := matrixInvTactic) "matrix_inv" closer?:(closer)? : tactic => matrixInv false closer?

@[inherit_doc matrixInvTactic]
elab "matrix_inv?" closer?:(closer)? : tactic => matrixInv true closer?

end Mathematica
