package main

import (
	"slices"
	"strings"
	"testing"
)

const sample = "\ufeff/- A\r\nexample : Hidden := sorry -/\r\nimport MMLink\r\n" + `
def one := 1

-- theorem hidden : False
theorem first (x : Nat := 2) :
    let y := x; y = "a := b".length :=
  by
    first_proof

/-- Kept. -/
@[simp] lemma second : ∃ f, f ⟨1, by decide⟩ = {a := 1} := sorry -- why
example : True := trivial`

func TestParse(t *testing.T) {
	f, err := parse("Sample.lean", sample)
	if err != nil {
		t.Fatal(err)
	}
	var lines []int
	var proofs []string
	for _, g := range f.goals {
		lines, proofs = append(lines, g.line), append(proofs, strings.TrimSpace(f.proof(g)))
	}
	if want := []string{"by\n    first_proof", "sorry", "trivial"}; !slices.Equal(proofs, want) || !slices.Equal(lines, []int{8, 14, 15}) {
		t.Errorf("found the proofs %q at lines %v", proofs, lines)
	}
	rewritten := f.rewritten("Extra", func(int) string { return "by new" })
	if strings.Count(rewritten, "\n") != strings.Count(sample, "\n") || strings.Count(rewritten, ":= by new") != 3 ||
		!strings.Contains(rewritten, "import Extra import MMLink\n") || !strings.Contains(rewritten, "/-- Kept. -/") {
		t.Errorf("rewrote it as\n%s", rewritten)
	}
}

func TestParseNamesTheFault(t *testing.T) {
	for source, want := range map[string]string{
		"":                                     "imports nothing",
		"import MMLink\ndef a := 1":            "no line that starts with `example`",
		"import MMLink\nexample :\nTrue := by": "F.lean:2: the goal has no `:=`",
	} {
		if _, err := parse("F.lean", source); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", source, err, want)
		}
	}
}

func TestOurGoalsParse(t *testing.T) {
	files, err := readFiles("../../..", nil)
	total := 0
	for _, f := range files {
		total += len(f.goals)
	}
	if err != nil || total != 200 {
		t.Errorf("found %d goals, and the docs say 200: %v", total, err)
	}
}
