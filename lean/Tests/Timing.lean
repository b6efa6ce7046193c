module
public meta import Lean.Elab.Tactic.Basic
public meta import Lean.Meta.Closure

/-! Timing a tactic, for the benchmarks. It imports none of the package, so that a replay can be timed with `MMLink.Check` alone. -/

public meta section
namespace Timing
open Lean Meta Elab Tactic

/-- What came of a tactic. -/
structure Result where
  nanoseconds : Nat
  proved : Bool
  /-- Its error, or else its messages. -/
  text : String
  deriving ToJson

/-- Runs `tactic`, and has Lean's kernel check the proof. -/
private def prove (tactic : Syntax) : TacticM Unit := withCurrHeartbeats do
  let goal ← getMainGoal
  focus do
    withoutRecover <| Term.withoutErrToSorry <| evalTactic tactic
    unless (← getUnsolvedGoals).isEmpty do throwError "it left a goal"
  let proof ← instantiateMVars (.mvar goal)
  if proof.hasSorry || proof.hasExprMVar then throwError "its proof has a hole"
  let closed ← Closure.mkValueTypeClosure (← goal.getType) proof (zetaDelta := true)
  addDecl <| .thmDecl { name := ← mkAuxDeclName, levelParams := closed.levelParams.toList, type := closed.type, value := closed.value }

/-- Times `tactic` together with the kernel's check of its proof, and undoes both. -/
def measure (tactic : Syntax) : TacticM Result := withMainContext do
  let before ← saveState
  Core.resetMessageLog
  let start ← IO.monoNanosNow
  let error? ← tryCatchRuntimeEx (prove tactic *> pure none) (pure ∘ some)
  let nanoseconds := (← IO.monoNanosNow) - start
  let log ← Core.getMessageLog
  let texts ← (error?.elim (log.toList.map (·.data)) ([·.toMessageData])).mapM (·.toString)
  before.restore
  return { nanoseconds, proved := error?.isNone && !log.hasErrors, text := "\n".intercalate texts }

end Timing
