module
import MMLink.Notebook.Plot
import MMLink.Notebook.Term
meta import Lean.Elab.Command

/-! The paper's interface to a kernel, and the notebook on top of it. -/

open Lean Meta Elab Mathematica

section Execute

meta def logResult (result : TermElabM Term) : TermElabM Unit := do
  logInfo (← Term.withSynthesize <| Term.elabTerm (← result) none)

/-- info: List[local1, 2] -/
#guard_msgs in
run_meta
  discard <| execute "local1 = 5"
  discard <| executeGlobal "global1[n_] := n + 1"
  logInfo m!"{← execute "{local1, global1[1]}"}"


/--
info: x ^ 2 - 2 * x + 1
---
info: (x - 1) ^ 2
---
info: (x - 1) ^ 2
---
info: x ^ 4 - 4 * x ^ 3 + 6 * x ^ 2 - 4 * x + 1
---
info: 2 * x - 2
-/
#guard_msgs in
run_elab withLocalDeclD `x (mkConst ``Rat) fun x => do
  let x ← Term.exprToSyntax x
  let e ← Notebook.elabClosed (← `($x ^ 2 - 2 * $x + 1))
  logResult <| runCommandOn id e
  logResult <| runCommandOn (· ++ " // LeanConvert // Activate // Factor") e
  logResult <| runCommandOn (s!"Factor[Activate[LeanForm[{·}, \{}]]]") e
  logResult <| runCommandUsing (s!"squared[Activate[LeanForm[{·}]]]") e "definitions.wl"
  logResult <| runCommandOnAll (fun ts => s!"D[Activate[LeanForm[{ts[0]!}]], Activate[LeanForm[{ts[1]!}]]]")
    #[e, ← Notebook.elabClosed x]

/-- error: there is no file missing.wl beside this Lean file -/
#guard_msgs in
run_elab discard <| runCommandUsing id (mkNatLit 1) "missing.wl"

/-- info: squared[2] -/
#guard_msgs in
run_meta logInfo m!"{← execute "squared[2]"}"

end Execute

section Prompt
variable (x y : Rat) (n : Nat)

/-- info: (x + y) * (x - y) -/
#guard_msgs in #mathematica "Factor[‹x ^ 2 - y ^ 2›]"

/-- info: [x, 3 * y] -/
#guard_msgs in #mathematica "{‹x›, StringLength[\"‹\\\"›\"] ‹y›}"

/-- info: {{z -> -1 - x}, {z -> 1 + x}} -/
#guard_msgs in #mathematica "Solve[z^2 == ‹x + 1›^2, z]"

/--
info: 1
provided that x ≠ 0
-/
#guard_msgs in #mathematica "Simplify[‹x / x›]"

/-- info: False -/
#guard_msgs in #mathematica "Simplify[‹n - 1 + 1› == ‹n›] === True"

#guard_msgs in #mathematica "f[x_] := x;"

/-- error: `‹x +]` is never closed with `›` -/
#guard_msgs in #mathematica "Factor[‹x +]"

/-- error: `‹x +›` is not a Lean term -/
#guard_msgs in #mathematica "Factor[‹x +›]"

/-- error: Unknown identifier `nothing` -/
#guard_msgs in #mathematica "Factor[‹nothing›]"

/-- info: a ^ 3 + 3 * a ^ 2 + 3 * a + 1 -/
#guard_msgs in
example (a : Int) : a = a := by
  #mathematica "Expand[‹(a + 1) ^ 3›]"
  rfl

end Prompt

section Terms

/--
info: Try this:
  [apply] 7919
-/
#guard_msgs in def prime : Nat := mathematica% "Prime[1000]"
example : prime = 7919 := rfl

/--
info: Try this:
  [apply] (1 / 3 : Rat)
-/
#guard_msgs in def area := mathematica% "Integrate[t^2, {t, 0, 1}]"
example : area = (1 / 3 : Rat) := rfl

/--
info: Try this:
  [apply] (3 * x ^ 2 - 1)
-/
#guard_msgs in def slope (x : Int) : Int := 2 * mathematica% "D[‹x ^ 3 - x›, ‹x›]"
example : slope 2 = 22 := rfl

/--
info: Try this:
  [apply] [-2, 4, -8]
-/
#guard_msgs in def signs : List Int := mathematica% "Table[(-2)^k, {k, 3}]"

/--
error: 1/2 is not a Lean term of type `Nat`:
the result has a fraction, which division in `Nat` would round. Use a type such as `Rat`, or put the result over one denominator with `Together`
-/
#guard_msgs in def half : Nat := mathematica% "1/2"

end Terms

section Plots

def cubic (x : Rat) : Rat := x ^ 3 - x

/-- info: The picture is in the infoview. -/
#guard_msgs in #plot fun x => x ^ 2

/-- info: The picture is in the infoview. -/
#guard_msgs in #plot [cubic, fun x => 1 / x] from -2 to (3 / 2)

/--
error: cannot plot
  a * x
The kernel has no values for
  a
Put a number in its place, or name its function with `mathematica_rule`.
-/
#guard_msgs in variable (a : Rat) in #plot fun x => a * x

/--
error: `#plot` needs a function, not
  3
-/
#guard_msgs in #plot (3 : Nat)

/-- error: a picture is saved as SVG, so `cubic.png` must end in `.svg` -/
#guard_msgs in #plot (save := "cubic.png") cubic

/--
error: only a picture can be saved, and this is
  2
-/
#guard_msgs in #mathematica (save := "two.svg") "1 + 1"

/-- info: true -/
#guard_msgs in
run_cmd IO.FS.withTempDir (m := Command.CommandElabM) fun folder => do
  let file := folder / "disk.svg"
  let before := (← get).messages
  Command.elabCommand (← `(command| #mathematica (save := $(Syntax.mkStrLit file.toString)) "Graphics[Disk[]]"))
  modify ({ · with messages := before })
  logInfo m!"{(← IO.FS.readFile file).startsWith "<svg"}"

end Plots
