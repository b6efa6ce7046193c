module
public import MMLink.Execute
import MMLink.Rules.Declare
import Tests.RuleLibrary
public meta import Lean.Elab.Command

/-! The commands that declare rules. -/

open Lean Elab Meta Mathematica

set_option mathematica.kernel "woxi"

/-- Shows the translation of a term, and what comes back from it. -/
elab "#round_trip " term:term : command => Command.runTermElabM fun _ => do
  let e ← instantiateMVars (← Term.elabTermAndSynthesize term none)
  let held ← callOne { op := "eval", text := "Hold[LeanTerm[1]]", args := #[.term e], mode := "exact" }
  let some #[translation] := held.call? "Hold" | throwError "not held: {held}"
  logInfo m!"{← translation.describe}\n{← exprOfMMExpr translation (← inferType e)}"

variable (x : Rat) (n : Int)

/-! Rules are carried across imports. -/

/--
info: BesselJ[2, x + GoldenRatio]
Special.besselJ 2 (x + Special.tau)
-/
#guard_msgs in
#round_trip Special.besselJ 2 (x + Special.tau)

/--
info: 3*n
3 * n
-/
#guard_msgs in
#round_trip triple n

/-! A rule for a private constant is not one for its namesake. -/

def secret (n : Int) : Int := n + 1

/--
info: (secret n)
secret n
-/
#guard_msgs in
#round_trip secret n

mathematica_rule secret => "Fibonacci"

/--
info: Fibonacci[n]
secret n
-/
#guard_msgs in
#round_trip secret n

/-! Implicit and instance arguments are left out, and binders are no obstacle. -/

def mean {α : Type} [Add α] [Div α] [OfNat α 2] (a b : α) : α := (a + b) / 2

mathematica_rule mean => "Mean2"

/--
info: Function[t, Mean2[t, x]]
fun t => mean t x
-/
#guard_msgs in
#round_trip fun t : Rat => mean t x

/--
info: {Mean2}
[mean]
-/
#guard_msgs in
#round_trip [mean (α := Rat)]

/-! A later rule takes priority, even over a built-in one. -/

mathematica_rules r#"
  LeanForm[LeanCall["triple", n_]] := LeanForm[n] + LeanForm[n] + LeanForm[n]
  LeanForm[LeanCall["Int.natAbs", n_]] := Sqrt[LeanForm[n]^2] /; !AtomQ[LeanForm[n]]"#

/--
info: n + n + n
n + n + n
-/
#guard_msgs in
#round_trip triple n

/-- info: {Function[leanB1, {Abs[leanB1], Sqrt[(leanB1 + 1)^2]}]} -/
#guard_msgs in
run_elab do
  let e ← Term.elabTermAndSynthesize (← `(fun n : Int => (n.natAbs, (n + 1).natAbs))) none
  logInfo (← (← call { op := "forward", args := #[.term (← instantiateMVars e)] })[0]!.describe)

/-! The paper's running example. `Identity` makes the kernel, rather than Go, apply the rules. -/

/-- info: (x - 1) ^ 2 -/
#guard_msgs in
run_elab withLocalDeclD `x (mkConst ``Rat) fun x => do
  let x ← Term.exprToSyntax x
  let e ← Term.elabTermAndSynthesize (← `($x ^ 2 - 2 * $x + 1)) none
  let factored ← runCommandOn (· ++ " // Identity // LeanConvert // Activate // Factor") e
  logInfo (← Term.elabTermAndSynthesize factored (mkConst ``Rat))

/-! A bad rule is reported where it stands, and is not kept. -/

/--
error: "Sin[x]" is not a symbol of the Wolfram Language, such as "Sin". For anything more, write an equation with `mathematica_rules`.
-/
#guard_msgs in
mathematica_rule triple => "Sin[x]"

/-- error: Unknown constant `unheardOf` -/
#guard_msgs in
mathematica_rule unheardOf => "Sin"

/-- error: there is no file missing.wl beside this Lean file -/
#guard_msgs in
mathematica_rules "missing.wl"

/--
@ +1:57...96
error: inline rules:2:3: the symbol x never matches a Lean term; write x_ to name an argument
-/
#guard_msgs (positions := true) in
mathematica_rules "LeanForm[LeanCall[\"é\", x_]] := 1\n  LeanForm[LeanCall[\"triple\", x]] := 1"

/--
@ +2:42...45
error: inline rules:2:43: expected an expression, but found "]"
-/
#guard_msgs (positions := true) in
mathematica_rules r#"
  LeanForm[LeanCall["triple", x_]] := 1 + ]"#

mathematica_rules r#"LeanForm[e : LeanCall["triple", _]] := LeanForm[e] + 1"#

/--
error: inline rules:1:1: the rule for LeanForm[e:LeanApp[LeanConst["triple", _], _]] loops: it was still being applied after 10001 nested calls; its right side must call LeanForm on a part of its argument
-/
#guard_msgs in
#round_trip triple n
