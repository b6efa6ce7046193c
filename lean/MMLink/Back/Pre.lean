module
public import MMLink.Back.Arithmetic
public import MMLink.Back.First
public import MMLink.Back.Lists
public import MMLink.Back.Rule
public import MMLink.Link.Call
public import MMLink.Link.Reflect

/-! # From pre-expressions to Lean syntax -/

public meta section

namespace Mathematica.Back
open Lean Meta Elab Term

/-- The most terms that elaboration may have to visit. Sharing counts once only within arithmetic. -/
private def maxCost : Nat := 200000

/-- What has been converted under the current binders, by address, with its cost; and the cost so far. -/
private structure Seen where
  terms : Std.HashMap USize (Term × Nat) := {}
  cost : Nat := 0

private abbrev ConvertM := ReaderT TransEnv <| StateRefT Seen TermElabM

/-- All of a pre-expression exists before any of it is converted, so its parts differ in address. -/
private def address (pre : MMExpr) : USize := unsafe ptrAddrUnsafe pre

private def charge (cost : Nat) : ConvertM Unit := do
  modify fun seen => { seen with cost := seen.cost + cost }
  if (← get).cost > maxCost then
    throwError "the result is too large for Lean: with its sharing undone it has over {maxCost} terms"

private def numeral (n : Nat) : NumLit := Syntax.mkNumLit (toString n)

/-- The literal for a `PreDecimal`, with a point where that takes few zeros. -/
private def decimal? (pre : MMExpr) : Option Term := do
  let #[.int (.ofNat mantissa), .int exponent] ← pre.call? "PreDecimal" | none
  let digits := Nat.toDigits 10 mantissa
  let text (digits : List Char) := digits.foldl String.push ""
  let places := (-exponent).toNat
  return Syntax.mkScientificLit <|
    if exponent == 0 then s!"{mantissa}.0"
    else if exponent > 0 || places > digits.length + 4 then s!"{mantissa}e{exponent}"
    else
      let digits := List.replicate (places + 1 - digits.length) '0' ++ digits
      s!"{text (digits.take (digits.length - places))}.{text (digits.drop (digits.length - places))}"

