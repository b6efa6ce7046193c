module

public meta import Lean.Meta.Basic
public meta import Lean.Util.FoldConsts

/-! # Holding a method to Lean's own axioms -/

public meta section

namespace Mathematica.Auto

open Lean Meta

private def standard : List Name := [``propext, ``Classical.choice, ``Quot.sound]

/--
An axiom that `proof` uses, directly or through a declaration that is newer than the environment `before`. Older theorems
are not opened: what they rest on is not the method's doing. `excused` has the constants of the goal and its hypotheses.
-/
partial def addedAxiom? (before : Environment) (excused : Array Name) (proof : Expr) : MetaM (Option Name) :=
  proof.getUsedConstants.findSomeM? fun name => do
    if standard.contains name || excused.contains name then return none
    if [``sorryAx, `Lean.ofReduceBool, `Lean.ofReduceNat, `Lean.trustCompiler].contains name then return some name
    if before.contains name then return none
    let info ← getConstInfo name
    if info matches .axiomInfo _ then return some name
    (info.value? (allowOpaque := true)).elim (pure none) (addedAxiom? before (excused.push name))

end Mathematica.Auto
