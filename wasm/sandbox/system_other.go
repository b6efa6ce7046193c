//go:build !unix

package sandbox

import (
	"context"
	"time"
)

var started = time.Now()

func processorTime() time.Duration { return time.Since(started) }

func withMappedMemory(ctx context.Context) context.Context { return ctx }
