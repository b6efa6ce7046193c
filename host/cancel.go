package host

import (
	"context"
	"slices"
	"sync"
)

// maxEarly bounds the cancellations kept for requests that have not arrived, or have already left.
const maxEarly = 64

// calls tracks the requests under way, so that another thread can cancel one by its ID.
type calls struct {
	mu      sync.Mutex
	running map[*context.CancelFunc]uint64
	early   []uint64
}

// begin returns the context of a request, and the function to call when it is over.
func (c *calls) begin(ctx context.Context, id uint64) (context.Context, func()) {
	ctx, cancel := context.WithCancel(ctx)
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.running == nil {
		c.running = map[*context.CancelFunc]uint64{}
	}
	c.running[&cancel] = id
	if i := slices.Index(c.early, id); i >= 0 {
		c.early = slices.Delete(c.early, i, i+1)
		cancel()
	}
	return ctx, func() {
		cancel()
		c.mu.Lock()
		defer c.mu.Unlock()
		delete(c.running, &cancel)
	}
}

func (c *calls) cancel(id uint64) {
	if id == 0 {
		return
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	found := false
	for cancel, running := range c.running {
		if running == id {
			(*cancel)()
			found = true
		}
	}
	if !found {
		c.early = append(c.early[max(0, len(c.early)-maxEarly+1):], id)
	}
}

func (c *calls) cancelAll() {
	c.mu.Lock()
	defer c.mu.Unlock()
	for cancel := range c.running {
		(*cancel)()
	}
}
