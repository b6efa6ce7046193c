package main

import (
	"sync"

	"mmlink/host"
)

// handle names a host to C. Unlike a cgo.Handle, a stale one is an error and not a panic.
type handle uintptr

// shared is the handle of the link that opens at its first use.
const shared handle = 0

type registry struct {
	mu    sync.Mutex
	hosts map[handle]*host.Host
	last  handle
}

var links = registry{hosts: map[handle]*host.Host{}}

func (r *registry) open() handle {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.last++
	r.hosts[r.last] = host.Open()
	return r.last
}

// find returns nil for a link that is not open.
func (r *registry) find(link handle) *host.Host {
	r.mu.Lock()
	defer r.mu.Unlock()
	if link == shared && r.hosts[shared] == nil {
		r.hosts[shared] = host.Open()
	}
	return r.hosts[link]
}

func (r *registry) close(link handle) {
	r.mu.Lock()
	closing := r.hosts[link]
	delete(r.hosts, link)
	r.mu.Unlock()
	if closing != nil {
		closing.Close()
	}
}
