package kernel

import (
	"context"
	"errors"
	"slices"
	"time"

	"mmlink/translate/wire"
)

// minGrace is the least that a job may run, from its start, before its caller's leaving kills it.
const minGrace = 2 * time.Second

// engine runs plans on a pool of kernels, with each project's global jobs in place.
type engine struct {
	pool     *pool
	journals *journals
}

// outcome is what came of a plan. A global job that changed something also has the new history.
type outcome struct {
	result  Result
	history history
	err     error
}

func (e *engine) eval(ctx context.Context, p *plan) (Result, error) {
	journal := e.journals.of(p.job.Project)
	for {
		// A kernel that cannot be cleared of another's definitions has been ended. A new one has none.
		if result, err := e.attempt(ctx, p, journal); !errors.Is(err, errSpent) {
			return result, err
		}
	}
}

func (e *engine) attempt(ctx context.Context, p *plan, journal *journal) (Result, error) {
	l, err := e.pool.acquire(ctx, func(s *session) bool { return s.state.holds(s.state.wanted(p, journal.history())) })
	if err != nil {
		return Result{}, err
	}
	if p.job.Global {
		select {
		case journal.turn <- struct{}{}:
			defer func() { <-journal.turn }()
		case <-ctx.Done():
			l.release()
			return Result{}, interruption(ctx)
		}
	}
	done := make(chan outcome, 1)
	go l.work(ctx, p, journal.history(), done)
	select {
	case o := <-done:
		if o.err != nil && e.pool.closing.Err() != nil {
			return Result{}, errClosed
		}
		if o.err == nil {
			journal.merge(o.history)
		}
		return o.result, o.err
	case <-ctx.Done():
		l.leave()
		return Result{}, interruption(ctx)
	}
}

// work runs a plan, reports, clears up and releases the lease. It goes on when the caller has left.
func (l *lease) work(ctx context.Context, p *plan, globals history, done chan<- outcome) {
	o, made := l.perform(ctx, p, globals)
	if !made.any() || !l.Running() {
		l.release() // first, so that the caller's next job finds the kernel free
		done <- o
		return
	}
	l.leave()
	done <- o
	if err := l.safely(func() error { return l.forget(p.effects, made) }); err != nil {
		l.Kill()
	}
	l.release()
}

// perform returns the outcome of a plan, and the changes that must now be undone.
func (s *session) perform(ctx context.Context, p *plan, globals history) (o outcome, made changes) {
	o.err = s.safely(func() error {
		if err := s.prepare(ctx, p, globals); err != nil {
			return err
		}
		defer s.killIfAbandoned(ctx)()
		if err := s.checkSyntax(p.scripts); err != nil {
			return err
		}
		made = s.state.changesBy(p)
		began := time.Now()
		result, err := s.run(p)
		if p.effects.names(s.state.setup.effects) {
			result.Warnings = slices.Concat(s.state.warnings, result.Warnings)
		}
		o.result = result
		if err == nil && p.job.Global && made.any() {
			// If the caller has left, the journal never gets this entry, and the next job here undoes it.
			if o.history = globals; !globals.repeats(p) {
				o.history = globals.with(p, time.Since(began))
			}
			s.state.globals, made = o.history, changes{}
		}
		return err
	})
	return o, made
}

// prepare gives the kernel the state that p needs. That is part of start-up, so the caller's clock stops.
func (s *session) prepare(ctx context.Context, p *plan, globals history) error {
	if setup, globals := s.state.wanted(p, globals); !s.state.holds(setup, globals) {
		defer PauseClock(ctx)()
		if err := s.within(s.patience, "to read the rules", func() error { return s.checkSyntax(setup.scripts) }); err != nil {
			return err
		}
		if err := s.restore(setup, globals); err != nil {
			return err
		}
	}
	if ctx.Err() != nil {
		return interruption(ctx)
	}
	return nil
}

// killIfAbandoned watches over a job until stop is called. No kernel can be interrupted reliably, so
// a job whose caller has left may run on until it has taken as long as a restart would.
func (s *session) killIfAbandoned(ctx context.Context) (stop func()) {
	limit := time.Now().Add(max(minGrace, s.startup))
	finished, settled := make(chan struct{}), make(chan struct{})
	unwatch := context.AfterFunc(ctx, func() {
		defer close(settled)
		select {
		case <-finished:
		case <-time.After(time.Until(limit)):
			s.Kill()
		}
	})
	return func() {
		close(finished)
		if !unwatch() {
			<-settled
		}
	}
}

// safely runs work. If that panics, the kernel's state is unknown, so it is ended.
func (s *session) safely(work func() error) (err error) {
	returned := false
	defer func() {
		if !returned {
			s.Kill()
		}
	}()
	defer wire.Recover(&err)
	err = work()
	returned = true
	return err
}

func (e *engine) version(ctx context.Context) (string, error) {
	if version := e.pool.knownVersion(); version != "" {
		return version, nil
	}
	l, err := e.pool.acquire(ctx, func(*session) bool { return true })
	if err != nil {
		return "", err
	}
	defer l.release()
	return l.version, nil
}
