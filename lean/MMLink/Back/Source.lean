module
public meta import Lean.Elab.SyntheticMVars
public meta import Lean.PrettyPrinter.Delaborator.Basic

/-! # Terms as source text, for suggestions -/

public meta section

namespace Mathematica
open Lean Meta Elab Term

/-- The plainest syntax that elaborates to `value` again where its type is expected. Nothing is elided. -/
def sourceOf (value : Expr) : TermElabM Term := do
  let print (details : List Name) : TermElabM Term :=
    withOptions (fun options => (`pp.deepTerms :: `pp.proofs :: details).foldl (·.setBool · true) options
      |>.set `pp.maxSteps (1000000000 : Nat)) (PrettyPrinter.delab value)
  let means (source : Term) : TermElabM Bool := withoutModifyingState do
    try
      let again ← withoutErrToSorry <| withSynthesize <| elabTermEnsuringType source (← inferType value)
      withReducible (isDefEq again value)
    catch _ => return false
  for details in [[], [`pp.numericTypes, `pp.funBinderTypes, `pp.coercions.types]] do
    let source ← print details
    if ← means source then return source
  print [`pp.explicit, `pp.funBinderTypes]

end Mathematica
