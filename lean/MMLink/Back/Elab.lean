module
public import MMLink.Back.Pre

/-!
# From Mathematica to Lean

Go applies the declarative rules and returns a pre-expression; Lean runs the rules that are code, and
elaborates.
-/

public meta section

namespace Mathematica
open Lean Meta Elab Term

/--
The pre-expression for `e`: syntax with no implicit arguments and with untyped numerals, to put in a
quotation or to elaborate. The symbols in `env` stand for the terms that it gives them.
-/
def pexprOfMMExpr (e : MMExpr) (env : TransEnv := {}) : TermElabM Term := withIncRecDepth do
  Back.syntaxOfPre (← callOne { op := "backward", text := " ".intercalate env.keys, args := #[e] }) env

/--
The Lean term for `e`, of the type `expected` if that is given. Otherwise numbers take the narrowest
of `Nat`, `Int` and `Rat` that keeps their meaning. A Lean term comes back identical.
-/
def exprOfMMExpr (e : MMExpr) (expected : Option Expr := none) (env : TransEnv := {}) : TermElabM Expr := do
  if let .term term := e then return ← withoutErrToSorry (ensureHasType expected term)
  let term ← pexprOfMMExpr e env
  try
    instantiateMVars (← withoutErrToSorry <| withSynthesize <| elabTermEnsuringType term expected)
  catch
    | .error ref why =>
      let wanted := expected.elim m!"" (m!" of type `{·}`")
      throwErrorAt ref "{← e.describe} is not a Lean term{wanted}:\n{why}"
    | signal => throw signal

end Mathematica
