package main

import (
	"fmt"
	"log"
	"strings"
)

// The columns that are no peer's.
const (
	ours    = "mathematica"
	suggest = "mathematica?"
	replay  = "replay"
	written = "written"
)

// A peer is one of Mathlib's tactics, and the proof that it is given.
type peer struct{ name, proof string }

// byParts runs a tactic on the goal and, if that fails, on the parts that mathematica would make of it.
func byParts(tactic string) string {
	const split = "(with_reducible first | intro _ | apply And.intro | apply Iff.intro)"
	return fmt.Sprintf("by first | ((%[1]s); done) | %[2]s <;> (repeat' %[2]s) <;> (%[1]s)", tactic, split)
}

var peers = []peer{
	{"grind", "by grind"},
	{"nlinarith", byParts("nlinarith")},
	{"positivity", byParts("positivity")},
	{"norm_num", byParts("norm_num")},
	{"simp", byParts("simp_all")},
	{"ring", byParts("ring")},
	{"field_simp", byParts("field_simp <;> ring")},
}

// A sheet has, for each column, the attempt on each goal of a file. It is nil where none was made.
type sheet struct {
	*file
	columns map[string][]*attempt
}

// enter adds a column, and returns its attempts. An empty proof is not tried.
func (s sheet) enter(column string, proof func(goal int) string) (attempts []*attempt) {
	s.columns[column] = make([]*attempt, len(s.goals))
	for i := range s.goals {
		if text := proof(i); text != "" {
			s.columns[column][i] = &attempt{goal: i, proof: text}
			attempts = append(attempts, s.columns[column][i])
		}
	}
	return attempts
}

// suggester asks for a suggestion where mathematica proved the goal.
func (s sheet) suggester(goal int) string {
	if !s.columns[ours][goal].proved() {
		return ""
	}
	return "by mathematica?"
}

// suggestion returns the proof that mathematica? suggested for a goal, if there is one.
func (s sheet) suggestion(goal int) string {
	a := s.columns[suggest][goal]
	if !a.proved() {
		return ""
	}
	_, script, _ := strings.Cut(a.Result.Text, "[apply] ")
	return "by (\n  " + script + ")"
}

func (s sheet) writtenProof(goal int) string {
	if proof := s.proof(s.goals[goal]); !strings.Contains(proof, "sorry") {
		return proof
	}
	return ""
}

// score fills a sheet. Each of our columns has its own process, so that none finds another's answers in the cache.
func score(l lean, f *file, withWritten bool, against []peer) (sheet, error) {
	s := sheet{f, map[string][]*attempt{}}
	run := func(l lean, what string, attempts []*attempt) error {
		log.Printf("%s: %s, %d attempts", f.path, what, len(attempts))
		return l.run(f, attempts)
	}
	if err := run(l, ours, s.enter(ours, func(int) string { return "by mathematica" })); err != nil {
		return s, err
	}
	if err := run(l, suggest, s.enter(suggest, s.suggester)); err != nil {
		return s, err
	}
	alone := l
	alone.checkersOnly = true
	if err := run(alone, "the replays", s.enter(replay, s.suggestion)); err != nil {
		return s, err
	}
	if withWritten {
		if err := run(l, "the proofs as written", s.enter(written, s.writtenProof)); err != nil {
			return s, err
		}
	}
	var attempts []*attempt
	for _, p := range against {
		attempts = append(attempts, s.enter(p.name, func(int) string { return p.proof })...)
	}
	return s, run(l, "the peers", attempts)
}
