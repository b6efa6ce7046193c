module

public import MMLink.Check.Ring

/-!
# `polynomial%`: a long polynomial, as text

Lean's parser and elaborator run out of stack or time on a sum of some hundred terms. This reads ten thousand
in a second.
-/

public meta section

namespace Mathematica.Ring

open Lean Meta Elab

private structure Text where
  bytes : ByteArray
  variables : Array Expr
  numeral : Nat → Expr
  add : Expr
  sub : Expr
  mul : Expr
  pow : Expr
  neg : Expr
  div? : Option Expr

/-- The state is the position in the text, and the error says what was expected there. -/
private abbrev ReadM := ReaderT Text (EStateM String Nat)

/-- Skips spaces, and returns the next character. -/
private partial def peek : ReadM Char := fun text position =>
  let next := if position < text.bytes.size then Char.ofNat text.bytes[position]!.toNat else '\x00'
  if next.isWhitespace then peek text (position + 1) else .ok next position

private def takes (c : Char) : ReadM Bool := fun text position =>
  match peek text position with
  | .ok next position => if next == c then .ok true (position + 1) else .ok false position
  | .error why position => .error why position

private partial def digits (bytes : ByteArray) (value position : Nat) : EStateM.Result String Nat Nat :=
  let digit := if position < bytes.size then bytes[position]! - 48 else 10
  if digit < 10 then digits bytes (value * 10 + digit.toNat) (position + 1) else .ok value position

private def natural : ReadM Nat := do
  unless (← peek).isDigit do throw "a number, a variable or `(`"
  fun text => digits text.bytes 0

private def leaf : ReadM Expr := do
  let text ← read
  unless ← takes 'x' do return text.numeral (← natural)
  let i ← natural
  (text.variables[i - 1]?.filter fun _ => i > 0).getDM (throw s!"a variable from x1 to x{text.variables.size}")

mutual

private partial def power : ReadM Expr := do
  let text ← read
  let base ← if ← takes '(' then sum <* (do unless ← takes ')' do throw "`)`") else leaf
  if ← takes '^' then return mkApp2 text.pow base (mkNatLit (← natural)) else return base

private partial def productFrom (left : Expr) : ReadM Expr := do
  if ← takes '*' then return ← productFrom (mkApp2 (← read).mul left (← power))
  if ← takes '/' then productFrom (mkApp2 (← (← read).div?.getDM (throw "no division in this ring")) left (← power))
  else return left

private partial def sumFrom (left : Expr) : ReadM Expr := do
  if ← takes '+' then return ← sumFrom (mkApp2 (← read).add left (← productFrom (← power)))
  if ← takes '-' then sumFrom (mkApp2 (← read).sub left (← productFrom (← power)))
  else return left

private partial def sum : ReadM Expr := do
  if ← takes '-' then sumFrom (mkApp (← read).neg (← productFrom (← power))) else sumFrom (← productFrom (← power))

end

/--
`polynomial% [a, b] "(3*x1^2 - 1)*x2/5"` is `(3 * a ^ 2 - 1) * b / 5`, in a commutative ring that must be known.
It is the form in which a certificate holds a long polynomial.
-/
syntax:max (name := polynomialText) "polynomial% " "[" term,* "] " str : term

@[term_elab polynomialText, inherit_doc polynomialText]
def elabPolynomialText : Term.TermElab := fun stx expected? => do
  let `(polynomial% [$variables,*] $source) := stx | throwUnsupportedSyntax
  let c ← Carrier.of (← Term.tryPostponeIfHasMVars expected? "`polynomial%` needs to know its type")
  let numeral := c.app ``Grind.Semiring.ofNat #[c.semiring]
  let ofNat := c.app ``OfNat.ofNat #[]
  let text : Text := {
    bytes := source.getString.toUTF8
    variables := ← variables.getElems.mapM (Term.elabTermEnsuringType · c.type)
    numeral n := mkApp2 ofNat (mkRawNatLit n) (mkApp numeral (mkRawNatLit n))
    add := c.apply ``HAdd.hAdd #[], sub := c.apply ``HSub.hSub #[], mul := c.apply ``HMul.hMul #[]
    pow := c.apply ``HPow.hPow #[], neg := c.apply ``Neg.neg #[], div? := c.field?.map fun _ => c.apply ``HDiv.hDiv #[] }
  let whole : ReadM Expr := sum <* peek <* (do if (← get) < text.bytes.size then throw "an operator")
  match whole text 0 with
  | .ok e _ => return e
  | .error expected position => throwErrorAt source "expected {expected}, after {position} characters of the polynomial"

end Mathematica.Ring
