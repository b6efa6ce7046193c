module
public meta import Lean.Meta.InferType

/-! # Telling two terms apart by their exact values at several points -/

public meta section

namespace Mathematica.Back
open Lean Meta

/-- Evaluation at one point, given by a number. It remembers the value that it gave to each variable. -/
private abbrev SampleM := ReaderT Nat <| StateT (Array (Expr × Rat)) (OptionT MetaM)

/-- Values far apart and of both signs, so that a pole or a coincidence is not to be expected. -/
private def valueOfVariable (x : Expr) : SampleM Rat := do
  if let some (_, value) := (← get).find? (·.1 == x) then return value
  let size : Int := 1009 * (← read) + 101 * ((← get).size + 1) ^ 3
  let value := if (← read) % 2 == 1 && !(← inferType x).isConstOf ``Nat then -size else size
  modify (·.push (x, value))
  return value

private partial def valueOf (e : Expr) : SampleM Rat := do
  let e := e.consumeMData
  if let some n := e.nat? <|> e.rawNatLit? then return n
  if e.getAppFn.isFVar then
    -- One function among the many that an unknown one may be.
    return ← e.getAppArgs.foldlM (init := ← valueOfVariable e.getAppFn) fun value arg =>
      return value + (value + (← valueOf arg)) ^ 2
  match_expr e with
  | HAdd.hAdd _ _ _ _ a b => return (← valueOf a) + (← valueOf b)
  | HMul.hMul _ _ _ _ a b => return (← valueOf a) * (← valueOf b)
  | Neg.neg _ _ a => return -(← valueOf a)
  | HSub.hSub type _ _ _ a b =>
    let difference := (← valueOf a) - (← valueOf b)
    return if type.isConstOf ``Nat && difference < 0 then 0 else difference
  | HDiv.hDiv type _ _ _ a b =>
    let (a, b) := (← valueOf a, ← valueOf b)
    if b == 0 then failure
    return if type.isConstOf ``Nat || type.isConstOf ``Int then ((a.num / b.num : Int) : Rat) else a / b
  | Inv.inv _ _ a =>
    let a ← valueOf a
    if a == 0 then failure else return a⁻¹
  | HPow.hPow _ _ _ _ a n =>
    let some n := n.nat?.filter (· ≤ 1000) | failure
    return (← valueOf a) ^ n
  | Nat.cast _ _ a => valueOf a
  | Int.cast _ _ a => valueOf a
  | _ => failure

/--
Shows that `a` and `b` are different rational functions, if they differ at each of some points.
Where they agree at one, they may be equal under a hypothesis, and that is for a proof to settle.
-/
def tellApart? (a b : Expr) : MetaM (Option MessageData) := OptionT.run do
  let differenceAt (point : Nat) : OptionT MetaM MessageData := do
    let ((left, right), variables) ← ((Prod.mk <$> valueOf a <*> valueOf b).run point).run #[]
    guard (left != right)
    let values := variables.toList.map fun (x, value) => m!"{x} = {value}"
    let isPlain := !(← variables.anyM fun (x, _) => return (← inferType x).isForall)
    if !isPlain then return m!"they are different functions"
    return (if values.isEmpty then m!"" else m!"at {MessageData.joinSep values ", "} ") ++ m!"they are {left} and {right}"
  differenceAt 0 <* differenceAt 1 <* differenceAt 2

end Mathematica.Back
