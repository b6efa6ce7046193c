module

public import MMLink.Check.Ring.Expand.Basic

/-! # Expanding casts, decimals, `•` and differences of natural numbers -/

public meta section

namespace Mathematica.Ring.Expand

open Lean Meta

/-- Mathlib's casts, with the start of the names of their laws. -/
private def namedCasts : List (Name × Nat × Name) :=
  [(`Rat.cast, 3, `Rat.cast), (`NNReal.toReal, 1, `NNReal.coe), (`Complex.ofReal, 1, `Complex.ofReal)]

/-- Whether `e` is a cast between types of numbers. -/
def isCast (e : Expr) : Bool :=
  e.isAppOfArity ``Nat.cast 3 || e.isAppOfArity ``Int.cast 3 ||
    namedCasts.any fun (name, arity, _) => e.isAppOfArity name arity

/-- The usual notation for something that `simp`, `unfold` or `induction` leaves in a goal. -/
def respelled? (e : Expr) : MetaM (Option Expr) := do
  if e.isHeadBetaTarget then return e.headBeta
  match_expr e with
  | Nat.zero => return mkNatLit 0
  | Nat.succ n => return mkNatAdd n (mkNatLit 1)
  | Nat.add a b => return mkNatAdd a b
  | Nat.mul a b => return mkNatMul a b
  | Int.ofNat n => return mkApp3 (mkConst ``Nat.cast [0]) Int.mkType (mkConst ``instNatCastInt) n
  | NatCast.natCast _ _ _ => return mkAppN (mkConst ``Nat.cast e.getAppFn.constLevels!) e.getAppArgs
  | IntCast.intCast _ _ _ => return mkAppN (mkConst ``Int.cast e.getAppFn.constLevels!) e.getAppArgs
  | _ => return none

/-- How the name of a law about a cast ends, for each operation under the cast. -/
private def operationName? (e : Expr) : Option String :=
  match e.getAppFn.constName?.getD .anonymous with
  | ``HAdd.hAdd => "add" | ``HSub.hSub => "sub" | ``HMul.hMul => "mul" | ``HDiv.hDiv => "div"
  | ``HPow.hPow => "pow" | ``Neg.neg => "neg" | ``Inv.inv => "inv"
  | ``Nat.cast => "natCast" | ``Int.cast => "intCast" | `Rat.cast => "ratCast"
  | _ => e.nat?.map fun | 0 => "zero" | 1 => "one" | _ => "ofNat"

private def castLaw? (e : Expr) : Option Name := do
  let operation ← operationName? e.appArg!
  let isNumeral := e.appArg!.nat?.isSome
  match e.getAppFn.constName?.getD .anonymous, operation with
  | ``Nat.cast, "add" => ``Grind.Semiring.natCast_add
  | ``Nat.cast, "mul" => ``Grind.Semiring.natCast_mul
  | ``Nat.cast, "pow" => ``Grind.Semiring.natCast_pow
  | ``Nat.cast, _ => if isNumeral then ``Laws.natCast_numeral else none
  | ``Int.cast, "add" => ``Grind.Ring.intCast_add
  | ``Int.cast, "sub" => ``Grind.Ring.intCast_sub
  | ``Int.cast, "mul" => ``Grind.Ring.intCast_mul
  | ``Int.cast, "pow" => ``Grind.Ring.intCast_pow
  | ``Int.cast, "neg" => ``Grind.Ring.intCast_neg
  | ``Int.cast, "natCast" => ``Grind.Ring.intCast_natCast
  | ``Int.cast, _ => if isNumeral then ``Grind.Ring.intCast_ofNat else none
  | cast, _ => return (← namedCasts.lookup cast).2.appendAfter s!"_{operation}"

/-- Moves a cast one operation inwards. -/
def cast (e : Expr) : Step := do
  guard (isCast e)
  if (← typeOf e) == (← typeOf e.appArg!) then
    if ← isSame e e.appArg! then return { expr := e.appArg! }
  byLaw (← OptionT.mk (pure (castLaw? e))) e

/-- Writes `scalar • a` as a product. -/
def multiple (e scalar a : Expr) : Step := do
  let type ← typeOf scalar
  if type == (← typeOf a) then
    let product := (← signatureOf a).apply ``HMul.hMul #[scalar, a]
    if ← isSame e product then return { expr := product }
  match type.constName? with
  | ``Nat => byLaw ``Grind.Semiring.nsmul_eq_natCast_mul e
  | ``Int => byLaw ``Grind.Ring.zsmul_eq_intCast_mul e
  | ``Rat => byLaw `Rat.smul_def e
  | _ => failure

/-- Works out `a - b` in `Nat`, if one side has all the terms of the other. -/
def difference (e a b : Expr) : Step := do
  guard (e.getArg! 0).isConst
  guard ((← typeOf e) == Nat.mkType && (← isSame e (mkNatSub a b)))
  let excess := (← normalForm a) - (← normalForm b)
  let via (law : Name) (larger smaller rest result : Expr) : Step := do
    return { expr := result, proof? := mkApp4 (mkConst law) a b rest (← (← identity larger (mkNatAdd rest smaller)).getProof) }
  if excess.terms.all (·.2 > 0) then
    let rest ← written e excess
    return ← via ``Laws.nat_sub a b rest rest
  guard (excess.terms.all (·.2 < 0))
  via ``Laws.nat_sub_larger b a (← written e (excess.scale (-1))) (mkNatLit 0)

/-- The value of a natural number without variables, as Lean's kernel computes it. -/
private def evaluated (n : Expr) : Step := do
  guard !(n.hasFVar || n.hasMVar)
  let .ok (.lit (.natVal value)) := Kernel.whnf (← getEnv) {} (mkApp2 (mkConst ``Nat.add) n (mkRawNatLit 0)) | failure
  let expr := mkNatLit value
  return { expr, proof? := ← mkExpectedTypeHint (← mkEqRefl expr) (← mkEq n expr) }

/-- Writes a decimal as a fraction in lowest terms. -/
private def decimal (e mantissa fractional exponent : Expr) : Step := do
  let isFractional := fractional.isConstOf ``true
  let lawful : Step := do
    let result ← byLaw (if isFractional then ``Laws.decimal else ``Laws.scientific) e
    let s ← signatureOf e
    let (some m, some k, some _) := (mantissa.rawNatLit?, exponent.rawNatLit?, s.field?) | return result
    let numerals ← Simp.mkCongrFun
      (← Simp.mkCongr { expr := result.expr.appFn!.appFn! } (← byLaw ``Laws.natCast_numeral (s.apply ``Nat.cast #[mkNatLit m])))
      result.expr.appArg!
    let value : Rat := if isFractional then m / 10 ^ k else m * 10 ^ k
    (← result.mkEqTrans numerals).mkEqTrans (← identity numerals.expr (NormalForm.number s value))
  -- Mathlib defines a decimal as the cast of a nonnegative rational, and proves it lawful only in a late import.
  lawful <|> do byLaw `NNRat.cast_def (← OptionT.mk (withDefault (whnfUntil e `NNRat.cast) : MetaM _))

/-- Rewrites a number that is written in some other way than with numerals. -/
def literal (e : Expr) : Step := do
  match_expr e with
  | OfScientific.ofScientific _ _ mantissa fractional exponent => decimal e mantissa fractional exponent
  | _ => if e.isAppOfArity `NNRat.num 1 || e.isAppOfArity `NNRat.den 1 then evaluated e else failure

end Mathematica.Ring.Expand
