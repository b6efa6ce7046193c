module

public import MMLink.Check.Matrix.Claim
public import MMLink.Check.Matrix.Entrywise

/-! # `matrix_check`: claims about explicit matrices, evaluated by Lean's kernel -/

public meta section

namespace Mathematica.Matrix

open Lean Meta Elab Tactic Ring

private partial def items (list : Expr) : MetaM (Array Expr) := do
  let rec collect (rest : Expr) (found : Array Expr) : MetaM (Array Expr) := do
    match_expr ← whnfD rest with
    | List.nil _ => return found
    | List.cons _ item rest => collect rest (found.push item)
    | _ => throwError "expected a matrix with explicit rows and entries, but found{indentExpr list}"
  collect list #[]

/-- The entries of an explicit matrix. Definitions are unfolded as far as its rows and entries. -/
def entries (matrix : Expr) : MetaM (Array (Array Expr)) := do
  if let some (height, width, _) ← shape? (← inferType matrix) then
    let columns ← indices width
    return ← (← indices height).mapM fun i => columns.mapM fun j => evaluateEntries (mkApp2 matrix i j)
  let_expr identity_matrix type _ _ _ := matrix.cleanupAnnotations | (← items matrix).mapM items
  let size := (← items matrix).size
  let (zero, one) := (← mkNumeral type 0, ← mkNumeral type 1)
  return (Array.range size).map fun i => (Array.range size).map fun j => if i == j then one else zero

/-- The factors of `a ** b`. -/
def product? (matrix : Expr) : Option (Expr × Expr) :=
  match_expr matrix with
  | mul _ _ _ _ a b => some (a, b)
  | _ => none

private partial def reifyFormula (matrix : Expr) : ReifyM Expr := do
  if let some (a, b) := product? matrix then
    return mkApp2 (mkConst ``Formula.product) (← reifyFormula a) (← reifyFormula b)
  let term := mkConst ``Ring.Term
  let rows ← (← entries matrix).mapM fun row => do mkListLit term (← row.mapM reify).toList
  return mkApp (mkConst ``Formula.literal) (← mkListLit (mkApp (mkConst ``List [0]) term) rows.toList)

private partial def reifyClaim (prop : Expr) : ReifyM Expr := do
  match_expr prop.cleanupAnnotations with
  | And p q => return mkApp2 (mkConst ``Claim.and) (← reifyClaim p) (← reifyClaim q)
  | Eq _ a b => return mkApp2 (mkConst ``Claim.equal) (← reifyFormula a) (← reifyFormula b)
  | is_lower_triangular _ _ m => return mkApp (mkConst ``Claim.lower) (← reifyFormula m)
  | is_upper_triangular _ _ m => return mkApp (mkConst ``Claim.upper) (← reifyFormula m)
  | is_permutation _ _ _ m => return mkApp (mkConst ``Claim.permutation) (← reifyFormula m)
  | _ => throwError "`matrix_check` cannot prove{indentExpr prop}"

/-- The parts of a conjunction. -/
partial def conjuncts (prop : Expr) : Array Expr :=
  match prop.cleanupAnnotations.and? with
  | some (p, q) => conjuncts p ++ conjuncts q
  | none => #[prop.cleanupAnnotations]

/-- The type of the entries of a matrix. -/
def entryType (matrix : Expr) : MetaM Expr := do
  if let some (_, _, type) ← shape? (← inferType matrix) then return type
  let element (type : Expr) : MetaM Expr := do
    let_expr List element := ← whnfR type | throwError "expected a list of lists, or a `Matrix (Fin m) (Fin n) α` \
      with numerals for `m` and `n`, but found{indentExpr matrix}"
    return element
  element (← element (← inferType matrix))

private def decide? (prop : Expr) : MetaM (Option Expr) := do
  let decision ← mkDecide (← zetaReduce prop)
  let some evaluation ← evaluates? (← mkEq decision (toExpr true)) | return none
  return mkAppN (mkConst ``of_decide_eq_true) (decision.getAppArgs.push evaluation)

/-- Proves a claim whose entries all have one type. It looks inside atoms, such as decimals, only if it must. -/
private def prove (prop : Expr) : MetaM Expr := do
  let .app _ matrix := (conjuncts prop)[0]! | return ← proveEntrywise prop
  unless (← whnfR (← inferType matrix)).isAppOf ``List do return ← proveEntrywise prop
  let type ← entryType matrix
  let compute? (prop : Expr) : MetaM (Option Expr) := do
    if (← whnfR type).isConstOf ``Nat then return ← decide? prop
    let proof? ← ReifyM.run (do certify? ``Claim.sound #[← reifyClaim prop]) (← Carrier.of type)
    proof?.mapM (mkExpectedTypeHint · prop)
  if let some proof ← compute? prop then return proof
  let expanded ← expand prop
  if expanded.expr != prop then
    if let some proof ← compute? expanded.expr then return ← mkEqMPR (← expanded.getProof) proof
  -- This is how the characteristic of a finite ring comes in.
  if let some (some proof) ← observing? (decide? prop) then return proof
  throwError "this does not hold by computation:{indentExpr prop}"

end Matrix

open Lean Elab Tactic in
/--
`matrix_check` proves a conjunction of `is_lower_triangular`, `is_upper_triangular`, `is_permutation`
and equations between products, for explicit matrices over `Nat` or a commutative ring. Outside
`Nat`, entries may be polynomials. It needs no algebra system.

For Mathlib's `Matrix (Fin m) (Fin n) α` it proves equations, `A⁻¹ = B`, and statements about all entries,
such as `A.BlockTriangular id`.
-/
elab "matrix_check" : tactic => withMainContext do
  closeMainGoal `matrix_check (← Matrix.prove (← instantiateMVars (← getMainTarget)).headBeta)

end Mathematica
