package lean

import (
	"regexp"
	"strings"
	"testing"
)

// The last two goals stand for a tactic that crashes Lean, and for one that must be interrupted.
const scoredGoals = `import MMLink
open Lean Elab Tactic

example (x y : Int) : (x + y)^2 = x^2 + 2*x*y + y^2 := by
  ring_check
example (x y : Rat) (h : 0 ≤ x) : 2*x^2*y ≤ x^3 + x*y^2 := sorry
theorem lost (l : List Nat) : l ++ [] = l := by simp
example : "\"".length = 1 := by run_tac discard (IO.Process.exit (α := Unit) 3)
example : 1 + 1 = 2 := by run_tac repeat Core.checkInterrupted; IO.sleep 5
`

func TestScoreboard(t *testing.T) {
	slow(t)
	folder := t.TempDir()
	write(t, folder, "lakefile.toml", `name = "bare"`)
	score := []string{checkout(t) + "/build.sh", "bench", "score", ".", "-limit", "30s", "-against", "written,simp,nlinarith"}
	env := []string{"MMLINK_KERNEL=woxi"}

	output := succeed(t, folder, env, append(score, write(t, folder, "My goals.lean", scoredGoals))...)
	for _, want := range []string{
		`\| My goals \| 5 \| 3, \d+ ms \| 3, \d+ ms \| 2, \d+ ms \| \d, \d+ ms \| not imported \| \d, \d+ ms \|`,
		"the proof as written, as the median of the 1 goals",
		"My goals.lean:7: `theorem lost .*`, which is proved by simp",
	} {
		if !regexp.MustCompile(want).MatchString(output) {
			t.Errorf("the scoreboard lacks %s:\n%s", want, output)
		}
	}

	broken := write(t, folder, "Broken.lean", "import MMLink\nexample : 1 = 1 := rfl\nexample : Nonsense 1 := sorry\n")
	if output, status := run(t, folder, env, append(score, broken)...); status == 0 || !strings.Contains(output, "Broken.lean:3: Lean could not state this goal") {
		t.Errorf("got status %d and\n%s", status, output)
	}
}
