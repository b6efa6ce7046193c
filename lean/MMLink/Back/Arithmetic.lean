module
public import MMLink.Back.Widen

/-!
# Arithmetic

Lean's elaborator for `+` and `*` takes quadratic time on a long sum and exponential time on a shared
one. This one takes a flat list of steps, settles one type for all of them, and finds each instance
once. It builds the very terms that Lean's would, except where those would change the meaning:
without an expected type, `n - m` on naturals moves to `Int` and `n / 2` to `Rat`.
-/

public meta section

namespace Mathematica.Back
open Lean Meta Elab Term

/-- A term that arithmetic does not look into. -/
syntax operand := "(" term ")"
/-- An operator applied to earlier steps, given by position. -/
syntax operation := ident num*
/-- An earlier step raised to a power. -/
syntax power := num "^" term:max
/-- The value of the last of a list of steps. Only the translation writes this. -/
syntax (name := arithmetic) "mathematica_arithmetic% " (operand <|> operation <|> power)* : term

/-- The number of operands of an operator whose operands and result have one type. -/
def operatorArity? : Name → Option Nat
  | ``HAdd.hAdd | ``HSub.hSub | ``HMul.hMul | ``HDiv.hDiv | ``HMod.hMod | ``Max.max | ``Min.min => some 2
  | ``Neg.neg | ``Inv.inv => some 1
  | _ => none

/-- Whether `name` compares two operands of one type. -/
def isRelation (name : Name) : Bool :=
  [``Eq, ``Ne, ``LT.lt, ``LE.le, ``GT.gt, ``GE.ge, ``Dvd.dvd].contains name

/-- One step of a computation. Operands are the positions of earlier steps. -/
private inductive Step where
  | numeral (n : Nat)
  | decimal (literal : Syntax)
  | term (source : Syntax) (value : Expr)
  | apply (operator : Name) (operands : Array Nat)
  | power (base : Nat) (source : Syntax) (exponent : Expr)

private def readStep (hint? : Option Expr) (step : Syntax) : TermElabM Step := do
  if step.isOfKind ``operation then
    return .apply step[0].getId (step[1].getArgs.map (·.toNat))
  if step.isOfKind ``power then
    let exponent ← match step[2].isNatLit? with
      | some n => pure (mkNatLit n)
      | none => withSynthesize (postpone := .no) (elabTerm step[2] none)
    return .power step[0].toNat step[2] exponent
  let source := step[1]
  if let some n := source.isNatLit? then return .numeral n
  if source.isOfKind scientificLitKind then return .decimal source
  return .term source (← attempt (withSynthesizeLight (elabTerm source hint?)) fun _ => elabTerm source none)

/-- The widest type among the terms in `steps`, if any has one yet. -/
private def typeOfTerms? (steps : Array Step) : MetaM (Option Expr) :=
  steps.foldlM (init := none) fun widest? step => do
    let .term _ value := step | return widest?
    let type ← typeOf value
    if type.getAppFn.isMVar then return widest?
    wider (widest?.getD type) type

/-- The narrowest type from `type` upwards in which `step` means what it does in Mathematica. -/
private def widenFor (type : Expr) : Step → MetaM Expr
  | .decimal _ | .apply ``HDiv.hDiv _ | .apply ``Inv.inv _ => wider type ratType
  | .apply ``HSub.hSub _ | .apply ``Neg.neg _ => wider type intType
  | .power _ _ exponent => do
    let exponentType ← typeOf exponent
    match rank exponentType with
    | 0 => return type
    | 1 => wider type ratType
    | 2 => if (← getEnv).contains `Real then wider type (mkConst `Real) else return type
    | _ => wider type exponentType
  | _ => return type

