module
public import MMLink.Execute
public import MMLink.Rules.Declare

/-! Rules run in the sandbox, and only mathematics leaves it. -/

open Lean Elab Mathematica

set_option mathematica.sandbox true
set_option mathematica.kernel "woxi"

def twice (n : Int) : Int := 2 * n
def leave (n : Int) : Int := n
def spin (n : Int) : Int := n

mathematica_rules r#"
  LeanForm[LeanCall["twice", x_]] := 2 LeanForm[x]
  LeanForm[LeanCall["leave", _]] := Quit[]
  LeanForm[LeanCall["spin", x_]] := LeanForm[LeanCall["spin", x]]
  secret = 1"#

elab "#expand " term:term : command => Command.runTermElabM fun _ => do
  let e ← instantiateMVars (← Term.elabTermAndSynthesize term none)
  let result ← runCommandOn (· ++ " // LeanForm // Activate // Expand") e
  logInfo (← Term.elabTermAndSynthesize result (← Meta.inferType e))

variable (a : Int)

/-- info: 2 * a + 2 -/
#guard_msgs in #expand twice (a + 1)

/--
error: the sandbox refused Quit[], which a rule produced: its head is not a listed mathematical function. If you trust the rules, turn the sandbox off
-/
#guard_msgs in #expand leave a

/--
error: inline rules:4:3: the rule for LeanForm[LeanApp[LeanConst["spin", _], x_]] loops: it was still being applied after 10001 nested calls; its right side must call LeanForm on a part of its argument
-/
#guard_msgs in #expand spin a

/-- info: 4 * a -/
#guard_msgs in #expand twice (twice a)

/-! The kernel has not read the rule file. -/

/-- info: secret -/
#guard_msgs in run_meta logInfo (← (← execute "secret").describe)
