module

public import MMLink.Tactic.Naturals

/-! # `factor_nat` -/

public meta section

namespace Mathematica

open Lean Meta Elab Tactic

private def primePower (pair : MMExpr) : MetaM Term := do
  let some #[prime, exponent] := pair.list? | throwError "expected a prime and its exponent, not {pair}"
  if exponent == .int 1 then prime.numeral else `($(← prime.numeral) ^ $(← exponent.numeral))

private def factorNat (suggest : Bool) (n : Term) (name : Ident) (closer? : Option (TSyntax ``closer)) :
    TacticM Unit := withMainContext do
  let e ← withoutRecover (elabTermEnsuringType n (mkConst ``Nat))
  let task := m!"`factor_nat` failed on{indentExpr e}"
  let answer ← queryFor task "factor_nat" #[.int (← natValue task e)]
  let first :: rest ← (answer.list?.getD #[]).toList.mapM (primePower ·)
    | throwError "{task}\nexpected a list of factors, not {answer}"
  let product ← rest.foldlM (fun product factor => `($product * $factor)) first
  let check ← closerOr (← `(tactic| decide +$(mkIdent `kernel))) closer?
  replay task suggest (← `(tactic| have $name:ident : $(⟨n.raw.unsetTrailing⟩) = $product := by $check))

/--
`factor_nat n using q` adds `q : n = p₁ ^ e₁ * p₂ ^ e₂ * …`, with the primes in rising order. The
number `n` is any term of type `Nat` that evaluates. Lean checks the product; `pratt` proves a factor
prime. `factor_nat?` suggests a `have` that needs no algebra system.
-/
elab (name := factorNatTactic) "factor_nat " n:term " using " name:ident closer?:(closer)? : tactic =>
  factorNat false n name closer?

@[inherit_doc factorNatTactic]
elab "factor_nat? " n:term " using " name:ident closer?:(closer)? : tactic =>
  factorNat true n name closer?

end Mathematica
