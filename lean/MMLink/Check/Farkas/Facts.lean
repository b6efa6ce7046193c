module

public import MMLink.Check.Farkas.Lemma
public import MMLink.Check.Ring

/-! # Hypotheses and negated goals, as comparisons in an ordered ring -/

public meta section

namespace Mathematica.Farkas

open Lean Meta Ring

/-- A type with the instances that `refute` takes. -/
structure OrderedCarrier extends Carrier where
  le : Expr
  lt : Expr
  ring : Expr
  /-- The instances `LawfulOrderLT`, `IsLinearOrder` and `OrderedRing`. -/
  laws : Array Expr

/-- Remembers what instance search found for each type, which is the costly part of reading a fact. -/
abbrev FactM := StateRefT (Std.HashMap Expr (Option OrderedCarrier)) MetaM

/-- Runs with nothing remembered. -/
def FactM.run {α : Type} (action : FactM α) : MetaM α := action.run' {}

private def findOrder (type : Expr) : OptionT MetaM OrderedCarrier := do
  guard !(← isProp type)
  let c ← OptionT.mk (Carrier.of? type)
  let find (name : Name) (args : Array Expr) := OptionT.mk (synthInstance? (c.app name args))
  let le ← find ``LE #[]
  let lt ← find ``LT #[]
  let ring := c.app ``Grind.CommRing.toRing #[c.commRing]
  let linear := #[← find ``Std.LawfulOrderLT #[lt, le], ← find ``Std.IsLinearOrder #[le]]
  let semiring := c.app ``Grind.Ring.toSemiring #[ring]
  let orderedRing ← find ``Grind.OrderedRing #[semiring, le, lt, ← find ``Std.IsPreorder #[le]]
  return { c with le, lt, ring, laws := linear.push orderedRing }

/-- The ordered ring structure of a type, if it has one. -/
def OrderedCarrier.of? (type : Expr) : FactM (Option OrderedCarrier) := do
  if let some known := (← get)[type]? then return known
  let found ← (findOrder type).run
  modify (·.insert type found)
  return found

/-- The proposition `lhs = rhs`, `lhs ≤ rhs` or, for any other relation, `lhs < rhs`. -/
def OrderedCarrier.compare (c : OrderedCarrier) (relation : Ring.Relation) (lhs rhs : Expr) : Expr :=
  match relation with
  | .eq => mkApp3 (mkConst ``Eq [c.level.succ]) c.type lhs rhs
  | .le => c.app ``LE.le #[c.le, lhs, rhs]
  | _ => c.app ``LT.lt #[c.lt, lhs, rhs]

/-- A proved `=`, `≤` or `<` in an ordered ring. -/
structure Fact where
  carrier : OrderedCarrier
  relation : Ring.Relation
  lhs : Expr
  rhs : Expr
  proof : Expr

/-- What the fact says. -/
def Fact.statement (fact : Fact) : Expr := fact.carrier.compare fact.relation fact.lhs fact.rhs

/-- Whether the fact is about integers. -/
def Fact.isIntegral (fact : Fact) : MetaM Bool := return (← whnfR fact.carrier.type).isConstOf ``Int

/-- Whether `prop`, which reads as `c`, uses the order that instance search finds. -/
private def hasUsualOrder (prop : Expr) (c : Comparison) : FactM Bool := do
  if c.relation == .eq then return true
  if let some carrier ← OrderedCarrier.of? c.type then
    let usual := carrier.compare c.relation c.lhs c.rhs
    return prop == usual || (← withReducibleAndInstances (isDefEq prop usual))
  unless (← whnfR c.type).isConstOf ``Nat do return false
  let usual ← (if c.relation == .le then mkLE else mkLT) c.lhs c.rhs
  withReducibleAndInstances (isDefEq prop usual)

/-- Reads `=`, `≤` or `<` in an ordered ring or in `Nat`. -/
private def comparison? (prop : Expr) : FactM (Option Comparison) := do
  let some c ← Comparison.of? prop | return none
  if c.relation == .ne then return none
  unless (← OrderedCarrier.of? c.type).isSome || (← whnfR c.type).isConstOf ``Nat do return none
  return if ← hasUsualOrder prop c then some c else none

/--
Reads a proof of a comparison or of a negated inequality. One about natural numbers moves to the
integers, and there `a < b` becomes the stronger `a + 1 ≤ b`.
-/
partial def Fact.of? (proof : Expr) : FactM (Option Fact) := do
  let prop ← instantiateMVars (← inferType proof)
  if let some negated := prop.cleanupAnnotations.not? then
    let some c ← comparison? negated | return none
    if c.relation == .eq then return none
    return ← of? (← mkAppM (if c.relation == .le then ``lt_of_not_le else ``le_of_not_lt) #[proof])
  let some c ← comparison? prop | return none
  let (c, proof) ← match ← c.overInt? with
    | some (lifted, iff) => pure (lifted, ← mkAppM ``Iff.mp #[iff, proof])
    | none => pure (c, proof)
  let some carrier ← OrderedCarrier.of? c.type | return none
  let fact : Fact := { c with carrier, proof }
  unless c.relation == .lt && (← fact.isIntegral) do return fact
  return some { fact with
    relation := .le, lhs := mkIntAdd c.lhs (mkIntLit 1)
    proof := mkApp3 (mkConst ``Int.add_one_le_of_lt) c.lhs c.rhs proof }

/-- A way to prove a goal by refuting each of `cases`. -/
structure Negation where
  cases : Array Expr
  /-- Takes a proof that each case is false, and proves the goal. -/
  conclude : Array Expr → MetaM Expr

/-- How to negate a comparison, or a goal `¬ p`. An equation has two cases, `<` and `>`. -/
def Negation.of? (goal : Expr) : FactM (Option Negation) := do
  let goal := (← instantiateMVars goal).cleanupAnnotations
  let some c ← comparison? goal
    | let some p := goal.not? <|> (← whnfR goal).not? | return none
      return some ⟨#[p], fun refutations => pure refutations[0]!⟩
  let via (lemma : Name) (cases : Array Expr) : Negation := ⟨cases, fun refutations => do
    mkAppM lemma (← (cases.zip refutations).mapM fun (p, h) => mkExpectedTypeHint h (mkNot p))⟩
  match c.relation with
  | .le => return via ``le_of_not_lt #[← mkLT c.rhs c.lhs]
  | .lt => return via ``lt_of_not_le #[← mkLE c.rhs c.lhs]
  | _ => return via ``eq_of_not_lt #[← mkLT c.lhs c.rhs, ← mkLT c.rhs c.lhs]

/-- Says what the tactics can use, for a hypothesis that is none of it. -/
def throwUnusable {α : Type} (proof : Expr) : MetaM α := do
  throwError "`{proof}` has the type{indentExpr (← inferType proof)}\n\
    which is not `=`, `≤`, `<`, `≥` or `>` in a linearly ordered commutative ring. \
    Such a ring needs the instances `Lean.Grind.CommRing`, `Lean.Grind.OrderedRing`, \
    `Std.IsLinearOrder` and `Std.LawfulOrderLT`."

end Mathematica.Farkas
