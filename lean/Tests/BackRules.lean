module
public import MMLink.Back.Elab
public meta import Init.Data.String
public meta import Lean.Elab.Command

/-! Commands for the tests of the way back, and rules for them to import. -/

public section
open Lean Meta Elab Mathematica

/-- The section's variables, under their own names. -/
meta def sectionEnv (locals : Array Expr) : TermElabM TransEnv :=
  locals.foldlM (init := {}) fun env x => return env.insert (toString (← x.fvarId!.getUserName)) (← Term.exprToSyntax x)

/-- Fails unless Lean elaborates `wanted` to exactly `got`. -/
meta def expectSame (got : Expr) (wanted : Syntax) (type? : Option Expr) : TermElabM Unit := do
  let wanted ← instantiateMVars (← Term.withoutErrToSorry <| Term.withSynthesize (Term.elabTermEnsuringType wanted type?))
  let bare (e : Expr) := Core.transform e (post := fun e => pure (.done e.consumeMData))
  -- The stand-in for `!![…]` spells the size of a matrix with `Nat.succ`, where Mathlib has numerals.
  if (got.find? (·.isConstOf `Matrix.of)).isSome && (← withReducible (isDefEq got wanted)) then return
  unless (← bare got) == (← bare wanted) do
    throwError "got{indentExpr (got.setPPExplicit true)}\nand not{indentExpr (wanted.setPPExplicit true)}"

/-- Checks that some Wolfram code, with the section's variables in it, becomes exactly the given term. -/
syntax "#back " str (" : " term)? " => " term : command

elab_rules : command | `(#back $code $[: $type?]? => $wanted) => Command.runTermElabM fun locals => do
  let type? ← type?.mapM (Term.elabType ·)
  let e ← callOne { op := "parse", text := code.getString }
  expectSame (← exprOfMMExpr e type? (← sectionEnv locals)) wanted type?

/-- Checks that Lean reads what `mmlink tolean` prints for each case in a file as `exprOfMMExpr` does the case. -/
elab "#sources " path:str : command => Command.runTermElabM fun locals => do
  let env ← sectionEnv locals
  let lines ← IO.FS.lines (← besideFile path.getString)
  let has (line part : String) := (line.splitOn part).length > 1
  -- A made-up local is not in this context, so Lean could not send it.
  for line in lines.filter fun line => !(line.startsWith "#" || has line " =! " || has line "LeanLocal") do
    let code :: _ :: _ := (line.replace " ~> " " => ").splitOn " => " | continue
    let e ← callOne { op := "parse", text := code }
    let .str source ← callOne { op := "source", args := #[e] } | throwError "no source for {code}"
    try
      let printed ← ofExcept (Parser.runParserCategory (← getEnv) `term source)
      if has line " ~> " then continue
      let got ← exprOfMMExpr e none env
      expectSame got printed (← inferType got)
    catch error => logError m!"{line}\n{error.toMessageData}"

/-- Adds equations. -/
elab "#rules " text:str : command =>
  Command.liftCoreM (addRuleSource { name := "test", data := text.getString.toUTF8 })

def answer : Int := 42

@[mathematica_symbol "Answer"]
meta def answerRule : SymbolRule := fun _ => ``(answer)

#rules "PreForm[Pair[x_]] := PreApp[PreConst[\"Prod.mk\"], PreForm[x, x]]"

@[mathematica_keyed "Pair"]
meta def pairRule : KeyedRule := fun env args => do
  let #[first, second] := args | throwError "a pair has two parts"
  ``(($(← pexprOfMMExpr first env), $(← pexprOfMMExpr second env)))

#rules "PreForm[Pair[0, 0]] := PreString[\"origin\"]"

@[mathematica_symbol "Answer"]
private meta def privateRule : SymbolRule := fun _ => ``(0)

#back "Answer" => 0

@[mathematica_keyed "Let"]
meta def letRule : KeyedRule := fun env args => do
  let #[.sym name, value, body] := args | throwError "expected Let[x, value, body]"
  let (x, inner) ← env.bind name
  `(let $x:ident := $(← pexprOfMMExpr value env); $(← pexprOfMMExpr body inner))

@[mathematica_unkeyed]
meta def twiceRule : UnkeyedRule := fun env head args => do
  let (some #[f], #[x]) := (head.call? "Twice", args) | throwUnsupportedSyntax
  let f ← pexprOfMMExpr f env
  `($f ($f $(← pexprOfMMExpr x env)))
