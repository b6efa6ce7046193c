module

public import MMLink.Tactic.Read
public import MMLink.Tactic.Sum.Terms

/-! # Proving, and finding, equations about sums of hypergeometric terms -/

public meta section

namespace Mathematica.Sum

open Lean Meta Elab Tactic

/-- The sums in `e` that are over a range, or can be made so. -/
def sumsIn (e : Expr) : MetaM (Array Expr) := do
  let sums ← (← Ring.subterms (Summation.of? · |>.isSome) e).filterM fun sum => pure (rangeOf? sum).isSome <||> Option.isSome <$> reindexed? sum
  if sums.isEmpty then
    throwError "the goal has no sum `((List.range n).map f).sum`, nor one of Mathlib's over `Finset.range n`, \
      an interval such as `Finset.Icc a b`, or `Fin n`"
  return sums

/-- Small numbers at which the hypotheses hold and the sides of `equation` differ, if its atoms are variables and there are such. -/
def counterexample? (equation : Expr) : TacticM (Option MessageData) := do
  let some (_, l, r) := equation.cleanupAnnotations.eq? | return none
  let variables ← withQuestion (fun write => return .list #[← write l, ← write r]) (pure ·.atoms)
  unless variables.all (·.isFVar) do return none
  let write (term : Expr → MetaM MMExpr) : MetaM MMExpr := do
    let hypotheses ← (← getLocalHyps).filterMapM fun h => do
      let some c ← Ring.Comparison.of? (← inferType h) | return none
      let head := match c.relation with | .eq => "Equal" | .ne => "Unequal" | .le => "LessEqual" | .lt => "Less"
      let written := MMExpr.call head #[← term c.lhs, ← term c.rhs]
      return if (Question.atoms ⟨l, written⟩).all variables.contains then some written else none
    return .list (#[← term l, ← term r] ++ hypotheses)
  withQuestion write fun q => do
    let .error failure ← tryCall { op := "query", text := "sum_compare", args := ← q.args } | return none
    return if failure.kind == "no-answer" then some failure.message else none

private def userTerm (quote : Quoter) (e : MMExpr) : TacticM Term := e.term?.elim (throwError "unexpected answer {e}") quote

/-- Finds the call of `telescope_check` that proves `equation`. -/
private def findCheck (equation : Expr) : TacticM Script := do
  let (s, l, r, _) ← inField equation
  withQuestion (· (s.apply ``HSub.hSub #[l, r])) fun q => do
    let .app _ #[n, .int start, .app _ factors, .app _ telescopes] ← query "telescope" (← q.args) | throwError "unexpected answer"
    let source := sourceOfAnswer true (userTerm (sourceOf ·))
    let k := mkIdent (← q.index.fvarId!.getUserName)
    let telescopes ← telescopes.mapM fun t => do
      let .app _ #[first, last, term] := t | throwError "unexpected answer {t}"
      let body ← source term
      let function ← if Read.mentions ⟨body⟩ (· == k.getId) then `(fun $k:ident => $body) else `(fun _ => $body)
      `(telescope| ($(← source first), $(← source last), $function))
    let recurrence? ← n.term?.mapM fun n => do
      let start? := if start == 0 then none else some (Syntax.mkNatLit start.toNat)
      `(recurrence| (over := $(mkIdent (← n.fvarId!.getUserName))) $[(start := $start?)]? [$(← factors.mapM source),*])
    `(tactic| telescope_check $[$recurrence?:recurrence]? $telescopes:telescope*)

/-- Runs `tactic` if it applies, and returns the scripts that changed the goal. -/
private def attempt (tactic : Script) : TacticM (Array Script) := do
  let before ← getMainTarget
  return if ← tryTactic (evalTactic tactic) <&&> return (← getMainTarget) != before then #[tactic] else #[]

/-- Closes the main goal, an equation, by telescoping. Returns the script that did. -/
def closeByTelescope : TacticM Script := withMainContext do
  let reindex ← attempt (← `(tactic| reindex_sums))
  discard (sumsIn (← getMainTarget))
  -- The checker divides in a field by itself.
  let isWhole := (← getMainTarget).cleanupAnnotations.eq?.any fun (type, _, _) => type.isConstOf ``Nat || type.isConstOf ``Int
  let cross ← if isWhole then attempt (← `(tactic| cross_multiply)) else pure #[]
  let expose ← if ((← getMainTarget).find? fun e => e.isFVar).isSome && (← source? (← getMainTarget)).isNone then
    evalTactic (← `(tactic| expose_names)) *> pure #[← `(tactic| expose_names)] else pure #[]
  let check ← withMainContext do findCheck (← getMainTarget)
  withoutRecover <| Term.withoutErrToSorry <| evalTactic check
  Read.sequence (reindex ++ cross ++ expose ++ #[check])

/-- Runs `action`. An error gets `task` ahead of it, and gives way to a counterexample to `equation`. -/
def explaining {α : Type} (task : MessageData) (equation : Expr) (action : TacticM α) : TacticM α := do
  let before ← saveState
  try action catch error =>
    before.restore
    let some point ← withMainContext (counterexample? (← reindexAll equation).expr) | during task (throw error)
    throwError "{task}\n{point}"

/-- Whether an answer needs more than the numbers of `Nat`, and than those of `Int`. -/
private partial def needs : MMExpr → Bool × Bool
  | .int n => (n < 0, false)
  | .app (.sym "Power") #[_, .int (-1)] | .app (.sym "Rational") _ => (true, true)
  | .app _ args => let inner := args.map needs; (inner.any (·.1), inner.any (·.2))
  | _ => (false, false)

/-- Asks the query `name` for an equation about `sum`, in the narrowest type that can state it. -/
private def findStatement (name : String) (sum : Expr) (generalise : Bool) : TacticM Expr := do
  let ranged := (← reindexed? sum).elim sum (·.expr)
  unless (rangeOf? ranged).isSome do throwError "expected a sum over a range, an interval or `Fin n`, but found{indentExpr sum}"
  let answer ← withQuestion (· ranged) fun q => do query name (← q.args)
  let .app _ #[n, .int start, l, r] := answer | throwError "unexpected answer {answer}"
  let own ← whnfR (← inferType sum)
  let (subtracts, divides) := needs (.list #[l, r])
  let type := if divides && (own.isConstOf ``Nat || own.isConstOf ``Int) then mkConst ``Rat
    else if subtracts && own.isConstOf ``Nat then mkConst ``Int else own
  let side (e : MMExpr) : TacticM Expr := do
    let text ← sourceOfAnswer false (e := e) fun
      | .app (.sym "Shifted") #[.term n, .int (j + 1 : Nat)] => Term.exprToSyntax (sum.replaceFVar n (mkNatAdd n (mkNatLit (j + 1))))
      | .app (.sym "Shifted") _ => Term.exprToSyntax sum
      | leaf => userTerm (Term.exprToSyntax ·) leaf
    Ring.elabAs type text
  let equation ← mkEq (← side l) (← side r)
  let some n := n.term? | return equation
  let statement ← if start == 0 then pure equation else mkArrow (mkNatLE (mkNatLit start.toNat) n) equation
  if generalise then mkForallFVars #[n] statement else return statement

/-- Adds the equation about `sum` that the query `name` finds, as the hypothesis `h`. Returns the script that did. -/
def addEquation (name : String) (sum : Expr) (h : Ident) (generalise : Bool) : TacticM Script := withMainContext do
  let statement ← findStatement name sum generalise
  let goal ← mkFreshExprSyntheticOpaqueMVar statement
  let outer ← getGoals
  setGoals [goal.mvarId!]
  let proof ← Read.scriptByParts fun _ => closeByTelescope
  setGoals outer
  liftMetaTactic1 fun main => return (← (← main.assert h.getId statement goal).intro1P).2
  `(tactic| have $h : $(← sourceOf statement) := by $proof:tactic)

end Mathematica.Sum
