module
public import MMLink.Back.Elab
public meta import Lean.Elab.Command

/-! Commands for the tests of the way back, and rules for them to import. -/

public section
open Lean Meta Elab Mathematica

/-- Checks that some Wolfram code, with the section's variables in it, becomes exactly the given term. -/
syntax "#back " str (" : " term)? " => " term : command

elab_rules : command | `(#back $code $[: $type?]? => $wanted) => Command.runTermElabM fun locals => do
  let env : TransEnv ← locals.foldlM (init := {}) fun env x =>
    return env.insert (toString (← x.fvarId!.getUserName)) (← Term.exprToSyntax x)
  let type? ← type?.mapM (Term.elabType ·)
  let got ← exprOfMMExpr (← callOne { op := "parse", text := code.getString }) type? env
  let wanted ← instantiateMVars (← Term.withSynthesize (Term.elabTermEnsuringType wanted type?))
  let bare (e : Expr) := Core.transform e (post := fun e => pure (.done e.consumeMData))
  unless (← bare got) == (← bare wanted) do
    throwError "got{indentExpr (got.setPPExplicit true)}\nand not{indentExpr (wanted.setPPExplicit true)}"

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
