module
import Tests.Support
meta import Lean.Elab.Command

/-! Reflection, the wire and the faults of a call, through the C library and real kernels. -/

open Lean Meta Elab Mathematica

meta section

/-- Compares every field, without trusting the equality that the encoder shares by. -/
def identical (a b : Expr) : Bool := a.equal b && (repr a).pretty == (repr b).pretty

def throughKernel (terms : Array Expr) : MetaM (Array Expr) := do
  let back ← callOne { op := "eval", text := "LeanTerm[1]", args := #[.list (terms.map .term)] }
  let some returned := back.list? >>= (·.mapM MMExpr.term?) | throwError "not terms: {back}"
  return returned

def assertComeBack (terms : Array Expr) (same := identical) : MetaM Unit := do
  let returned ← throughKernel terms
  unless returned.size == terms.size do throwError "{terms.size} terms became {returned.size}"
  for sent in terms, got in returned do
    unless same sent got do throwError "{repr sent} came back as {repr got}"

def throughGo (term : Expr) : MetaM Expr := do
  let #[_, .app _ #[_, .term back]] ← call { op := "describe", args := #[.term term] } | throwError "no legend"
  return back

/-- What is left of `budget` after the tree of `e` is counted. -/
partial def spare : Nat → Expr → Nat
  | 0, _ => 0
  | budget + 1, .app a b | budget + 1, .lam _ a b _ | budget + 1, .forallE _ a b _ => spare (spare budget a) b
  | budget + 1, .letE _ a b c _ => spare (spare (spare budget a) b) c
  | budget + 1, .mdata _ e | budget + 1, .proj _ _ e => spare budget e
  | budget + 1, _ => budget

/-- The types of declarations from all over Lean's library, each applied to its value if that shows. -/
def declarations (count maxSize : Nat) : MetaM (Array Expr) := do
  let all := (← getEnv).constants.map₁.valuesArray
  let mut terms := #[]
  for i in [0:all.size] do
    if terms.size == count then return terms
    let info := all[i * 7919 % all.size]!
    let term := info.value?.elim info.type info.type.app
    if spare maxSize term > 0 then terms := terms.push term
  throwError "too few declarations"

def oddNames : Array Name := #[
  .anonymous, `x, `α₁, `x', `a.b.c, .str .anonymous "", .str `a "b.c", .num `a 7, .str `a "7", .num .anonymous (2 ^ 70),
  addMacroScope `Main `x 3, `_private.A.B ++ Name.num .anonymous 0 ++ `twice, Name.num `_private.A 0,
  .str .anonymous "𝔸\"\\n\n\x00 \\[Alpha] ]; Quit[]"]

