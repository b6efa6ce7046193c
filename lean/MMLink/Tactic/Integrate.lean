module

public import MMLink.Check.Integral
public import MMLink.Tactic.Calculus.Search

/-! # `integrate` -/

public meta section

namespace Mathematica.Calculus

open Lean Meta Elab Tactic

/-- Runs `action` with the conditions as hypotheses. -/
private def assuming {α : Type} (c : Conditions) (action : TacticM α) : TacticM α :=
  c.all.foldr (fun (condition, _) inner => withLocalDeclD `this condition fun _ => inner) action

/-- The order of the limits, if it can be proved and the checker does not see it. -/
private def Integral.order (i : Integral) : TacticM Conditions := do
  let orders := #[← mkLE i.a i.b, ← mkLE i.b i.a]
  if ← orders.anyM fun order => Option.isSome <$> Scope.known? {} order then return {}
  return ⟨(← orders.findSomeM? fun order => return (← proveCondition? order).map (order, some ·)).toArray⟩

/-- Finds an antiderivative, and the conditions that the checker needs besides `earlier`. -/
private def Integral.antiderivative (i : Integral) (earlier : Conditions) : TacticM (Expr × Conditions) := do
  let ordered : Conditions := ⟨earlier.all ++ (← assuming earlier i.order).all⟩
  let continuous ← assuming ordered do
    Conditions.prove (← conditionsOf (discard <| i.continuity · #[i.integrand])) "the integrand has a pole or a gap between the limits"
  let known : Conditions := ⟨ordered.all ++ continuous.all⟩
  let (F, more) ← assuming known <| search
    (fun bySpecialist => i.between {} true fun xs => primitive i.integrand xs[0]! bySpecialist) (discard <| i.evaluate · ·)
  return (F, ⟨known.all ++ more.all⟩)

/-- Writes a polynomial in atoms as a person would, with its denominators below the line. -/
private def tidy (s : Ring.Signature) (e : Expr) : TacticM Expr := do
  let (some form, table) ← (StateRefT'.run (Ring.NormalForm.of? e 2000 s) {} : MetaM _) | return e
  let product (factors : List Term) : TacticM Term := do factors.tail.foldlM (fun a b => `($a * $b)) (factors.headD (quote 1))
  let (added, subtracted) := form.terms.partition (·.2 > 0)
  let sum? ← (added ++ subtracted).foldlM (init := (none : Option Term)) fun sum? (m, c) => do
    let powers (isBelow : Bool) (number : Nat) : TacticM (List Term) := do
      let atoms := (m.zip table.atoms.toList).filter fun (k, atom) => k > 0 && atom.isAppOf ``Inv.inv == isBelow
      return (if number == 1 then [] else [quote number]) ++ (← atoms.mapM fun (k, atom) => do
        let base ← Term.exprToSyntax (if isBelow then atom.appArg! else atom)
        if k == 1 then pure base else `($base ^ $(quote k)))
    let (above, below) := (← product (← powers false c.num.natAbs), ← powers true c.den)
    let size ← if below.isEmpty then pure above else `($above / $(← product below))
    match sum? with
    | none => if c > 0 then pure size else `(-$size)
    | some sum => if c > 0 then `($sum + $size) else `($sum - $size)
  Ring.elabAs s.type (sum?.getD (quote 0))

/-- The conditions for comparing the values, which is all that is left once the antiderivatives are known. -/
private def compareValues (equation : Expr) (own? : Option (TSyntax ``Ring.ownCheck)) : TacticM Conditions := do
  if own?.isSome then return {}
  if let some why ← violation? equation none then throwError "It is false: {why}."
  let compare (scope : Scope) : TacticM Unit := do closeValues scope (← mkFreshExprSyntheticOpaqueMVar equation).mvarId!
  let conditions ← try conditionsOf compare catch error =>
    throwError "{error.toMessageData}\nIf that is so, end the tactic with `by` and a tactic that can prove it."
  Conditions.prove conditions "the values cannot be compared"

private def Integral.value (i : Integral) (F : Expr) : MetaM Expr := mkSub (F.beta #[i.b]) (F.beta #[i.a])

private def integralsOf (e : Expr) : MetaM (Array Integral) := do
  let integrals ← integralsIn e
  if integrals.isEmpty then throwError "there is no real integral `∫ x in a..b, f x`"
  return integrals

/-- Closes the main goal, an equation about integrals, up to side conditions. Returns the script that did. -/
def closeIntegrals (own? : Option (TSyntax ``Ring.ownCheck)) : TacticM Script := withMainContext do
  let target ← getMainTarget
  during m!"`integrate` failed on{indentExpr target}" do
    unless target.cleanupAnnotations.isEq do throwError "the goal is not an equation. To add the value as a hypothesis, write `integrate using h`"
    let mut (functions, conditions, equation) := ((#[] : Array Term), ({} : Conditions), target)
    for i in ← integralsOf target do
      let (F, more) ← i.antiderivative conditions
      let value ← i.value F
      (functions, conditions, equation) := (functions.push (← sourceOf F), more, equation.replace fun part => if part == i.whole then value else none)
    let more ← if conditions.areProved then compareValues equation own? else assuming conditions (compareValues equation own?)
    Conditions.run ⟨conditions.all ++ more.all⟩ pure (← `(tactic| integral_check [$functions,*] $[$own?]?))

