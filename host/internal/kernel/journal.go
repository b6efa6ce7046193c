package kernel

import (
	"slices"
	"sync"
	"time"
)

// entry is a global job that succeeded.
type entry struct {
	*plan
	took time.Duration

	// The effects of this entry and all before it, and the last setup that any of them used.
	total     *effects
	lastSetup *setup
}

// history is a project's global jobs, oldest first. It is never changed in place.
type history []*entry

var noEffects = newEffects()

func (h history) effects() *effects {
	if len(h) == 0 {
		return noEffects
	}
	return h[len(h)-1].total
}

func (h history) extends(earlier history) bool {
	return len(earlier) <= len(h) && slices.EqualFunc(h[:len(earlier)], earlier, func(a, b *entry) bool { return a.id == b.id })
}

func (h history) ids() []uint64 {
	ids := make([]uint64, len(h))
	for i, e := range h {
		ids[i] = e.id
	}
	return ids
}

// with returns h and one more job.
func (h history) with(p *plan, took time.Duration) history {
	e := &entry{plan: p, took: took, total: newEffects(), lastSetup: noSetup}
	if len(h) > 0 {
		e.lastSetup = h[len(h)-1].lastSetup
	}
	if p.effects.sees(p.setup.effects) {
		e.lastSetup = p.setup
	}
	e.total.add(h.effects())
	e.total.add(p.effects)
	return append(slices.Clip(h), e)
}

// agreement counts the entries at the start of h that have the given ids.
func (h history) agreement(ids []uint64) (n int) {
	for n < min(len(h), len(ids)) && h[n].id == ids[n] {
		n++
	}
	return n
}

// union returns h, and then the entries of other that it lacks.
func (h history) union(other history) history {
	if other.extends(h) {
		return other
	}
	known := h.ids()
	for _, e := range other[other.agreement(known):] {
		if !slices.Contains(known, e.id) {
			h = h.with(e.plan, e.took)
		}
	}
	return h
}

// repeats reports whether p is in h already, and running it again changes nothing. An editor runs
// the same definitions at each keystroke, and a new kernel should not have to.
func (h history) repeats(p *plan) bool {
	all := h.effects().all()
	if all.hidden || p.effects.inputs.meets(all.writes) || randomFunctions.meets(p.effects.mentions) {
		return false
	}
	for _, e := range slices.Backward(h) {
		if e.dir == p.dir && e.setup.digest == p.setup.digest && e.expr == p.expr && slices.EqualFunc(e.scripts, p.scripts, script.equal) {
			return true
		}
		// Whatever e may have called counts too.
		if e.effects.now.lasting || e.effects.now.writes.meets(p.effects.mentions) || h.effects().later.writes.meets(p.effects.mentions) {
			break
		}
	}
	return false
}

// journal holds the history of one project.
type journal struct {
	// turn is held while a global job runs, so that they are recorded in the order in which they ran.
	turn chan struct{}

	mu      sync.Mutex
	entries history
}

func (j *journal) history() history {
	j.mu.Lock()
	defer j.mu.Unlock()
	return j.entries
}

// merge adds the entries that the journal lacks after its own.
func (j *journal) merge(entries history) {
	j.mu.Lock()
	defer j.mu.Unlock()
	j.entries = j.entries.union(entries)
}

// adopt is like merge, but where the orders differ, that of entries wins.
func (j *journal) adopt(entries history) {
	j.mu.Lock()
	defer j.mu.Unlock()
	j.entries = entries.union(j.entries)
}

// journals holds a journal for each project.
type journals struct{ byProject sync.Map }

func (js *journals) of(project string) *journal {
	j, ok := js.byProject.Load(project)
	if !ok {
		j, _ = js.byProject.LoadOrStore(project, &journal{turn: make(chan struct{}, 1)})
	}
	return j.(*journal)
}
