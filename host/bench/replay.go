package main

import (
	"context"
	_ "embed"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"time"
)

//go:embed Replay.lean
var harness string

// patience is how long Lean gets for a file. On the Farkas goal, grind runs for minutes with no answer.
const patience = 2 * time.Minute

// replays has Lean time a certificate against grind, on goals made from a fixed seed.
func replays() []row {
	farkas := row{measure: "Replaying a Farkas certificate, 40 dense hypotheses in 20 variables", against: "`grind`", target: faster(5)}
	goal := farkasGoal(40, 20)
	compileImports()
	start := time.Now()
	farkas.ours = timeInLean(goal, `iterate 5 time "ours" ! not_exists_of_linear_hyps?`).proofs("ours")
	overhead := time.Since(start)
	grind, finished := timeInLean(goal, `time "grind" grind`)["grind"]
	farkas.theirs = grind.sample
	switch {
	case !finished:
		farkas.against = "`grind`, stopped with no answer"
		farkas.theirs.add(patience - overhead)
	case grind.failed:
		farkas.against = "`grind`, until it gives up"
	}

	factor := row{measure: "Replaying a factorisation with 200 terms", against: "`grind`", target: atMost(1)}
	both := timeInLean(factorGoal(10, 20), `iterate 5 ((time "ours" ring_check); (time "grind" grind))`)
	factor.ours, factor.theirs = both.proofs("ours"), both.proofs("grind")
	return []row{farkas, factor}
}

// compileImports keeps a first compilation of the package out of the time limit.
func compileImports() { must(exec.Command("./build.sh", "lean", "host/bench/Replay.lean").Output()) }

// attempts holds the timings of each tactic, by name.
type attempts map[string]struct {
	sample
	failed bool
}

// proofs returns the timings of a tactic that must have succeeded.
func (a attempts) proofs(name string) sample {
	if a[name].failed || a[name].values == nil {
		fail(fmt.Errorf("the tactic timed as %q did not prove its goal within %v", name, patience))
	}
	return a[name].sample
}

// timeInLean runs tactics on a goal. It returns nothing if that takes longer than patience.
func timeInLean(goal, tactics string) attempts {
	folder := must(os.MkdirTemp("", "mmlink"))
	defer func() { check(os.RemoveAll(folder)) }()
	file := filepath.Join(folder, "Replay.lean")
	check(os.WriteFile(file, fmt.Appendf(nil, "%s\n%s := by\n  %s\n  sorry\n", harness, goal, tactics), 0o644))

	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	lean := exec.CommandContext(ctx, "./build.sh", "lean", file)
	lean.Cancel = func() error { return lean.Process.Signal(syscall.SIGTERM) }
	output, err := lean.CombinedOutput()
	if ctx.Err() != nil {
		return nil
	} else if err != nil {
		fail(fmt.Errorf("%w\n%s", err, output))
	}

	all := attempts{}
	for line := range strings.Lines(string(output)) {
		var name string
		var took time.Duration
		var proved bool
		if _, err := fmt.Sscanf(line, "timed %s %d %t", &name, &took, &proved); err == nil {
			tactic := all[name]
			tactic.add(took)
			tactic.failed = tactic.failed || !proved
			all[name] = tactic
		}
	}
	return all
}

// farkasGoal is infeasible because its last row undoes a positive combination of all the others.
func farkasGoal(hypotheses, variables int) string {
	random := rand.New(rand.NewPCG(1, 1))
	var goal strings.Builder
	goal.WriteString("example")
	for j := range variables {
		fmt.Fprintf(&goal, " (x%d : Rat)", j)
	}
	last := make([]int, variables+1)
	last[variables] = -1
	for i := range hypotheses {
		coefficients := last
		if i < hypotheses-1 {
			coefficients = make([]int, variables+1)
			weight := 1 + random.IntN(3)
			for j := range coefficients {
				coefficients[j] = (1 + random.IntN(9)) * (1 - 2*random.IntN(2))
				last[j] -= weight * coefficients[j]
			}
		}
		terms := make([]string, variables)
		for j := range terms {
			terms[j] = fmt.Sprintf("%d * x%d", coefficients[j], j)
		}
		fmt.Fprintf(&goal, "\n    (h%d : %s ≤ %d)", i, strings.ReplaceAll(strings.Join(terms, " + "), "+ -", "- "), coefficients[variables])
	}
	return goal.String() + " : False"
}

// factorGoal multiplies a polynomial in x with m terms by one in y with n terms. Without the types of
// its exponents, Lean takes minutes to read it.
func factorGoal(m, n int) string {
	var expanded, inX, inY []string
	for i := range m {
		inX = append(inX, fmt.Sprintf("%d * x ^ (%d : Nat)", i+2, i))
		for j := range n {
			expanded = append(expanded, fmt.Sprintf("%d * x ^ (%d : Nat) * y ^ (%d : Nat)", (i+2)*(j+3), i, j))
		}
	}
	for j := range n {
		inY = append(inY, fmt.Sprintf("%d * y ^ (%d : Nat)", j+3, j))
	}
	return fmt.Sprintf("example (x y : Rat) : %s\n    = (%s) * (%s)",
		strings.Join(expanded, " + "), strings.Join(inX, " + "), strings.Join(inY, " + "))
}
