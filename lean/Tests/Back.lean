module
public import Tests.BackRules
public import Tests.StandIn

open Mathematica

section Core
variable (x y : Rat) (a b : Int) (n m : Nat) (p q : Prop)

/-! Results are the very terms that Lean makes of what a person would write. -/

#back "Power[Plus[-1, x], 2]" => (x - 1) ^ 2
#back "Times[Rational[1, 2], x]" => x / 2
#back "Times[Rational[3, 4], x]" => 3 * x / 4
#back "a^4 - a^3 b + a^2 b^2 - a b^3 + b^4" => a ^ 4 - a ^ 3 * b + a ^ 2 * b ^ 2 - a * b ^ 3 + b ^ 4
#back "(x - y) (x + y)" => (x - y) * (x + y)
#back "1 - x" => 1 - x
#back "-x" => -x
#back "x^-2" => 1 / x ^ 2
#back "x^(n + 1)" => x ^ (n + 1)
#back "x^a" => x ^ a
#back "n x + a" => n * x + a
#back "n^2 + 1" => n ^ 2 + 1
#back "Max[x, 0] + Min[1, y]" => max x 0 + min 1 y
#back "x - 2.5" => x - 2.5
#back "1.5*^80" => (15e79 : Rat)
#back "0.33333333333333333333333333`26" => (0.33333333333333333333333333 : Rat)
#back "-340282366920938463463374607431768211457" => (-340282366920938463463374607431768211457 : Int)
#back "Rational[-7, 3]" => (-7 / 3 : Rat)
#back "\"é\\n\"" => "é\n"

/-! Numerals take the expected type. -/

#back "2" : Rat => 2
#back "2 - 3^2" : Fin 5 => 2 - 3 ^ 2
#back "2.5" : Float => 2.5
#back "n/2" : Rat => n / 2
#back "n (n + 1)/2" : Nat => n * (n + 1) / 2
#back "n^2 - 2 n + 1" : Nat => n ^ 2 + 1 - 2 * n
#back "Max[0, n - m]" : Nat => n - m
#back "True" : Bool => true

/-! With none expected, the type is the narrowest that keeps the meaning. -/

#back "n - 1" => (n - 1 : Int)
#back "a/2" => (a / 2 : Rat)
#back "n - m + m == n" => (n - m + m : Int) = n
#back "2^(n - 1)" => (2 : Rat) ^ (n - 1 : Int)
#back "Quotient[n, 2] + Mod[n, m]" => n / 2 + n % m
#back "Mod[a, 2]" => a % 2
#back "Divisible[a, n]" => (n : Int) ∣ a
#back "Quotient[a, b]" => Int.fdiv a b
#back "{GCD[n, 4], GCD[a, 4]}" => [Nat.gcd n 4, Int.gcd a 4]
#back "Abs[a]" : Nat => Int.natAbs a

/--
error: 1/2 is not a Lean term of type `ℤ`:
the result has a fraction, which division in `ℤ` would round. Use a type such as `Rat`, or put the result over one denominator with `Together`
-/
#guard_msgs in #back "Rational[1, 2]" : Int => 0

/-! Logic, lists and binders -/

#back "0 < x <= 1 || !p" => 0 < x ∧ x ≤ 1 ∨ ¬p
#back "Implies[p, Equivalent[q, x != y]]" => p → (q ↔ x ≠ y)
#back "Piecewise[{{x, x > 0}}]" => if x > 0 then x else 0
#back "{1, -1, 1/2}" => ([1, -1, 1 / 2] : List Rat)
#back "{{1, 2}, {}, {a}}" => [[1, 2], [], [a]]
#back "{n, \"s\"}" => (n, "s")
#back "{1, 2}" : Array Int => #[1, 2]
#back "{1, 2, p}" : Int × Rat × Prop => (1, 2, p)
#back "{1, 2} == {x, y}" => [1, 2] = [x, y]
#back "Function[t, t + x]" => fun t => t + x
#back "Function[{x, y}, x - y]" : Int → Int → Int => fun x y => x - y
#back "#2 + x #1 &" : Rat → Rat → Rat => fun s t => x * s + t
#back "Function[x, # + x] &" : Int → Int → Int => fun s t => s + t
#back "ForAll[{s, t}, Element[{s, t}, Integers] && s > 0, s + t > t]" => ∀ s t : Int, s > 0 → s + t > t
#back "Exists[t, t^2 == x]" => ∃ t : Rat, t ^ 2 = x
#back "Element[x, Integers]" => ∃ k : Int, x = k

/-! Rules from another module, code and equations alike, newest first -/

#back "Answer + 1" => answer + 1
#back "Pair[x, n + 1]" => (x, n + 1)
#back "Pair[n]" => (n, n)
#back "Pair[0, 0]" => "origin"
#back "Let[t, x + 1, Function[u, t u]]" : Rat → Rat => let t := x + 1; fun u => t * u
#back "Function[u, Pair[u, u]]" : Int → Int × Int => fun u => (u, u)
#back "Twice[Function[t, t + 1]][n]" => (fun t : Nat => t + 1) ((fun t : Nat => t + 1) n)

/--
error: no rule translates Pair[x, y, 1] to Lean. To add one, write in Lean
  mathematica_rule yourConstant => "Pair"
or in a file of rules
  PreForm[Pair[x1_, x2_, x3_]] := PreApp[PreConst["yourConstant"], PreForm[x1], PreForm[x2], PreForm[x3]]
The rule `pairRule` failed: a pair has two parts
-/
#guard_msgs in #back "Pair[x, y, 1]" => 0

