module

public import MMLink.Tactic.Auto.Method

/-! # Telling the arithmetic of a goal from its unknowns -/

public meta section

namespace Mathematica.Auto

open Lean Meta

/-- Whether `e` mentions one of the constants. -/
def hasAny (names : List Name) (e : Expr) : Bool := (e.find? (·.constName?.any names.contains)).isSome

/-- The hypotheses that are no instances, each with its statement. -/
def assumptions : MetaM (Array (Expr × Expr)) := do
  (← getLocalHyps).filterMapM fun h => do
    let statement := (← instantiateMVars (← inferType h)).cleanupAnnotations
    if (← isProp statement) && (← isClass? statement).isNone then return some (h, statement) else return none

/-- The statements of the hypotheses. -/
def hypotheses : MetaM (Array Expr) := return (← assumptions).map (·.2)

/-- The arithmetic and the logic that every method reads. -/
private def common : List Name := [``And, ``Or, ``Not, ``Iff, ``Exists, ``True, ``False, ``Eq, ``Ne, ``LE.le, ``LT.lt, ``GE.ge, ``GT.gt,
  ``HAdd.hAdd, ``HSub.hSub, ``HMul.hMul, ``HSMul.hSMul, ``Neg.neg, ``Inv.inv, ``Nat.succ, ``Nat.cast, ``Int.cast, `Rat.cast,
  ``Max.max, ``Min.min, `abs, ``Int.natAbs, ``Int.toNat, ``Membership.mem, `NNReal.toReal, `Complex.ofReal] ++
  [`Set, `Finset].flatMap fun kind => [`Icc, `Ico, `Ioc, `Ioo, `Ici, `Ioi, `Iic, `Iio, `range].map (kind ++ ·)

private def isRead (reads : List Name) (e : Expr) : Bool :=
  let isWhole (type : Expr) := type.isConstOf ``Nat || type.isConstOf ``Int
  match_expr e with
  | HDiv.hDiv type _ _ _ _ _ => !isWhole type || reads.contains ``HDiv.hDiv
  | HPow.hPow _ type _ _ _ n => type.isConstOf ``Nat && !n.hasFVar && !n.hasMVar || reads.contains ``HPow.hPow
  | _ => e.getAppFn.constName?.any fun name => common.contains name || reads.contains name

/-- The terms in `e` whose function is neither common nor among `reads`. With `nested`, those inside them too. -/
partial def unread (reads : List Name) (nested : Bool) (e : Expr) : MetaM (Array Expr) := do
  let e := e.cleanupAnnotations
  let inside (parts : Array Expr) : MetaM (Array Expr) := parts.flatMapM (unread reads nested)
  if let some (p, q) := e.arrow? then return ← inside #[p, q]
  unless e.isApp || e.isConst || e.isProj do return #[]
  if e.isAppOf ``OfNat.ofNat || e.isAppOf ``OfScientific.ofScientific then return #[]
  let operands : MetaM (Array Expr) := do
    let parameters := (← getFunInfoNArgs e.getAppFn e.getAppNumArgs).paramInfo
    inside ((e.getAppArgs.zip parameters).filter (·.2.isExplicit) |>.map (·.1))
  if isRead reads e then operands
  else if ← notM (isProp e) <&&> (isTypeFormer e <||> isProof e) then return #[]
  else if nested then return #[e] ++ (← operands) else return #[e]

/-- The terms in `e` that polynomial arithmetic takes for unknowns, apart from variables. -/
def unknownsIn (e : Expr) : MetaM (Array Expr) := return (← unread [] true e).toList.eraseDups.toArray

end Mathematica.Auto
