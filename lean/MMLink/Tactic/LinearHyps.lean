module

public import MMLink.Check.Farkas
public import MMLink.Tactic.Script
public meta import Lean.Meta.Tactic.ExposeNames

/-! # `not_exists_of_linear_hyps` -/

public meta section

namespace Mathematica.Farkas

open Lean Meta Elab Tactic
open Ring hiding Term

/-- A fact, and how a certificate cites it: by a term or, for the negated goal, by none. -/
private structure Premise extends Fact where
  citation : Option Term

/-- The facts in a proof of a comparison or of a conjunction. -/
private partial def premisesOf (proof : Expr) (citation : Term) : FactM (Array Premise) := do
  if (← whnfR (← inferType proof)).isAppOfArity ``And 2 then
    return (← premisesOf (← mkAppM ``And.left #[proof]) (← `($citation.1))) ++
      (← premisesOf (← mkAppM ``And.right #[proof]) (← `($citation.2)))
  return (← Fact.of? proof).toArray.map ({ · with citation })

/-- The facts among the hypotheses, which must all have accessible names. -/
private def localPremises : FactM (Array Premise) := do
  (← getLocalHyps).flatMapM fun h => do premisesOf h (mkIdent (← h.fvarId!.getUserName))

/-- `0 ≤ n` for each natural number that is an atom of the premises, which are about one ring. -/
private def naturalBounds (carrier : Carrier) (premises : Array Premise) : FactM (Array Premise) := do
  let isCast (e : Expr) := e.isAppOfArity ``Nat.cast 3 && (e.getArg! 0).isConstOf ``Int
  let withCasts := premises.filter (·.statement.find? isCast |>.isSome)
  let atoms ← ReifyM.run (carrier := carrier) do
    withCasts.forM fun premise => discard (reify premise.lhs *> reify premise.rhs)
    return (← get).atoms
  (atoms.filter isCast).flatMapM fun atom => do
    let n := atom.appArg!
    premisesOf (mkApp (mkConst ``Nat.zero_le) n) (← `($(mkIdent ``Nat.zero_le) $(← PrettyPrinter.delab n)))

/-- Splits the premises by their ring, in order of first appearance. -/
private def byRing (premises : Array Premise) : MetaM (Array (Carrier × Array Premise)) :=
  premises.foldlM (init := #[]) fun groups premise => do
    match ← groups.findIdxM? (withReducible <| isDefEq ·.1.type premise.carrier.type) with
    | some i => return groups.modify i fun (carrier, group) => (carrier, group.push premise)
    | none => return groups.push (premise.carrier.toCarrier, #[premise])

private def summandSyntax (coefficient : Int) (premise : Premise) : MetaM (TSyntax ``summand) := do
  let size := Syntax.mkNumLit (toString coefficient.natAbs)
  match premise.citation, decide (coefficient < 0) with
  | some h, false => `(summand| $size:num * $h:term)
  | some h, true => `(summand| -$size:num * $h:term)
  | none, false => `(summand| $size:num * ⊢)
  | none, true => `(summand| -$size:num * ⊢)

/-- The premises that a refutation needs, with their coefficients. It tries one ring after another,
and if none has a refutation reports on the first. -/
private def search (premises : Array Premise) : FactM (Array (Int × Premise)) := do
  let mut complaint? := none
  for (carrier, group) in ← byRing premises do
    let group := group ++ (← naturalBounds carrier group)
    let integral := (← whnfR carrier.type).isConstOf ``Int
    let args := #[.list (group.map (.term ·.statement)), .str (if integral then "Integers" else "Rationals")]
    match ← tryCall { op := "query", text := "farkas", args } with
    | .ok answer =>
      let coefficients := (answer[0]? >>= MMExpr.list?).getD #[] |>.filterMap MMExpr.int?
      return (coefficients.zip group).filter (·.1 != 0)
    | .error failure =>
      let listed := group.toList.map fun premise =>
        m!"{premise.statement}{if premise.citation.isNone then "  (the negated goal)" else ""}"
      let complaint := m!"`not_exists_of_linear_hyps` failed to refute{indentD (.joinSep listed "\n")}\n{failure.message}"
      unless failure.kind == "no-answer" do throwError complaint
      complaint? := complaint? <|> some complaint
  throwError complaint?.getD "`not_exists_of_linear_hyps` found no equation or inequality in an ordered ring, \
    among the hypotheses or as the goal."

/-- One refutation for each case of the negated goal, or just one if the premises clash by themselves. -/
private def refutations (goal : Expr) (premises : Array Premise) : FactM (Array (Array (Int × Premise))) := do
  let some negation ← Negation.of? goal | return #[← search premises]
  let mut found := #[]
  for case in negation.cases do
    let refutation ← withLocalDeclD (← mkFreshUserName `h) case fun h => do
      search ((← Fact.of? h).toArray.map ({ · with citation := none }) ++ premises)
    if refutation.all (·.2.citation.isSome) then return #[refutation]
    found := found.push refutation
  return found

/-- Finds a certificate for the main goal, and returns the tactic that replays it. -/
private def findScript (hypotheses : Array Term) (closer? : Option (TSyntax ``closer)) :
    TacticM (TSyntax `tactic) := withMainContext do
  let goal ← getMainTarget
  let given ← hypotheses.mapM fun (h : Term) => return (h, ← withoutRecover (elabTerm h none))
  let before ← getLCtx
  let (found, exposed) ← liftMetaM <| withExposedNames <| FactM.run do
    let premises ← if given.isEmpty then localPremises else given.flatMapM fun (h, proof) => withRef h do
      let premises ← premisesOf proof ⟨h.raw.unsetTrailing⟩
      if premises.isEmpty then throwUnusable proof else return premises
    return (← refutations goal premises, ← getLCtx)
  let certificates ← found.mapM fun refutation => do
    `(certificate| [$(← refutation.mapM fun (coefficient, premise) => summandSyntax coefficient premise),*])
  let check ← `(tactic| farkas_check $certificates* $[$(← ownCheckOf closer?):ownCheck]?)
  let isNewName (stx : Syntax) :=
    stx.isIdent && exposed.usesUserName stx.getId && !before.usesUserName stx.getId
  if (check.raw.find? isNewName).isSome then `(tactic| (expose_names; $check:tactic)) else pure check

/-- Unused names for the witnesses of `∃ x y …, p`, and then for the proof of `p`. -/
private partial def witnessNames (prop : Expr) : MetaM (List Ident) := do
  let_expr Exists type body := ← whnfR prop | return [mkIdent ((← getLCtx).getUnusedName `h)]
  let name := (← getLCtx).getUnusedName (if body.isLambda then body.bindingName! else `x)
  withLocalDeclD name type fun x => return mkIdent name :: (← witnessNames (body.beta #[x]))

/-- For a goal `¬ ∃ x …, p` or `¬ (p ∧ q)`, the tactic that assumes the contrary, and the name it gives to it. -/
private def opening? (goal : Expr) : MetaM (Option (TSyntax `tactic × Ident)) := do
  let some prop := goal.cleanupAnnotations.not? | return none
  let names := (← witnessNames prop).toArray
  let some h := names.back? | return none
  if names.size > 1 then return some (← `(tactic| intro ⟨$names,*⟩), h)
  if (← whnfR prop).isAppOf ``And then return some (← `(tactic| intro $h:ident), h)
  return none

private def linearHyps (suggest : Bool) (hypotheses : Array Term) (closer? : Option (TSyntax ``closer)) :
    TacticM Unit := withMainContext do
  let goal ← getMainTarget
  let script ← match ← opening? goal with
    | none => findScript hypotheses closer?
    | some (opening, h) => do
      let before ← saveState
      evalTactic opening
      let rest ← findScript (if hypotheses.isEmpty then #[] else hypotheses.push h) closer?
      before.restore (restoreInfo := true)
      `(tactic| ($opening:tactic; $rest:tactic))
  replay m!"`not_exists_of_linear_hyps` failed on{indentExpr goal}" suggest script

/--
`not_exists_of_linear_hyps h₁ h₂ …` closes the goal if the hypotheses contradict each other, or the
negated goal, by linear arithmetic. With no arguments it takes every hypothesis that it can use. The
goal may also say that a system has no solution: `¬ ∃ x y, x + y ≤ 0 ∧ 1 ≤ x ∧ 0 ≤ y`.

It reads `=`, `≤`, `<`, `≥` and `>` over `Nat`, `Int`, `Rat` and any linearly ordered commutative ring.
The kernel finds a coefficient for each hypothesis, and Lean applies Farkas's lemma to them. If there
is no contradiction, the error has a point at which all hold. `not_exists_of_linear_hyps?` suggests a
`farkas_check` that needs no Mathematica kernel.
-/
elab (name := linearHypsTactic) "not_exists_of_linear_hyps" hypotheses:(ppSpace colGt term:max)*
    closer?:(closer)? : tactic =>
  linearHyps false hypotheses closer?

@[inherit_doc linearHypsTactic]
elab "not_exists_of_linear_hyps?" hypotheses:(ppSpace colGt term:max)* closer?:(closer)? : tactic =>
  linearHyps true hypotheses closer?

end Mathematica.Farkas
