package mmexpr_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"mmlink/translate/mmexpr"
)

// textCase is a case of testdata/syntax. Its expectations are keyed by their marks.
type textCase struct {
	input string
	want  map[string]string
}

func textCases(t testing.TB) []textCase {
	t.Helper()
	paths, err := filepath.Glob("../../testdata/syntax/*.txt")
	if err != nil || len(paths) == 0 {
		t.Fatalf("no cases: %v", err)
	}
	var cases []textCase
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, block := range strings.Split(strings.TrimSpace(string(data)), "\n\n")[1:] {
			c := textCase{want: map[string]string{}}
			for line := range strings.Lines(block) {
				if mark, rest, _ := strings.Cut(line, " "); mark == "=>" || mark == "<=" || mark == "!!" {
					c.want[mark] = strings.TrimSuffix(rest, "\n")
				} else {
					c.input += line
				}
			}
			cases = append(cases, c)
		}
	}
	return cases
}

func TestTextCases(t *testing.T) {
	for _, c := range textCases(t) {
		e, err := mmexpr.Parse(c.input)
		if err != nil {
			if err.Error() != c.want["!!"] {
				t.Errorf("%s got %v\nwant %v", c.input, err, c.want)
			}
			continue
		}
		if got, _ := mmexpr.FullForm(e); got != c.want["=>"] {
			t.Errorf("%s got %s\nwant %v", c.input, got, c.want)
		}
		if got, _ := mmexpr.InputForm(e); c.want["<="] != "" && got != c.want["<="] {
			t.Errorf("%s got %s\nwant %s", c.input, got, c.want["<="])
		}
		checkReadsBack(t, e)
	}
}

type failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

func mustParse(t failer, text string) *mmexpr.Expr {
	t.Helper()
	e, err := mmexpr.Parse(text)
	if err != nil {
		t.Fatalf("reading %.200s: %v", text, err)
	}
	return e
}

func checkReadsBack(t failer, e *mmexpr.Expr) {
	t.Helper()
	for _, form := range []func(*mmexpr.Expr) (string, error){mmexpr.FullForm, mmexpr.InputForm} {
		text, err := form(e)
		if err != nil {
			t.Fatalf("printing %v: %v", e, err)
		}
		if back := mustParse(t, text); !back.Equal(e) {
			before, _ := mmexpr.FullForm(e)
			after, _ := mmexpr.FullForm(back)
			t.Fatalf("%.200s is printed as %.200s, which reads as %.200s", before, text, after)
		}
	}
}
