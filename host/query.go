package host

import (
	"context"
	"sync"

	"mmlink/host/internal/certify"
	"mmlink/host/internal/kernel"
	"mmlink/translate"
	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

// query solves the built-in problem that the request names, and replies with its certificate.
func (c *call) query(ctx context.Context) (*wire.Reply, error) {
	query, err := certify.Lookup(c.request.Text)
	if err != nil {
		return nil, err
	}
	translation, err := c.forward(ctx, c.request.Args, query.Mode)
	if err != nil {
		return nil, err
	}
	asker := &cachedKernel{call: c, fresh: map[cacheKey]kernel.Result{}}
	certificate, err := query.Solve(ctx, &certify.Problem{
		Terms: translation.Terms, Translation: translation, Kernel: asker, Report: c.notes.keep,
	})
	if err != nil {
		failure := wire.AsError(err)
		if failure.Kind == wire.NoAnswer {
			asker.remember()
		}
		failure.Legend = append(failure.Legend, legend(translation)...)
		return nil, failure
	}
	asker.remember()
	return wire.Results(translation.Inflate(certificate)), nil
}

func legend(translation *translate.Translation) (rules []*mmexpr.Expr) {
	for _, atom := range translation.Atoms {
		rules = append(rules, mmexpr.Call("Rule", atom.Symbol, atom.Term))
	}
	return rules
}

// cachedKernel is the kernel as one query sees it. Fresh answers enter the cache only when the
// query has ended well, so one that did not check is asked for again.
type cachedKernel struct {
	call *call

	mu    sync.Mutex
	scope *cacheKey
	fresh map[cacheKey]kernel.Result
}

func (k *cachedKernel) Version(ctx context.Context) (string, error) {
	link, err := k.call.host.link(k.call.request.Kernel)
	if err != nil {
		return "", err
	}
	return link.Version(ctx)
}

func (k *cachedKernel) Eval(ctx context.Context, job kernel.Job) (kernel.Result, error) {
	key, err := k.key(ctx, job.Expr)
	if err != nil {
		return kernel.Result{}, err
	}
	result, cached := k.call.host.answers.get(key)
	if cached {
		k.call.tracef("cached: %v is %v", job.Expr, result.Value)
	} else {
		if result, err = k.call.evaluate(ctx, job); err != nil {
			return result, err
		}
		k.mu.Lock()
		k.fresh[key] = result
		k.mu.Unlock()
	}
	return result, nil
}

func (k *cachedKernel) key(ctx context.Context, question *mmexpr.Expr) (cacheKey, error) {
	k.mu.Lock()
	defer k.mu.Unlock()
	if k.scope == nil {
		version, err := k.Version(ctx)
		if err != nil {
			return cacheKey{}, err
		}
		k.scope = new(k.call.host.answers.scope(k.call.request, k.call.project(), version))
	}
	return k.scope.with(question), nil
}

func (k *cachedKernel) remember() {
	k.mu.Lock()
	defer k.mu.Unlock()
	for key, result := range k.fresh {
		k.call.host.answers.put(key, result)
	}
}