/-- Every constructor of `Expr`, `Level` and `DataValue`. -/
def everyConstructor (use : Array Expr → MetaM Unit) : MetaM Unit :=
  withLocalDecl `α₁ .strictImplicit (mkConst ``Nat) fun x => do
    let u := Level.param `u
    let levels := [0, 3, u, u.succ, .max u 1, .imax 2 u.succ.succ, ← mkFreshLevelMVar]
    let data : Array DataValue :=
      #[.ofString "a", .ofBool true, .ofName `a, .ofNat 1, .ofInt 1, .ofInt (-1), .ofSyntax (mkIdent `a)]
    let binders := #[BinderInfo.default, .implicit, .strictImplicit, .instImplicit]
    use <| #[.bvar 5, x, ← mkFreshExprMVar (mkConst ``Nat), .const `f levels, .app x x, .proj ``Prod 1 x,
        .lit (.natVal (2 ^ 200)), .lit (.strVal "∀ 𝔸\r\n"), .letE `a x x (.bvar 0) true, .letE `a x x (.bvar 0) false]
      ++ levels.toArray.map .sort ++ data.map (fun value => .mdata ⟨[(`key, value)]⟩ x)
      ++ binders.map (.lam `a x x) ++ binders.map (.forallE `a x x)
      ++ oddNames.map (.const · []) ++ oddNames.map (.lam · x x .default)

def pick {α : Type} [Inhabited α] (items : Array α) : StateM StdGen α :=
  modifyGet fun seed => let (i, seed) := randNat seed 0 (items.size - 1); (items[i]!, seed)

def randomTerm (leaves : Array Expr) : Nat → StateM StdGen Expr
  | 0 => pick leaves
  | depth + 1 => do
    let (a, b, name) := (← randomTerm leaves depth, ← randomTerm leaves depth, ← pick oddNames)
    pick #[.app a b, .lam name a b .implicit, .forallE name a b .instImplicit, .letE name a b a false,
      .proj name depth a, .mdata ⟨[(name, .ofName name)]⟩ b]

end

set_option mathematica.kernel "mathics" in
run_meta everyConstructor assertComeBack

set_option mathematica.kernel "woxi"

run_meta everyConstructor fun leaves =>
  assertComeBack <| leaves ++ ((Array.range 60).mapM (randomTerm leaves <| · % 4) |>.run' (mkStdGen 1) |>.run)

-- A kernel reads about 30 kB of reflection a second, so it gets the smaller declarations.
run_meta
  let sample ← declarations 520 (maxSize := 45)
  for start in [0:sample.size:40] do assertComeBack (sample.extract start (start + 40)) Expr.equal

run_meta
  for term in ← declarations 300 (maxSize := 5000) do
    unless (← throughGo term).equal term do throwError "{term} changed"

-- An assigned metavariable travels as its value.
run_meta
  let f ← mkFreshExprMVar (← mkArrow (mkConst ``Nat) (mkConst ``Nat))
  f.mvarId!.assign (.lam `n (mkConst ``Nat) (.bvar 0) .default)
  unless (← throughKernel #[.app f (mkRawNatLit 1)]) == #[mkRawNatLit 1] do throwError "not instantiated"

-- Sharing and depth survive the trip to Go and back.
run_meta
  let grow (times : Nat) (step : Expr → Expr) := times.repeat step (mkConst `x)
  for term in [grow 60 fun e => mkApp2 (mkConst `add) e e, grow 10000 (.app (mkConst `f))] do
    unless (← throughGo term).hash == term.hash do throwError "changed"

/-- info: Sin[(1 + 2)]/2 -/
#guard_msgs in
run_meta logInfo <| ← MMExpr.describe <| .call "Times" #[.call "Rational" #[.int 1, .int 2],
  .call "Sin" #[.term (mkNatAdd (mkNatLit 1) (mkNatLit 2))]]

meta def ask (code : String) : MetaM Unit := do logInfo m!"{← callOne { op := "eval", text := code }}"

/-- info: List[-1267650600228229401496703205376, Rational[1, 3], "é", f[x][y]] -/
#guard_msgs in run_meta ask "{-2^100, 1/3, \"é\", f[x][y]}"

/-- info: "a\"]; Quit[]; \\ é𝔸\n" -/
#guard_msgs in run_meta ask (MMExpr.quote "a\"]; Quit[]; \\ é𝔸\n")

/--
info: hello
---
warning: Power::infy: Infinite expression 1/0 encountered.
---
info: DirectedInfinity[]
-/
#guard_msgs in run_meta ask "Print[\"hello\"]; 1/0"

/-- error: 1:2: this [ is never closed with ] -/
#guard_msgs in run_meta ask "f[1, "

/--
error: this needs a kernel, and the kernel is set to `none`: unset MMLINK_KERNEL and the option mathematica.kernel, and if you have no kernel, run `mmlink kernel install`
-/
#guard_msgs in set_option mathematica.kernel "none" in run_meta ask "1"

/--
error: timed out: the kernel gave no answer within 1s; allow more time with `set_option mathematica.timeout` or --timeout
-/
#guard_msgs in set_option mathematica.timeout 1 in run_meta ask "Pause[100]"

/-- error: mathematica.timeout is 0; set it to the seconds that a call may take -/
#guard_msgs in set_option mathematica.timeout 0 in run_meta ask "1"

/--
info: 2
---
trace: [mathematica] → 1 + 1
[mathematica] ← 2
-/
#guard_msgs in set_option trace.mathematica true in run_meta ask "1 + 1"

/-- error: "guess" is not an operation of the translation layer; mmlink.cddl lists them -/
#guard_msgs in run_meta discard <| call { op := "guess" }

-- The editor's interrupt frees a call that would otherwise outlast its test.
/-- info: cancelled -/
#guard_msgs in
run_meta
  let (id, interrupt) := (← Native.freshId, ← IO.CancelToken.new)
  let request := Cbor.map #[("version", .nat 1), ("op", .text "eval"), ("id", .nat id),
    ("text", .text "Pause[1000]"), ("kernel", .text "woxi")]
  interrupt.set
  let reply ← IO.ofExcept <| Cbor.decode (← Native.exchange id request.encode interrupt)
  logInfo <| (reply.get? "error" >>= (·.get? "kind") >>= Cbor.text?).getD "no error"
