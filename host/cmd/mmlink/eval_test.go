package main

import (
	"bytes"
	"errors"
	"io"
	"os"
	"strings"
	"testing"

	"mmlink/host/internal/kernel/kerneltest"
	"mmlink/wasm/wasmtest"
)

// transcript is a use of the command, and what it must print. Stderr need only contain its text.
type transcript struct {
	args                  []string
	stdin, stdout, stderr string
	status                int
}

func checkTranscripts(t *testing.T, command string, transcripts []transcript) {
	t.Helper()
	for _, want := range transcripts {
		var stdout, stderr bytes.Buffer
		status := run(t.Context(), append([]string{command}, want.args...), strings.NewReader(want.stdin), &stdout, &stderr)
		if status != want.status || stdout.String() != want.stdout ||
			!strings.Contains(stderr.String(), want.stderr) || want.stderr == "" && stderr.Len() > 0 {
			t.Errorf("%q < %q: got status %d, stdout %q, stderr %q\nwant %+v", want.args, want.stdin, status, &stdout, &stderr, want)
		}
	}
}

func evalWithWoxi(t *testing.T) {
	kerneltest.Require(t, "woxi")
	t.Setenv("MMLINK_KERNEL", "woxi")
	t.Setenv("MMLINK_SOCKET", "none")
}

func inFolderWith(t *testing.T, files map[string]string) {
	t.Chdir(t.TempDir())
	for name, text := range files {
		if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
}

func TestParse(t *testing.T) {
	t.Setenv("MMLINK_KERNEL", "none")
	checkTranscripts(t, "parse", []transcript{
		{args: []string{"a - b"}, stdout: "Plus[a, Times[-1, b]]\n"},
		{args: []string{"-x^2", "--json"}, stdout: `{"result":"Times[-1, Power[x, 2]]"}` + "\n"},
		{args: []string{"--json", "-1"}, stdout: `{"result":"-1"}` + "\n"},
		{args: []string{"--", "--i"}, stdout: "PreDecrement[i]\n"},
		{args: []string{"-"}, stdin: "\xff\xfea\x00\r\x00\n\x00b\x00", stdout: "a\nb\n"},
		{args: []string{"f[x"}, stderr: "1:2: this [ is never closed", status: 2},
		{args: []string{"(* *)"}, stderr: "no expression", status: 2},
		{args: []string{"a", "+", "b"}, stderr: "accepts 1 arg", status: 2},
	})
}

func TestEval(t *testing.T) {
	evalWithWoxi(t)
	inFolderWith(t, map[string]string{"defs.wl": "\ufeffsquare[x_] := x^2\r\n"})
	checkTranscripts(t, "eval", []transcript{
		{args: []string{"Factor[x^2 - 2 x + 1]/2"}, stdout: "(-1 + x)^2/2\n"},
		{args: []string{"--full", "-1/2"}, stdout: "Rational[-1, 2]\n"},
		{args: []string{"-"}, stdin: "a = 2\na^100\n", stdout: "1267650600228229401496703205376\n"},
		{args: []string{"--load", "defs.wl", "square[3]"}, stdout: "9\n"},
		{args: []string{`Print["hello"]; 1/0`}, stdout: "hello\nComplexInfinity\n", stderr: "Power::infy"},
		{args: []string{"--json", `Print[1]; "é"`}, stdout: `{"result":"\"é\"","output":["1"]}` + "\n"},
		{args: []string{"--timeout", "200ms", "While[True]"}, stderr: "timeout", status: 4},
		{args: []string{"--timeout", "-1s", "1"}, stderr: "must be positive", status: 2},
		{args: []string{"--load", "absent.wl", "1"}, stderr: "absent.wl", status: 2},
		{args: []string{"1 +"}, stderr: "1:4: expected an expression", status: 2},
	})
	t.Setenv("MMLINK_KERNEL", "none")
	checkTranscripts(t, "eval", []transcript{{args: []string{"1"}, stderr: "MMLINK_KERNEL", status: 3}})
}

func TestEvalInTheSandbox(t *testing.T) {
	evalWithWoxi(t)
	wasmtest.UseGuest(t)
	inFolderWith(t, map[string]string{"theirs.wl": `LeanForm[LeanCall["twice", x_]] := 2 LeanForm[x]
		LeanForm[LeanCall["leave"]] := Quit[]`})
	with := func(term string) []string {
		return []string{"--sandbox", "--rules", "theirs.wl", "--term", term, "LeanTerm[1]"}
	}
	checkTranscripts(t, "eval", []transcript{
		{args: with(`LeanCall["twice", LeanLit[21]]`), stdout: "42\n"},
		{args: with(`LeanCall["leave"]`), stderr: "the sandbox refused Quit[]", status: 1},
	})
}

func TestPicturesAreSaved(t *testing.T) {
	evalWithWoxi(t)
	inFolderWith(t, map[string]string{"plot.svg": "precious"})
	const plot = "Plot[x, {x, 0, 1}]"
	checkTranscripts(t, "eval", []transcript{
		{args: []string{plot}, stdout: "saved plot-2.svg\n"},
		{args: []string{"--plot", "line.svg", plot}, stdout: "saved line.svg\n"},
		{args: []string{"--plot", "absent/line.svg", plot}, stderr: "--plot", status: 1},
	})
	for name, want := range map[string]string{"plot.svg": "precious", "plot-2.svg": "<svg", "line.svg": "<svg"} {
		if got, err := os.ReadFile(name); err != nil || !bytes.Contains(got, []byte(want)) {
			t.Errorf("%s holds %.80s, %v", name, got, err)
		}
	}
}

func TestPrompt(t *testing.T) {
	evalWithWoxi(t)
	inFolderWith(t, map[string]string{"defs.wl": "n = 1"})
	checkTranscripts(t, "eval", []transcript{
		{stdin: "f[x_] :=\n  x^2\n\nf[3]\n% + 1\n{%%, %3}", stdout: "9\n10\n{9, 10}\n"},
		{stdin: "f[3]\nQuit\n2\n", stdout: "f[3]\n"},
		{args: []string{"--load", "defs.wl"}, stdin: "n = n + 1\nn\n", stdout: "2\n2\n"},
		{stdin: "f[)\n1\n", stdout: "1\n", stderr: "1:3: expected", status: 2},
		{stdin: "%\n", stderr: "there is no value", status: 2},
		{stdin: "f[\n", stderr: "never closed", status: 2},
		{args: []string{"--timeout", "1s"}, stdin: "a = 5;\nWhile[True]\na\n", stdout: "5\n", stderr: "timeout", status: 4},
	})
}

func TestCtrlCDropsWhatWasTyped(t *testing.T) {
	read := editor(strings.NewReader("f[1,\r2\x031 + 1\r\x04"), io.Discard).readLine
	if dropped, err := readStatements(read, 1); dropped != nil || err != nil {
		t.Errorf("got %v, %v", dropped, err)
	}
	if next, err := readStatements(read, 1); err != nil || next[0].Text != "1 + 1" {
		t.Errorf("got %v, %v", next, err)
	}
	if _, err := readStatements(read, 2); !errors.Is(err, io.EOF) {
		t.Errorf("Ctrl-D gave %v", err)
	}
}
