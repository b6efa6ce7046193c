//go:build unix

package sandbox

import (
	"context"
	"time"

	"github.com/tetratelabs/wazero/experimental"
	"golang.org/x/sys/unix"
)

// processorTime returns how long the process has computed.
func processorTime() time.Duration {
	var usage unix.Rusage
	_ = unix.Getrusage(unix.RUSAGE_SELF, &usage) // It fails only on bad arguments.
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}

// withMappedMemory reserves an instance's whole allowance as address space. Growing then copies
// nothing, and closing gives the pages back at once, without waiting for Go's collector.
func withMappedMemory(ctx context.Context) context.Context {
	return experimental.WithMemoryAllocator(ctx, experimental.MemoryAllocatorFunc(func(_, limit uint64) experimental.LinearMemory {
		mapped, err := unix.Mmap(-1, 0, int(limit), unix.PROT_READ|unix.PROT_WRITE, unix.MAP_ANON|unix.MAP_PRIVATE|unix.MAP_NORESERVE)
		return &linearMemory{bytes: mapped, mapped: err == nil}
	}))
}

// linearMemory lives on Go's heap if the system refused the mapping.
type linearMemory struct {
	bytes  []byte
	mapped bool
}

func (m *linearMemory) Reallocate(size uint64) []byte {
	if missing := int(size) - len(m.bytes); missing > 0 {
		m.bytes = append(m.bytes, make([]byte, missing)...)
	}
	return m.bytes[:size:size]
}

func (m *linearMemory) Free() {
	if m.mapped {
		_ = unix.Munmap(m.bytes)
	}
	*m = linearMemory{}
}
