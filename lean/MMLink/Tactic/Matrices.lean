module

public import MMLink.Check.Matrix
public import MMLink.Tactic.Read.Parts

/-! What `lu_decomp` and `matrix_inv` share: reading `∃ m …, claims`, and supplying the matrices. -/

public meta section

namespace Mathematica.Matrix

open Lean Meta Elab Tactic

/-- A matrix in a certificate. -/
abbrev Rows := Array (Array Rat)

/-- Applies `read` to the unknowns of a goal `∃ a b …, p ∧ q ∧ …`, and to its conjuncts. It gives the
unknowns' types too. -/
partial def readExistential {α : Type} (goal : Expr) (read : Array Expr → Array Expr → Option α)
    (unknowns : Array Expr := #[]) : MetaM (Option (α × Array Expr)) := do
  let_expr Exists type body := ← whnfR goal
    | (read unknowns (conjuncts (← instantiateMVars goal))).mapM fun found => return (found, ← unknowns.mapM inferType)
  withLocalDeclD `m type fun unknown => readExistential (body.beta #[unknown]) read (unknowns.push unknown)

/-- The factors of a product, however it is bracketed. -/
partial def factors (e : Expr) : List Expr :=
  let e := e.cleanupAnnotations
  let isProduct := (product? e).isSome || e.isAppOfArity ``HMul.hMul 6
  if isProduct then factors e.appFn!.appArg! ++ factors e.appArg! else [e]

/-- The two sides of each equation among the claims, both ways round. -/
def equations (claims : Array Expr) : Array (Expr × Expr) :=
  (claims.filterMap (·.eq?)).flatMap fun (_, a, b) =>
    let (a, b) := (a.cleanupAnnotations, b.cleanupAnnotations)
    #[(a, b), (b, a)]

/-- The inverse of `a` modulo `p`, if they are coprime. -/
private partial def inverseModulo (p a : Nat) : Int :=
  if a ≤ 1 then a else (1 - p * inverseModulo a (p % a)) / a

private def readRows (modulus : Nat) (matrix : MMExpr) : MetaM Rows := do
  let some rows := matrix.list? >>= (·.mapM fun row => row.list? >>= (·.mapM MMExpr.rat?))
    | throwError "expected a matrix of numbers, not {matrix}"
  if modulus == 0 then return rows
  rows.mapM (·.mapM fun q => do
    unless q.den.gcd modulus == 1 do throwError "the answer has the entry {q}, which does not exist modulo {modulus}"
    return (q.num * inverseModulo modulus q.den % modulus : Int))

/-- Asks the query `name` about a matrix. `parts` picks the matrices out of the answer. -/
def askAbout (task : MessageData) (name : String) (matrix : Expr) (further : Array MMExpr)
    (parts : MMExpr → Array MMExpr) : TacticM (Array Rows) := do
  let type ← entryType matrix
  let modulus := (← (← Ring.Signature.of? type).bindM (·.characteristic?)).elim 0 (·.1)
  let rows ← (← entries matrix).mapM fun row => return .list ((← Ring.expandAll row).map (.term ·.expr))
  let scalars ← if modulus == 0 then scalarsOf type else pure (.str "Rationals")
  let answer ← queryFor task name (#[.list rows, scalars] ++ further)
  during task ((parts answer).mapM (readRows modulus ·))

/--
Writes a matrix as an element of `type`. One of Mathlib's has its shape fixed by the type, so the matrix is
cut to that, or continued with zeros and with `diagonal` on the diagonal.
-/
def literal (type : Expr) (rows : Rows) (diagonal : Rat := 0) : MetaM Term := do
  let some (height, width, _) ← shape? type
    | `([$(← rows.mapM fun row => do `([$(← row.mapM (fractionSource ·)),*])),*])
  let entry (i j : Nat) := (rows[i]? >>= (·[j]?)).getD (if i == j then diagonal else 0)
  let line (i : Nat) := ", ".intercalate ((List.range width).map (toString <| entry i ·))
  -- Only Mathlib declares this notation, so no quotation can hold it.
  let text := s!"!![{"; ".intercalate ((List.range height).map line)}]"
  let .ok term := Parser.runParserCategory (← getEnv) `term text
    | throwError "the answer is {text}, which needs `import Mathlib.LinearAlgebra.Matrix.Notation`"
  return ⟨term.rewriteBottomUp (·.setInfo .none)⟩

/-- The script that checks a claim about matrices. -/
def checker (closer? : Option (TSyntax ``closer)) : CoreM (TSyntax ``Parser.Tactic.tacticSeq) := do
  closerOr (← `(tactic| matrix_check)) closer?

/-- Proves the goal with these terms for its unknowns. -/
def supply (task : MessageData) (witnesses : Array Term) (closer? : Option (TSyntax ``closer)) : TacticM Script := do
  closeBy task (← `(tactic| exact ⟨$witnesses,*, by $(← checker closer?)⟩))

end Mathematica.Matrix
