module

public import MMLink.Tactic.Matrices

/-! # `matrix_inv` -/

public meta section

namespace Mathematica

open Lean Meta Elab Tactic Matrix

private def taskOn (a : Expr) : MessageData := m!"`matrix_inv` failed on{indentExpr a}"

private def inverseOf (a : Expr) : TacticM Rows := return (← askAbout (taskOn a) "inverse" a #[] (#[·]))[0]!

private def isIdentity (size : Nat) (rows : Array (Array Expr)) : Bool :=
  rows.map (·.map (·.cleanupAnnotations.nat?)) ==
    (Array.range size).map fun i => (Array.range size).map fun j => some (if i == j then 1 else 0)

/-- The matrix to invert, and what the goal equates its product with the unknown to. -/
private def readGoal (unknowns claims : Array Expr) : Option (Expr × Option Expr) := do
  let #[b] := unknowns | none
  let isKnown (e : Expr) := !e.containsFVar b.fvarId!
  (equations claims).findSome? fun (left, right) => do
    if right == b then return (← (inverted? left).filter isKnown, none)
    guard ((factors left).length > 1 && isKnown right)
    let (x, y) := (left.appFn!.appArg!.cleanupAnnotations, left.appArg!.cleanupAnnotations)
    return (← (if x == b then some y else if y == b then some x else none).filter isKnown, right)

/-- The matrix that `goal` says is invertible. -/
private def invertible? (goal : Expr) : Option Expr := do
  let subject ← if goal.isAppOfArity `IsUnit 3 then some goal.appArg!
    else goal.ne?.bind fun (_, determinant, zero) => if zero.nat? == some 0 then some determinant else none
  if subject.isAppOfArity `Matrix.det 6 then return subject.appArg!
  guard (goal.isAppOf `IsUnit && (goal.getArg! 0).isAppOf `Matrix)
  return subject

private def proveInvertible (goal a : Expr) (closer? : Option (TSyntax ``closer)) : TacticM Script := do
  let b ← literal (← inferType a) (← inverseOf a)
  let check ← checker closer?
  if goal.appArg! == a then return ← `(tactic| exact $(mkIdent `isUnit_iff_exists.mpr) ⟨$b, by $check⟩)
  let law := if goal.isAppOf `IsUnit then `Matrix.isUnit_det_of_right_inverse else `Matrix.det_ne_zero_of_right_inverse
  unless (← getEnv).contains law do
    throwError "{taskOn a}\nThis needs `import Mathlib.LinearAlgebra.Matrix.NonsingularInverse`."
  `(tactic| exact $(mkIdent law) ($(mkIdent `B):ident := $b) (by $check))

/-- Replaces each `A⁻¹` in the goal, innermost first, and checks what is left. -/
private partial def replaceInverses (closer? : Option (TSyntax ``closer)) : TacticM (Array Script) := withMainContext do
  let goal ← getMainTarget
  let isInverse (e : Expr) := (inverted? e).isSome && !e.hasLooseBVars
  let check ← checker closer?
  let some inverse := goal.find? fun e => isInverse e && (e.appArg!.find? isInverse).isNone
    | let script ← if closer?.isSome then `(tactic| ($check)) else `(tactic| matrix_check)
      return #[← closeBy (taskOn goal) script]
  let a := inverse.appArg!
  let b ← literal (← inferType a) (← inverseOf a)
  let step ← `(tactic| rewrite [show ($(← sourceOf a) : $(← sourceOf (← inferType a)))⁻¹ = $b by matrix_check])
  replay (taskOn a) false step
  return #[step] ++ (← replaceInverses closer?)

/-- Closes the main goal as `matrix_inv` does, and returns the script that did. -/
def Matrix.invert (closer? : Option (TSyntax ``closer)) : TacticM Script := withMainContext do
  let goal := (← getMainTarget).cleanupAnnotations
  if let some ((a, product?), types) ← readExistential goal readGoal then
    let inverse ← inverseOf a
    if let some product := product? then
      unless isIdentity inverse.size (← entries product) do
        let identity := if (← shape? types[0]!).isSome then "1" else s!"identity_matrix {inverse.size}"
        throwError "{taskOn a}\nIts product with its inverse is `{identity}`, but the goal has{indentExpr product}"
    return ← supply (taskOn a) #[← literal types[0]! inverse] closer?
  if let some a := invertible? goal then return ← closeBy (taskOn a) (← proveInvertible goal a closer?)
  if (goal.find? (inverted? · |>.isSome)).isNone then
    throwError "`matrix_inv` proves `∃ b, A ** b = identity_matrix n`, the same with `b ** A`, or both at once. \
      For Mathlib's matrices it proves `∃ B, A * B = 1`, `IsUnit A`, `A.det ≠ 0` and equations with `A⁻¹`. \
      But the goal is{indentExpr goal}"
  -- An inverse that the goal states needs no algebra system, and may have variables.
  if closer?.isNone && (← tryTactic (withoutRecover (evalTactic (← `(tactic| matrix_check))))) then
    return ← `(tactic| matrix_check)
  Read.sequence (← replaceInverses closer?)

/--
`matrix_inv` proves `∃ b, A ** b = identity_matrix n` for a square matrix `A` of rational numbers.
The goal may have `b ** A` instead or as well, and may write the identity out. For Mathlib's matrices it
proves `∃ B, A * B = 1`, `IsUnit A`, `A.det ≠ 0` and equations with `A⁻¹`.

A singular matrix gets an error with a vector that it sends to zero. `matrix_inv?` suggests a proof that
holds the inverse and needs no algebra system.
-/
elab (name := matrixInvTactic) "matrix_inv" closer?:(closer)? : tactic => Read.byParts false fun _ => Matrix.invert closer?

@[inherit_doc matrixInvTactic]
elab "matrix_inv?" closer?:(closer)? : tactic => Read.byParts true fun _ => Matrix.invert closer?

end Mathematica
