package kernel_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"mmlink/host/internal/kernel"
	"mmlink/host/internal/kernel/kerneltest"
	"mmlink/translate/termtest"
	"mmlink/translate/wire"
)

func global(project, text string) kernel.Job {
	return kernel.Job{Code: text, Project: project, Global: true}
}

func in(project, text string) kernel.Job { return kernel.Job{Code: text, Project: project} }

func TestDefinitionsAreClearedWithoutARestart(t *testing.T) {
	kerneltest.Each(t, func(t *testing.T, k kernel.Evaluator) {
		before := pid(t, k)
		for _, c := range [][2]string{
			{"x = 5", "x"},
			{"Global`y = 5", "{y, y}"},
			{"f[n_] := n + 1; F[1] = 2; G[\"a\"] = 3", `{f[1], F[1], G["a"]}`},
			{"{p, q} = {1, 2}; l = {1}; l[[1]] = 2; AppendTo[l, 3]", "{p, q, l}"},
			{"u /: h[u] = 3; s[1][2] = 4", "{h[u], s[1][2]}"},
			{"SetAttributes[g, Listable]", "g[{1}]"},
			{"z = 1; Protect[z]", "z"},
			{"For[i = 0, i < 3, i++, $count = i]", "{i, $count}"},
			{"Block[{b}, b[1] = 2]", "b[1]"},
			{"α = 1", "α"},
			{"fib[n_] := fib[n] = If[n < 2, 1, fib[n - 1] + fib[n - 2]]; fib[5]", "fib[3]"},
		} {
			value(t, k, code(c[0]))
			expect(t, k, code(c[1]), c[1])
		}
		expect(t, k, kernel.Job{Definitions: sources("twice[n_] := 2 n", "six = twice[3]"), Code: "six"}, "6")
		expect(t, k, kernel.Job{Definitions: sources("twice[n_] := 3 n"), Expr: termtest.Parse(t, "twice[3]")}, "9")
		expect(t, k, kernel.Job{Definitions: sources(`text = StringJoin["one \" quote"]` + "\nsize = StringLength[text]"), Code: "size"}, "11")
		expectFailure(t, k, code("w = 1; Abort[]"), wire.Kernel, "aborted")
		expect(t, k, code("{twice[1], six, w}"), "{twice[1], six, w}")
		if pid(t, k) != before {
			t.Error("clearing cost a restart")
		}
	})
}

func TestWhatCannotBeClearedIsGoneToo(t *testing.T) {
	cases := [][3]string{
		{"Unprotect[Sin]; Sin[1] = 3", "Sin[1]", "Sin[1]"},
		{"Cos[1] = 3", "{Cos[1], Attributes[Cos] === {}}", "{Cos[1], False}"},
		{`ToExpression["hid" <> "den = 1"]`, "hidden", "hidden"},
		{"set[v_] := v = 1; set[target]", "target", "target"},
		{"Set @@ {applied, 1}", "applied", "applied"},
		{"other`x = 1", "other`x", "x"},
		{`m::tag = "text"; Options[m] = {a -> 1}`, "{StringQ[m::tag], Options[m]}", "{False, {}}"},
		{"$Assumptions = x > 0", "Simplify[Abs[x]]", "Abs[x]"},
	}
	woxi := kerneltest.Shared(t, "woxi")
	for _, c := range cases {
		value(t, woxi, code(c[0]))
		expect(t, woxi, code(c[1]), c[2])
	}
	// A restart is slow on Mathics3, so it gets one, for the case that only its own list of built-ins reveals.
	mathics := kerneltest.Shared(t, "mathics")
	value(t, mathics, code("$IterationLimit = 77"))
	expect(t, mathics, code("$IterationLimit"), "4096")
}

func TestGlobalsStayInTheirProject(t *testing.T) {
	kerneltest.Each(t, func(t *testing.T, k kernel.Evaluator) {
		a, b := t.Name()+"a", t.Name()+"b"
		expect(t, k, global(a, "n = 1; f[x_] := x + n; next[] := ++n; n"), "1")
		expect(t, k, global(a, "n = n + 1"), "2")
		expect(t, k, global(b, "n = 10"), "10")
		expect(t, k, in(a, "f[1]"), "3")
		expect(t, k, in(b, "{n, f[1]}"), "{10, f[1]}")
		expect(t, k, in("", `{n, Symbol["n"]}`), "{n, n}")

		// A job that is not global may change a global for itself alone.
		expect(t, k, in(a, "n = 7; f[1] = 0; {f[0], f[1]}"), "{7, 0}")
		expect(t, k, in(a, "next[]"), "3")
		expect(t, k, in(a, "alias = f; alias[1] = 0; 1"), "1")
		expect(t, k, in(a, "own = f[1]"), "3")
		expect(t, k, in(a, "{n, own}"), "{2, own}")
		expect(t, k, kernel.Job{Project: a, Expr: termtest.Parse(t, "f[0]")}, "2")
		expect(t, k, kernel.Job{Project: b, Expr: termtest.Parse(t, "f[0]")}, "f[0]")

		// A global job that fails leaves nothing.
		expectFailure(t, k, global(a, "n = 99; Abort[]"), wire.Kernel, "aborted")
		expect(t, k, global(a, "next[]"), "3")
		expect(t, k, global(a, "Clear[f]; n"), "3")
		expect(t, k, in(b, "n"), "10")
		expect(t, k, in(a, "{n, f[1]}"), "{3, f[1]}")
	})
}

