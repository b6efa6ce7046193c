module

public import MMLink.Tactic.Antideriv
public import MMLink.Tactic.Auto.Terms
public import MMLink.Tactic.IdealMem
public import MMLink.Tactic.Integrate
public import MMLink.Tactic.LuDecomp
public import MMLink.Tactic.MatrixInv
public import MMLink.Tactic.Pratt
public import MMLink.Tactic.SolveOde
public import MMLink.Tactic.SolvePolys
public import MMLink.Tactic.SumClosedForm

/-! # The package's verified tactics, as methods of `mathematica`. Of two that fit alike, the earlier goes first. -/

public meta section

namespace Mathematica.Auto

open Lean Meta Elab Tactic
open Ring (Comparison)

/-- The real functions that calculus and the bounds know. -/
private def elementary : List Name := [`sqrt, `exp, `log, `logb, `pi, `sin, `cos, `tan, `cot, `arctan, `arcsin, `arccos, `sinh, `cosh, `tanh,
  `arsinh, `instPow].map (`Real ++ ·)

/-- What a sum is made of. -/
def summation : List Name := [`Finset.sum, ``List.sum]

private def analysis : List Name := [``HPow.hPow, `intervalIntegral, `MeasureTheory.MeasureSpace.volume] ++ elementary

private def derivatives : List Name := [`HasDerivAt, `deriv]

private def primes : List Name := [``IsPrime, `Nat.Prime]

private def triangular : List Name := [``is_lower_triangular, ``is_upper_triangular, `Matrix.BlockTriangular]

private def matrices : List Name := [`Matrix, `Matrix.det, ``Matrix.mul, ``is_permutation, ``identity_matrix] ++ triangular

private def matrixTerms : List Name := [``List.cons, ``List.nil, `DFunLike.coe, `Matrix.of, `Matrix.vecCons, `Matrix.vecEmpty, `IsUnit] ++ matrices

/-- `fit`, if the condition holds. -/
def Fit.when (fit : Fit) (condition : Bool) : Fit := if condition then fit else .unfit

private def relationOf (goal : Expr) : MetaM (Option Ring.Relation) := return (← Comparison.of? goal).map (·.relation)

private def isEquationWith (names : List Name) (goal : Expr) : MetaM Bool := do
  unless hasAny names goal do return false
  return (← relationOf goal) == some .eq

/-- The type of the first unknown, if the goal starts with `∃`. -/
private def unknown? (goal : Expr) : MetaM (Option Expr) := (goal.app2? ``Exists).mapM (whnfR ·.1)

/-- The comparisons among the hypotheses, under `∧`, `∨` and `¬` too. -/
private partial def comparisonsIn (prop : Expr) : MetaM (Array Comparison) := do
  if let some c ← Comparison.of? prop then return #[c]
  let plain ← Ring.unfoldSet prop
  if (← Read.finsetLaw? plain).isSome then return #[⟨.le, Nat.mkType, plain.appArg!, plain.appArg!⟩]
  if [``And, ``Or, ``Not].any plain.isAppOf then plain.getAppArgs.flatMapM comparisonsIn else return #[]

/-- The comparisons from which a contradiction might close `goal`: its own, and those of the hypotheses. -/
private def premises (goal : Expr) : MetaM (Array Comparison) := do
  if goal.isAppOf ``Or then return #[]
  let all ← ((← hypotheses).push goal).flatMapM comparisonsIn
  -- The search for an ordered ring takes as long as a small proof, so this only rules out the types that are plainly none.
  let has (operation : Name) (type : Expr) : MetaM Bool := Option.isSome <$> observing? (do synthInstance (← mkAppM operation #[type]))
  let types ← (all.map (·.type)).toList.eraseDups.filterM fun type => has ``LT type <&&> has ``Mul type
  return all.filter (types.contains ·.type)

private def hasEquation : MetaM Bool := return (← (← hypotheses).flatMapM comparisonsIn).any (·.relation == .eq)

/-- Whether `e` multiplies and divides by constants only. -/
private def isLinear (e : Expr) : Bool :=
  let varies (e : Expr) := e.hasFVar && e.nat?.isNone
  Option.isNone <| e.find? fun part => match_expr part with
    | HMul.hMul _ _ _ _ a b => varies a && varies b
    | HDiv.hDiv _ _ _ _ _ b => varies b
    | HPow.hPow _ _ _ _ a _ => varies a
    | _ => part.isAppOf ``Inv.inv || part.isAppOf `Real.sqrt

/-- Whether the goal has a sum, an integral, a derivative or a matrix of which no hypothesis speaks, so that algebra is of no use. -/
def isBeyondAlgebra (goal : Expr) : MetaM Bool := do
  let isSpecial := hasAny (`intervalIntegral :: summation ++ derivatives ++ matrices)
  unless isSpecial goal do return false
  return !(← hypotheses).any isSpecial

/-- Runs a checker that needs no certificate. -/
private def checking (script : CoreM Script) (complaint : String) (_ : Setting) : TacticM Script := do
  let script ← script
  try evalTactic script *> pure script catch _ => throwError complaint

@[mathematica_method] def Method.assumption : Method where
  name := "`assumption`"
  fit goal := return .when .cheap ((← hypotheses).contains goal)
  prove := checking `(tactic| assumption) "No hypothesis states it."

@[mathematica_method] def Method.identity : Method where
  name := "`ring_check`"
  fit goal := do
    let some c ← Comparison.of? goal | return .when .cheap goal.isTrue
    unless c.relation == .eq || !goal.hasFVar && !hasAny elementary goal do return .unfit
    if ← isBeyondAlgebra goal <||> Option.isNone <$> Ring.Signature.of? c.type then return .unfit
    return if ← hasEquation then .dear else .cheap
  prove := checking `(tactic| ring_check) "It does not hold by the ring laws alone."

@[mathematica_method] def Method.prime : Method where
  name := "`pratt`"
  reads := primes
  fit goal := return .when .cheap (primes.any (goal.not?.getD goal).isAppOf)
  prove _ := provePrimality

@[mathematica_method] def Method.matrixClaim : Method where
  name := "`matrix_check`"
  reads := matrixTerms
  fit goal := return .when .cheap (hasAny matrices goal && !goal.isAppOf ``Exists && (goal.isEq || !hasAny [`Matrix.det, `IsUnit] goal))
  prove := checking `(tactic| matrix_check) "It does not hold by computing the entries."

@[mathematica_method] def Method.inverse : Method where
  name := "`matrix_inv`"
  reads := matrixTerms
  fit goal := return .when .cheap (hasAny matrices goal && !hasAny triangular goal)
  prove _ := Matrix.invert none

@[mathematica_method] def Method.decomposition : Method where
  name := "`lu_decomp`"
  reads := matrixTerms
  fit goal := return .when .cheap (goal.isAppOf ``Exists && hasAny triangular goal)
  prove _ := Matrix.decompose none

@[mathematica_method] def Method.sum : Method where
  name := "`sum_closed_form`"
  reads := [``HPow.hPow, ``HDiv.hDiv, ``List.map, ``List.range, `Finset.univ, `Nat.factorial, `Nat.choose] ++ summation
  fit goal := Fit.when .cheap <$> isEquationWith summation goal
  prove s := Sum.prove s.suggest

