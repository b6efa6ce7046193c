package certify

import (
	"context"

	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

func init() { register("counterexample", wire.Exact, counterexample) }

// counterexample takes a goal and its hypotheses. It gives a trust.Finding, as
// {"outcome", {variable -> value, …}, {doubt, …}, {variable -> rejected value, …}}.
func counterexample(ctx context.Context, p *Problem) (*mmexpr.Expr, error) {
	sequent, err := p.sequent(ctx)
	if err != nil {
		return nil, err
	}
	finding, err := sequent.Refute(ctx, p.Probe)
	if err != nil {
		return nil, err
	}
	return mmexpr.List(
		mmexpr.Str(string(finding.Outcome)), sequent.Rules(finding.Point), mmexpr.List(finding.Doubts...), sequent.Rules(finding.Rejected),
	), nil
}