/-- Adds the value of the first integral in `subject` as a hypothesis, up to side conditions. Returns the script that did. -/
def addValue (subject : Expr) (name : Ident) (own? : Option (TSyntax ``Ring.ownCheck) := none) : TacticM Script := withMainContext do
  during m!"`integrate` failed on{indentExpr subject}" do
    let some i := (← integralsOf subject)[0]? | unreachable!
    let (F, conditions) ← i.antiderivative {}
    let some ring ← Ring.Signature.of? real | throwError "`ℝ` is no field here"
    let missing ← IO.mkRef #[]
    let exact ← i.value F
    let value ← tidy ring (← withoutModifyingState ((elementary { ring, scope := { missing? := some missing }, splits := false }).simplify exact)).expr
    let more ← compareValues (← mkEq exact value) own?
    let statement ← sourceOf (← mkEq i.whole value)
    Conditions.run ⟨conditions.all ++ more.all⟩ (fun proof => `(tactic| have $name : $statement := by $proof:tactic))
      (← `(tactic| integral_check [$(← sourceOf F)] $[$own?]?))

private def addValueAs (suggest : Bool) (subject? : Option Term) (name : Ident) (closer? : Option (TSyntax ``closer)) :
    TacticM Unit := withMainContext do
  suggesting suggest (addValue (← subject?.elim getMainTarget elabSubject) name (← ownCheckOf closer?))

private def integrateAs (suggest : Bool) (closer? : Option (TSyntax ``closer)) : TacticM Unit := do
  let own? ← ownCheckOf closer?
  Read.byParts suggest fun _ => closeIntegrals own?

/--
`integrate` proves an equation about real integrals, such as `∫ x in (0 : ℝ)..1, x * Real.exp x = 1`. The limits and the integrand
may have parameters. It proves continuity itself, and a side condition that it cannot prove becomes a goal. A final `by tac`
compares the two values with `tac`.

`integrate using h` adds the value of the first integral in the goal as `h`, and `integrate e using h` that of the integral `e`.
-/
syntax (name := integrate) "integrate" (atomic((ppSpace colGt term)? " using ") ident)? (closer)? : tactic

/-- `integrate?` is `integrate`, and suggests an `integral_check` that needs no algebra system. -/
syntax (name := integrate?) "integrate?" (atomic((ppSpace colGt term)? " using ") ident)? (closer)? : tactic

elab_rules : tactic
  | `(tactic| integrate $[$subject?]? using $name $[$closer?]?) => addValueAs false subject? name closer?
  | `(tactic| integrate? $[$subject?]? using $name $[$closer?]?) => addValueAs true subject? name closer?
  | `(tactic| integrate $[$closer?:closer]?) => integrateAs false closer?
  | `(tactic| integrate? $[$closer?:closer]?) => integrateAs true closer?

end Mathematica.Calculus
