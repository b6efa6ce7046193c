package certify

import (
	"context"

	"mmlink/host/internal/trust"
	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

func init() { register("approx", wire.Exact, approx) }

// approx takes a constant and a tolerance. It gives {lo, hi}, rationals with lo < constant < hi.
func approx(ctx context.Context, p *Problem) (*mmexpr.Expr, error) {
	if len(p.Terms) != 2 {
		return nil, wire.Errorf(wire.Malformed, "the query takes a constant and a tolerance")
	}
	if atoms := p.Translation.Atoms; len(atoms) > 0 {
		return nil, wire.Errorf(wire.Untranslatable,
			"The kernel has no value for %v. Only constants have bounds; unfold it, or add a `mathematica_rule`.", atoms[0].Symbol)
	}
	lo, hi, err := trust.Bounds(ctx, p.Probe, p.Terms[0], p.Terms[1])
	if err != nil {
		return nil, err
	}
	return mmexpr.List(mmexpr.Rat(lo), mmexpr.Rat(hi)), nil
}
