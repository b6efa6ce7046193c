package kernel

import (
	"context"
	"errors"
	"sync"
	"time"

	"mmlink/translate/wire"
)

// WithTimeout is like context.WithTimeout, but its clock stands still while a job waits for a kernel
// to start or to recover. A plain deadline gets the same allowance within one job, but then has
// passed for the next. When time is up, the context's Cause is a *wire.Error that says how long it was.
func WithTimeout(parent context.Context, limit time.Duration) (context.Context, context.CancelFunc) {
	ctx, cancel := context.WithCancelCause(parent)
	c := &clock{left: limit, since: time.Now()}
	c.timer = time.AfterFunc(limit, func() { cancel(timedOut(limit)) })
	pauseAll := func() func() {
		resumeParent := PauseClock(parent)
		c.pause()
		return func() {
			c.resume()
			resumeParent()
		}
	}
	timed := &timedContext{withPauser(ctx, pauseAll), make(chan struct{})}
	context.AfterFunc(ctx, func() { close(timed.done) })
	return timed, func() {
		c.timer.Stop()
		cancel(nil)
	}
}

// timedContext reports a timeout as DeadlineExceeded. Its own channel makes its children ask it why it ended.
type timedContext struct {
	context.Context
	done chan struct{}
}

func (c *timedContext) Done() <-chan struct{} { return c.done }

func (c *timedContext) Err() error {
	err := c.Context.Err()
	if err == nil {
		return nil
	}
	<-c.done
	if cause, ok := errors.AsType[*wire.Error](context.Cause(c.Context)); ok && cause.Kind == wire.Timeout {
		return context.DeadlineExceeded
	}
	return err
}

func timedOut(limit time.Duration) error {
	return wire.Errorf(wire.Timeout, "timed out: the kernel gave no answer within %v; "+
		"allow more time with `set_option mathematica.timeout` or --timeout", max(limit, 0).Round(10*time.Millisecond))
}

// pausable turns the deadline of ctx into a timeout that can be paused, unless ctx has one of those.
func pausable(ctx context.Context) (context.Context, context.CancelFunc) {
	deadline, ok := ctx.Deadline()
	if !ok || ctx.Value(pauserKey{}) != nil || ctx.Err() != nil {
		return context.WithCancel(ctx)
	}
	timed, cancel := WithTimeout(context.WithoutCancel(ctx), time.Until(deadline))
	stop := context.AfterFunc(ctx, func() {
		if errors.Is(ctx.Err(), context.Canceled) {
			cancel()
		}
	})
	return timed, func() {
		stop()
		cancel()
	}
}

// interruption says why ctx ended.
func interruption(ctx context.Context) error { return wire.AsError(context.Cause(ctx)) }

// A pauser stops a caller's clock until resume is called. Pauses may overlap.
type pauser func() (resume func())

type pauserKey struct{}

func withPauser(ctx context.Context, p pauser) context.Context {
	return context.WithValue(ctx, pauserKey{}, p)
}

// PauseClock stops the clock of a context from WithTimeout until resume is called.
func PauseClock(ctx context.Context) (resume func()) {
	if pause, ok := ctx.Value(pauserKey{}).(pauser); ok {
		return pause()
	}
	return func() {}
}

type clock struct {
	timer *time.Timer

	mu     sync.Mutex
	pauses int
	left   time.Duration // as of since
	since  time.Time
}

func (c *clock) pause() {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.pauses++; c.pauses == 1 {
		c.timer.Stop()
		c.left -= time.Since(c.since)
	}
}

func (c *clock) resume() {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.pauses--; c.pauses == 0 {
		c.since = time.Now()
		c.timer.Reset(c.left)
	}
}
