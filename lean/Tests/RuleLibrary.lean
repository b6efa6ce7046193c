module
import MMLink.Rules.Declare

/-! Rules for `Rules.lean` to import. -/

public def Special.besselJ (order : Nat) (x : Rat) : Rat := order * x
public def Special.tau : Rat := 44 / 7
public def triple (n : Int) : Int := 3 * n
def secret (n : Int) : Int := n

namespace Special
mathematica_rule besselJ => "BesselJ"
end Special

mathematica_rule Special.tau => "GoldenRatio"
mathematica_rule secret => "Zeta"
mathematica_rules "rules.wl"