/-- The constant with the full name `name`, or a private one that this file knows by that name. -/
private def constant (name : Name) : TermElabM Term := do
  if name == `Prop then return ← `(Prop)
  let env ← getEnv
  let visible := (← resolveGlobalName (`_root_ ++ name)).filterMap fun (found, fields) =>
    if fields.isEmpty then some found else none
  let some found := (name :: mkPrivateName env name :: visible).find? env.contains
    | throwError "the result needs `{name}`, which is not declared here. \
        Import it, or give the Mathematica symbol another meaning with `mathematica_rule`"
  return mkCIdent found

/-- The constant that `pre` applies, and its arguments. -/
private def application? (pre : MMExpr) : Option (Name × Array MMExpr) := do
  let parts ← pre.call? "PreApp"
  let #[name] ← (← parts[0]?).call? "PreConst" | none
  return (← Reflect.toName? name, parts.extract 1)

/-- The operator of an arithmetic step, and its operands. A relation can only be the last step. -/
private def step? (pre : MMExpr) (isLast : Bool) : Option (Name × Array MMExpr) :=
  (application? pre).filter fun (name, args) => operatorArity? name == some args.size ||
    args.size == 2 && (name == ``HPow.hPow || isLast && isRelation name)

private def node (kind : Name) (parts : Array Syntax) : Term := ⟨.node .none kind parts⟩

mutual

private partial def convert (pre : MMExpr) : ConvertM Term := do
  if let some (term, cost) := (← get).terms[address pre]? then
    charge cost
    return term
  let before := (← get).cost
  charge 1
  let term ← withIncRecDepth (convertNew pre)
  modify fun seen => { seen with terms := seen.terms.insert (address pre) (term, seen.cost - before) }
  return term

private partial def convertNew (pre : MMExpr) : ConvertM Term := do
  -- A decimal alone is arithmetic too, so that it defaults to `Rat` and not to `Float`.
  if (step? pre true).isSome || (decimal? pre).isSome then return ← convertArithmetic pre
  let malformed : ConvertM Term := throwError "{pre} is not a pre-expression"
  let .app (.sym head) parts := pre | if pre matches .sym "PreHole" then `(_) else malformed
  match head, parts.toList with
  | "PreTerm", [.term e] => exprToSyntax e
  | "PreNumeral", [.int n] => return numeral n.toNat
  | "PreString", [.str text] => return Syntax.mkStrLit text
  | "PreConst", [name] => (Reflect.toName? name).elim malformed (constant ·)
  | "PreVar", [.str name] => (← read)[name]?.elim malformed pure
  | "PreApp", f :: args => return Syntax.mkApp (← convert f) (← args.toArray.mapM convert)
  | "PreList", _ => return node ``items #[mkAtom "mathematica_items%", mkNullNode (← parts.mapM (convert ·))]
  | "PreTyped", [term, type] => `(($(← convert term) : $(← convert type)))
  | "PreLambda", [.str name, type, body] =>
    let x := mkIdent (.mkSimple name)
    `(fun ($x : $(← convert type)) => $(← convertUnder name x body))
  | "PrePi", [.str name, type, body] =>
    let x := mkIdent (.mkSimple name)
    `(∀ ($x : $(← convert type)), $(← convertUnder name x body))
  | "PreArrow", [domain, range] => `($(← convert domain) → $(← convert range))
  | "PreFirst", _ => convertAlternatives parts
  | "PreCode", [rule, subject, fallback] => (Reflect.toName? rule).elim malformed (convertByCode · subject fallback)
  | "PreFail", [subterm, .str advice] => throwError "no rule translates {← subterm.describe} to Lean. {advice}"
  | _, _ => malformed

private partial def convertUnder (name : String) (bound : Ident) (body : MMExpr) : ConvertM Term := do
  let outer ← modifyGet fun seen => (seen.terms, { seen with terms := {} })
  try withReader (·.insert name bound) (convert body)
  finally modify ({ · with terms := outer })

/-- Keeps the alternatives whose constants exist. Only one is elaborated in the end, so only one costs. -/
private partial def convertAlternatives (all : Array MMExpr) : ConvertM Term := do
  let before := (← get).cost
  let mut cost := before
  let mut kept : Array Syntax := #[]
  let mut failure? : Option Exception := none
  for pre in all do
    modify ({ · with cost := before })
    try
      kept := kept.push (← convert pre)
      cost := max cost (← get).cost
    catch error => failure? := failure? <|> some error
  modify ({ · with cost })
  match kept, failure? with
  | #[], some error => throw error
  | #[only], _ => return ⟨only⟩
  | _, _ => return node ``alternatives #[mkAtom "mathematica_first%", mkNullNode kept]

private partial def convertByCode (rule : Name) (subject fallback : MMExpr) : ConvertM Term := do
  let env ← read
  let run : TermElabM (Option Term) :=
    catchInternalId unsupportedSyntaxExceptionId (some <$> runRule rule subject env) fun _ => pure none
  match ← attempt (Except.ok <$> run) (pure ∘ .error) with
  | .ok (some term) => return term
  | .ok none => convert fallback
  | .error declined =>
    try convert fallback catch error =>
      throwError "{error.toMessageData}\nThe rule `{.ofConstName rule}` failed: {declined.toMessageData}"

/-- Lists the steps of arithmetic, each shared one once. A loop, since a long sum is very deep. -/
private partial def convertArithmetic (root : MMExpr) : ConvertM Term := do
  let mut steps : Array Syntax := #[]
  let mut places : Std.HashMap USize Nat := {}
  let mut pending := [root]
  repeat
    let pre :: rest := pending | break
    if places.contains (address pre) then
      pending := rest
      continue
    let step ← match step? pre (address pre == address root) with
      | none => pure (node ``operand #[mkAtom "(", ← (decimal? pre).getDM (convert pre), mkAtom ")"])
      | some (operator, args) =>
        let operands := if operator == ``HPow.hPow then args.pop else args
        let some positions := operands.mapM (places[address ·]?) |
          pending := operands.toList ++ pending
          continue
        let positions : Array Syntax := positions.map (numeral ·)
        if operator == ``HPow.hPow then pure (node ``power #[positions[0]!, mkAtom "^", ← convert args[1]!])
        else pure (node ``operation #[mkIdent operator, mkNullNode positions])
    places := places.insert (address pre) steps.size
    steps := steps.push step
  return node ``arithmetic #[mkAtom "mathematica_arithmetic%", mkNullNode steps]

end

/-- The syntax for a pre-expression. -/
def syntaxOfPre (pre : MMExpr) (env : TransEnv) : TermElabM Term :=
  ((convert pre).run env).run' {}

end Mathematica.Back
