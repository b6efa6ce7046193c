module

public import MMLink.Check.Read
public import MMLink.Tactic.Script

/-! # Taking a goal apart: leading `∀` and `→`, conjunctions and intervals -/

public meta section

namespace Mathematica.Read

open Lean Meta Elab Tactic

/-- Whether `stx` ends in a block of tactics, such as `by tac`. -/
private partial def endsInBlock (stx : Syntax) : Bool :=
  stx.isOfKind ``Parser.Tactic.tacticSeq || (stx.getArgs.filter (!·.matchesNull 0)).back?.any endsInBlock

/-- The scripts one after another, as one. -/
def sequence (scripts : Array Script) : CoreM Script := do
  let steps := scripts.flatMap fun (script : Script) => match script with
    | `(tactic| ($[$steps];*)) => steps
    | _ => #[script]
  if let #[only] := steps then return only
  -- A block would swallow the steps after it.
  let guarded ← steps.mapIdxM fun i (step : Script) =>
    if i + 1 < steps.size && endsInBlock step then `(tactic| ($step:tactic)) else pure step
  `(tactic| ($[$guarded];*))

/-- A name for a bound variable or a hypothesis that hides no other. -/
private def unusedName (binder : Name) (type : Expr) : MetaM Name := do
  let fallback := if ← isProp type then `h else `x
  return (← getLCtx).getUnusedName (if binder.hasMacroScopes then fallback else binder)

/-- Names for the leading binders of `prop`. -/
private partial def binderNames (prop : Expr) : MetaM (List Ident) := do
  let .forallE binder type body _ := prop.cleanupAnnotations | return []
  let name ← unusedName binder type
  withLocalDeclD name type fun x => return mkIdent name :: (← binderNames (body.instantiate1 x))

/-- Names for the witnesses of `∃ x y …, p`, and then for the proof of `p`. -/
private partial def witnessNames (prop : Expr) : MetaM (List Ident) := do
  let_expr Exists type body := ← whnfR prop | return [mkIdent ((← getLCtx).getUnusedName `h)]
  let name ← unusedName (if body.isLambda then body.bindingName! else `x) type
  withLocalDeclD name type fun x => return mkIdent name :: (← witnessNames (body.beta #[x]))

/-- The tactic that takes the next layer off `goal`, and the names that it introduces. -/
private def opening? (goal : Expr) : MetaM (Option (Script × Array Ident)) := do
  let goal ← whnfR (← Ring.unfoldSet goal)
  if goal.isForall then
    let names := (← binderNames goal).toArray
    return some (← `(tactic| intro $[$names:ident]*), names)
  if goal.isAppOfArity ``And 2 || goal.isAppOfArity ``Iff 2 then return some (← `(tactic| constructor), #[])
  if goal.isAppOfArity ``Or 2 then
    return some (← `(tactic| apply $(mkIdent (``Classical.or_iff_not_imp_left ++ `mpr))), #[])
  if let some law ← finsetLaw? goal then return some (← `(tactic| apply $(mkIdent (law ++ `mpr))), #[])
  let some denied := goal.not? | return none
  let names := (← witnessNames denied).toArray
  if names.size > 1 then return some (← `(tactic| intro ⟨$names,*⟩), names)
  let denied ← whnfR (← Ring.unfoldSet denied)
  unless denied.isAppOf ``And || denied.isAppOf ``Or || (← finsetLaw? denied).isSome do return none
  return some (← `(tactic| intro $[$names:ident]*), names)

private partial def closeParts (close : Array Ident → TacticM Script) (whole : Expr → Bool) (hypotheses : Array Ident) :
    TacticM (Array Script) := focus <| withMainContext do
  let goal ← getMainTarget
  let some (opening, names) ← if whole (← whnfR goal) then pure none else opening? goal | return #[← close hypotheses]
  evalTactic opening
  let parts ← getUnsolvedGoals
  let mut scripts := #[opening]
  let mut conditions : List MVarId := []
  for part in parts do
    setGoals [part]
    let assumed ← part.withContext <| names.filterM fun name => do isProp (← getLocalDeclFromUserName name.getId).type
    let steps ← closeParts close whole (hypotheses ++ assumed)
    let left ← getUnsolvedGoals
    conditions := conditions ++ left
    if left.isEmpty || parts.length == 1 then scripts := scripts ++ steps
    else scripts := scripts ++ #[← `(tactic| focus $[$steps];*), ← `(tactic| rotate_left $(Syntax.mkNatLit left.length))]
  setGoals conditions
  return scripts

/--
Takes the main goal apart, and returns the whole script. `close` is given the hypotheses that this has introduced; it must
close its part, up to side conditions, and return the script that did. A part for which `whole` holds is taken no further apart.
-/
def scriptByParts (close : Array Ident → TacticM Script) (whole : Expr → Bool := fun _ => false) : TacticM Script := do
  sequence (← closeParts close whole #[])

/-- Like `scriptByParts`. With `suggest`, the script is offered in place of the current tactic. -/
def byParts (suggest : Bool) (close : Array Ident → TacticM Script) (whole : Expr → Bool := fun _ => false) : TacticM Unit :=
  suggesting suggest (scriptByParts close whole)

end Mathematica.Read
