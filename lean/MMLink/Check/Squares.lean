module

public import MMLink.Check.Squares.Signed

/-!
# `squares_check`: a Positivstellensatz identity, read by the rule of signs

A certificate looks like a term, but its arithmetic is read here and not by Lean's elaborator. So
hypotheses can stand in it, and no instance is searched for at each operator.
-/

public meta section

namespace Mathematica.Squares

open Lean Meta Elab Tactic Read
open Ring (ownCheck)

/-- The negated goal, in a certificate of `squares_check`. -/
syntax:max (name := denied) "¬" noWs negatedGoal : term

elab_rules : term | `(¬⊢) => throwError "`¬⊢` has a meaning only in the sums and products of `squares_check`"

/-- The arithmetic of a certificate. Its leaves are numbered. -/
private inductive Sum where
  | numeral (n : Nat)
  | leaf (i : Nat)
  | add (a b : Sum)
  | sub (a b : Sum)
  | mul (a b : Sum)
  | neg (a : Sum)
  | pow (a : Sum) (k : Nat)

/-- Reads the arithmetic, and collects the distinct leaves. -/
private partial def Sum.read (stx : Term) : StateRefT (Array Term) MetaM Sum :=
  match stx with
  | `($a + $b) => return .add (← read a) (← read b)
  | `($a - $b) => return .sub (← read a) (← read b)
  | `($a * $b) => return .mul (← read a) (← read b)
  | `(-$a) => return .neg (← read a)
  | `($a ^ $k:num) => return .pow (← read a) k.getNat
  | `(($a)) => read a
  | `([$first, $rest,*]) => do rest.getElems.foldlM (init := ← read first) fun sum next => return .add sum (← read next)
  | `([$only]) => read only
  | `($n:num) => return .numeral n.getNat
  | _ => modifyGet fun leaves => match leaves.findIdx? (·.raw.structEq stx) with
    | some i => (.leaf i, leaves)
    | none => (.leaf leaves.size, leaves.push stx)

/-- The value and the sign of a sum, given those of its leaves. -/
private def Sum.signed (c : OrderedCarrier) (leaves : Array Signed) : Sum → MetaM Signed
  | .numeral n => return .numeral c n
  | .leaf i => leaves[i]?.getDM failure
  | .add a b => return .add c (← a.signed c leaves) (← b.signed c leaves)
  | .sub a b => return .sub c (← a.signed c leaves) (← b.signed c leaves)
  | .neg a => return .neg c (← a.signed c leaves)
  | .pow a k => return .pow c (← a.signed c leaves) k
  | .mul a b => do
    let left ← a.signed c leaves
    let cancelled? ← match b with
      | .leaf i => leaves[i]?.bindM (left.cancel? c · 1)
      | .pow (.leaf i) k => leaves[i]?.bindM (left.cancel? c · k)
      | _ => pure none
    cancelled?.getDM (return .mul c left (← b.signed c leaves))

/-- A number, as the fact that it is itself. In that form it is cast and expanded with the hypotheses. -/
private def asFact (carrier : OrderedCarrier) (x : Expr) : MetaM Fact :=
  return { carrier, relation := .eq, lhs := x, rhs := x, proof := ← mkEqRefl x }

/-- Elaborates a leaf, and says whether it is a hypothesis. -/
private def readLeaf (cited : Syntax → TacticM Fact) (ring : Expr → MetaM (Option OrderedCarrier)) (stx : Term) :
    TacticM (Bool × Fact) := withRef stx do
  if stx.raw.isOfKind ``denied then return (true, ← cited (← `(citation| ⊢)))
  let citing (context : Core.Context) := { context with openDecls := .simple (``Cited.weaken).getPrefix [] :: context.openDecls }
  let e ← instantiateMVars (← withTheReader Core.Context citing (withoutRecover (elabTerm stx none)))
  if ← isProof e then return (true, ← cited (← `(citation| $(← Term.exprToSyntax e):term)))
  let e := if (← whnfR (← inferType e)).isConstOf ``Nat then mkIntNatCast e else e
  let some carrier ← ring (← inferType e) | throwError "expected a hypothesis or an element of an ordered ring, but found{indentExpr e}"
  return (false, ← asFact carrier e)

