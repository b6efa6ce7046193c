module
public meta import Lean.Elab.SyntheticMVars
public meta import Lean.PrettyPrinter.Delaborator.Basic

/-! # Terms as source text, for suggestions -/

public meta section

namespace Mathematica
open Lean Meta Elab Term

/-- Whether the token at one end of `stx` is `|`. `pick` chooses that end. -/
private partial def endsInBar (pick : Array Syntax → Option Syntax) (stx : Syntax) : Bool :=
  stx.isToken "|" || (pick (stx.getArgs.filter (!·.matchesNull 0))).any (endsInBar pick)

/-- Writes `||a| - b|`, which Mathlib prints and cannot parse, as `|(|a| - b)|`. -/
private def separateBars (stx : Syntax) : MetaM Syntax := do
  let isBarred := (stx[0].isToken "|" || stx[0][0].isToken "|") && stx.getArgs.back?.any (·.isToken "|")
  unless isBarred && (endsInBar (·[0]?) stx[1] || endsInBar (·.back?) stx[1]) do return stx
  return stx.setArg 1 (← `(($(⟨stx[1]⟩))))

/-- Prints `e` with nothing elided, and with the printing options in `details` turned on. -/
def printWhole (e : Expr) (details : List Name := []) : MetaM Term := do
  let options (o : Options) := (`pp.deepTerms :: `pp.proofs :: details).foldl (·.setBool · true) o
  let printed ← withOptions (options · |>.set `pp.maxSteps (1000000000 : Nat)) (PrettyPrinter.delab e)
  if (printed.raw.find? (·.isToken "|")).isNone then return printed
  return ⟨← printed.raw.rewriteBottomUpM separateBars⟩

/-- Whether `source` elaborates to `e`. -/
def readsAs (source : Term) (e : Expr) (expected : Option Expr) : TermElabM Bool := do
  let before ← saveState
  try
    let again ← withoutErrToSorry <| withSynthesize <| elabTermEnsuringType source expected
    pure !(← instantiateMVars again).hasExprMVar <&&> withReducibleAndInstances (isDefEq again e)
  catch _ => return false
  finally before.restore (restoreInfo := true)

/-- The plainest source text that elaborates to `e` at its type, if there is any. -/
def source? (e : Expr) : TermElabM (Option Term) := do
  let locals ← getLCtx
  let isInaccessible (stx : Syntax) := stx.getId.hasMacroScopes && locals.usesUserName stx.getId
  let levels := [[], [`pp.funBinderTypes], [`pp.funBinderTypes, `pp.coercions.types],
    [`pp.funBinderTypes, `pp.coercions.types, `pp.numericTypes], [`pp.all]]
  levels.findSomeM? fun details => do
    let source ← printWhole e details
    if (source.raw.find? isInaccessible).isSome then return none
    return if ← readsAs source e (← inferType e) then some source else none

/-- Like `source?`, but where no text reads back it gives the plain one. -/
def sourceOf (e : Expr) : TermElabM Term := do (← source? e).getDM (printWhole e)

/-- A rational number as a person would write it. -/
def fractionSource (q : Rat) : CoreM Term := do
  let magnitude : Term := quote q.num.natAbs
  let numerator ← if q.num < 0 then `(-$magnitude) else pure magnitude
  if q.den == 1 then return numerator else `($numerator / $(quote q.den))

end Mathematica
