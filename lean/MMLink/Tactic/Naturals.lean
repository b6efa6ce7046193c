module

public import MMLink.Tactic.Basic

/-! What `factor_nat` and `pratt` share. -/

public meta section

namespace Mathematica

open Lean Meta

/-- The value of a natural number without variables. Lean's kernel finds it, so the term may use any
definition that the kernel can unfold, and powers of any size. -/
def natValue (task : MessageData) (e : Expr) : MetaM Nat := do
  let e ← zetaReduce (← instantiateMVars e)
  unless e.hasFVar || e.hasMVar do
    -- Adding 0 makes the kernel finish with a literal, where it might stop at a successor.
    let sum := mkApp2 (mkConst ``Nat.add) e (mkRawNatLit 0)
    if let some value := (← ofExceptKernelException (Kernel.whnf (← getEnv) {} sum)).rawNatLit? then
      return value
  throwError "{task}\nThis does not evaluate to a numeral: it has a variable, or a definition that does not unfold."

/-- Reads a natural number in a certificate as a numeral. -/
def MMExpr.numeral (e : MMExpr) : MetaM Term := do
  let some n := e.nat? | throwError "expected a natural number, not {e}"
  return Syntax.mkNumLit (toString n)

end Mathematica
