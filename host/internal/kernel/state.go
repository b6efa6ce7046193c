package kernel

import (
	"errors"
	"maps"
	"strings"

	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

// state is what a kernel holds between jobs: a setup, and on top of it some global jobs.
type state struct {
	setup    *setup
	warnings []string // from loading the setup
	globals  history
}

func emptyState() *state { return &state{setup: noSetup} }

// errSpent says that a kernel holds something that cannot be cleared, and has been ended.
var errSpent = errors.New("the kernel is spent")

// wanted returns the setup and the global jobs that a kernel in this state should hold to run p.
// Loading is slow, so what p cannot see is neither loaded nor unloaded.
func (st *state) wanted(p *plan, globals history) (*setup, history) {
	sees := p.effects.sees
	if p.isQuery() {
		sees = p.effects.names
	}
	if p.isQuery() && !p.job.Global && !sees(globals.effects()) && !sees(st.globals.effects()) && !sees(p.setup.effects) && !sees(st.setup.effects) {
		return st.setup, st.globals
	}
	needs := func(s *setup) bool { return sees(s.effects) || globals.effects().sees(s.effects) }
	setup := p.setup
	if setup == noSetup && len(globals) > 0 {
		setup = globals[len(globals)-1].lastSetup
	}
	switch {
	case needs(setup):
		return setup, globals
	case needs(st.setup):
		return noSetup, globals
	}
	return st.setup, globals
}

// holds reports whether the state is exactly the one given.
func (st *state) holds(setup *setup, globals history) bool {
	return st.setup.digest == setup.digest && len(st.globals) == len(globals) && globals.extends(st.globals)
}

// restore brings the kernel to the given state. If it fails, the kernel has been ended.
func (s *session) restore(setup *setup, globals history) (err error) {
	defer func() {
		if err != nil {
			s.Kill()
		}
	}()
	if s.state.setup.digest != setup.digest || !globals.extends(s.state.globals) {
		if err := s.reset(newEffects(), changes{}); err != nil {
			return err
		}
		var loaded Result
		err := s.within(s.patience, "to load the rules", func() error { return s.load(setup.scripts, &loaded) })
		if err != nil {
			return err
		}
		s.state = &state{setup: setup, warnings: loaded.Warnings}
	}
	for _, entry := range globals[len(s.state.globals):] {
		err := s.within(s.patience+4*entry.took, "to repeat a global evaluation", func() error {
			_, err := s.run(entry.plan)
			return err
		})
		if err != nil {
			return wire.Errorf(wire.AsError(err).Kind, "an earlier global evaluation could not be repeated in a new kernel "+
				"(to forget it, restart Lean and any `mmlink serve`): %v", err)
		}
	}
	s.state.globals = globals
	return nil
}

// changesBy returns what running p may change in the kernel.
func (st *state) changesBy(p *plan) changes {
	made := p.effects.all()
	if globals := st.globals.effects(); p.effects.names(globals) {
		made.add(globals.later)
	}
	return made
}

// forget undoes the changes that a job made. If it cannot, it ends the kernel.
func (s *session) forget(job *effects, made changes) error {
	shared := s.state.setup.effects.all()
	shared.add(s.state.globals.effects().now)
	if shared.hidden || made.writes.meets(shared.writes) || job.aliases.meets(shared.writes) {
		return s.reset(job, made)
	}
	return s.clear(made, job.mentions, shared.writes)
}

// reset empties the kernel of its state, and of the changes that a job made on top of that.
func (s *session) reset(job *effects, made changes) error {
	all := newEffects()
	all.add(job)
	all.add(s.state.globals.effects())
	made.add(all.all())
	made.add(s.state.setup.effects.now)
	maps.Copy(made.writes, s.state.setup.effects.later.writes)
	s.state = emptyState()
	return s.clear(made, all.mentions, nil)
}

// clear clears what was written. Unless they are to be kept, it clears the user's symbols that were
// only mentioned too, since a = b; a[1] = 0 defines b.
func (s *session) clear(made changes, mentions, keep names) error {
	if !made.any() {
		return nil
	}
	spent := made.lasting || made.hidden
	var symbols []string
	doomed := maps.Clone(made.writes)
	maps.Copy(doomed, mentions)
	for _, name := range doomed.sorted() {
		if spent || keep[name] {
			continue
		}
		foreign, err := s.isForeign(name)
		if err != nil {
			return err
		}
		if foreign {
			spent = made.writes[name]
		} else if spelled, err := mmexpr.FullForm(mmexpr.Sym(name)); err == nil {
			symbols = append(symbols, spelled)
		}
	}
	if !spent {
		// ClearAll would do for both, but leaves Mathics3 to crash on the symbol's Options.
		var statement strings.Builder
		for _, symbol := range symbols {
			if made.attributes {
				statement.WriteString("Attributes[" + symbol + "]={};")
			}
		}
		statement.WriteString("Clear[" + strings.Join(symbols, ",") + "];True")
		answer, err := s.upkeep("ToString[" + statement.String() + "]")
		if err != nil {
			return err
		}
		warnings, _ := readTranscript(answer.noise)
		spent = answer.payload != "True" || len(warnings) > 0
	}
	if spent {
		s.Kill()
		return errSpent
	}
	return nil
}

// isForeign reports whether a symbol is the kernel's or a package's, and so not ours to clear.
func (s *session) isForeign(name string) (bool, error) {
	if name[0] >= 'a' && name[0] <= 'z' || strings.Contains(name, "`") {
		return strings.Contains(name, "`"), nil
	}
	if s.builtins == nil {
		answer, err := s.upkeep("StringJoin[Riffle[Names[\"System`*\"],\" \"]]")
		if err != nil {
			return false, err
		}
		s.builtins = setOf(answer.payload)
	}
	return s.builtins[name], nil
}

// upkeep asks for a payload when no caller is waiting.
func (s *session) upkeep(payload string) (answer reply, err error) {
	err = s.within(s.patience, "to clear up", func() error {
		answer, err = s.exchange("", payload)
		return classify(err)
	})
	return answer, err
}
