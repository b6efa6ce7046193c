package host

import (
	"context"

	"mmlink/host/internal/kernel"
	"mmlink/translate"
	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

// eval runs a user's code, which is never cached. It replies with the value, and then with the
// side conditions of the translation.
func (c *call) eval(ctx context.Context, code string) (*wire.Reply, error) {
	request := c.request
	translation := &translate.Translation{Terms: request.Args}
	if request.Mode != "" && len(request.Args) > 0 {
		var err error
		if translation, err = c.forward(ctx, request.Args, request.Mode); err != nil {
			return nil, err
		}
	}
	job := kernel.Job{Code: code, Definitions: request.Files, Global: request.Global}
	if len(translation.Terms) > 0 {
		job.Expr = mmexpr.List(translation.Terms...)
	}
	if job.Global {
		defer c.host.answers.invalidate()
	}
	result, err := c.evaluateCode(ctx, job)
	c.notes.keep(result)
	if err != nil {
		return nil, err
	}
	reply := wire.Results(translation.Inflate(result.Value))
	for _, condition := range translation.Conditions {
		reply.Results = append(reply.Results, condition.Source)
	}
	return reply, nil
}
