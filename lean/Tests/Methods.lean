module
import MMLink
import Tests.Support
public meta import MMLink.Tactic.Auto

/-! Users' methods for `mathematica`, and how it shares its time among them. -/

open Lean Meta Elab Tactic Mathematica Auto

set_option mathematica.kernel "none"

def Fine (n : Nat) : Prop := n % 2 = 0
instance : DecidablePred Fine := fun n => inferInstanceAs (Decidable (n % 2 = 0))

meta def forFine (name : String) (fit : Fit) (prove : Setting → TacticM Script) : Method where
  name := name
  reads := [``Fine]
  fit goal := return fit.when (goal.isAppOf ``Fine)
  prove := prove

meta def running (script : CoreM Script) (_ : Setting) : TacticM Script := do closeBy "it failed" (← script)

meta def deciding : Method := forFine "Deciding" .dear (running `(tactic| decide))

/-- It ends only when it is interrupted. -/
meta def endless (fit : Fit) : Method := forFine "Waiting" fit fun _ => do
  repeat Core.checkInterrupted; IO.sleep 5
  failure

meta def cheapAndEndless : Method := endless .cheap
meta def dearAndEndless : Method := endless .dear

/-! ## Joining -/

section
attribute [local mathematica_method] deciding

/--
info: Try this:
  [apply] (constructor; decide; ring_check)
-/
#guard_msgs in
theorem joined (x : Int) : Fine 4 ∧ (x + 1) * (x - 1) = x ^ 2 - 1 := by mathematica?

#assert_axioms joined
end

/--
error: `mathematica` failed on
  Fine 4
No method suits a goal of this kind. It tried:
• A search for a counterexample: It found none.
It could not see into
  Fine 4
Give a fact or a definition in brackets, as in `mathematica [h, f]`.
-/
#guard_msgs in
example : Fine 4 := by mathematica

/--
error: `@[mathematica_method]` takes a `Mathematica.Auto.Method`, but `notAMethod` has the type
  Nat
-/
#guard_msgs in
@[mathematica_method] meta def notAMethod : Nat := 1

section
attribute [-mathematica_method] Method.prime

/--
error: `mathematica` failed on
  IsPrime 7
No method suits a goal of this kind. It tried:
• A search for a counterexample: It found none.
It could not see into
  IsPrime 7
Give a fact or a definition in brackets, as in `mathematica [h, f]`.
-/
#guard_msgs in
example : IsPrime 7 := by mathematica
end

/-! ## Side by side, within one deadline -/

section
attribute [local mathematica_method] cheapAndEndless dearAndEndless

/--
error: `mathematica` failed on
  Fine 4
It tried:
• Waiting: It had no answer within `mathematica.timeout`, which is 1 s.
• Waiting: It had no answer within `mathematica.timeout`, which is 1 s.
• A search for a counterexample: It had no answer within `mathematica.timeout`, which is 1 s.
-/
#guard_msgs in
set_option mathematica.timeout 1 in
example : Fine 4 := by mathematica

attribute [local mathematica_method] deciding

example : Fine 4 := by mathematica
end

/-- A counterexample ends a search that would not end. -/
meta def endlessOnAll : Method := { endless .cheap with fit _ := pure .cheap }

section
attribute [local mathematica_method] endlessOnAll

/--
error: `mathematica` found that
  n < 3
is false at
  n : Nat := 3
-/
#guard_msgs in
set_option mathematica.timeout 100000 in
example (n : Nat) : n < 3 := by mathematica
end

/-! ## Delegating -/

meta def unfolding : Method := forFine "Unfolding" .cheap fun s => do
  let step ← `(tactic| refine $(mkIdent ``Nat.mod_eq_zero_of_dvd) ⟨$(mkIdent `n) + 1, ?_⟩)
  evalTactic step
  Read.sequence #[step, ← s.delegate]

section
attribute [local mathematica_method] unfolding

example (n : Nat) : Fine (2 * n + 2) := by replayed mathematica?

/-! The delegated goal is false, and the user's is not. -/

/--
error: `mathematica` failed on
  Fine (2 * n)
It tried:
• Unfolding: No certificate can exist: the hypotheses hold and the goal fails at n = 0.
• A search for a counterexample: It found none.
-/
#guard_msgs in
example (n : Nat) : Fine (2 * n) := by mathematica
end

/-! ## No method may add an axiom, or leave a goal -/

meta def admitting : Method := forFine "Admitting" .cheap (running `(tactic| sorry))
meta def compiling : Method := forFine "Compiling" .cheap (running `(tactic| native_decide))
meta def trusting : Method := forFine "Trusting" .cheap (running `(tactic| (unfold Fine; mathematica_oracle)))
meta def idling : Method := forFine "Idling" .cheap (running `(tactic| skip))
meta def dropping : Method := forFine "Dropping" .cheap fun _ => setGoals [] *> `(tactic| skip)

meta def confused : Method := { deciding with name := "Confused", fit _ := throwError "It cannot tell." }

meta def asserting : Method := forFine "Asserting" .cheap fun _ => do
  let (assumed, used, type) := (← mkAuxDeclName `assumed, ← mkAuxDeclName `used, ← getMainTarget)
  addDecl (.axiomDecl { name := assumed, levelParams := [], type, isUnsafe := false })
  addDecl (.thmDecl { name := used, levelParams := [], type, value := mkConst assumed })
  closeMainGoal `asserting (mkConst used)
  `(tactic| skip)

section
attribute [local mathematica_method] admitting trusting idling dropping confused asserting

/--
error: `mathematica` failed on
  Fine 4
It tried:
• Admitting: Its proof rests on the axiom `sorryAx`.
• Trusting: it failed The answer did not check: (unfold Fine✝; mathematica_oracle) `mathematica_oracle` would add an axiom, and the option `mathematica.oracles` is false If the answer is right, end the tactic wit…
• Idling: It could not prove `Fine 4`.
• Dropping: It left the goal unproved.
• Confused: It cannot tell.
• Asserting: Its proof rests on the axiom `_private._unknown.0.cheated.assumed_1_1`.
• A search for a counterexample: It found none.
-/
#guard_msgs in
theorem cheated : Fine 4 := by mathematica

attribute [local mathematica_method] compiling deciding

theorem honest : Fine 4 := by mathematica

#assert_axioms honest
end