/-- Refuses integer division where it would round. One division, of which only whole numbers are
added or subtracted afterwards, is exact whenever the result is an integer at all. -/
private def checkDivisions (steps : Array Step) (type : Expr) : MetaM Unit := do
  let mut fractional : Array Bool := #[]
  let mut closed : Array Bool := #[]
  for step in steps do
    let (operator, operands) := match step with
      | .apply operator operands => (operator, operands)
      | .power base .. => (``HPow.hPow, #[base])
      | _ => (.anonymous, #[])
    let fractions := operands.countP (fractional[·]!)
    let isClosed := step matches .numeral _ || step matches .apply .. && operands.all (closed[·]!)
    let allowed := if [``HAdd.hAdd, ``HSub.hSub, ``Neg.neg].contains operator then 1 else 0
    if fractions > allowed || operator == ``HDiv.hDiv && isClosed then
      throwError "the result has a fraction, which division in `{type}` would round. \
        Use a type such as `Rat`, or put the result over one denominator with `Together`"
    fractional := fractional.push (fractions > 0 || operator == ``HDiv.hDiv)
    closed := closed.push isClosed

/-- Builds terms of one type, and remembers the operators and numerals that it has elaborated. -/
private abbrev BuildM := ReaderT Expr <| StateRefT (Std.HashMap Expr Expr) TermElabM

private def cached (key : Expr) (make : TermElabM Expr) : BuildM Expr := do
  if let some found := (← get)[key]? then return found
  let made ← instantiateMVars (← make)
  modify (·.insert key made)
  return made

/-- An operator with its types and its instance. -/
private def operatorAt (name : Name) : BuildM Expr := do
  let type ← read
  cached (mkConst name) <| mkAppOptM name <| match name with
    | ``HAdd.hAdd | ``HSub.hSub | ``HMul.hMul | ``HDiv.hDiv | ``HMod.hMod => #[type, type, type, none]
    | ``Eq | ``Ne => #[type]
    | _ => #[type, none]

/-- Raises `base` to an exponent in the exponent's own type, or else in the base's, or in `Nat`. -/
private def raise (base : Expr) (source : Syntax) (exponent : Expr) : BuildM Expr := do
  let type ← read
  let pow (exponentType : Expr) := mkAppOptM ``HPow.hPow #[type, exponentType, type, none]
  let own ← typeOf exponent
  if own.getAppFn.isMVar then discard <| isDefEq own Nat.mkType
  try
    return mkApp2 (← cached (.app (mkConst ``HPow.hPow) own) (pow own)) base exponent
  catch error =>
    let raiseAt (exponentType : Expr) : TermElabM Expr :=
      return mkApp2 (← pow exponentType) base (← elabAt source exponentType)
    attempt (raiseAt type) fun _ => if rank own == 1 then attempt (raiseAt Nat.mkType) fun _ => throw error else throw error

/-- A value, less some subtractions still to be made. In `Nat` they wait until the additions are
done, since `a - b + c` would stop at zero where `a + c - b` does not. -/
private structure Value where
  minuend : Expr
  subtrahends : Array Expr := #[]
  deriving Inhabited

private def Value.toExpr (value : Value) : BuildM Expr :=
  value.subtrahends.foldlM (init := value.minuend) fun rest subtrahend =>
    return mkApp2 (← operatorAt ``HSub.hSub) rest subtrahend

private def build (values : Array Value) (step : Step) : BuildM Value := do
  let type ← read
  let valueAt (i : Nat) := values[i]!.toExpr
  match step with
  | .numeral n => return { minuend := ← cached (mkRawNatLit n) (mkNumeral type n) }
  | .decimal literal => return { minuend := ← elabAt literal type }
  | .term source value =>
    return { minuend := ← attempt (ensureHasType type value) fun error =>
      attempt (elabAt source type) fun _ => throw error }
  | .power base source exponent => return { minuend := ← raise (← valueAt base) source exponent }
  | .apply operator operands =>
    if let (0, #[a, b]) := (rank type, operands) then
      let left := values[a]!
      if operator == ``HSub.hSub then
        return { left with subtrahends := left.subtrahends.push (← valueAt b) }
      if operator == ``HAdd.hAdd then
        return { left with minuend := mkApp2 (← operatorAt operator) left.minuend (← valueAt b) }
      -- `Max[0, a - b]` is how truncated subtraction goes to Mathematica.
      if operator == ``Max.max then
        if left.subtrahends.isEmpty && left.minuend.nat? == some 0 then return { minuend := ← valueAt b }
        if (← valueAt b).nat? == some 0 then return { minuend := ← valueAt a }
    return { minuend := mkAppN (← operatorAt operator) (← operands.mapM valueAt) }

private def buildAll (steps : Array Step) (type : Expr) : TermElabM Expr := do
  let all : BuildM Expr := do
    let values ← steps.foldlM (init := #[]) fun values step => values.push <$> build values step
    values.back!.toExpr
  (all.run type).run' {}

/-- Elaborates `mathematica_arithmetic%`. -/
@[term_elab arithmetic]
def elabArithmetic : TermElab := fun stx expected? => do
  let last := stx[1].getArgs.back!
  let isComparison := last.isOfKind ``operation && isRelation last[0].getId
  let expected? ← if isComparison then pure none else known? expected?
  let steps ← stx[1].getArgs.mapM (readStep expected?)
  let type ← match expected? with
    | some type => pure type
    | none =>
      let type? ← typeOfTerms? steps
      if type?.all (·.hasExprMVar) then tryPostpone
      steps.foldlM (fun type step => widenFor type step) (type?.getD Nat.mkType)
  if rank type < 2 then checkDivisions steps type
  attempt (buildAll steps type) fun error => do
    -- Two operands may differ in type, as matrices of two shapes do.
    let #[.term _ a, .term _ b, .apply operator _] := steps | throw error
    attempt (mkAppM operator #[a, b]) fun _ => throw error

end Mathematica.Back
