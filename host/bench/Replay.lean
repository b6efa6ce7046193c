module
public import MMLink
public import Tests.Support
public import Tests.Timing

/-! Times tactics. `lean.go` appends the goals. -/

open Lean Meta Elab Tactic

set_option Elab.async false
set_option maxRecDepth 100000
set_option linter.unusedVariables false

/-- Times `tactic`, or after `!` what it suggests. The goal stays as it was. -/
elab "time " name:str suggested:("!")? tactic:tactic : tactic => do
  let result ← Timing.measure (← if suggested.isSome then suggestionOf tactic else pure tactic.raw)
  IO.println s!"timed {name.getString} {result.nanoseconds} {result.proved}"
