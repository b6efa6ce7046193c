package kernel_test

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"mmlink/host/internal/kernel"
	"mmlink/host/internal/kernel/kerneltest"
	"mmlink/translate/termtest"
	"mmlink/translate/wire"
)

func TestFaultsAreNamedAndSurvived(t *testing.T) {
	t.Parallel()
	k := kerneltest.Mock(t)
	for i, c := range []struct {
		code string
		kind wire.Kind
		says string
	}{
		{"Quit[]", wire.Kernel, "the kernel quit (exit status 0) before it answered"},
		{"MockCrash", wire.Kernel, "(exit status 139) before it answered; it last wrote: Segmentation fault"},
		{"MockFakeFrame", wire.Kernel, "fake frame"},
		{`Print["<<mm" <> "link:X mmlink` + "`" + `r[1, 666] X"]; 1`, wire.Kernel, "fake frame"},
		{"MockHalfLine", wire.Kernel, "half a reply"},
		{"MockHalfExit", wire.Kernel, "in the middle of its reply"},
		{"MockFlood", wire.Kernel, "flooded its output"},
		{`While[True, Print[StringRepeat["noise ", 10000]]]`, wire.Kernel, "flooded its output"},
		{"MockEndless", wire.Limit, "reply is over 64 MB"},
	} {
		expectFailure(t, k, code(c.code), c.kind, c.says)
		expect(t, k, code(fmt.Sprint(i)), fmt.Sprint(i))
	}
}

func TestABadReplyIsNotAValue(t *testing.T) {
	t.Parallel()
	k := kerneltest.Mock(t, "--reply", "Open=List[1,", "--reply", "Split=1] + x[2")
	expectFailure(t, k, code("Open"), wire.Kernel, "not an expression")
	expectFailure(t, k, code("Split"), wire.Kernel, "not an expression")
}

func TestWolframsShapes(t *testing.T) {
	t.Parallel()
	shapes := [][2]string{
		{"List[1.5`, 0.3`20., 0``20., 1.`*^80, -2.5`*^-7]", "{1.5, 0.3`20, 0``20, 1.*^80, -2.5*^-7}"},
		{"Root[Function[Plus[-1, Power[Slot[1], 5]]], 1, 0]", "Root[-1 + #^5 &, 1, 0]"},
		{"ConditionalExpression[Times[2, Pi, C[1]], Element[C[1], Integers]]", "ConditionalExpression[2 Pi C[1], Element[C[1], Integers]]"},
		{"Piecewise[List[List[Rational[-1, 2], Inequality[0, Less, x, LessEqual, 1]]], DirectedInfinity[]]", "Piecewise[{{Rational[-1, 2], 0 < x <= 1}}, DirectedInfinity[]]"},
		{"List[List[]]", "{{}}"},
		{`Association[Rule["a\"b", Function[\[FormalX], \[FormalX]]]]`, `<|"a\"b" -> Function[\[FormalX], \[FormalX]]|>`},
		{"LowerTriangularMatrix[StructuredArray`StructuredData[List[1, 1], List[List[1]]]]", "LowerTriangularMatrix[StructuredData[{1, 1}, {{1}}]]"},
		{`List[\[Alpha], "\[Alpha]~u55357;~u56832;"]`, `{α, "α😀"}`},
	}
	flags := []string{"-noinit", "-noprompt"}
	for i, shape := range shapes {
		flags = append(flags, "--reply", fmt.Sprintf("shape%d=%s", i, shape[0]))
	}
	k := kerneltest.Mock(t, flags...)
	for i, shape := range shapes {
		expect(t, k, code(fmt.Sprint("shape", i)), shape[1])
	}
}

func TestARequestIsOneLineOfASCII(t *testing.T) {
	t.Parallel()
	log := filepath.Join(t.TempDir(), "log")
	expect(t, kerneltest.Mock(t, "-noinit", "-noprompt", "--log", log), code("α =\n  \"é\";\nα"), `"é"`)
	requests, err := os.ReadFile(log)
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(requests)) {
		termtest.Parse(t, line)
		if strings.ContainsFunc(line, func(r rune) bool { return r > '~' }) {
			t.Errorf("not ASCII: %s", line)
		}
	}
}

func TestBadStarts(t *testing.T) {
	t.Parallel()
	for fault, says := range map[string]string{
		"no-licence":    "no valid licence, or no free seat; it last wrote: No valid password found.",
		"no-seat":       "(exit status 85). Wolfram's does so when it has no licence or no free seat",
		"wolframscript": "no licence",
		"silent":        "no licence",
		"prompt":        "no valid licence",
		"crash":         "failed as it started (exit status 1); it last wrote: ModuleNotFoundError",
	} {
		expectFailure(t, kerneltest.Mock(t, "--start", fault), code("1"), wire.NoKernel, says)
	}
	stuck := kernel.Config{Kernel: kerneltest.MockSpec(t, "--start", "other-prompt"), StartTimeout: 300 * time.Millisecond}
	expectFailure(t, kerneltest.Open(t, stuck), code("1"), wire.NoKernel, "did not start within 300ms, and may be waiting at a prompt")
}

func TestNoKernel(t *testing.T) {
	for _, c := range [][3]string{
		{"MMLINK_KERNEL", "none", "mmlink kernel install"},
		{"MMLINK_KERNEL", "no-such-kernel --quiet", `"no-such-kernel" is not`},
		{"MMLINK_KERNELS", "0", "MMLINK_KERNELS"},
		{"MMLINK_START_TIMEOUT", "soon", "MMLINK_START_TIMEOUT"},
	} {
		t.Run(c[1], func(t *testing.T) {
			t.Setenv("MMLINK_SOCKET", "none")
			t.Setenv(c[0], c[1])
			link := kernel.Open("")
			defer link.Close()
			expectFailure(t, link, code("1"), wire.NoKernel, c[2])
			_, err := link.Version(t.Context())
			expectError(t, err, wire.NoKernel, c[2])
		})
	}
}

