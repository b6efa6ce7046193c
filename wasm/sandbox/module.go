// Package sandbox runs mmlink.wasm and rule packs under wazero.
//
// A module gets WASI with nothing behind it: no file, socket, variable or argument, and a clock
// and random numbers that are fake. Its memory is capped and each call has a budget of time.
// What it answers is only bytes: deciding what of them may reach a kernel is the caller's job.
package sandbox

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"

	"mmlink/wasm/internal/meter"
)

const (
	// A larger instance is dropped after its call, because its memory would never shrink.
	maxIdleMemory = 256 << 20
	maxIdle       = 4
	pageSize      = 64 << 10
)

// module is compiled code with the exports of package abi, and its idle instances.
type module struct {
	runtime     wazero.Runtime
	compiled    wazero.CompiledModule
	memoryLimit uint32
	idle        chan *instance
}

// instance serves one call at a time. After a failure its state is unknown, so it is closed.
type instance struct {
	api.Module
	module         *module
	request, reply api.Function
	stop           api.MutableGlobal
	log            firstLines
}

// acquire returns an idle instance, or a new one and true.
func (m *module) acquire(ctx context.Context) (in *instance, fresh bool, err error) {
	select {
	case in = <-m.idle:
		return in, false, nil
	default:
	}
	in = &instance{module: m}
	config := wazero.NewModuleConfig().WithName("").WithStartFunctions().WithStderr(&in.log)
	if in.Module, err = m.runtime.InstantiateModule(withMappedMemory(ctx), m.compiled, config); err != nil {
		return nil, false, err
	}
	in.request, in.reply = in.ExportedFunction("mmlink_request"), in.ExportedFunction("mmlink_reply")
	in.stop = in.ExportedGlobal(meter.Stop).(api.MutableGlobal)
	if initialize := in.ExportedFunction("_initialize"); initialize != nil {
		err = in.stoppably(ctx, func() error { _, err := initialize.Call(ctx); return err })
	}
	return in, true, err
}

func (m *module) dropIdle() {
	for {
		select {
		case in := <-m.idle:
			in.close()
		default:
			return
		}
	}
}

func (in *instance) release() {
	if in.Memory().Size() <= maxIdleMemory {
		select {
		case in.module.idle <- in:
			return
		default:
		}
	}
	in.close()
}

func (in *instance) close() { _ = in.Close(context.Background()) }

// call sends a request to the instance, and closes it on failure.
func (in *instance) call(ctx context.Context, request []byte) (reply []byte, err error) {
	err = in.stoppably(ctx, func() error {
		address, err := in.request.Call(ctx, uint64(len(request)))
		if err != nil {
			return err
		}
		if !in.Memory().Write(uint32(address[0]), request) {
			return errors.New("it asked for the request outside its memory")
		}
		place, err := in.reply.Call(ctx)
		if err != nil {
			return err
		}
		view, ok := in.Memory().Read(uint32(place[0]>>32), uint32(place[0]))
		if !ok {
			return errors.New("it put its reply outside its memory")
		}
		reply = bytes.Clone(view)
		return nil
	})
	return reply, err
}

// stoppably does work in the instance until the context ends, and closes the instance on failure.
func (in *instance) stoppably(ctx context.Context, work func() error) (err error) {
	stopped := make(chan struct{})
	disarm := context.AfterFunc(ctx, func() {
		in.stop.Set(1)
		close(stopped)
	})
	if in.log = nil; ctx.Err() == nil {
		err = work()
	}
	if !disarm() {
		<-stopped
	}
	if ctx.Err() != nil {
		err = context.Cause(ctx)
	} else if err != nil {
		err = in.module.explain(err, string(in.log))
	}
	if err != nil {
		in.close()
	}
	return err
}

// explain words a trap, with the help of what the module wrote to its standard error.
func (m *module) explain(trap error, log string) error {
	cause, _, _ := strings.Cut(trap.Error(), "\n")
	lastWords, _, _ := strings.Cut(log, "\n")
	switch {
	case strings.Contains(log, "out of memory"):
		return fmt.Errorf("it needed more than %d MiB of memory", m.memoryLimit>>20)
	case strings.Contains(cause+log, "stack overflow"):
		return errors.New("it recursed too deeply")
	case lastWords != "":
		return fmt.Errorf("it crashed, saying %.200q", lastWords)
	}
	return fmt.Errorf("it crashed: %s", cause)
}

// firstLines keeps the start of what is written to it.
type firstLines []byte

func (l *firstLines) Write(text []byte) (int, error) {
	const kept = 1024
	*l = append(*l, text[:min(len(text), kept-len(*l))]...)
	return len(text), nil
}
