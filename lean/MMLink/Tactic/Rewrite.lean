module
public import MMLink.Back.Elab
public import MMLink.Back.Sample
public import MMLink.Back.Source
public import MMLink.Check.Ring
public import MMLink.Tactic.Basic

/-! # `mathematica_rw`: rewriting by any function of the algebra system -/

public meta section

namespace Mathematica
open Lean Meta Elab Tactic Parser.Tactic

/-- A function of the algebra system: its name and any further arguments, or Wolfram Language code in a string. -/
syntax kernelFunction := (ident <|> str) (ppSpace term:max)*

/--
`mathematica_rw [Together] e` has the algebra system apply a function to `e`, proves that the result equals
`e`, and rewrites with that, in the goal or `at h`. `[Expand, Factor]` applies one after another,
`[Collect x]` passes further arguments, and `["Collect[#, #2, Factor] &" x]` is any code.

The proof is by `ring_check` or `grind`, and if neither finds one the equation becomes a new goal.
A final `by tactic` proves it instead.
-/
syntax (name := rewriteBy) "mathematica_rw " "[" kernelFunction,+ "] " term (location)? (closer)? : tactic

/-- Like `mathematica_rw`, and suggests a `rw` that needs no algebra system. -/
syntax (name := suggestRewriteBy) "mathematica_rw? " "[" kernelFunction,+ "] " term (location)? (closer)? : tactic

namespace Rewrite

/-- The code that applies `functions` in turn to the first term, and the terms that it mentions. -/
private def command (functions : Array Syntax) (e : Expr) : TacticM (String × Array Expr) :=
  functions.foldlM (init := ("LeanTerm[1]", #[e])) fun (code, terms) function => do
    let text := function[0].isStrLit?.getD (function[0].getId.eraseMacroScopes.toString (escape := false))
    let read ← withRef function[0] <| call { op := "parse", text }
    unless read.size == 1 do throwErrorAt function[0] "expected one function, such as `Expand` or \"Collect[#, #2] &\""
    let further ← function[1].getArgs.mapM (elabTerm · none)
    let places := (List.range further.size).map fun i => s!", LeanTerm[{terms.size + i + 1}]"
    return (s!"({text})[{code}{String.join places}]", terms ++ further)

/-- A proof of `equation` by `script`, and the goals that this leaves. -/
private def proveBy (equation : Expr) (script : Syntax) : TacticM (Expr × List MVarId) := do
  let proof ← mkFreshExprSyntheticOpaqueMVar equation
  return (proof, ← withoutRecover <| Term.withoutErrToSorry <| evalTacticAt script proof.mvarId!)

/-- A proof of `equation` by a tactic that leaves no goals, and its source. -/
private def tryProving (equation : Expr) (script : TSyntax `tactic) : TacticM (Option (Expr × Term)) := do
  let before ← saveState
  tryCatchRuntimeEx (return some ((← proveBy equation script).1, ← `(by $script:tactic))) fun _ => do
    before.restore
    return none

/-- A proof of `e = result`, which may be a new goal, and its source. -/
private def justify (task : MessageData) (e result : Expr) (assumes : Bool) (closer? : Option Syntax) :
    TacticM (Expr × Term) := do
  let equation ← mkEq e result
  let refuse {α : Type} (why : MessageData) : TacticM α :=
    throwError "{task}\nThe answer did not check:{indentExpr result}\n{why}"
  if let some closer := closer? then
    let script : TSyntax ``tacticSeq := ⟨closer[1]⟩
    let (proof, left) ← try proveBy equation script catch error => refuse error.toMessageData
    unless left.isEmpty do refuse m!"the tactic after `by` left a goal:\n{goalsToMessageData left}"
    return (proof, ← `(by $script))
  if let some proved ← tryProving equation (← `(tactic| ring_check)) then return proved
  unless assumes do
    if let some difference ← Back.tellApart? e result then refuse m!"The two are not equal: {difference}."
  if let some proved ← tryProving equation (← `(tactic| grind)) then return proved
  return (← mkFreshExprSyntheticOpaqueMVar equation, ← `(?_))

private def run (suggest : Bool) (stx : Syntax) : TacticM Unit := withMainContext do
  let e ← Term.withoutErrToSorry (elabTerm stx[4] none)
  let task := m!"`mathematica_rw` failed on{indentExpr e}"
  if e.hasExprMVar then throwError "{task}\nit has holes; write the term out"
  let (text, terms) ← command stx[2].getSepArgs e
  let answer ← match ← tryCall { op := "eval", text, args := terms.map .term, mode := "generic" } with
    | .ok results => pure results[0]!
    | .error failure => throwError "{task}\n{failure.message}"
  let type ← inferType e
  let result ← try exprOfMMExpr answer type catch error =>
    let last := toString stx[2].getSepArgs.back![0].getId.eraseMacroScopes
    if (answer.call? last).isSome then
      throwError "{task}\nthe kernel left `{last}` unevaluated: it has no such function, or cannot do this case"
    throwError "{task}\n{error.toMessageData}"
  if result == e then throwError "{task}\nthe kernel left it as it is"
  let assumes ← (terms.extract 1).anyM (isProp ·)
  let (proof, reason) ← justify task e result assumes stx[6].getOptional?
  let location? : Option (TSyntax ``location) := stx[5].getOptional?.map (⟨·⟩)
  let unproved ← if (← instantiateMVars proof).isMVar then pure [proof.mvarId!] else pure []
  let others := (← getGoals).tail
  setGoals [← getMainGoal]
  evalTactic (← `(tactic| rw [$(← Term.exprToSyntax proof):term] $(location?)?))
  setGoals ((← getGoals).filter (!unproved.contains ·) ++ unproved ++ others)
  if suggest then
    let (left, right) := ((⟨stx[4]⟩ : Term), ← sourceOf result)
    let equation ← `(($left : $(← sourceOf type)) = $right)
    let claim ← if let `(by $script:tacticSeq) := reason then `(show $equation by $script) else `(show $equation from ?_)
    TryThis.addSuggestion stx (← `(tactic| rw [$claim:term] $(location?)?))

end Rewrite

/-- Runs `mathematica_rw`. -/
@[tactic rewriteBy] def evalRewriteBy : Tactic := Rewrite.run false

/-- Runs `mathematica_rw?`. -/
@[tactic suggestRewriteBy] def evalSuggestRewriteBy : Tactic := Rewrite.run true

end Mathematica