// running starts a job that goes on with text once it has begun, and returns when it has.
func running(ctx context.Context, t *testing.T, k kernel.Evaluator, text string) <-chan error {
	sign := filepath.Join(t.TempDir(), "begun")
	ended := make(chan error, 1)
	go func() {
		_, err := k.Eval(ctx, code(fmt.Sprintf("CreateDirectory[%q]; %s", sign, text)))
		ended <- err
	}()
	eventually(t, "the job begins", func() bool {
		_, err := os.Stat(sign)
		return err == nil
	})
	return ended
}

func TestCancellingAShortCallKeepsTheKernel(t *testing.T) {
	t.Parallel()
	kerneltest.Require(t, "woxi")
	k := kerneltest.Open(t, kernel.Config{Kernel: "woxi", Kernels: 1})
	before := pid(t, k)
	ctx, cancel := context.WithCancel(t.Context())
	ended := running(ctx, t, k, "Pause[0.5]; left = 1")
	cancel()
	expectError(t, <-ended, wire.Cancelled, "cancelled")
	expect(t, k, code("{left, $ProcessID}"), fmt.Sprintf("{left, %d}", before))
}

func TestACancelledGlobalJobLeavesNothing(t *testing.T) {
	t.Parallel()
	k := kerneltest.Mock(t)
	ctx, cancel := context.WithTimeout(t.Context(), 100*time.Millisecond)
	defer cancel()
	_, err := k.Eval(ctx, global("p", "left = 1; Pause[0.7]"))
	expectError(t, err, wire.Timeout, "timed out")
	expect(t, k, in("p", "left"), "left")
}

func TestATimeoutEndsAHungKernel(t *testing.T) {
	t.Parallel()
	k := kerneltest.Open(t, kernel.Config{Kernel: kerneltest.MockSpec(t), Kernels: 1})
	before := pid(t, k)
	parent, cancelParent := context.WithTimeout(t.Context(), generous)
	defer cancelParent()
	ctx, cancel := kernel.WithTimeout(parent, 100*time.Millisecond)
	defer cancel()
	child, cancelChild := context.WithCancel(ctx)
	defer cancelChild()
	_, err := k.Eval(child, code("MockHang"))
	expectError(t, err, wire.Timeout, "no answer within 100ms; allow more time with `set_option mathematica.timeout`")
	if !errors.Is(child.Err(), context.DeadlineExceeded) {
		t.Errorf("the context ended with %v", child.Err())
	}
	if pid(t, k) == before {
		t.Error("the hung kernel is still in use")
	}
}

func TestStartingDoesNotEatTheDeadline(t *testing.T) {
	t.Parallel()
	for name, withTimeout := range map[string]func(context.Context, time.Duration) (context.Context, context.CancelFunc){
		"plain": context.WithTimeout, "pausing": kernel.WithTimeout,
		"nested": func(parent context.Context, limit time.Duration) (context.Context, context.CancelFunc) {
			outer, cancel := kernel.WithTimeout(parent, limit)
			inner, _ := kernel.WithTimeout(outer, generous)
			return inner, cancel
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			ctx, cancel := withTimeout(t.Context(), 2*time.Second)
			defer cancel()
			if _, err := kerneltest.Mock(t, "--delay", "2.1s").Eval(ctx, code("1")); err != nil {
				t.Error(err)
			}
		})
	}
}

func TestCancellingWhileStarting(t *testing.T) {
	t.Parallel()
	k := kerneltest.Mock(t, "--delay", "1h")
	ctx, cancel := context.WithCancel(t.Context())
	time.AfterFunc(50*time.Millisecond, cancel)
	_, err := k.Eval(ctx, code("1"))
	expectError(t, err, wire.Cancelled, "cancelled")
}

func TestAPoolWithTooFewSeatsShares(t *testing.T) {
	t.Parallel()
	k := kerneltest.Mock(t, "--seats", t.TempDir())
	only := pid(t, k)
	ended := running(t.Context(), t, k, "Pause[0.5]")
	if got := pid(t, k); got != only {
		t.Errorf("the second caller got process %d, want %d", got, only)
	}
	if err := <-ended; err != nil {
		t.Error(err)
	}
}

func TestAPoolGrowsOnDemandToItsSize(t *testing.T) {
	t.Parallel()
	kerneltest.Require(t, "woxi")
	k := kerneltest.Open(t, kernel.Config{Kernel: "woxi"})
	if first := pid(t, k); pid(t, k) != first {
		t.Error("one caller used two kernels")
	}
	if pids := meet(t, k, 2, "", "$ProcessID"); pids[0] == pids[1] {
		t.Error("two jobs met in one kernel")
	}
	first, second := running(t.Context(), t, k, "Pause[1000]"), running(t.Context(), t, k, "Pause[1000]")
	ctx, cancel := context.WithTimeout(t.Context(), 300*time.Millisecond)
	defer cancel()
	_, err := k.Eval(ctx, code("1"))
	expectError(t, err, wire.Timeout, "timed out")

	k.Close()
	expectError(t, <-first, wire.Cancelled, "closed")
	expectError(t, <-second, wire.Cancelled, "closed")
	expectFailure(t, k, code("1"), wire.Cancelled, "closed")
}
