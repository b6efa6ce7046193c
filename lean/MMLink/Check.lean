module
public import MMLink.Check.Deriv
public import MMLink.Check.Farkas
public import MMLink.Check.Ideal
public import MMLink.Check.Integral
public import MMLink.Check.Interval
public import MMLink.Check.Matrix
public import MMLink.Check.Prime
public import MMLink.Check.Read
public import MMLink.Check.Ring
public import MMLink.Check.Solution
public import MMLink.Check.Squares
public import MMLink.Check.Sum.Telescope

/-!
The checkers that certificates are replayed with. They need no algebra system, no Go and no native code,
so a finished proof can import this module in place of `MMLink`.
-/