@[mathematica_method] def Method.integral : Method where
  name := "`integrate`"
  reads := analysis
  fit goal := Fit.when .dear <$> isEquationWith [`intervalIntegral] goal
  prove _ := Calculus.closeIntegrals none

@[mathematica_method] def Method.derivative : Method where
  name := "`deriv_check`"
  reads := derivatives ++ analysis
  fit goal := return .when .cheap (derivatives.any (goal.eq?.elim goal (·.2.1)).isAppOf)
  prove _ := do Calculus.closeByChecker (← `(tactic| deriv_check)) (Deriv.check · none)

@[mathematica_method] def Method.values : Method where
  name := "`elementary_check`"
  reads := analysis
  fit goal := do
    unless goal.eq?.any (·.1 == Calculus.real) && hasAny elementary goal do return .unfit
    return .when .cheap !(← isBeyondAlgebra goal)
  prove _ := do Calculus.closeByChecker (← `(tactic| elementary_check)) Calculus.closeValues

@[mathematica_method] def Method.antiderivative : Method where
  name := "`antideriv`"
  reads := derivatives ++ analysis
  fit goal := return .when .cheap ((← unknown? goal).any (·.isArrow))
  prove s := Deriv.closeGoal s.suggest none

@[mathematica_method] def Method.initialValue : Method where
  name := "`solve_ode`"
  reads := derivatives ++ analysis
  fit goal := return .when .dear ((← unknown? goal).any (·.isArrow) && hasAny [`HasDerivAt] goal && hasAny [``And] goal && hasAny [``Eq] goal)
  prove _ := Calculus.closeProblem none

@[mathematica_method] def Method.system : Method where
  name := "`solve_polys`"
  fit goal := return .when .dear ((← unknown? goal).any (!·.isForall) && !hasAny matrices goal)
  prove s := Solution.closeGoal s.suggest none

@[mathematica_method] def Method.bound : Method where
  name := "`interval_bound`"
  reads := [`Int.floor, `Int.ceil, `Finset.sum, `Finset.prod] ++ analysis
  fit goal := do
    let claims ← comparisonsIn goal
    let isWhole (c : Comparison) := c.type.isConstOf ``Nat || c.type.isConstOf ``Int
    if hasAny [`Int.floor, `Int.ceil] goal then return .cheap
    if claims.isEmpty || claims.any fun c => c.relation == .eq || isWhole c then return .unfit
    return if !goal.hasFVar || hasAny (`intervalIntegral :: elementary.erase `Real.sqrt) goal then .cheap else .dear
  prove _ := Interval.prove #[]

@[mathematica_method] def Method.linear : Method where
  name := "`not_exists_of_linear_hyps`"
  fit goal := do
    if (← isBeyondAlgebra goal) || !goal.hasFVar && hasAny elementary goal then return .unfit
    let all ← premises goal
    return .when .cheap (!all.isEmpty && all.all fun c => isLinear c.lhs && isLinear c.rhs)
  prove _ := Farkas.prove #[] true

@[mathematica_method] def Method.ideal : Method where
  name := "`ideal_mem`"
  fit goal := do
    if ← isBeyondAlgebra goal then return .unfit
    match ← relationOf goal with
    | some .eq => Fit.when .cheap <$> (pure (hasAny [``HDiv.hDiv, ``Inv.inv] goal) <||> hasEquation)
    | some .ne => return .cheap
    | _ => Fit.when .cheap <$> (pure goal.isFalse <&&> hasEquation)
  prove s := Ideal.prove s.suggest

@[mathematica_method] def Method.squares : Method where
  name := "`sum_of_squares`"
  reads := [`Real.sqrt]
  fit goal := return .when .dear !(← premises goal).isEmpty
  prove _ := Squares.prove #[]

end Mathematica.Auto
