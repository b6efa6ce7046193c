module
public import MMLink.Check
public import MMLink.Execute
public import MMLink.Notebook.Plot
public import MMLink.Notebook.Term
public import MMLink.Rules.Declare
public import MMLink.Tactic.Approx
public import MMLink.Tactic.FactorNat
public import MMLink.Tactic.LinearHyps
public import MMLink.Tactic.LuDecomp
public import MMLink.Tactic.MatrixInv
public import MMLink.Tactic.Oracle
public import MMLink.Tactic.Pratt
public import MMLink.Tactic.SanityCheck

/-! Ask Mathematica from a proof, and check the answer. Importing this starts no kernel. -/
