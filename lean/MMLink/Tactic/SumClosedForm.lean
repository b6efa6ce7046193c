module

public import MMLink.Tactic.IdealMem
public import MMLink.Check.Sum

/-!
# `sum_closed_form`

The closed form is proved for every bound, and then used at the user's. A stated equation is a
combination of the closed forms of its sums, which `ideal_mem`'s query finds.
-/

public meta section

namespace Mathematica.Sum

open Lean Meta Elab Tactic

/-- A sum of `summand` over the natural numbers below `bound`. -/
private structure RangeSum where
  summand : Expr
  bound : Expr
  withBound : Expr → Expr

private def RangeSum.of? (e : Expr) : Option RangeSum :=
  match e with
  | .app sum (.app map@(.app _ summand) (.app range@(.const ``List.range _) bound)) =>
    if sum.isAppOf ``List.sum && map.isAppOf ``List.map then
      some ⟨summand, bound, fun n => .app sum (.app map (.app range n))⟩
    else none
  | .app (.app sum (.app range@(.const `Finset.range _) bound)) summand =>
    if sum.isAppOf `Finset.sum then some ⟨summand, bound, fun n => mkApp2 sum (.app range n) summand⟩
    else none
  | _ => none

/-- The distinct outermost subterms of `e` that pass `test` and have no bound variable. -/
private def subterms (test : Expr → Bool) (e : Expr) : CoreM (Array Expr) := do
  let collect (part : Expr) : StateRefT (Array Expr) CoreM TransformStep := do
    if part.hasLooseBVars || !test part then return .continue
    modify fun found => if found.contains part then found else found.push part
    return .done part
  return (← (Core.transform e collect).run #[]).2

/-- A closed form: `∀ n, …`, and the `n` that gives the user's sum. -/
private structure ClosedForm where
  general : Expr
  instant : Expr

private def ClosedForm.statement (c : ClosedForm) : Expr := c.general.bindingBody!.instantiate1 c.instant

private def ClosedForm.proof (c : ClosedForm) (quote : Quoter) (own? : Option (TSyntax ``Ring.ownCheck)) :
    TacticM Term := do
  `((by sum_check $[$own?]? : $(← quote c.general)) $(← bracketed (← quote c.instant)))

/-- `k` as an element of `type`. -/
private def asElement (type k : Expr) : MetaM Expr := do
  if type.isConstOf ``Nat then return k
  mkAppOptM ``Nat.cast #[type, none, k] <|>
    do mkAppOptM ``Nat.cast #[type, ← mkAppOptM ``Grind.Semiring.natCast #[type, none], k]

private def closedForm (e : Expr) : TacticM ClosedForm := do
  let some sum := RangeSum.of? e
    | throwError "expected `((List.range n).map f).sum` or `Finset.sum (Finset.range n) f`, but found{indentExpr e}"
  let type ← whnfR (← inferType e)
  -- A sum below `n + 1` reads better in terms of `n`.
  let (instant, offset) := match_expr sum.bound with
    | HAdd.hAdd _ _ _ _ n c => (c.nat?.filter (· ≤ 8)).elim (sum.bound, 0) (n, ·)
    | _ => (sum.bound, 0)
  withLocalDeclD ((← getLCtx).getUnusedName `m) Nat.mkType fun k => do
    let index ← asElement type k
    let isPower (p : Expr) :=
      p.isAppOfArity ``HPow.hPow 6 && p.appArg! == k && !p.appFn!.containsFVar k.fvarId!
    let power := (← mkAppOptM ``HPow.hPow #[type, Nat.mkType, type, none])
    -- Expanding leaves the instances of its lemmas behind, and each atom should have one spelling.
    let summand := (← Ring.expand (sum.summand.beta #[k])).expr.replace fun part =>
      if part.isAppOfArity ``Nat.cast 3 && part.appArg! == k && part.getAppArgs[0]! == type then index
      else if isPower part && part.getAppArgs[0]! == type then mkApp2 power part.appFn!.appArg! k
      else none
    let powers := (← subterms isPower summand).filter (·.appFn!.appFn! == power)
    let general := sum.withBound (if offset == 0 then k else mkNatAdd k (mkNatLit offset))
    let answer ← query "sum" #[.term summand, .term k, .term index,
      .list (powers.map fun p => .list #[.term p, .term p.appFn!.appArg!]), .term general, .int offset,
      ← scalarsOf type]
    let some #[lhs, rhs] := answer.call? "Equal" | throwError "{answer} is not an equation"
    return { general := ← mkForallFVars #[k] (← mkEq (← exprOfMMExpr lhs type) (← exprOfMMExpr rhs type)), instant }

private def sumsOfGoal : TacticM (Array Expr) := do
  let sums ← subterms (RangeSum.of? · |>.isSome) (← getMainTarget)
  if sums.isEmpty then
    throwError "the goal has no sum `((List.range n).map f).sum` or `Finset.sum (Finset.range n) f`"
  return sums

/-- The equations as `ideal_check` will see them: expanded, and with one spelling for each atom. -/
private def asChecked (type : Expr) (equations : Array Expr) : MetaM (Array Expr) := do
  let equations ← equations.mapM fun e => return (← Ring.expand (← Ideal.Equation.of e).statement).expr
  Ring.ReifyM.run (carrier := ← Ring.Carrier.of type) do
    for e in equations do discard (Ring.reify e.appFn!.appArg! *> Ring.reify e.appArg!)
    let table ← get
    return equations.map <| Expr.replace fun part => do
      let .app (.const ``Ring.Term.atom _) (.lit (.natVal i)) ← table.terms[part]? | none
      table.atoms[i]?

private def addClosedForm (suggest : Bool) (subject? : Option Term) (name : Ident)
    (closer? : Option (TSyntax ``closer)) : TacticM Unit := withMainContext do
  let sum ← subject?.elim (return (← sumsOfGoal)[0]!) elabSubject
  let task := m!"`sum_closed_form` failed on{indentExpr sum}"
  let found ← during task (closedForm sum)
  let own? ← ownCheckOf closer?
  replayScript task suggest fun quote => do `(tactic| have $name := $(← found.proof quote own?))

private def closeGoal (suggest : Bool) (closer? : Option (TSyntax ``closer)) : TacticM Unit :=
  withMainContext do
    let target ← getMainTarget
    let task := m!"`sum_closed_form` failed on{indentExpr target}"
    let (found, crossed) ← during task do
      if (← Ideal.Equation.of? target).isNone then
        throwError "the goal is not an equation. To add a closed form as a hypothesis, write `sum_closed_form using h`"
      return (← (← sumsOfGoal).mapM closedForm, ← withoutModifyingState (crossMultiply *> getMainTarget))
    let isPredecessor (e : Expr) :=
      e.isAppOfArity ``HSub.hSub 6 && e.getAppArgs[0]!.isConstOf ``Nat && e.appArg!.nat? == some 1
    let facts := (← subterms isPredecessor crossed).map fun e => mkApp (mkConst ``mul_pred) e.appFn!.appArg!
    let statements := found.map (·.statement)
    let type := (← Ideal.Equation.of crossed).type
    let certificate ← during m!"{task}\nThe closed form is{indentD (.joinSep (statements.toList.map toMessageData) "\n")}" do
      let equations ← asChecked type (#[crossed] ++ statements ++ (← facts.mapM (inferType ·)))
      Ideal.ask type equations[0]! (equations.extract 1)
    let own? ← ownCheckOf closer?
    replayScript task suggest fun quote => do
      let check ← certificate.script (found.map (·.proof quote own?) ++ facts.map quote) quote
      if crossed == target then return check else `(tactic| (cross_multiply; $check))

/--
`sum_closed_form` proves an equation about sums `((List.range n).map f).sum` or
`Finset.sum (Finset.range n) f`. The kernel finds their closed forms, and Lean proves those by
induction. `f k` is a polynomial in `k` and in powers such as `2 ^ k` or `r ^ k`.

`sum_closed_form s using h` adds the closed form of the sum `s` as `h`. Without `s`, it takes the
first sum in the goal. A final `by tac` proves the base and the step with `tac`.
-/
syntax (name := sumClosedForm) "sum_closed_form" (atomic((ppSpace colGt term)? " using ") ident)? (closer)? : tactic

/-- `sum_closed_form?` is `sum_closed_form`, and suggests a replacement that needs no kernel. -/
syntax (name := sumClosedForm?) "sum_closed_form?" (atomic((ppSpace colGt term)? " using ") ident)? (closer)? : tactic

elab_rules : tactic
  | `(tactic| sum_closed_form $[$sum?]? using $name $[$closer?]?) => addClosedForm false sum? name closer?
  | `(tactic| sum_closed_form? $[$sum?]? using $name $[$closer?]?) => addClosedForm true sum? name closer?
  | `(tactic| sum_closed_form $[$closer?:closer]?) => closeGoal false closer?
  | `(tactic| sum_closed_form? $[$closer?:closer]?) => closeGoal true closer?

end Mathematica.Sum
