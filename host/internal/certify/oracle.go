package certify

import (
	"context"
	"slices"

	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

func init() { register("oracle", wire.Exact, oracle) }

// oracle takes a goal and its hypotheses. It gives {{index, …}, {condition, …}}: the hypotheses,
// counted from 0, and the side conditions under which the goal may be asserted.
func oracle(ctx context.Context, p *Problem) (*mmexpr.Expr, error) {
	sequent, err := p.sequent(ctx)
	if err != nil {
		return nil, err
	}
	claim, err := sequent.Vouch(ctx, p.Probe)
	if err != nil {
		return nil, err
	}
	var indices, sources []*mmexpr.Expr
	for _, i := range claim.Hypotheses {
		indices = append(indices, mmexpr.Int(i))
	}
	// Two conditions can make one claim, such as n != 0 about a natural number and about its cast.
	remaining := claim.Conditions
	for _, condition := range p.Translation.Conditions {
		if i := slices.IndexFunc(remaining, condition.Claim.Equal); i >= 0 {
			sources, remaining = append(sources, condition.Source), slices.Delete(remaining, i, i+1)
		}
	}
	return mmexpr.List(mmexpr.List(indices...), mmexpr.List(sources...)), nil
}
