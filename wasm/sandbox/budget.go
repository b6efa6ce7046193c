package sandbox

import (
	"context"
	"errors"
	"time"
)

var errBudget = errors.New("it ran out of time")

// withBudget returns a context that ends after the given time. On a machine so busy that the
// process got under two thirds of that time, it waits for the rest, lest sound rules be blamed.
func withBudget(parent context.Context, budget time.Duration) (context.Context, context.CancelFunc) {
	ctx, cancel := context.WithCancelCause(parent)
	due := processorTime() + budget*2/3
	timer := time.AfterFunc(budget, func() {
		for owed := due - processorTime(); owed > 0 && ctx.Err() == nil; owed = due - processorTime() {
			time.Sleep(max(owed, time.Millisecond))
		}
		cancel(errBudget)
	})
	return ctx, func() {
		timer.Stop()
		cancel(nil)
	}
}
