module
public import MMLink.Link.MMExpr
public import MMLink.Link.Settings
public meta import Lean.Elab.Term
public meta import Lean.Compiler.MetaAttr

/-!
# Rules written in Lean

Each attribute adds an equation such as `PreForm[Foo[___]] := PreCode[name]` to the rules, so that
code takes its turn among the declarative rules, and is carried across imports as they are.
-/

public meta section

namespace Mathematica
open Lean Elab

/-- What each bound symbol stands for. Extend it with `insert`, or with `TransEnv.bind`. -/
abbrev TransEnv := Std.HashMap String Term

/-- A new variable for `symbol`, to put in a binder, and the environment for that binder's body. -/
def TransEnv.bind (env : TransEnv) (symbol : String) : TermElabM (Ident × TransEnv) := do
  let bound := mkIdent (← Core.mkFreshUserName (.mkSimple symbol))
  return (bound, env.insert symbol bound)

/-- A rule for one symbol. -/
abbrev SymbolRule := TransEnv → TermElabM Term

/-- A rule for the applications of one symbol, given their arguments. -/
abbrev KeyedRule := TransEnv → Array MMExpr → TermElabM Term

/-- A rule for any application, given its head and its arguments. -/
abbrev UnkeyedRule := TransEnv → MMExpr → Array MMExpr → TermElabM Term

/-- `@[mathematica_symbol "Catalan"]` makes a `SymbolRule` translate that symbol. -/
syntax (name := symbolAttribute) &"mathematica_symbol " str : attr

/-- `@[mathematica_keyed "BesselJ"]` makes a `KeyedRule` translate applications of that symbol. -/
syntax (name := keyedAttribute) &"mathematica_keyed " str : attr

/-- `@[mathematica_unkeyed]` makes an `UnkeyedRule` try each application that no keyed rule translates. -/
syntax (name := unkeyedAttribute) &"mathematica_unkeyed" : attr

namespace Back

/-- `name` as `LeanName[part, …]`, which keeps the numeric parts of a private name. -/
private def spell (name : Name) : String :=
  let parts := name.components.map fun | .str _ part => MMExpr.quote part | part => toString part
  s!"LeanName[{", ".intercalate parts}]"

/-- The symbol that an attribute names. It is spliced into an equation, so it must be no more than that. -/
private def symbolOf (attr : Syntax) : CoreM String := do
  let symbol := attr[1].isStrLit?.getD ""
  let isLetter (c : Char) := c.isAlpha || c == '$' || isLetterLike c
  let first :: rest := symbol.toList | throwErrorAt attr[1] "the name of a symbol cannot be empty"
  unless isLetter first && rest.all fun c => isLetter c || c.isDigit || c == '`' do
    throwErrorAt attr[1] "{repr symbol} is not the name of a Mathematica symbol"
  return symbol

private def registerClass (name type : Name) (pattern : Syntax → CoreM String) : IO Unit :=
  registerBuiltinAttribute {
    name, descr := s!"translate from Mathematica with this {type}", applicationTime := .afterCompilation
    add := fun rule attr kind => do
      unless kind == .global do throwError "a rule holds from here on, so it cannot be `local` or `scoped`"
      let env ← getEnv
      unless (← getConstInfo rule).type.isConstOf type do
        throwError "`{.ofConstName rule}` must be declared with the type `{.ofConstName type}`"
      if env.header.isModule && !isMarkedMeta env rule then
        throwError "`{.ofConstName rule}` must be a `meta def`, since it runs while a file is checked"
      let equation := s!"PreForm[{← pattern attr}] := PreCode[{spell rule}]"
      addRuleSource { name := toString rule, data := equation.toUTF8 } }

initialize
  registerClass `symbolAttribute ``SymbolRule symbolOf
  registerClass `keyedAttribute ``KeyedRule fun attr => return s!"{← symbolOf attr}[___]"
  registerClass `unkeyedAttribute ``UnkeyedRule fun _ => return "_[___]"

/-- Runs the rule that is declared as `rule` on `subject`. One that is private to another module declines. -/
def runRule (rule : Name) (subject : MMExpr) (env : TransEnv) : TermElabM Term := do
  unless (← getEnv).contains rule do throwUnsupportedSyntax
  match subject with
  | .app head args =>
    if (← getConstInfo rule).type.isConstOf ``KeyedRule then
      (← unsafe evalConstCheck KeyedRule ``KeyedRule rule) env args
    else
      (← unsafe evalConstCheck UnkeyedRule ``UnkeyedRule rule) env head args
  | _ => (← unsafe evalConstCheck SymbolRule ``SymbolRule rule) env

end Back
end Mathematica
