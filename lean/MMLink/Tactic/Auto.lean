module

public import MMLink.Tactic.Auto.Search
public import MMLink.Tactic.Auto.Steps

/-! # `mathematica` -/

public meta section

namespace Mathematica.Auto

open Lean Meta Elab Tactic

/-- What stands in the brackets. -/
private structure Given where
  definitions : Array Ident := #[]
  facts : Array Addition := #[]
  rules : Array Rule := #[]

/-- The global constant that `term` is the name of, if no local hides it. -/
private def global? (term : Term) : TacticM (Option ConstantInfo) := do
  unless term.raw.isIdent do return none
  let some (.const name _) ← observing? (Term.resolveId? term) <&> Option.join | return none
  getConstInfo name

private def Given.add (given : Given) (written : Term) : TacticM Given := withRef written do
  let term : Term := ⟨written.raw.unsetTrailing⟩
  let fact (term : Term) : Addition := fun name => some <$> `(tactic| have $name:ident := $term)
  if let some info ← global? term then
    unless ← isProp info.type do return { given with definitions := given.definitions.push ⟨term⟩ }
    if info.type.isForall then return { given with rules := given.rules.push (.ofLemma info.name term) }
  let proof ← elabSubject term
  unless ← isProof proof do throwError "expected a proof or the name of a definition, but `{proof}` has the type{indentExpr (← inferType proof)}"
  return if proof.isFVar then given else { given with facts := given.facts.push (fact term) }

/-- Unfolds each definition that occurs, and returns the scripts that did. -/
private def unfoldAll (definitions : Array Ident) : TacticM (Array Script) :=
  definitions.filterMapM fun name => do
    let step ← `(tactic| unfold $name:ident at *)
    return if ← tryTactic (evalTactic step) then some step else none

/-- Runs `action` with a name for every local. The script starts with `expose_names` if it uses a new one. -/
private def naming (action : TacticM Script) : TacticM Script := withMainContext do
  let before ← getLCtx
  unless before.any fun decl => decl.userName.hasMacroScopes || (before.findFromUserName? decl.userName).any (·.fvarId != decl.fvarId) do
    return ← action
  evalTactic (← `(tactic| expose_names))
  let exposed ← withMainContext getLCtx
  Read.exposing before exposed (← action)

private def prove (suggest : Bool) (terms : Array Term) : TacticM Script := focus <| withMainContext do
  unless ← isProp (← getMainTarget) do throwError "`mathematica` proves propositions, but the goal is{indentExpr (← getMainTarget)}"
  let seconds := mathematica.timeout.get (← getOptions)
  if seconds == 0 then throwError "mathematica.timeout is 0; set it to the seconds that `mathematica` may take"
  -- A certificate cannot be checked before the earlier theorems are, and that wait must not count against the deadline.
  discard <| IO.wait (← getEnv).checked
  let search : Search := { methods := ← methods, suggest, deadline := (← IO.monoMsNow) + 1000 * seconds }
  naming <| Read.scriptByParts (whole := isDisjunction) fun _ => withMainContext do
    let given ← terms.foldlM Given.add {}
    withFacts given.facts.toList do
      let unfolded ← unfoldAll given.definitions
      Read.sequence (unfolded.push (← withFacts (← additions given.rules).toList search.run))

/--
`mathematica` proves a goal by whichever of the package's verified tactics suits it: an inequality, a numerical bound, an
equation, a sum, an integral, a prime or a matrix. It takes apart `∀`, `→`, `∧`, `↔` and `∨`, and never adds an axiom.
A false goal usually gets a counterexample. Otherwise a failure lists what was tried, after at most `mathematica.timeout` seconds.

`mathematica [h, some_lemma, someDefinition]` also uses these proofs, takes the lemma at the terms of the goal, and unfolds the definition.

`mathematica?` suggests a proof that holds the certificate, and needs only `import MMLink.Check`.
-/
syntax (name := auto) "mathematica" (" [" term,* "]")? : tactic

@[inherit_doc auto]
syntax "mathematica?" (" [" term,* "]")? : tactic

elab_rules : tactic
  | `(tactic| mathematica $[[$terms?,*]]?) => suggesting false (prove false (terms?.elim #[] (·.getElems)))
  | `(tactic| mathematica? $[[$terms?,*]]?) => suggesting true (prove true (terms?.elim #[] (·.getElems)))

end Mathematica.Auto
