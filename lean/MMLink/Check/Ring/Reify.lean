module

public import MMLink.Check.Ring.Term
public meta import Lean.Meta.AppBuilder
public meta import Lean.Meta.Tactic.AuxLemma

/-!
# Reading Lean terms as ring terms

`reify` turns terms into `Term`s over one table of atoms. The `Term.denote` of each result, in
`context`, is definitionally the term that was read, so no proof is built on the way.
-/

public meta section

namespace Mathematica.Ring

open Lean Meta

/-- A type with its `Lean.Grind.CommRing` instance. -/
structure Carrier where
  type : Expr
  level : Level
  commRing : Expr
  /-- The `Field` and `IsCharP _ 0` instances, if it has both. -/
  field? : Option (Expr × Expr)

/-- Finds the ring structure of a type. -/
def Carrier.of? (type : Expr) : MetaM (Option Carrier) := do
  let some level := (← instantiateLevelMVars (← getLevel type)).normalize.dec | return none
  let app (name : Name) (args : Array Expr) := mkAppN (mkApp (mkConst name [level]) type) args
  if let some field ← synthInstance? (app ``Grind.Field #[]) then
    let commRing := app ``Grind.Field.toCommRing #[field]
    let semiring := app ``Grind.Ring.toSemiring #[app ``Grind.CommRing.toRing #[commRing]]
    let charZero? ← synthInstance? (app ``Grind.IsCharP #[semiring, mkNatLit 0])
    return some { type, level, commRing, field? := charZero?.map (field, ·) }
  let some commRing ← synthInstance? (app ``Grind.CommRing #[]) | return none
  return some { type, level, commRing, field? := none }

/-- Applies a constant to the type, and then to `args`. -/
def Carrier.app (carrier : Carrier) (name : Name) (args : Array Expr) : Expr :=
  mkAppN (mkApp (mkConst name [carrier.level]) carrier.type) args

/-- The `divides` argument of `Context` and `Term.sign?`. -/
def Carrier.divides (carrier : Carrier) : Expr := toExpr carrier.field?.isSome

/-- The ring's own instance for an operator, as `Term.denote` uses it. -/
private def Carrier.instance? (c : Carrier) (operator : Name) : Option Expr :=
  let ring := c.app ``Grind.CommRing.toRing #[c.commRing]
  let semiring := c.app ``Grind.Ring.toSemiring #[ring]
  match operator with
  | ``HAdd.hAdd => c.app ``instHAdd #[c.app ``Grind.Semiring.toAdd #[semiring]]
  | ``HMul.hMul => c.app ``instHMul #[c.app ``Grind.Semiring.toMul #[semiring]]
  | ``HSub.hSub => c.app ``instHSub #[c.app ``Grind.Ring.toSub #[ring]]
  | ``Neg.neg => c.app ``Grind.Ring.toNeg #[ring]
  | ``HPow.hPow => c.app ``Grind.Semiring.npow #[semiring]
  | ``OfNat.ofNat => c.app ``Grind.Semiring.ofNat #[semiring]
  | ``Nat.cast => c.app ``Grind.Semiring.natCast #[semiring]
  | ``Int.cast => c.app ``Grind.Ring.intCast #[ring]
  | ``HDiv.hDiv => c.field?.map fun (field, _) => c.app ``instHDiv #[c.app ``Grind.Field.toDiv #[field]]
  | ``Inv.inv => c.field?.map fun (field, _) => c.app ``Grind.Field.toInv #[field]
  | _ => none

/-- What `reify` has seen so far. -/
structure Table where
  atoms : Array Expr := #[]
  terms : Std.HashMap Expr Expr := {}
  /-- Whether each instance met is the ring's own. -/
  instances : Std.HashMap Expr Bool := {}

/-- Reads any number of terms of one ring. -/
abbrev ReifyM := ReaderT Carrier (StateRefT Table MetaM)

/-- Runs with an empty table of atoms. -/
def ReifyM.run {α : Type} (action : ReifyM α) (carrier : Carrier) : MetaM α :=
  (action carrier).run' {}

/-- Whether `inst` is the ring's own instance for `operator`. A numeral's takes its value in `args`. -/
def isOwn (operator : Name) (inst : Expr) (args : Array Expr := #[]) : ReifyM Bool := do
  if let some known := (← get).instances[inst]? then return known
  let some own := (← read).instance? operator | return false
  let own := mkAppN own args
  let same ← withNewMCtxDepth <| withDefault <|
    isDefEq (← inferType inst) (← inferType own) <&&> isDefEq inst own
  modify fun table => { table with instances := table.instances.insert inst same }
  return same

private def atom (e : Expr) : ReifyM Expr := do
  let atoms := (← get).atoms
  let same (other : Expr) : MetaM Bool :=
    pure (other.getAppFn == e.getAppFn) <&&>
      withNewMCtxDepth (withReducibleAndInstances (isDefEq other e))
  let known? ← if e.isFVar then pure none else (atoms.findIdxM? same : MetaM _)
  if known?.isNone then modify fun table => { table with atoms := table.atoms.push e }
  return mkApp (mkConst ``Term.atom) (mkRawNatLit (known?.getD atoms.size))

/-- The value of a `Term` without atoms. -/
partial def constant? (term : Expr) : Option Rat :=
  match_expr term with
  | Term.num n => n.rawNatLit?.map fun n : Nat => n
  | Term.add a b => return (← constant? a) + (← constant? b)
  | Term.sub a b => return (← constant? a) - (← constant? b)
  | Term.mul a b => return (← constant? a) * (← constant? b)
  | Term.div a b => return (← constant? a) / (← constant? b)
  | Term.neg a => return -(← constant? a)
  | Term.inv a => return (← constant? a)⁻¹
  | Term.pow a k => return (← constant? a) ^ (← k.rawNatLit?)
  | _ => none

/-- The value of an exponent that is written with numerals alone. -/
def exponent? (e : Expr) : MetaM (Option Nat) := do
  if let some k := e.nat? then return k
  if e.hasFVar || e.hasMVar then return none
  return (← withReducibleAndInstances (whnf e)).rawNatLit?

/-- Reads an element of the ring as a `Term`. Whatever is not built from numerals, `+`, `-`, `*`,
numeral powers and division by nonzero numerals is an atom. -/
partial def reify (e : Expr) : ReifyM Expr := do
  if let some term := (← get).terms[e]? then return term
  let term ← match e with
    | .mdata _ inner => reify inner
    | _ => do (← operation?).getDM (atom e)
  modify fun table => { table with terms := table.terms.insert e term }
  return term
where
  operation? : ReifyM (Option Expr) :=
    match_expr e with
    | HAdd.hAdd _ _ _ inst a b => binary ``HAdd.hAdd inst ``Term.add a b
    | HMul.hMul _ _ _ inst a b => binary ``HMul.hMul inst ``Term.mul a b
    | HSub.hSub _ _ _ inst a b => binary ``HSub.hSub inst ``Term.sub a b
    | HPow.hPow _ _ _ inst a k => do
      unless ← isOwn ``HPow.hPow inst do return none
      let some k ← exponent? k | return none
      return mkApp2 (mkConst ``Term.pow) (← reify a) (mkRawNatLit k)
    | Neg.neg _ inst a => do
      unless ← isOwn ``Neg.neg inst do return none
      return mkApp (mkConst ``Term.neg) (← reify a)
    | OfNat.ofNat _ n inst => do
      let some n := n.rawNatLit? <|> n.nat? | return none
      unless ← isOwn ``OfNat.ofNat inst #[mkRawNatLit n] do return none
      return mkApp (mkConst ``Term.num) (mkRawNatLit n)
    | HDiv.hDiv _ _ _ inst a b => do
      unless ← isOwn ``HDiv.hDiv inst <&&> isDivisor b do return none
      return mkApp2 (mkConst ``Term.div) (← reify a) (← reify b)
    | Inv.inv _ inst a => do
      unless ← isOwn ``Inv.inv inst <&&> isDivisor a do return none
      return mkApp (mkConst ``Term.inv) (← reify a)
    | _ => return none
  binary (operator : Name) (inst : Expr) (constructor : Name) (a b : Expr) : ReifyM (Option Expr) := do
    unless ← isOwn operator inst do return none
    return mkApp2 (mkConst constructor) (← reify a) (← reify b)
  isDivisor (b : Expr) : ReifyM Bool := do
    let before ← get
    let nonzero := (constant? (← reify b)).any (· != 0)
    unless nonzero do set before
    return nonzero

/-- The `Context` for all the terms read so far. -/
def context : ReifyM Expr := do
  let c ← read
  let atoms := (← get).atoms.foldr (fun x rest => c.app ``List.cons #[x, rest]) (c.app ``List.nil #[])
  return match c.field? with
    | some (field, charZero) => c.app ``Context.ofField #[field, charZero, atoms]
    | none => c.app ``Context.ofRing #[c.commRing, atoms]

/-- Proves a closed equation by having Lean's kernel evaluate it, once. -/
def evaluates? (equation : Expr) : MetaM (Option Expr) := do
  let some (_, _, value) := equation.eq? | throwError "not an equation:{indentExpr equation}"
  let proof ← mkEqRefl value
  -- From Lean 4.33 `maxRecDepth` limits the kernel too, which recurses once for each monomial.
  let settings (o : Options) := (o.setBool `Elab.async false).set `maxRecDepth (max (maxRecDepth.get o) 65536)
  try
    return some <| mkConst (← withOptions settings (mkAuxLemma [] equation proof))
  catch failure =>
    -- Running out of time or stack does not show that the equation is false.
    match Kernel.isDefEq (← getEnv) {} equation (← inferType proof) with
    | .ok false => return none
    | _ => throw failure

/-- Applies a soundness theorem that takes a `Context`, then `args`, then an equation for the kernel
to evaluate. The result is `none` if that equation is false. -/
partial def certify? (soundness : Name) (args : Array Expr) : ReifyM (Option Expr) := do
  let c ← read
  complete (c.app soundness #[c.commRing, c.divides, ← context]) args.toList
where
  complete (proof : Expr) (args : List Expr) : MetaM (Option Expr) := do
    let .forallE _ domain _ binder ← inferType proof | throwError "`{soundness}` asks for no check"
    match binder, args with
    | .instImplicit, _ => complete (mkApp proof (← synthInstance domain)) args
    | _, arg :: rest => complete (mkApp proof arg) rest
    | _, [] => return (← evaluates? domain).map (mkApp proof)

end Mathematica.Ring
