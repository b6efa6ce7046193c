package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestToLean(t *testing.T) {
	rules := filepath.Join(t.TempDir(), "twice.wl")
	if err := os.WriteFile(rules, []byte(`PreForm[Twice] := PreConst["twice"]`), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		args        []string
		stdin, want string
		status      int
	}{
		{args: []string{"(-1 + x)^2"}, want: "(x - 1) ^ 2\n"},
		{args: []string{"-x/2"}, want: "-x / 2\n"},
		{args: []string{"-"}, stdin: "\ufeffa < b\r\n{1}\r\n", want: "a < b\n[1]\n"},
		{args: []string{"--json", "a <= b"}, want: `{"result":"a ≤ b"}` + "\n"},
		{args: []string{"--rules", rules, "Twice[x]"}, want: "twice x\n"},
		{args: []string{"Twice[x]"}, want: "mmlink: no rule translates Twice[x]", status: 1},
		{args: []string{"--json", "Twice[x]"}, want: `{"error":{"kind":"untranslatable"`, status: 1},
		{args: []string{"f["}, want: "mmlink: 1:2:", status: 2},
		{args: []string{""}, want: "mmlink: there is no expression", status: 2},
		{args: []string{"--rules", rules + ".absent", "x"}, want: "mmlink: open", status: 2},
	} {
		var out strings.Builder
		status := run(t.Context(), append([]string{"tolean"}, c.args...), strings.NewReader(c.stdin), &out, &out)
		if status != c.status || !strings.HasPrefix(out.String(), c.want) {
			t.Errorf("%q: got status %d and %q, want %d and %q", c.args, status, out.String(), c.status, c.want)
		}
	}
}