/--
error: no rule translates Catalan to Lean. To add one, write in Lean
  mathematica_rule yourConstant => "Catalan"
or in a file of rules
  PreForm[Catalan] := PreConst["yourConstant"]
-/
#guard_msgs in #back "x + Catalan" => 0

@[mathematica_keyed "Pair"]
public meta def swapRule : KeyedRule := fun env args => do
  let #[first@(.int _), second] := args | throwError "not a number"
  ``(($(← pexprOfMMExpr second env), $(← pexprOfMMExpr first env)))

#back "Pair[0, 0]" => (0, 0)
#back "Pair[1, x]" => (x, 1)
#back "Pair[x, 1]" => (x, 1)

def hidden (k : Nat) : Nat := k
#rules "PreForm[Hidden] := PreConst[\"hidden\"]"
#back "Hidden[2]" => hidden 2

/-- error: "Pair[x_]" is not the name of a Mathematica symbol -/
#guard_msgs in @[mathematica_keyed "Pair[x_]"] public meta def badKey : KeyedRule := swapRule

/-- error: `badType` must be declared with the type `SymbolRule` -/
#guard_msgs in @[mathematica_symbol "Bad"] public meta def badType : KeyedRule := swapRule

/--
error: the result needs `riemannZeta`, which is not declared here. Import it, or give the Mathematica symbol another meaning with `mathematica_rule`
-/
#guard_msgs in #back "Zeta[x]" => 0

end Core

/-! Mathlib's names -/

section Library
variable (x y z a b c : ℝ) (w : ℂ) (i k n : ℕ) (p q r : Prop) [Decidable p] (f : ℝ → ℝ) (g : ℝ → Prop)

instance : DecidableLT ℝ := fun a b => inferInstanceAs (Decidable (a.val < b.val))
deriving instance DecidableEq for Real
instance : Preorder ℤ := {}
instance : LocallyFiniteOrder ℤ := ⟨fun _ _ => ⟨[]⟩, fun _ _ => ⟨[]⟩⟩
opaque iteratedDeriv (n : ℕ) (f : ℝ → ℝ) : ℝ → ℝ

#back "Sin[x]^2 + Cos[n/2]" => Real.sin x ^ 2 + Real.cos (n / 2)
#back "Sin[Cos[w]] + x" => Complex.sin (Complex.cos w) + x
#back "Exp[I Pi]" => Complex.exp (Complex.I * Real.pi)
#back "{Abs[x], Abs[w]}" => [|x|, ‖w‖]
#back "n^(1/2)" => √n
#back "n^(1/3)" => (n : ℝ) ^ (1 / 3 : ℝ)
#back "w^(1/3)" => w ^ (1 / 3 : ℂ)
#back "Sum[1/j, {j, 1, n}]" : ℝ => ∑ j ∈ Finset.Icc 1 n, 1 / (j : ℝ)
#back "x Sum[x^j, {j, 0, n - 1}]" => x * (∑ j ∈ Finset.range n, x ^ j)
#back "Product[n + j, {j, n}] == n!" => (∏ j ∈ Finset.Icc 1 n, (n + j)) = Nat.factorial n
#back "Integrate[x t, {t, 0, x}]" => ∫ t in 0..x, x * t
#back "D[t^2, t] /. t -> x" => deriv (fun t : ℝ => t ^ 2) x
#back "{{1, x}, {0, 1}}" : Matrix (Fin 2) (Fin 2) ℝ => !![1, x; 0, 1]
#back "{1, x}" : Fin 2 → ℝ => ![1, x]
#back "Transpose[{{x, 1}}]" => Matrix.transpose !![x, 1]
#back "{{x, 1}, {0, 1}} . {{1, y}, {0, 1}}" => !![x, 1; 0, 1] * !![1, y; 0, 1]

#sources "../../testdata/backward/arithmetic.txt"
#sources "../../testdata/backward/binders.txt"
#sources "../../testdata/backward/library.txt"
#sources "../../testdata/backward/logic.txt"

end Library

/-! Lean's own terms come back identical, and one that was taken out of a binder goes back in. -/

open Lean Meta Elab Term in
run_elab
  let term ← elabTermAndSynthesize (← `(∀ k : ℕ, ∃ j : ℕ, k.succ.log2 ≤ j ∧ (k.repr.length = j))) none
  unless (← exprOfMMExpr (.term term)) == term do throwError "changed"
  let opaqueTerm ← elabTermAndSynthesize (← `(fun k : ℕ => k.log2)) none
  let got ← exprOfMMExpr (.call "Function" #[.sym "j", .call "Plus" #[.int 1, .app (.term opaqueTerm) #[.sym "j"]]])
  expectSame got (← `(fun j : ℕ => j.log2 + 1)) none

/-! Size -/

open Lean Elab Term in
meta def doubled (head : String) : TermElabM Expr :=
  exprOfMMExpr <| (60).fold (init := .term (mkIntLit 1)) fun _ _ e => .call head #[e, e]

run_elab unless (← (← doubled "Plus").numObjs) < 500 do throwError "the sharing is lost"

/-- error: the result is too large for Lean: with its sharing undone it has over 200000 terms -/
#guard_msgs in run_elab discard (doubled "List")

-- A tenth of the default allowance, which Lean's own elaborator would be far past.
set_option maxHeartbeats 20000 in
run_elab
  let monomial (i : Nat) : MMExpr := .call "Times" #[.int (i - 500), .call "Power" #[.term (Lean.mkIntLit 2), .int i]]
  discard <| exprOfMMExpr (.call "Plus" ((Array.range 1000).map monomial))
