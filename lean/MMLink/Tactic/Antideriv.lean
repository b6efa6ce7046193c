module

public import MMLink.Tactic.Calculus.Search

/-! # `antideriv` -/

public meta section

namespace Mathematica.Deriv

open Lean Meta Elab Tactic

/-- The kernel's antiderivative of the function `f`. -/
private def integrate (f : Expr) : TacticM Expr := do
  let .forallE _ domain codomain _ ← whnfR (← inferType f)
    | throwError "expected a function, such as `fun x : Rat => x ^ 2`"
  unless (← Ring.Carrier.of codomain).field?.isSome && (← isDefEq domain codomain) do
    throwError "expected a function from a field of characteristic zero to itself, not{indentExpr (← inferType f)}"
  let hasIdentity ← (← sources).anyM fun source => return (← (← Rule.of source).identityIn? domain).isSome
  withLocalDeclD (if f.isLambda then f.bindingName! else `x) domain fun x => do
    let answer ← query "antideriv" #[.term (← Ring.expand (f.beta #[x])).expr, .term x, .bool hasIdentity]
    mkLambdaFVars #[x] (← exprOfMMExpr answer codomain)

/-- The integrand of a goal `∃ F, …`. -/
private def integrandOf (target : Expr) : MetaM Expr := do
  let unexpected {α} : MetaM α := throwError "expected a goal such as `∃ F, ∀ x, HasDerivAt F (f x) x`. \
    To add an antiderivative as a hypothesis, write `antideriv f using h`"
  let_expr Exists type predicate := ← whnfR target | unexpected
  withLocalDeclD `F type fun F => forallTelescope (predicate.beta #[F]) fun xs body => do
    let some claim ← Claim.of? body | unexpected
    unless claim.function.eta == F && claim.point?.all (·.isFVar) do unexpected
    let integrand ← claim.point?.elim (pure claim.value) (mkLambdaFVars #[·] claim.value)
    if (xs.push F).any (integrand.containsFVar ·.fvarId!) then unexpected else return integrand

/-- The statement that `f` is the derivative of `F`, in the shape of the first rule that suits. -/
private def statementOf (F f : Expr) : MetaM Expr := do
  for source in ← sources do
    let some claim ← (← Rule.of source).claimFor? f | continue
    let head ← instantiateMVars claim.head
    if claim.function.isFVar || head.hasExprMVar then continue
    let claim := { claim with head, function := F }
    if claim.point?.isNone then return ← { claim with value := f }.toExpr
    return ← withLocalDeclD (if F.isLambda then F.bindingName! else `x) (← whnfR (← inferType f)).bindingDomain! fun x => do
      mkForallFVars #[x] (← { claim with value := f.beta #[x], point? := x }.toExpr)
  throwError "found no rule of differentiation. Import `Mathlib.Analysis.Calculus.Deriv.Mul`, \
    tag lemmas with `@[mathematica_deriv]`, or add them as hypotheses"

/-- Whether `f` is a polynomial in its variable, `exp`, `sin` and `cos`, whose antiderivative needs no domain. -/
private def isEntire (f : Expr) : MetaM Bool := withLocalDeclD `x Calculus.real fun x => do
  let isEntire (atom : Expr) := [`Real.exp, `Real.sin, `Real.cos].any (atom.isAppOfArity · 1)
  let atoms ← Ring.atomsOf (← Ring.expand (f.beta #[x])).expr fun atom => pure (if isEntire atom then #[atom.appArg!] else #[])
  return atoms.all fun atom => atom == x || isEntire atom || !atom.containsFVar x.fvarId!

/--
Proves `statement F`, which speaks of Mathlib's `HasDerivAt` on the reals, for some `F` on the domain that its hypotheses give.
`finish` writes the script from `F` and the proof.
-/
private def onDomain (f : Expr) (statement : Expr → MetaM Expr) (own? : Option (TSyntax ``Ring.ownCheck))
    (finish : Expr → Script → TacticM Script) : TacticM Script := do
  let find (bySpecialist : Bool) : TacticM Expr := do withLocalDeclD `F (← inferType f) fun F => do
    forallTelescope (← statement F) fun xs body => do
      let some ⟨_, _, _, _, some x⟩ ← Claim.of? body | throwError "expected a derivative at a point, but found{indentExpr body}"
      unless xs.contains x do throwError "the point `{x}` must be bound by `∀`"
      Calculus.primitive f x bySpecialist
  let (F, conditions) ← Calculus.search find fun scope F => do
    check scope own? (← mkFreshExprSyntheticOpaqueMVar (← statement F)).mvarId!
  conditions.run (finish F) (← `(tactic| deriv_check $[$own?]?))

/-- Runs `byRules` for a polynomial in `exp`, `sin` and `cos`, or for a derivative other than Mathlib's real one. -/
private def choose (task : MessageData) (f statement : Expr) (byRules onDomain : TacticM Script) : TacticM Script := do
  let isMathlibs := (← getEnv).contains `Real.exp_pos && (← whnfR (← inferType f)).arrow? == some (Calculus.real, Calculus.real) &&
    (statement.find? (·.isConstOf `HasDerivAt)).isSome
  unless isMathlibs do return ← byRules
  if ← isEntire f then byRules <|> during task onDomain else during task onDomain

/-- Closes the main goal `∃ F, …` up to side conditions, and returns the script that did. `suggest` is as in `runScript`. -/
def closeGoal (suggest : Bool) (own? : Option (TSyntax ``Ring.ownCheck)) : TacticM Script := withMainContext do
  let target ← getMainTarget
  let task := m!"`antideriv` failed on{indentExpr target}"
  let f ← during task (integrandOf target)
  let byRules : TacticM Script := do
    let F ← during task (integrate f)
    runScript task suggest fun quote => do `(tactic| exact ⟨$(← quote F), by deriv_check $[$own?]?⟩)
  let predicate := (← whnfR target).appArg!
  choose task f target byRules <| onDomain f (pure <| predicate.beta #[·]) own? fun F proof => do
    `(tactic| exact ⟨$(← sourceOf F), by $proof:tactic⟩)

private def antiderivAs (suggest : Bool) (subject? : Option (Term × Ident))
    (closer? : Option (TSyntax ``closer)) : TacticM Unit := withMainContext do
  let own? ← ownCheckOf closer?
  if let some (subject, name) := subject? then
    let f ← elabSubject subject
    let task := m!"`antideriv` failed on{indentExpr f}"
    let byRules : TacticM Script := do
      let statement ← during task do statementOf (← integrate f) f
      runScript task suggest fun quote => do `(tactic| have $name : $(← quote statement) := by deriv_check $[$own?]?)
    let statement (F : Expr) : MetaM Expr := statementOf F f
    suggesting suggest <| choose task f ((← observing? (statement f)).getD f) byRules <| onDomain f statement own? fun F proof => do
      `(tactic| have $name : $(← sourceOf (← statement F)) := by $proof:tactic)
  else Read.byParts suggest fun _ => closeGoal suggest own?

/--
`antideriv` proves a goal such as `∃ F, ∀ x, HasDerivAt F (x * Real.exp x) x`. The algebra system integrates,
and Lean differentiates the answer with Mathlib's lemmas, the hypotheses and the lemmas tagged
`@[mathematica_deriv]`. On the reals, hypotheses may give a domain, as in `∃ F, ∀ x, 0 < x → HasDerivAt F (x * Real.log x) x`.
A side condition that it cannot prove becomes a goal.

`antideriv f using h` adds `h : ∀ x, HasDerivAt F (f x) x` for the `F` that it finds, with whichever
derivative the rules speak of. A final `by tac` shows with `tac` that the derivative is `f x`.
-/
syntax (name := antideriv) "antideriv" (atomic(ppSpace colGt term " using ") ident)? (closer)? : tactic

/-- `antideriv?` is `antideriv`, and suggests a replacement that needs no algebra system. -/
syntax (name := antideriv?) "antideriv?" (atomic(ppSpace colGt term " using ") ident)? (closer)? : tactic

elab_rules : tactic
  | `(tactic| antideriv $f using $name $[$closer?]?) => antiderivAs false (f, name) closer?
  | `(tactic| antideriv? $f using $name $[$closer?]?) => antiderivAs true (f, name) closer?
  | `(tactic| antideriv $[$closer?:closer]?) => antiderivAs false none closer?
  | `(tactic| antideriv? $[$closer?:closer]?) => antiderivAs true none closer?

end Mathematica.Deriv
