module
public import MMLink.Back.Widen

/-!
# Lists

Mathematica writes lists, arrays, tuples, vectors and matrices alike. The expected type tells them apart.
-/

public meta section

namespace Mathematica.Back
open Lean Meta Elab Term

/-- A list, array, tuple, vector or matrix of the given items. Only the translation writes this. -/
syntax (name := items) "mathematica_items% " term:max* : term

private def elabTuple (items : Array Term) (expected? : Option Expr) : TermElabM Expr := do
  let tuple ← items.pop.foldrM (init := items.back!) fun item rest => ``(Prod.mk $item $rest)
  elabTermEnsuringType tuple expected?

private def elabList (items : Array Term) (itemType : Expr) : TermElabM Expr := do
  let level ← getDecLevel itemType
  let values ← items.mapM (elabTermEnsuringType · itemType)
  return values.foldr (mkApp3 (mkConst ``List.cons [level]) itemType) (.app (mkConst ``List.nil [level]) itemType)

/-- Mathlib's `![a, b]`. -/
private def vector (items : Array Term) : TermElabM Term :=
  items.foldrM (init := mkCIdent `Matrix.vecEmpty) fun item rest => `($(mkCIdent `Matrix.vecCons) $item $rest)

/-- Mathlib's `!![a, b; c, d]`, which gives the numbers of rows and columns as numerals. -/
private def matrix (rows : Array Term) : TermElabM Term := do
  let indices (count : Nat) := ``(Fin $(Syntax.mkNumLit (toString count)))
  let firstRow? := rows[0]?.filter (·.raw.isOfKind ``items)
  let columns ← firstRow?.elim `(_) (indices ·.raw[1].getNumArgs)
  `($(mkCIdent `DFunLike.coe) (@$(mkCIdent `Matrix.of) $(← indices rows.size) $columns _) $(← vector rows))

/-- The widest of the types that the items take when each stands alone. -/
private def commonType (items : Array Term) : TermElabM Expr := do
  let mut widest ← mkFreshTypeMVar
  for item in items do
    let value ← if item.raw.isNatLit?.isSome then pure (mkNatLit 0) else withSynthesize (elabTerm item none)
    widest ← wider widest (← typeOf value)
  return widest

private def elabUntyped (items : Array Term) : TermElabM Expr := do
  let itemType ← commonType items
  attempt (withSynthesizeLight (elabList items itemType)) fun error =>
    if items.size < 2 then throw error else elabTuple items none

/-- Elaborates `mathematica_items%`. -/
@[term_elab items]
def elabItems : TermElab := fun stx expected? => do
  let items : Array Term := stx[1].getArgs.map (⟨·⟩)
  let some expected ← known? expected? | do
    if expected?.isSome then tryPostpone
    elabUntyped items
  let expected ← whnfR expected
  let hasVectors := (← getEnv).contains `Matrix.vecCons
  match expected.getAppFn.constName?, expected.getAppArgs with
  | ``List, #[itemType] =>
    if itemType.getAppFn.isMVar && !items.isEmpty then tryPostpone *> elabUntyped items
    else elabList items itemType
  | ``Array, #[itemType] => mkAppM ``List.toArray #[← elabList items itemType]
  | ``Prod, _ => if items.size < 2 then elabUntyped items else elabTuple items expected
  | `Matrix, _ => elabTerm (← matrix items) expected
  | _, _ => if expected.isForall && hasVectors then elabTerm (← vector items) expected else elabUntyped items

end Mathematica.Back
