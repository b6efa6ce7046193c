module

public import MMLink.Check.Matrix
public import MMLink.Tactic.Script

/-! What `lu_decomp` and `matrix_inv` share: reading `∃ m …, claims`, and supplying the matrices. -/

public meta section

namespace Mathematica.Matrix

open Lean Meta Elab Tactic

/-- Applies `read` to the unknowns of a goal `∃ a b …, p ∧ q ∧ …`, and to its conjuncts. -/
partial def readExistential {α : Type} (goal : Expr) (read : Array Expr → Array Expr → Option α)
    (unknowns : Array Expr := #[]) : MetaM (Option α) := do
  let_expr Exists type body := ← whnfR goal | return read unknowns (conjuncts (← instantiateMVars goal))
  withLocalDeclD `m type fun unknown => readExistential (body.beta #[unknown]) read (unknowns.push unknown)

/-- The factors of a product, however it is bracketed. -/
partial def factors (e : Expr) : List Expr :=
  match product? e with
  | some (a, b) => factors a ++ factors b
  | none => [e.cleanupAnnotations]

/-- The factors on the two sides of each equation among the claims, both ways round. -/
def equations (claims : Array Expr) : Array (List Expr × List Expr) :=
  (claims.filterMap (·.eq?)).flatMap fun (_, a, b) => #[(factors a, factors b), (factors b, factors a)]

/-- A matrix and the numbers that its type has, as a query takes them. -/
def queryArgs (matrix : Expr) : MetaM (Array MMExpr) := do
  return #[.list ((← entries matrix).map fun row => .list (row.map .term)), ← scalarsOf (← entryType matrix)]

/-- The rows of a matrix in a certificate. -/
def ofMMExpr (matrix : MMExpr) : MetaM (Array (Array Rat)) := do
  let some rows := matrix.list? >>= (·.mapM fun row => row.list? >>= (·.mapM MMExpr.rat?))
    | throwError "expected a matrix of numbers, not {matrix}"
  return rows

/-- Proves the goal with these matrices for its unknowns. -/
def supply (task : MessageData) (suggest : Bool) (witnesses : Array (Array (Array Rat)))
    (closer? : Option (TSyntax ``closer)) : TacticM Unit := do
  let literals ← witnesses.mapM fun rows => do
    `([$(← rows.mapM fun row => do `([$(← row.mapM (fractionSource ·)),*])),*])
  let check ← closerOr (← `(tactic| matrix_check)) closer?
  replay task suggest (← `(tactic| exact ⟨$literals,*, by $check⟩))

end Mathematica.Matrix