func TestGlobalsSurviveARestart(t *testing.T) {
	k := kerneltest.Shared(t, "woxi")
	value(t, k, global(t.Name(), `n = 1; Print["once"]; Unprotect[Sin]; Sin[1] = 5; r = RandomInteger[10^15]`))
	value(t, k, global(t.Name(), "n++"))
	drawn := value(t, k, in(t.Name(), "r"))
	expectFailure(t, k, in(t.Name(), "Quit[]"), wire.Kernel, "the kernel quit")
	result, err := run(t, k, in(t.Name(), "{n, Sin[1], r}"))
	if want := termtest.Parse(t, fmt.Sprintf("{2, 5, %v}", drawn)); err != nil || !result.Value.Equal(want) || result.Output != nil {
		t.Errorf("after a restart: %v, %v; want %v and no output", result, err, want)
	}
	expect(t, k, in("another", "Sin[1]"), "Sin[1]")
}

func TestRepeatedDefinitionsAreReplayedOnce(t *testing.T) {
	log := filepath.Join(t.TempDir(), "log")
	k := kerneltest.Mock(t, "--log", log)
	for _, text := range []string{"n = 0", "m = 1", "m = 2", "m = 1"} {
		value(t, k, global("p", text))
	}
	for range 3 {
		value(t, k, global("p", "Clear[f]; f[x_] := x + n; c = 77"))
		value(t, k, global("p", "g[1] = 5"))
	}
	for range 3 {
		value(t, k, global("p", "n = n + 1"))
	}
	expectFailure(t, k, in("p", "Quit[]"), wire.Kernel, "quit")
	expect(t, k, in("p", "{f[c], g[1], m}"), "{80, 5, 1}")
	if requests, _ := os.ReadFile(log); strings.Count(string(requests), "c = 77") != 3+1 {
		t.Errorf("want three runs and one replay, in:\n%s", requests)
	}
}

func TestGlobalsReachEveryKernel(t *testing.T) {
	kerneltest.Require(t, "woxi")
	k := kerneltest.Open(t, kernel.Config{Kernel: "woxi", Kernels: 3})
	value(t, k, global("p", "n = 0"))
	var callers sync.WaitGroup
	for range 12 {
		callers.Go(func() {
			if _, err := run(t, k, global("p", "n++")); err != nil {
				t.Error(err)
			}
		})
	}
	callers.Wait()
	for _, got := range meet(t, k, 3, "p", "n") {
		if got != "12" {
			t.Errorf("a kernel has n = %s, want 12", got)
		}
	}
}

// meet evaluates text in n jobs, each of which waits for the rest, so that they need n kernels at once.
func meet(t *testing.T, k kernel.Evaluator, n int, project, text string) []string {
	dir := t.TempDir()
	values := make([]string, n)
	var callers sync.WaitGroup
	for i := range n {
		callers.Go(func() {
			result, err := run(t, k, in(project, fmt.Sprintf(
				`CreateDirectory[%q]; While[Length[FileNames["*", %q]] < %d, Pause[0.01]]; %s`, filepath.Join(dir, fmt.Sprint(i)), dir, n, text)))
			if err != nil {
				t.Error(err)
			}
			values[i] = result.Value.String()
		})
	}
	callers.Wait()
	return values
}

func TestSetup(t *testing.T) {
	kerneltest.Each(t, func(t *testing.T, k kernel.Evaluator) {
		first, second := sources("Form[1] := one", "Form[2] := two"), sources("Form[1] := uno")
		expect(t, k, kernel.Job{Setup: first, Code: "x = Form[2]"}, "two")
		expect(t, k, kernel.Job{Setup: first, Code: "Form[3] = three; {x, Form[3]}"}, "{x, three}")
		expect(t, k, kernel.Job{Setup: first, Code: "{Form[1], Form[3]}"}, "{one, Form[3]}")
		expect(t, k, kernel.Job{Setup: second, Code: "{Form[1], Form[2]}"}, "{uno, Form[2]}")
		expect(t, k, code("Form[1]"), "Form[1]")

		value(t, k, kernel.Job{Setup: first, Code: "kept = Form[2]; Form[4] = four", Global: true, Project: t.Name()})
		expect(t, k, code("kept"), "kept")
		expect(t, k, in(t.Name(), "{kept, Form[4]}"), "{two, four}")
		expectFailure(t, k, kernel.Job{Setup: sources("Form[1] :="), Code: "Form[1]"}, wire.Syntax, "rules.wl:1:")
	})
}

func TestSetupIsLoadedOnceAndOnlyIfUsed(t *testing.T) {
	log := filepath.Join(t.TempDir(), "log")
	k := kerneltest.Mock(t, "--log", log)
	loads := func() int {
		requests, err := os.ReadFile(log)
		if err != nil {
			t.Fatal(err)
		}
		return strings.Count(string(requests), ":= one")
	}
	setup := sources("Form[1] := one")
	expect(t, k, kernel.Job{Setup: setup, Code: "1 + 1"}, "2")
	if loads() != 0 {
		t.Error("a job that does not use the setup loaded it")
	}
	for range 3 {
		expect(t, k, kernel.Job{Setup: setup, Code: "y = Form[1]"}, "one")
		expect(t, k, kernel.Job{Expr: termtest.Parse(t, "1 + 1")}, "2")
	}
	if loads() != 1 {
		t.Errorf("the setup was loaded %d times", loads())
	}
}

func TestCodeRunsInTheCallersFolder(t *testing.T) {
	k := kerneltest.Shared(t, "mathics")
	pid(t, k)
	dir := filepath.Join(t.TempDir(), `a "folder" é`)
	if err := os.MkdirAll(filepath.Join(dir, "inside"), 0o700); err != nil {
		t.Fatal(err)
	}
	t.Chdir(dir)
	expect(t, k, code(`DirectoryQ["inside"]`), "True")
}
