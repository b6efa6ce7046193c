module

public import MMLink.Tactic.Ideal.Certificate
public import MMLink.Tactic.Sum.Facts
public import MMLink.Tactic.Sum.Telescope

/-!
# `sum_closed_form`

For a polynomial times powers, the closed form is proved for every bound, and then used at the user's. A stated equation is a
combination of the closed forms of its sums, which `ideal_mem`'s query finds. Any other sum is left to telescoping.
-/

public meta section

namespace Mathematica.Sum

open Lean Meta Elab Tactic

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
  let some (sum, bound) := (Summation.of? e).bind fun sum => sum.bound?.map (sum, ·)
    | throwError "expected a sum over a range, an interval or `Fin n`, whose terms depend on the index as a number, \
        but found{indentExpr e}"
  let type ← whnfR (← inferType e)
  -- A sum below `n + 1` reads better in terms of `n`.
  let (instant, offset) := match_expr bound with
    | HAdd.hAdd _ _ _ _ n c => (c.nat?.filter (· ≤ 8)).elim (bound, 0) (n, ·)
    | _ => (bound, 0)
  withLocalDeclD ((← getLCtx).getUnusedName `m) Nat.mkType fun k => do
    let isPower (p : Expr) :=
      p.isAppOfArity ``HPow.hPow 6 && p.getArg! 0 == type && p.appArg! == k && !p.appFn!.containsFVar k.fvarId!
    let #[index, summand] := (← Ring.expandAll #[← asElement type k, sum.summand.beta #[k]]).map (·.expr) | unreachable!
    let powers ← Ring.subterms isPower summand
    let general := sum.overRange (if offset == 0 then k else mkNatAdd k (mkNatLit offset)) sum.summand
    let answer ← query "sum" #[.term summand, .term k, .term index,
      .list (powers.map fun p => .list #[.term p, .term p.appFn!.appArg!]), .term general, .int offset,
      ← scalarsOf type]
    let some #[lhs, rhs] := answer.call? "Equal" | throwError "{answer} is not an equation"
    return { general := ← mkForallFVars #[k] (← mkEq (← exprOfMMExpr lhs type) (← exprOfMMExpr rhs type)), instant }

/-- Whether the terms of `sum` are polynomials in the index and in powers with it in the exponent, which any ring has. -/
private def isPolynomial (sum : Expr) : MetaM Bool := withLocalDeclD `k Nat.mkType fun k => do
  let ranged := (← reindexed? sum).elim sum (·.expr)
  let (some summation, some _) := (Summation.of? ranged, rangeOf? ranged) | return true
  return (← Ring.atomsOf (← Ring.expand (summation.summand.beta #[k])).expr).all fun atom =>
    let isIndex := atom == k || Ring.Expand.isCast atom && atom.appArg! == k
    isIndex || !atom.containsFVar k.fvarId! || atom.isAppOfArity ``HPow.hPow 6 && atom.appArg! == k && !atom.appFn!.containsFVar k.fvarId!

/-- Adds the closed form of `sum` as a hypothesis, and returns the script that did. `suggest` is as in `runScript`. -/
def addValue (suggest : Bool) (sum : Expr) (name : Ident) (closer? : Option (TSyntax ``closer) := none) :
    TacticM Script := withMainContext do
  let task := m!"`sum_closed_form` failed on{indentExpr sum}"
  unless ← isPolynomial sum do return ← during task (addEquation "sum_value" sum name (generalise := false))
  let ranged? ← reindexed? sum
  let found ← during task (closedForm (ranged?.elim sum (·.expr)))
  let own? ← ownCheckOf closer?
  runScript task suggest fun quote => do
    let proof ← found.proof quote own?
    let some ranged := ranged? | `(tactic| have $name := $proof)
    let isRanged (e : Expr) := (Summation.of? e).map (·.summand) == (Summation.of? ranged.expr).map (·.summand)
    let statement := found.statement.replace fun part => if isRanged part then sum else none
    `(tactic| have $name : $(← quote statement) := by reindex_sums; exact $proof)

private def addClosedForm (suggest : Bool) (subject? : Option Term) (name : Ident)
    (closer? : Option (TSyntax ``closer)) : TacticM Unit := withMainContext do
  let sum ← subject?.elim (return (← sumsIn (← getMainTarget))[0]!) elabSubject
  suggesting suggest (addValue suggest sum name closer?)

/-- Says of each sum whose number of terms may have been cut off at zero what would settle that. -/
private def unsettled (found : Array ClosedForm) : TacticM MessageData := do
  let conditions ← (← found.filterMapM (exactness? ·.instant)).filterM (notM <| follows ·)
  return .joinSep (conditions.toList.map (m!"\nThe sum may be empty, since no hypothesis gives `{·}`.")) ""

private def closeOverRanges (task : MessageData) (suggest : Bool) (closer? : Option (TSyntax ``closer)) :
    TacticM Script := withMainContext do
  let target ← getMainTarget
  let (found, crossed) ← during task do
    return (← (← sumsIn target).mapM closedForm, ← withoutModifyingState (crossMultiply *> getMainTarget))
  let own? ← ownCheckOf closer?
  let statements := found.map (·.statement)
  let some comparison ← Ring.Comparison.of? crossed | unreachable!
  let known := found.map (fun c => ⟨c.statement, (c.proof · own?)⟩) ++ (← knownOf comparison.type (#[crossed] ++ statements))
  let listed := indentD (.joinSep (statements.toList.map toMessageData) "\n")
  let certificate ← during m!"{task}\nThe closed form is{listed}{← unsettled found}" do
    let equations ← (#[crossed] ++ known.map Known.statement).mapM (Ideal.Equation.of ·)
    let expanded := (← Ring.expandAll (equations.map (·.statement))).map (·.expr)
    let ring ← Ring.Carrier.of (← Ideal.Equation.of crossed).type
    match ← Ideal.ask ring expanded[0]! (expanded.extract 1) #[] with
    | .ok certificate => pure certificate
    | .error why => throwError why
  runScript task suggest fun quote => do
    let check ← certificate.script (known.map (·.proof quote)) quote
    if crossed == target then return check else `(tactic| (cross_multiply; $check))

/-- Closes the main goal as `sum_closed_form` does, and returns the script that did. `suggest` is as in `runScript`. -/
def prove (suggest : Bool) (closer? : Option (TSyntax ``closer) := none) : TacticM Script :=
  Read.scriptByParts fun _ => withMainContext do
    let target ← getMainTarget
    let task := m!"`sum_closed_form` failed on{indentExpr target}"
    unless (← Ring.Comparison.of? target).any (·.relation == .eq) do
      throwError "{task}\nthe goal is not an equation. To add a closed form as a hypothesis, write `sum_closed_form using h`"
    let task ← addMessageContext task
    unless ← (← during task (sumsIn target)).allM (isPolynomial ·) do return ← explaining task target closeByTelescope
    let byInduction : TacticM Script := do
      let reindex ← `(tactic| reindex_sums)
      let before := if ← tryTactic (evalTactic reindex) then #[reindex] else #[]
      Read.sequence (before.push (← closeOverRanges task suggest closer?))
    -- The other side may be hypergeometric.
    try byInduction catch error => try closeByTelescope catch _ =>
      let some point ← counterexample? (← reindexAll target).expr | throw error
      throwError "{error.toMessageData}\n{point}"

/--
`sum_closed_form` proves an equation about sums `((List.range n).map f).sum`, or Mathlib's over
`Finset.range n`, `Finset.Icc a b`, another interval or `Fin n`. In any commutative ring, `f k` may be a polynomial
in `k` and in powers such as `r ^ k`. In `Nat`, `Int` and fields of characteristic zero it may also have quotients, factorials and
binomial coefficients, and depend on the bound.

`sum_closed_form s using h` adds the closed form of the sum `s` as `h`. Without `s`, it takes the
first sum in the goal. For a polynomial summand, a final `by tac` proves the base and the step of the induction with `tac`.
-/
syntax (name := sumClosedForm) "sum_closed_form" (atomic((ppSpace colGt term)? " using ") ident)? (closer)? : tactic

/-- `sum_closed_form?` is `sum_closed_form`, and suggests a replacement that needs no algebra system. -/
syntax (name := sumClosedForm?) "sum_closed_form?" (atomic((ppSpace colGt term)? " using ") ident)? (closer)? : tactic

elab_rules : tactic
  | `(tactic| sum_closed_form $[$sum?]? using $name $[$closer?]?) => addClosedForm false sum? name closer?
  | `(tactic| sum_closed_form? $[$sum?]? using $name $[$closer?]?) => addClosedForm true sum? name closer?
  | `(tactic| sum_closed_form $[$closer?:closer]?) => suggesting false (prove false closer?)
  | `(tactic| sum_closed_form? $[$closer?:closer]?) => suggesting true (prove true closer?)

end Mathematica.Sum
