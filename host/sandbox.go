package host

import (
	"context"
	"slices"

	"mmlink/host/internal/kernel"
	"mmlink/host/internal/vet"
	"mmlink/translate"
	"mmlink/translate/wire"
	"mmlink/wasm/sandbox"
)

// confined returns the request with Sandbox set if it has a rule pack, whose output nobody has read.
func confined(request *wire.Request) *wire.Request {
	if request.Sandbox || !slices.ContainsFunc(request.Rules, sandbox.IsPack) {
		return request
	}
	sandboxed := *request
	sandboxed.Sandbox = true
	return &sandboxed
}

// sandboxed runs an operation of the translation layer under WebAssembly, and vets what is to reach a kernel.
func sandboxed(ctx context.Context, request *wire.Request) (*wire.Reply, error) {
	translator, err := offTheClock(ctx, sandbox.Open)
	if err != nil {
		return nil, err
	}
	inner := *request
	if inner.Rules, err = withPacksAnswered(ctx, request); err != nil {
		return nil, err
	}
	message, err := translator.Handle(ctx, inner.Encode())
	if err != nil {
		return nil, err
	}
	reply, err := wire.DecodeReply(message)
	if err != nil {
		return nil, err
	}
	if reply.Error != nil {
		return nil, reply.Error
	}
	if request.Op == "forward" {
		translation, err := translate.ReadTranslation(reply)
		if err != nil {
			return nil, err
		}
		if err := vet.Translation(translation, request.Args); err != nil {
			return nil, err
		}
	}
	return reply, nil
}

// withPacksAnswered returns the request's rules, with each pack replaced by its equations for the request's terms.
func withPacksAnswered(ctx context.Context, request *wire.Request) ([]wire.Source, error) {
	terms := request.Args
	if request.Op != "forward" {
		terms = nil
	}
	rules := slices.Clone(request.Rules)
	for i, source := range rules {
		if !sandbox.IsPack(source) {
			continue
		}
		pack, err := offTheClock(ctx, func() (*sandbox.Pack, error) { return sandbox.OpenPack(source) })
		if err != nil {
			return nil, err
		}
		if rules[i], err = pack.Equations(ctx, terms); err != nil {
			return nil, err
		}
	}
	return rules, nil
}

// offTheClock keeps the first compilation of a module, like the start of a kernel, from using up the deadline.
func offTheClock[T any](ctx context.Context, open func() (T, error)) (T, error) {
	defer kernel.PauseClock(ctx)()
	return open()
}
