module

public import MMLink.Tactic.Basic
public import MMLink.Back.Elab
public import MMLink.Back.Source
public import MMLink.Check.Ring

/-! What the algebraic tactics share: scalars, answers as terms, and terms as source text. -/

public meta section

namespace Mathematica

open Lean Meta Elab Tactic

/-- The numbers that a certificate may use in `type`, by the name that the queries know. -/
def scalarsOf (type : Expr) : MetaM MMExpr := do
  let s ← (← Ring.Signature.of? type).getDM (return (← Ring.Carrier.of type).toSignature)
  return .str (if s.field?.isSome then "Rationals" else if s.commRing?.isSome then "Integers" else "Naturals")

/-- Runs `action`, with `task` ahead of any error. -/
def during {α : Type} (task : MessageData) (action : TacticM α) : TacticM α := do
  try action catch
    | .error ref why => throwErrorAt ref "{task}\n{why}"
    | signal => throw signal

/-- Elaborates the term that a tactic was given, which must have no holes. -/
def elabSubject (stx : Term) : TacticM Expr := do
  let e ← instantiateMVars (← withoutRecover (Tactic.elabTerm stx none))
  if e.hasExprMVar then throwErrorAt stx "this term has holes; give its type:{indentExpr e}"
  return e

/-- The same closing tactic, for a checker that takes one. -/
def ownCheckOf (closer? : Option (TSyntax ``closer)) : CoreM (Option (TSyntax ``Ring.ownCheck)) :=
  closer?.mapM fun stx => `(Ring.ownCheck| by $(⟨stx.raw[1]⟩))

/-- A tactic that holds a certificate. -/
abbrev Script := TSyntax `tactic

/-- Writes a term into a script. -/
abbrev Quoter := Expr → TacticM Term

/-- `term` in parentheses, unless it is one token. -/
def bracketed (term : Term) : CoreM Term :=
  if term.raw.isIdent || term.raw.isOfKind numLitKind || term.raw.isOfKind ``«term‹_›» then pure term
  else `(($term))

/-- Replays `script`, as `replay` does, and returns it. -/
def closeBy (task : MessageData) (script : Script) : TacticM Script := do
  replay task false script
  return script

/--
Replays the script that `write` makes, as `replay` does, and returns it. Terms go into it as they are, and as
source text only when the user is to see it: in an error or, with `suggest`, in a suggestion.
-/
def runScript (task : MessageData) (suggest : Bool) (write : Quoter → TacticM Script) : TacticM Script := do
  let asText (e : Expr) : TacticM Term := do
    if let some text ← source? e then return text
    if ← isProof e then
      if let some statement ← source? (← inferType e) then return ← `(‹$statement›)
    if suggest then
      throwError "{task}\nThe answer cannot be written out:{indentExpr e}\n\
        If it has a variable with no name, name that first, with `rename_i` or `expose_names`."
    Term.exprToSyntax e
  let run (quote : Quoter) : TacticM Script := do closeBy task (← write quote)
  if suggest then return ← run asText
  let before ← saveState
  try run fun e => Term.exprToSyntax e catch _ => before.restore *> run asText

/-- Runs `action`, and with `suggest` offers its script in place of the current tactic. -/
def suggesting (suggest : Bool) (action : TacticM Script) : TacticM Unit := do
  let script ← action
  if suggest then TryThis.addSuggestion (← getRef) script

/-- Like `runScript`, and with `suggest` it offers the script in place of the current tactic. -/
def replayScript (task : MessageData) (suggest : Bool) (write : Quoter → TacticM Script) : TacticM Unit :=
  suggesting suggest (runScript task suggest write)

end Mathematica
