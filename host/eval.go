package host

import (
	"context"

	"mmlink/host/internal/kernel"
	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

// eval runs a user's code, which is never cached.
func (c *call) eval(ctx context.Context, code string) (*wire.Reply, error) {
	request := c.request
	job := kernel.Job{Code: code, Definitions: request.Files, Global: request.Global}
	if len(request.Args) > 0 {
		job.Expr = mmexpr.List(request.Args...)
	}
	if job.Global {
		defer c.host.answers.invalidate()
	}
	result, err := c.evaluate(ctx, job)
	c.notes.keep(result)
	if err != nil {
		return nil, err
	}
	return wire.Results(result.Value), nil
}
