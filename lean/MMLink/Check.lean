module
public import MMLink.Check.Farkas
public import MMLink.Check.Matrix
public import MMLink.Check.Prime
public import MMLink.Check.Ring

/-!
The checkers that certificates are replayed with. They need no kernel, no Go and no native code,
so a finished proof can import this module in place of `MMLink`.
-/