/-- The ring of a sum, and its value and sign there. -/
private def evaluate (read : Term → TacticM (Bool × Fact)) (stx : Term) : TacticM (OrderedCarrier × Signed) := do
  let (sum, leaves) ← (Sum.read stx).run #[]
  let leaves ← leaves.mapM read
  let facts ← expandFacts (← inOneRing (leaves.map (·.2)))
  let some c := facts[0]?.map (·.carrier) | throwErrorAt stx "the certificate cites no hypothesis, nor `¬⊢`"
  let signed := (leaves.zip facts).map fun ((isHypothesis, _), fact) => if isHypothesis then .ofFact c fact else .unknown fact.lhs
  return (c, ← sum.signed c signed)

/-- Elaborates a condition. A sum that is compared with zero may be too long for Lean's elaborator. -/
private def readCondition (read : Term → TacticM (Bool × Fact)) (stx : Term) : TacticM Expr := do
  let compared (relation : Ring.Relation) (sum : Term) : TacticM Expr := do
    let (c, signed) ← evaluate read sum
    return c.compare relation signed.value (c.numeral 0)
  match stx with
  | `($a + $b ≤ 0) => compared .le (← `($a + $b))
  | `($a - $b ≤ 0) => compared .le (← `($a - $b))
  | `($a + $b = 0) => compared .eq (← `($a + $b))
  | `($a - $b = 0) => compared .eq (← `($a - $b))
  | _ => instantiateMVars (← withoutRecover (elabTermEnsuringType stx (mkSort .zero)))

/-- Proves `False` from a sum whose value contradicts its sign. `close` proves what that value is. -/
private def refuteSum (close : Expr → TacticM Expr) (read : Term → TacticM (Bool × Fact)) (stx : Term) : TacticM Expr := do
  let (c, sum) ← evaluate read stx
  let some (claim, absurd) := sum.denial? c
    | throwErrorAt stx "the sign of this sum does not follow from its form. Each summand must be a product of \
        inequalities, squares and natural numbers, or a multiple of an equation."
  return absurd (← close claim)

/-- Proves `False` from a certificate. -/
private partial def refuteCases (close : Expr → TacticM Expr) (read : Term → TacticM (Bool × Fact)) (stx : Term) : TacticM Expr := do
  if let `(($inner)) := stx then return ← refuteCases close read inner
  let `(if $h:ident : $condition then $yes else $no) := stx | refuteSum close read stx
  let holds ← readCondition read condition
  let some c ← Ring.Comparison.of? holds | throwErrorAt condition "expected `=`, `≠`, `≤` or `<`, but found{indentExpr holds}"
  let branch (case : Expr) (certificate : Term) := withLocalDeclD h.getId case fun h => do
    mkExpectedTypeHint (← mkLambdaFVars #[h] (← refuteCases close read certificate)) (mkNot case)
  let never ← mkExpectedTypeHint (← branch holds yes) (mkNot (← c.toExpr))
  let otherwise ← match c.relation with
    | .le => mkAppM ``Read.lt_of_not_le #[never]
    | .lt => mkAppM ``Read.le_of_not_lt #[never]
    | .ne => mkAppM ``Read.eq_of_not_ne #[never]
    | .eq => pure never
  return mkApp (← branch (← inferType otherwise) no) otherwise

/--
`squares_check [¬⊢, h * (x - y) ^ 2]` closes the goal, if the list adds up to a number that cannot have the sign
that its form shows. It needs no algebra system. `sum_of_squares?` writes the call.

* A proof of `a ≤ b` or `a < b` stands for `b - a`, and one of `a = b` or `a ≠ b` for `a - b`.
  `¬⊢` is the negated goal. A goal `a = b` takes two certificates, in which it is `a < b` and then `b < a`.
* In `p * h ^ k`, where `h` says that a denominator of `p` is positive or not zero, that denominator cancels.
* `if h : a ≤ b then p else q` takes two cases. In the second, `h` is the opposite comparison.

A closing `by tac` proves the value of each sum, in place of `ring_check`.
-/
syntax "squares_check " term:min,+ (ownCheck)? : tactic

elab_rules : tactic
  | `(tactic| squares_check $certificates,* $[$own?:ownCheck]?) => withMainContext do
    let close (claim : Expr) : TacticM Expr := do
      let proof ← mkFreshExprSyntheticOpaqueMVar claim
      Ring.closeOr own? Ring.check proof.mvarId!
      instantiateMVars proof
    let rings ← IO.mkRef {}
    byRefutation certificates.getElems fun certificate cited =>
      refuteCases close (readLeaf cited (OrderedCarrier.of? · rings)) ⟨certificate⟩

end Mathematica.Squares
