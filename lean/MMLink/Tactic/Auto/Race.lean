module

public import MMLink.Link.Native
public import MMLink.Link.Settings
public meta import Lean.Elab.Tactic.Basic

/-! # Running tactics side by side, each on its own copy of the proof state -/

public meta section

namespace Mathematica.Auto

open Lean Meta Elab Tactic

/-- One way to a result. -/
structure Entrant (α : Type) where
  run : TacticM α
  /-- The milliseconds by which it starts after the entrant before it, unless all the earlier ones have failed by then. -/
  delay : Nat

/-- All that a tactic can change. -/
private structure Snapshot where
  core : Core.State
  metavariables : Meta.State
  term : Term.State
  tactic : Tactic.State

private def Snapshot.take : TacticM Snapshot :=
  return ⟨← getThe Core.State, ← getThe Meta.State, ← getThe Term.State, ← getThe Tactic.State⟩

private def Snapshot.adopt (s : Snapshot) : TacticM Unit := do
  modifyThe Core.State fun _ => s.core
  modifyThe Meta.State fun _ => s.metavariables
  modifyThe Term.State fun _ => s.term
  modifyThe Tactic.State fun _ => s.tactic

private abbrev Ending (α : Type) := Except Exception α × Snapshot

/-- Prepares `action` to run on a copy of the state that has no traces, on any thread. Only an interruption escapes it. -/
private def detach {α : Type} (action : TacticM α) (cancelTk? : Option IO.CancelToken) : TacticM (EIO Exception (Ending α)) := do
  let start ← Snapshot.take
  let ending : TacticM (Ending α) := withCurrHeartbeats do
    modifyTraces fun _ => {}
    return (← tryCatchRuntimeEx (Except.ok <$> action) (pure ∘ Except.error), ← Snapshot.take)
  let inTerm : TermElabM (Ending α) := (ending (← readThe Tactic.Context)).run' start.tactic
  let inCore := (inTerm.run' (← readThe Term.Context) start.term).run' (← readThe Meta.Context) start.metavariables
  return inCore.run' { ← readThe Core.Context with cancelTk? } start.core

/-- Keeps the traces of an entrant that has ended, and the rest of its state if it succeeded. -/
private def settle {α : Type} (ending : Ending α) : TacticM (Except Exception α) := do
  let (result, state) := ending
  let earlier ← getTraces
  if result.isOk then state.adopt
  modifyTraces fun _ => earlier ++ state.core.traceState.traces
  return result

/-- The first result. Failing that, the error of each entrant, or `none` if it ran out of time. -/
abbrev Outcome (α : Type) := Except (Array (Option Exception)) α

/-- Waits until a task ends, or it is time for another look at the clock and at the editor's interrupt. -/
private def pause {α : Type} (tasks : Array (Task α)) : BaseIO Unit := do
  let clock ← BaseIO.asTask (IO.sleep 20) .dedicated
  let first := discard <| IO.waitAny (clock :: tasks.toList.map (·.map (sync := true) fun _ => ()))
  -- Unlike `waitAny`, `wait` lends this thread's place in Lean's pool, which an entrant may be waiting on.
  IO.wait (← BaseIO.asTask first .dedicated)

private def sideBySide {α : Type} (entrants : Array (Entrant α)) (deadline : Nat) : TacticM (Outcome α) := do
  let token ← IO.CancelToken.new
  let jobs ← entrants.mapM (detach ·.run token)
  let mut errors : Array (Option Exception) := entrants.map fun _ => none
  let mut running : Array (Nat × Task (Except Exception (Ending α))) := #[]
  let mut started := 0
  let mut lastStart := 0
  try
    while (started < jobs.size || !running.isEmpty) && (← IO.monoMsNow) < deadline do
      Core.checkInterrupted
      if let (some entrant, some job) := (entrants[started]?, jobs[started]?) then
        if running.isEmpty || lastStart + entrant.delay ≤ (← IO.monoMsNow) then
          running := running.push (started, ← EIO.asTask job .dedicated)
          started := started + 1
          lastStart ← IO.monoMsNow
          continue
      pause (running.map (·.2))
      let some (i, task) ← running.findM? (IO.hasFinished ·.2) | continue
      running := running.filter (·.1 != i)
      match ← settle (← MonadExcept.ofExcept task.get) with
      | .ok result => return .ok result
      | .error error => errors := errors.set! i (some error)
    return .error errors
  finally token.set

private def inTurn {α : Type} (entrants : Array (Entrant α)) (deadline : Nat) : TacticM (Outcome α) := do
  let mut errors : Array (Option Exception) := #[]
  for entrant in entrants do
    let seconds := (deadline - (← IO.monoMsNow) + 999) / 1000
    if seconds == 0 then errors := errors.push none; continue
    let job ← withOptions (mathematica.timeout.set · seconds) (detach entrant.run (← readThe Core.Context).cancelTk?)
    match ← settle (← MonadExcept.ofExcept (← job.toBaseIO)) with
    | .ok result => return .ok result
    | .error error => errors := errors.push (some error)
  return .error errors

/--
Runs the entrants until one succeeds or `IO.monoMsNow` reaches `deadline`. The state is then the winner's, and the others
are interrupted. Under Node a thread takes seconds to start, so there they take turns.
-/
def race {α : Type} (entrants : Array (Entrant α)) (deadline : Nat) : TacticM (Outcome α) :=
  if Native.isWasm then inTurn entrants deadline else sideBySide entrants deadline

end Mathematica.Auto
