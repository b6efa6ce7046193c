module
public import MMLink.Check.Farkas
public meta import Lean.Elab.Tactic.ElabTerm

/-!
Replaying a Farkas certificate for 40 dense hypotheses in 20 variables, against `grind`.
Run it with `./build.sh lean`. `grind` may take many minutes, so it comes last.
-/

open Lean Meta Elab Tactic in
/-- Reports how long a tactic takes, with the kernel's check of its proof. -/
elab "timed " tactic:tactic : tactic => withMainContext do
  let goal ← getMainGoal
  let locals ← (← getLCtx).getFVars.filterM fun x => return !(← x.fvarId!.getDecl).isAuxDecl
  let start ← IO.monoMsNow
  evalTactic tactic
  let proof ← mkLambdaFVars locals (← instantiateMVars (.mvar goal))
  discard <| mkAuxLemma [] (← inferType proof) proof
  logInfo m!"{(← IO.monoMsNow) - start} ms"

set_option Elab.async false

variable (a b c d e f g i j k l m n o p q r s t u : Rat)
  (h1 : -5*a - 7*b - 1*c - 6*d + 7*e + 6*f + 7*g + 4*i - 3*j - 6*k + 7*l - 9*m + 4*n + 5*o - 9*p + 6*q - 1*r - 2*s - 6*t + 2*u ≤ 2)
  (h2 : -9*a - 9*b - 9*c + 9*d - 9*e + 4*f - 3*g + 5*i - 9*j + 8*k - 2*l + 6*m + 7*n + 9*o - 2*p + 3*q - 2*r - 2*s + 6*t + 1*u ≤ 19)
  (h3 : -9*a + 5*b + 9*c - 6*d - 4*e + 1*f - 6*g + 2*i + 8*j + 5*k + 8*l - 3*m + 1*n + 1*o + 7*p + 8*q + 4*r - 8*s + 7*t - 2*u ≤ 19)
  (h4 : 4*a + 5*b - 4*c + 3*d + 9*e + 3*f - 7*g + 6*i + 8*j - 6*k - 4*l + 8*m + 4*n + 3*o + 7*p - 9*q + 7*r - 8*s + 1*t + 4*u ≤ 6)
  (h5 : -4*a - 4*b + 8*c - 2*d - 9*e - 3*f + 9*g + 9*i - 2*j + 4*k + 8*l + 3*m + 3*n + 6*o - 1*p + 9*q - 9*r + 4*s + 8*t - 5*u ≤ 12)
  (h6 : 8*a + 9*b - 3*c + 5*d - 8*e + 7*f + 3*g + 9*i - 3*j + 8*k + 5*l + 7*m + 3*n + 5*o + 3*p - 9*q + 9*r + 9*s + 2*t + 6*u ≤ 14)
  (h7 : -9*a - 2*b - 4*c + 9*d - 4*e - 7*f + 9*g - 1*i - 8*j - 7*k - 7*l - 9*m + 6*n - 9*o - 1*p - 2*q - 1*r - 6*s - 4*t + 3*u ≤ 20)
  (h8 : 1*a - 7*b - 4*c - 4*d - 1*e + 8*f - 4*g - 1*i + 1*j + 6*k + 2*l + 7*m + 7*n - 6*o - 9*p + 1*q + 4*r + 2*s + 5*t - 3*u ≤ 18)
  (h9 : -1*a - 6*b - 1*c + 8*d - 3*e + 5*f - 9*g - 2*i - 9*j + 4*k - 5*l - 8*m - 4*n + 6*o + 8*p + 5*q + 9*r - 2*s + 8*t + 6*u ≤ 17)
  (h10 : -2*a + 8*b - 9*c + 4*d + 2*e + 5*f - 8*g + 1*i - 5*j - 3*k - 8*l + 1*m - 7*n - 7*o + 1*p + 1*q - 4*r + 5*s - 1*t - 5*u ≤ 2)
  (h11 : -9*a + 9*b - 8*c - 3*d + 6*e - 4*f + 8*g - 8*i + 4*j - 3*k + 3*l - 6*m - 3*n + 5*o - 3*p + 7*q - 6*r + 4*s + 1*t + 8*u ≤ 12)
  (h12 : 7*a - 9*b + 2*c + 4*d + 1*e - 9*f - 4*g - 3*i + 2*j - 5*k + 2*l + 5*m - 3*n - 1*o - 6*p + 4*q + 9*r + 3*s + 9*t + 7*u ≤ 18)
  (h13 : 9*a - 2*b - 7*c - 8*d - 7*e - 5*f - 4*g - 4*i + 9*j - 3*k - 1*l + 2*m + 8*n - 1*o + 3*p + 2*q + 2*r - 6*s + 1*t - 2*u ≤ 14)
  (h14 : 7*a - 5*b + 9*c - 6*d + 2*e - 8*f + 5*g - 7*i + 4*j - 5*k - 5*l + 2*m - 6*n + 4*o - 7*p + 9*q - 2*r - 7*s - 1*t + 3*u ≤ 18)
  (h15 : 1*a + 9*b - 6*c + 6*d - 1*e - 6*f - 8*g + 1*i - 9*j - 9*k - 7*l + 5*m - 6*n - 8*o - 3*p - 2*q + 5*r - 4*s - 6*t + 6*u ≤ 7)
  (h16 : -4*a - 2*b - 4*c - 6*d + 5*e + 4*f + 9*g + 1*i + 9*j - 1*k + 7*l + 2*m - 6*n - 3*o + 2*p - 8*q - 9*r - 9*s + 1*t + 2*u ≤ 18)
  (h17 : 6*a + 4*b + 2*c + 4*d - 7*e - 7*f + 2*g + 6*i - 6*j - 1*k - 3*l + 9*m + 7*n + 3*o - 1*p - 4*q + 9*r - 3*s + 1*t - 3*u ≤ 14)
  (h18 : -2*a + 3*b - 7*c - 1*d - 7*e + 6*f - 7*g + 2*i - 2*j + 4*k + 1*l - 8*m + 2*n - 4*o + 2*p + 1*q - 2*r + 2*s - 6*t + 9*u ≤ 3)
  (h19 : -7*a - 2*b - 2*c - 9*d - 2*e + 4*f - 7*g - 1*i + 9*j - 7*k - 7*l - 9*m - 9*n + 1*o + 3*p + 7*q + 7*r - 5*s - 6*t + 8*u ≤ 9)
  (h20 : 2*a - 7*b + 8*c - 4*d - 4*e - 5*f - 5*g + 2*i + 1*j - 6*k + 8*l + 1*m - 5*n - 3*o - 5*p + 9*q - 8*r + 2*s + 9*t - 3*u ≤ 20)
  (h21 : -4*a + 1*b + 5*c + 9*d - 4*e - 8*f - 2*g - 1*i - 7*j + 6*k + 5*l + 9*m - 1*n + 9*o + 6*p + 9*q + 6*r - 9*s + 4*t + 2*u ≤ 3)
  (h22 : -4*a - 1*b + 7*c - 9*d + 5*e - 9*f - 8*g + 3*i - 5*j - 5*k - 5*l - 1*m - 1*n + 4*o + 4*p - 4*q - 7*r - 2*s + 7*t - 9*u ≤ 9)
  (h23 : -4*a + 8*b + 2*c + 8*d + 6*e - 2*f - 2*g + 2*i + 7*j + 7*k - 2*l + 5*m + 2*n + 9*o - 1*p - 2*q - 8*r - 7*s + 8*t + 3*u ≤ 6)
  (h24 : -4*a + 8*b - 3*c + 1*d + 1*e + 1*f + 9*g + 3*i - 4*j + 6*k - 7*l - 6*m + 8*n + 4*o - 4*p - 5*q - 1*r + 5*s - 3*t - 8*u ≤ 4)
  (h25 : 7*a + 4*b + 3*c + 4*d + 8*e - 4*f + 9*g - 8*i + 8*j - 7*k - 1*l - 6*m - 1*n - 7*o - 5*p - 7*q + 6*r - 2*s + 4*t + 5*u ≤ 5)
  (h26 : 4*a - 4*b + 2*c + 6*d - 5*e + 7*f - 3*g - 6*i + 5*j + 9*k + 5*l - 6*m + 1*n - 1*o - 2*p + 4*q + 9*r - 9*s - 3*t + 8*u ≤ 2)
  (h27 : 6*a - 9*b - 9*c - 2*d - 1*e - 3*f - 4*g + 1*i - 5*j + 9*k - 3*l - 1*m + 1*n - 1*o + 6*p - 4*q + 9*r + 3*s + 7*t + 5*u ≤ 7)
  (h28 : -6*a - 3*b + 4*c - 3*d + 1*e - 6*f - 9*g - 6*i - 9*j + 9*k + 1*l - 5*m - 7*n + 8*o + 3*p + 1*q + 5*r + 8*s + 3*t + 8*u ≤ 14)
  (h29 : 2*a - 9*b - 6*c + 6*d + 6*e + 3*f + 1*g + 9*i + 4*j + 2*k + 7*l - 6*m + 4*n + 4*o - 3*p + 9*q - 9*r - 1*s + 8*t - 3*u ≤ 2)
  (h30 : 6*a + 8*b + 5*c + 1*d - 4*e + 6*f + 8*g - 3*i + 3*j + 8*k - 9*l + 4*m + 5*n + 4*o + 2*p - 7*q + 7*r - 2*s + 1*t - 9*u ≤ 2)
  (h31 : 5*a - 5*b + 4*c - 1*d - 4*e - 7*f - 9*g + 3*i - 1*j + 5*k + 9*l + 1*m - 5*n + 6*o - 1*p + 7*q - 4*r + 6*s + 8*t - 8*u ≤ 3)
  (h32 : -1*a + 8*b - 6*c + 5*d - 7*e + 3*f - 7*g + 6*i - 9*j - 4*k + 8*l - 4*m - 7*n + 4*o - 1*p + 1*q - 3*r + 8*s - 3*t - 2*u ≤ 17)
  (h33 : 2*a - 1*b - 7*c - 7*d + 8*e + 3*f + 6*g + 8*i + 9*j - 8*k - 4*l + 1*m + 9*n - 1*o + 3*p - 2*q + 4*r + 9*s + 4*t - 4*u ≤ 16)
  (h34 : 7*a - 1*b + 2*c - 2*d - 1*e - 2*f - 9*g + 4*i + 2*j + 5*k - 2*l - 1*m - 3*n - 7*o - 4*p + 6*q - 5*r - 1*s + 6*t + 8*u ≤ 17)
  (h35 : -4*a - 5*b - 5*c + 6*d + 3*e + 1*f + 4*g - 2*i - 6*j - 3*k + 1*l - 7*m - 6*n - 2*o + 4*p + 2*q + 7*r - 6*s - 4*t - 8*u ≤ 12)
  (h36 : -8*a - 9*b - 3*c - 8*d + 7*e + 8*f + 6*g + 2*i - 1*j - 6*k - 4*l - 6*m - 2*n + 4*o - 2*p + 7*q + 6*r + 4*s - 4*t - 2*u ≤ 4)
  (h37 : -2*a + 1*b + 6*c + 9*d + 4*e - 3*f + 6*g - 1*i + 2*j + 7*k - 6*l - 3*m - 7*n - 8*o - 9*p - 9*q + 7*r + 2*s + 4*t + 1*u ≤ 11)
  (h38 : -3*a + 4*b - 4*c - 5*d - 9*e - 9*f + 4*g - 5*i + 9*j - 8*k + 4*l - 1*m - 5*n - 7*o + 6*p + 1*q - 9*r - 8*s + 9*t - 8*u ≤ 2)
  (h39 : 8*a - 5*b - 8*c - 1*d - 6*e + 5*f - 7*g - 3*i - 9*j + 7*k - 5*l - 1*m - 3*n + 6*o + 4*p + 2*q - 1*r - 1*s - 2*t - 2*u ≤ 5)
  (h40 : 25*a - 3*b + 114*c - 73*d + 19*e + 31*f + 42*g - 54*i + 43*j - 27*k + 39*l + 66*m + 26*n - 59*o + 17*p - 93*q - 74*r + 102*s - 124*t - 32*u ≤ -747)

example : False := by
  timed farkas_check [3 * h1, 1 * h2, 2 * h3, 3 * h4, 1 * h5, 2 * h6, 3 * h7, 2 * h8, 1 * h9, 3 * h10,
    3 * h11, 2 * h12, 1 * h13, 2 * h14, 2 * h15, 1 * h16, 2 * h17, 1 * h18, 2 * h19, 1 * h20,
    3 * h21, 2 * h22, 2 * h23, 3 * h24, 1 * h25, 2 * h26, 2 * h27, 1 * h28, 3 * h29, 2 * h30,
    1 * h31, 2 * h32, 1 * h33, 3 * h34, 3 * h35, 1 * h36, 2 * h37, 2 * h38, 3 * h39, 1 * h40]

example : False := by timed grind
