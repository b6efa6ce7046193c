package host

import (
	"container/list"
	"crypto/sha256"
	"sync"

	"mmlink/host/internal/kernel"
	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

// The cache holds about this many bytes, and no answer that would fill much of it.
const (
	cacheBudget    = 64 << 20
	maxAnswerBytes = cacheBudget / 16
)

// answerCache remembers the kernel's answers to the built-in queries, and forgets the least
// recently used. It stands in front of the kernel, not of the checks, which run every time.
type answerCache struct {
	mu      sync.Mutex
	entries map[cacheKey]*list.Element
	recent  list.List // Of *answer, newest first.
	bytes   int
	epoch   int // Counts global definitions, any of which may change an answer.
}

type cacheKey [sha256.Size]byte

type answer struct {
	key    cacheKey
	result kernel.Result
	bytes  int
}

// scope digests everything but the question that an answer depends on.
func (c *answerCache) scope(request *wire.Request, project, kernelVersion string) cacheKey {
	c.mu.Lock()
	epoch := c.epoch
	c.mu.Unlock()
	setting := wire.Request{
		ID: uint64(epoch), Text: kernelVersion, Kernel: request.Kernel, Project: project,
		Rules: request.Rules, Bare: request.Bare,
	}
	return sha256.Sum256(setting.Encode())
}

// with returns the key of a question asked in this scope.
func (scope cacheKey) with(question *mmexpr.Expr) cacheKey {
	return sha256.Sum256(append(wire.Results(question).Encode(), scope[:]...))
}

// invalidate puts every answer so far out of reach, even those of queries still under way.
func (c *answerCache) invalidate() {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.epoch++
}

func (c *answerCache) get(key cacheKey) (kernel.Result, bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	element, ok := c.entries[key]
	if !ok {
		return kernel.Result{}, false
	}
	c.recent.MoveToFront(element)
	return element.Value.(*answer).result, true
}

func (c *answerCache) put(key cacheKey, result kernel.Result) {
	bytes := footprint(result)
	c.mu.Lock()
	defer c.mu.Unlock()
	if bytes > maxAnswerBytes || c.entries[key] != nil {
		return
	}
	if c.entries == nil {
		c.entries = map[cacheKey]*list.Element{}
	}
	c.entries[key] = c.recent.PushFront(&answer{key, result, bytes})
	for c.bytes += bytes; c.bytes > cacheBudget; {
		oldest := c.recent.Remove(c.recent.Back()).(*answer)
		delete(c.entries, oldest.key)
		c.bytes -= oldest.bytes
	}
}

// footprint estimates the memory that an entry for result holds.
func footprint(result kernel.Result) int {
	const perEntry, perNode = 256, 112
	bytes := perEntry
	mmexpr.Walk(result.Value, func(e *mmexpr.Expr) bool {
		bytes += perNode + len(e.Text())
		if n := e.Int(); n != nil {
			bytes += n.BitLen() / 8
		}
		return true
	})
	for _, lines := range [][]string{result.Warnings, result.Output} {
		for _, line := range lines {
			bytes += len(line)
		}
	}
	return bytes
}
