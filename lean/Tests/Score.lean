module
public import Tests.Timing

/-! The Lean side of `./build.sh bench score`, which puts calls of `attempt` in place of each proof. -/

public meta section
namespace Timing
open Lean Meta Elab Tactic

/-- The milliseconds that a tactic gets to heed its interruption. -/
private def grace := 3000

/-- Interrupts at the limit. A tactic that computes on regardless ends the process, and the scoreboard starts another. -/
private def watch (limit : Nat) (interrupt : IO.CancelToken) (finished : IO.Ref Bool) : IO Unit := do
  let deadline := (← IO.monoMsNow) + limit
  while !(← finished.get) do
    if (← IO.monoMsNow) > deadline then interrupt.set
    if (← IO.monoMsNow) > deadline + grace then IO.Process.exit 1
    IO.sleep 20

/-- Gives `none` if `action` takes more than `limit` milliseconds. -/
private def within {α : Type} (limit : Nat) (action : TacticM α) : TacticM (Option α) := do
  let (interrupt, finished) := (← IO.CancelToken.new, ← IO.mkRef false)
  discard <| IO.asTask (watch limit interrupt finished) .dedicated
  let catching {β : Type} (inner : CoreM β) : CoreM β := fun context state =>
    (inner { context with cancelTk? := interrupt } state).adapt fun _ => .error .missing "interrupted"
  let result? ← observing? (mapCoreM catching action)
  finished.set true
  return if ← interrupt.isSet then none else result?

/--
`attempt file id limit proof` times the proof, and leaves the goal as it was. It appends to the file a line of JSON before
it starts and another after, unless the goal itself has an error.
-/
elab "attempt " file:str id:num limit:num proof:str : tactic => withMainContext do
  if (← instantiateMVars (← mkForallFVars (← getLocalHyps) (← getMainTarget))).hasSorry then return
  let note (fields : List (String × Json)) : IO Unit := do
    let handle ← IO.FS.Handle.mk file.getString .append
    handle.putStrLn (Json.mkObj (("id", toJson id.getNat) :: fields)).compress
    handle.flush
  note []
  match Parser.runParserCategory (← getEnv) `term proof.getString with
  | .error why => note [("result", toJson (Result.mk 0 false why)), ("unknown", true)]
  | .ok term =>
    let late : Result := ⟨limit.getNat * 1000000, false, "it ran out of time"⟩
    note [("result", toJson ((← within limit.getNat (measure (← `(tactic| exact $(⟨term⟩))))).getD late))]

end Timing
