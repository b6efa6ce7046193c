module
public import MMLink.Check
public import MMLink.Execute
public import MMLink.Notebook.Plot
public import MMLink.Notebook.Term
public import MMLink.Rules.Declare
public import MMLink.Tactic.Antideriv
public import MMLink.Tactic.Approx
public import MMLink.Tactic.Auto
public import MMLink.Tactic.Enclose
public import MMLink.Tactic.Factor
public import MMLink.Tactic.FactorNat
public import MMLink.Tactic.IdealMem
public import MMLink.Tactic.Integrate
public import MMLink.Tactic.IntervalBound
public import MMLink.Tactic.LinearHyps
public import MMLink.Tactic.LuDecomp
public import MMLink.Tactic.MatrixInv
public import MMLink.Tactic.Oracle
public import MMLink.Tactic.Pratt
public import MMLink.Tactic.Rewrite
public import MMLink.Tactic.SanityCheck
public import MMLink.Tactic.SolveOde
public import MMLink.Tactic.SolvePolys
public import MMLink.Tactic.SumClosedForm
public import MMLink.Tactic.SumOfSquares
public import MMLink.Tactic.SumRecurrence

/-! Ask Mathematica from a proof, and check the answer. Importing this starts no algebra system. -/
