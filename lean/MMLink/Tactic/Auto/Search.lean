module

public import MMLink.Tactic.Auto.Axioms
public import MMLink.Tactic.Auto.Race
public import MMLink.Tactic.Auto.Report
public import MMLink.Tactic.Read.Parts
public import MMLink.Trust.Counterexample

/-! # How `mathematica` shares its time among the methods and the search for a counterexample -/

public meta section

namespace Mathematica.Auto

open Lean Meta Elab Tactic

/-- One run of the tactic, or of a method's `delegate`. -/
structure Search where
  methods : Array Method
  suggest : Bool
  /-- A reading of `IO.monoMsNow`. -/
  deadline : Nat
  /-- Whether a method chose the goal. A counterexample to it then says nothing of the user's. -/
  isDelegated : Bool := false

/-- The milliseconds that a cheap method has to itself. -/
private def headStart := 300

/-- The milliseconds before the search for a counterexample joins in, by which time many proofs are done. -/
private def beforeSampling := 100

/-- The further milliseconds before that search asks a kernel, whose start takes seconds. -/
private def beforeAsking := 2000

private inductive Verdict where
  | proved (script : Script)
  | refuted (point : MessageData)

/-- An entrant, and what a failure calls it. -/
private structure Attempt extends Entrant Verdict where
  label : String

/-- Runs `action` on the main goal, and accepts only a whole proof with no new axiom. -/
private def verified (action : TacticM Script) : TacticM Verdict := withMainContext do
  let (goal, before) := (← getMainGoal, ← getEnv)
  let excused := ((← hypotheses).push (← getMainTarget)).flatMap (·.getUsedConstants)
  let script ← withOptions (mathematica.oracles.set · false) <| withoutRecover <| Term.withoutErrToSorry action
  if let left :: _ := ← getUnsolvedGoals then throwUnproved left
  let proof ← instantiateMVars (.mvar goal)
  if proof.isMVar then throwError "It left the goal unproved."
  if let some name ← addedAxiom? before excused proof then throwError "Its proof rests on the axiom `{name}`."
  return .proved script

private def refute (asksKernel : Bool) : TacticM Verdict := withMainContext do
  let search := Counterexample.search (← Sequent.ofGoal (← getMainGoal) "Rationals")
  let mut outcome ← search asksKernel
  if asksKernel && !outcome.isOk then outcome ← search false
  let finding ← match outcome with
    | .ok finding => pure finding
    | .error failure => throwError failure.message
  let place ← if finding.point.list?.all (·.isEmpty) then pure m!"." else pure m!" at{← Counterexample.showPoint finding.point}"
  match finding.outcome with
  | "Counterexample" => return .refuted place
  | "Suspect" => throwError "It has doubts, but no point that it could check. The goal seems to fail{place}"
  | "Impossible" => throwError "It showed that there is none."
  | _ => throwError "It found none."

private def refuters : Array Attempt :=
  #[⟨⟨refute false, beforeSampling⟩, ""⟩, ⟨⟨refute true, beforeAsking⟩, "A search for a counterexample"⟩]

/-- A disjunction is not taken apart at once, since a method may want it whole. -/
def isDisjunction (goal : Expr) : Bool := goal.isAppOfArity ``Or 2

/-- Says why each attempt failed. For a delegated goal that is only the last reason. -/
private def complaint (s : Search) (tried : Array Method) (attempts : Array Attempt) (errors : Array (Option Exception)) :
    TacticM MessageData := do
  let goal ← getMainTarget
  let late := s!"It had no answer within `mathematica.timeout`, which is {mathematica.timeout.get (← getOptions)} s."
  let reasons ← errors.mapM fun error? => error?.elim (pure late) (reasonOf ·)
  if s.isDelegated then return reasons.back?.elim m!"No method suits `{goal}`." toMessageData
  let lines := ((attempts.zip reasons).filter (!·.1.label.isEmpty)).map fun (attempt, reason) => m!"\n• {attempt.label}: {reason}"
  let unsuited := if attempts.size == refuters.size then m!"No method suits a goal of this kind. " else m!""
  let unseen ← blindSpots (if tried.isEmpty || isDisjunction goal then s.methods else tried) goal
  return m!"`mathematica` failed on{indentExpr goal}\n{unsuited}It tried:{.joinSep lines.toList ""}{unseen}"

/-- Proves one side of a disjunction with `rest`, from the negation of the other side. -/
private def side (law : Name) (label : String) (rest : TacticM Script) : Attempt where
  label := label
  delay := headStart
  run := verified do
    let opening ← `(tactic| apply $(mkIdent (law ++ `mpr)))
    evalTactic opening
    Read.sequence #[opening, ← rest]

/-- How a method fits a goal. If it fails to say, that becomes its reason, and stops no other method. -/
private def sizeUp (goal : Expr) (method : Method) : TacticM (Method × Fit) :=
  tryCatchRuntimeEx (return (method, ← withoutModifyingState (method.fit goal))) fun error =>
    return ({ method with prove := fun _ => throw error }, .cheap)

/-- Closes a goal that cannot be taken apart. `recur` runs a further search. -/
private def closePart (s : Search) (recur : Search → TacticM Script) : TacticM Script := withMainContext do
  let goal := (← getMainTarget).cleanupAnnotations.headBeta
  let fits ← s.methods.mapM (sizeUp goal)
  let fitting (fit : Fit) := (fits.filter (·.2 == fit)).map (·.1)
  let (cheap, dear) := (fitting .cheap, fitting .dear)
  let delegateTo (methods : Array Method) := recur { s with methods, isDelegated := true }
  let attempt (method : Method) (delay : Nat) : Attempt :=
    let setting := { suggest := s.suggest, delegate := delegateTo (s.methods.filter (·.name != method.name)) }
    { label := method.name, delay, run := verified (method.prove setting) }
  let sides := if isDisjunction (← whnfR goal) then #[side ``Classical.or_iff_not_imp_left "The right side" (delegateTo s.methods),
    side ``Classical.or_iff_not_imp_right "The left side" (delegateTo s.methods)] else #[]
  let attempts : Array Attempt := cheap.map (attempt · headStart) ++ sides ++
    dear.mapIdx (fun i method => attempt method (if i == 0 then headStart else 0)) ++ if s.isDelegated then #[] else refuters
  match ← race (α := Verdict) (attempts.map (·.toEntrant)) s.deadline with
  | .ok (.proved script) => return script
  | .ok (.refuted place) => throwError "`mathematica` found that{indentExpr goal}\nis false{place}"
  | .error errors => throwError ← complaint s (cheap ++ dear) attempts errors

/-- Takes the main goal apart, closes each part, and returns the whole script. -/
partial def Search.run (s : Search) : TacticM Script :=
  Read.scriptByParts (whole := isDisjunction) fun _ => closePart s Search.run

end Mathematica.Auto
