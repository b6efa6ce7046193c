module

public import MMLink.Tactic.Auto.Terms

/-! # What `mathematica` says when it has neither a proof nor a counterexample -/

public meta section

namespace Mathematica.Auto

open Lean Meta

/-- The most characters of one method's reason. -/
private def maxReason := 200

/-- The whole sentences of `letters` that fit, or else as much of the first as does. -/
private def abridged (letters : List Char) : List Char :=
  if letters.length ≤ maxReason then letters else
  let sentences := ((letters.take maxReason).splitBy fun a b => !(a == '.' && b == ' ')).dropLast
  if sentences.isEmpty then letters.take maxReason ++ ['…'] else sentences.flatten

/-- An error on one line, without the heading in which a tactic names itself and repeats the goal. -/
def reasonOf (error : Exception) : MetaM String := do
  let runs := (← error.toMessageData.toString).toList.splitBy fun a b => (a == '\n') == (b == '\n')
  let isIndented (line : List Char) := line.head? == some ' '
  let body := match runs.filter (·.head? != some '\n') with
    | lines@(('`' :: _) :: next :: rest) => if isIndented next then rest.dropWhile isIndented else lines
    | lines => lines
  if body.isEmpty then return "It does not take this goal."
  return (abridged ([' '].intercalate (body.map (·.dropWhile (· == ' '))))).foldl String.push ""

/-- The most terms that a failure lists. -/
private def maxListed := 5

/-- Lists the terms of the goal and the hypotheses that none of the methods `tried` sees into, if there are such. -/
def blindSpots (tried : Array Method) (goal : Expr) : MetaM MessageData := do
  let terms := (← (#[goal] ++ (← hypotheses)).flatMapM (unread (tried.toList.flatMap (·.reads)) false)).toList.eraseDups
  if terms.isEmpty then return .nil
  let more := if terms.length > maxListed then indentD m!"and {terms.length - maxListed} more" else .nil
  return m!"\nIt could not see into{MessageData.joinSep ((terms.take maxListed).map indentExpr) ""}{more}\n\
    Give a fact or a definition in brackets, as in `mathematica [h, f]`."

end Mathematica.Auto
