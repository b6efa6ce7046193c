package kernel

import (
	"strings"
	"testing"
)

func describe(c changes) string {
	words := c.writes.sorted()
	if c.lasting {
		words = append(words, "<lasting>")
	}
	if c.hidden {
		words = append(words, "<hidden>")
	}
	return strings.Join(words, " ")
}

func TestEffects(t *testing.T) {
	for _, c := range []struct{ code, now, later string }{
		{`Solve[x == 1, x] /. y_ :> "a = 1"`, "", ""},
		{"a = b = 1; c += 1; d++; e =.", "a b c d e", ""},
		{"{a, {b}} = v; c[[1]] = 2; d[1][2] = 3; Global`e = 4", "a b c d e", ""},
		{"f[x_] /; x > 0 := x; HoldPattern[g[_]] := 1", "f g", ""},
		{"a /: f[a] = 1; g[b[1], _c] ^= 2", "a b c", ""},
		{"f[n_] := f[n] = count++", "f", "count f"},
		{"Module[{a = 1, b}, a++; b[1] = c = 2]", "c", ""},
		{"With[{a = 1}, a + 1]; Block[{b = 1}, b]", "", ""},
		{"Clear[a, b]; AppendTo[c, d]", "a b c", ""},
		{"f[v_] := v = 1", "f", "<hidden>"},
		{"With[{v = a}, v = 1]", "<hidden>", ""},
		{"(# = 1) & /@ {a}", "<hidden>", ""},
		{"Function[v, v = 1][a]", "<hidden>", ""},
		{"Evaluate[a] = 1", "<hidden>", ""},
		{"MapThread[Set, {a, b}]", "<hidden>", ""},
		{`ClearAll["Global*"]`, "<hidden>", ""},
		{"<< file", "<hidden>", ""},
		{"f[", "<hidden>", ""},
		{"Options[f] = {}", "f <lasting>", ""},
		{"Off[General::infy]", "<lasting>", ""},
	} {
		got := newEffects()
		readScripts("", c.code, got)
		if now, later := describe(got.now), describe(got.later); now != c.now || later != c.later {
			t.Errorf("%s: now %q and later %q, want %q and %q", c.code, now, later, c.now, c.later)
		}
	}
}
