package main

import (
	_ "embed"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"
)

//go:embed Replay.lean
var harness string

// replays has Lean time a certificate against grind, on goals made from a fixed seed.
func replays() []row {
	folder := must(os.MkdirTemp("", "mmlink"))
	defer func() { check(os.RemoveAll(folder)) }()
	file := filepath.Join(folder, "Replay.lean")
	check(os.WriteFile(file, []byte(harness+farkasGoal(40, 20)+factorGoal(10, 20)), 0o644))
	output, err := exec.Command("./build.sh", "lean", file).CombinedOutput()
	if err != nil {
		fail(fmt.Errorf("%w\n%s", err, output))
	}

	samples, gaveUp := map[string]sample{}, map[string]bool{}
	for line := range strings.Lines(string(output)) {
		var name string
		var took time.Duration
		var proved bool
		if _, err := fmt.Sscanf(line, "timed %s %d %t", &name, &took, &proved); err == nil {
			sample := samples[name]
			sample.add(took)
			samples[name], gaveUp[name] = sample, !proved
		}
	}
	against := func(measure, name string, target target) row {
		if gaveUp[name] {
			fail(fmt.Errorf("the %s certificate did not replay", name))
		}
		r := row{measure, "`grind`", samples[name], samples["grind_"+name], target}
		if gaveUp["grind_"+name] {
			r.against = "`grind`, until it gives up"
		}
		return r
	}
	return []row{
		against("Replaying a Farkas certificate, 40 dense hypotheses in 20 variables", "farkas", faster(5)),
		against("Replaying a factorisation with 200 terms", "factor", atMost(1)),
	}
}

// farkasGoal is infeasible because its last row undoes a positive combination of all the others.
func farkasGoal(hypotheses, variables int) string {
	random := rand.New(rand.NewPCG(1, 1))
	var goal strings.Builder
	goal.WriteString("\nexample")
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
	return goal.String() + " : False := by\n  race \"farkas\" ! not_exists_of_linear_hyps?\n"
}

// factorGoal multiplies a polynomial in x with m terms by one in y with n terms.
func factorGoal(m, n int) string {
	var expanded, inX, inY []string
	for i := range m {
		inX = append(inX, fmt.Sprintf("%d * x ^ %d", i+2, i))
		for j := range n {
			expanded = append(expanded, fmt.Sprintf("%d * x ^ %d * y ^ %d", (i+2)*(j+3), i, j))
		}
	}
	for j := range n {
		inY = append(inY, fmt.Sprintf("%d * y ^ %d", j+3, j))
	}
	return fmt.Sprintf("\nexample (x y : Rat) : %s\n    = (%s) * (%s) := by\n  race \"factor\" ring_check\n",
		strings.Join(expanded, " + "), strings.Join(inX, " + "), strings.Join(inY, " + "))
}
