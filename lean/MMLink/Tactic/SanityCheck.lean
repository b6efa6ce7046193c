module
public import MMLink.Trust.Counterexample

/-! `sanity_check`, which looks for a counterexample and leaves the proof as it was. -/

public meta section
namespace Mathematica
open Lean Elab Meta Tactic Counterexample

private def showTerms (terms : Array MMExpr) : MessageData :=
  .joinSep (terms.toList.filterMap (indentExpr <$> ·.term?)) ""

private def report (finding : Finding) : TermElabM Unit := do
  let { outcome, point, doubts, rejected } := finding
  if rejected.list?.any (!·.isEmpty) then logWarning m!"The kernel's counterexample did not check:{← showPoint rejected}"
  let isClosed := point.list?.all (·.isEmpty)
  let untranslated := if doubts.isEmpty then m!"" else m!"\nNo rule translates{showTerms doubts}"
  match outcome with
  | "Counterexample" =>
    if isClosed then throwError "`sanity_check` found that the goal is false."
    throwError "`sanity_check` found a counterexample:{← showPoint point}"
  | "Suspect" =>
    let place ← if isClosed then pure m!"" else pure m!" at{← showPoint point}"
    logWarning m!"`sanity_check` has doubts, but no counterexample that it could check.\n\
      The goal seems to fail{place}{untranslated}"
  | "Impossible" => logInfo "`sanity_check` showed that there is no counterexample."
  | "Denied" => logInfo "`sanity_check` found no counterexample, and the kernel says that there is none."
  | "Timeout" =>
    logInfo m!"`sanity_check` found no counterexample in {seconds (← getOptions)} s. To look for longer, raise `mathematica.sanityTimeout`."
  | _ => logInfo m!"`sanity_check` found no counterexample, but did not show that there is none.{untranslated}"

/--
`sanity_check` fails if it finds values of the variables for which the hypotheses hold and the goal
does not. Otherwise it says whether it showed that there are none, or only found none.
It never changes the goal or the proof, and stops after `mathematica.sanityTimeout` seconds.
-/
elab "sanity_check" : tactic => withMainContext do
  let scratch ← mkFreshExprSyntheticOpaqueMVar (← getMainTarget)
  let goal ← introduceAll scratch.mvarId!
  renewGoal
  goal.withContext do
    let sequent ← Sequent.ofGoal goal "Rationals"
    match ← search sequent (asksKernel := true) with
    | .ok finding => report finding
    | .error failure => throwError "`sanity_check` failed on{indentExpr sequent.goal}\n{failure.message}"

end Mathematica
