package host_test

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"mmlink/host"
	"mmlink/host/internal/kernel/kerneltest"
	"mmlink/translate/mmexpr"
	"mmlink/translate/termtest"
	"mmlink/translate/wire"
)

func TestMain(m *testing.M) {
	// The user's own server must not answer for the kernels under test.
	if err := os.Setenv("MMLINK_SOCKET", "none"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

// client is a host, and the kernel that its requests name.
type client struct {
	*host.Host
	t      *testing.T
	kernel string
}

func connect(t *testing.T, kernel string) client {
	kerneltest.Require(t, "woxi")
	link := host.Open()
	t.Cleanup(link.Close)
	return client{link, t, kernel}
}

func (c client) send(request wire.Request) *wire.Reply {
	c.t.Helper()
	request.Kernel = c.kernel
	reply, err := wire.DecodeReply(c.Call(request.Encode()))
	if err != nil {
		c.t.Error(err)
		return wire.Failure(err)
	}
	return reply
}

func (c client) results(request wire.Request) []*mmexpr.Expr {
	c.t.Helper()
	reply := c.send(request)
	if reply.Error != nil {
		c.t.Fatal(reply.Error)
	}
	return reply.Results
}

func (c client) refuses(request wire.Request, kind wire.Kind, cause string) *wire.Reply {
	c.t.Helper()
	reply := c.send(request)
	if reply.Error == nil || reply.Error.Kind != kind || !strings.Contains(reply.Error.Message, cause) {
		c.t.Errorf("got %v, %+v; want %s: %s", reply.Results, reply.Error, kind, cause)
	}
	return reply
}

func eval(code string, args ...*mmexpr.Expr) wire.Request {
	return wire.Request{Op: "eval", Text: code, Args: args}
}

func factor(polynomial string) wire.Request {
	return wire.Request{Op: "query", Text: "factor", Args: []*mmexpr.Expr{termtest.Rat.Read(polynomial)}}
}

// logged returns a mock, and a count of the requests that it has had that mention word.
func logged(t *testing.T, word string, flags ...string) (spec string, count func() int) {
	log := filepath.Join(t.TempDir(), "log")
	return kerneltest.MockSpec(t, append(flags, "--log", log)...), func() (n int) {
		text, _ := os.ReadFile(log) // It is not there until the mock starts.
		for line := range strings.Lines(string(text)) {
			if strings.Contains(line, word) {
				n++
			}
		}
		return n
	}
}

func Example() {
	link := host.Open()
	defer link.Close()
	reply := link.Serve(context.Background(), &wire.Request{Op: "eval", Text: "Factor[x^2 - 1]", Kernel: "none"})
	fmt.Println(reply.Error.Kind)
	// Output: no-kernel
}

func TestBadRequestsNameTheirCause(t *testing.T) {
	c := client{host.Open(), t, "none"}
	c.refuses(wire.Request{Op: "guess"}, wire.Malformed, "mmlink.cddl")
	c.refuses(wire.Request{Op: "query", Text: "guess"}, wire.Malformed, "factor")
	c.refuses(factor("x^2 - 1"), wire.NoKernel, "mmlink kernel install")
	if reply, err := wire.DecodeReply(c.Call([]byte{0xff})); err != nil || reply.Error.Kind != wire.Malformed {
		t.Errorf("got %+v, %v", reply, err)
	}
	c.Close()
	c.refuses(eval("1"), wire.Cancelled, "closed")
}

func TestAPanicIsAnError(t *testing.T) {
	reply := host.Open().Serve(t.Context(), &wire.Request{Op: "eval", Text: "1", Args: []*mmexpr.Expr{nil}})
	if reply.Error == nil || reply.Error.Kind != wire.Internal {
		t.Errorf("got %+v", reply)
	}
}

func TestTermsAreTranslatedWhenThereIsAMode(t *testing.T) {
	c := connect(t, "woxi")
	x := termtest.Rat.Local("x")
	request := eval("LeanTerm[1]", termtest.Rat.Read("x^2/x"))
	if got := c.results(request); len(got) != 1 || !got[0].Equal(request.Args[0]) {
		t.Errorf("the reflection came back as %v", got)
	}
	request.Mode = wire.Exact
	if got := c.results(request); !mmexpr.List(got...).Equal(mmexpr.List(x, mmexpr.Call("Unequal", x, mmexpr.Int(0)))) {
		t.Errorf("want x and its condition, got %v", got)
	}
}

func TestGoTranslatesForThePapersCommand(t *testing.T) {
	spec, reflections := logged(t, "LeanApp")
	c := connect(t, spec)
	term := termtest.Rat.Read("x^2 - 2 x + 1")
	inGo := c.results(eval("LeanTerm[1] // LeanConvert // Activate // Factor", term))
	if reflections() > 0 {
		t.Error("the kernel was sent the reflection")
	}
	inKernel := c.results(eval("Factor[Activate[LeanForm[LeanTerm[1], {}]]]", term))
	want := mmexpr.Call("Power", mmexpr.Call("Plus", mmexpr.Int(-1), termtest.Rat.Local("x")), mmexpr.Int(2))
	if reflections() == 0 || !inGo[0].Equal(want) || !inKernel[0].Equal(want) {
		t.Errorf("Go gave %v and the kernel %v", inGo, inKernel)
	}
}

func TestDeadlineAndCancellation(t *testing.T) {
	spec, hangs := logged(t, "MockHang")
	c := connect(t, spec)
	hang := eval("MockHang")

	hang.ID = 1
	c.Cancel(1)
	c.refuses(hang, wire.Cancelled, "cancelled")

	hang.ID = 2
	go func() {
		for hangs() == 0 {
			time.Sleep(5 * time.Millisecond)
		}
		c.Cancel(2)
	}()
	c.refuses(hang, wire.Cancelled, "cancelled")

	hang.ID, hang.TimeoutMS, hang.Trace = 3, 50, true
	if reply := c.refuses(hang, wire.Timeout, "mathematica.timeout"); len(reply.Trace) == 0 {
		t.Error("the trace was lost")
	}
	if got := c.results(eval("1 + 1")); !got[0].Equal(mmexpr.Int(2)) {
		t.Errorf("the next call got %v", got)
	}
}

func TestOnlyQueriesAreCached(t *testing.T) {
	spec, asked := logged(t, "Factor")
	c := connect(t, spec)
	withRule, elsewhere, global := factor("x^2 - 1"), factor("x^2 - 1"), eval("a = 1")
	withRule.Rules = []wire.Source{{Name: "r.wl", Data: []byte(`LeanForm[LeanConst["c", _]] := 1`)}}
	elsewhere.Project, global.Global = "another", true

	for _, step := range []struct {
		name    string
		request wire.Request
		asks    bool
	}{
		{"first", factor("x^2 - 1"), true},
		{"again", factor("x^2 - 1"), false},
		{"with another local", factor("y^2 - 1"), false},
		{"another polynomial", factor("x^2 - 4"), true},
		{"other rules", withRule, true},
		{"another project", elsewhere, true},
		{"user code", eval("Factor[x^2 - 1]"), true},
		{"user code again", eval("Factor[x^2 - 1]"), true},
		{"a global definition", global, false},
		{"after it", factor("x^2 - 1"), true},
	} {
		before := asked()
		c.results(step.request)
		if got := asked() > before; got != step.asks {
			t.Errorf("%s: asked the kernel: %v", step.name, got)
		}
	}
}

func TestAWrongAnswerIsNotCached(t *testing.T) {
	spec, asked := logged(t, "Factor", "--lie", "Factor=# + 1")
	c := connect(t, spec)
	reply := c.refuses(factor("x^2 - 1"), wire.Unchecked, "did not check")
	if legend := reply.Error.Legend; len(legend) != 1 || !legend[0].Args()[1].Equal(termtest.Rat.Local("x")) {
		t.Errorf("the legend is %v", legend)
	}
	before := asked()
	if c.send(factor("x^2 - 1")); asked() == before {
		t.Error("the wrong answer was kept")
	}
}

func TestShow(t *testing.T) {
	for _, kernel := range kerneltest.Names {
		t.Run(kernel, func(t *testing.T) {
			c := connect(t, kernel)
			show := func(code string) *mmexpr.Expr { return c.results(wire.Request{Op: "show", Text: code})[0] }
			plot := show("f[x_] := x^2\nPlot[f[x], {x, 0, 1}] (* a parabola *)")
			if !plot.IsCall("LeanPicture", 1) || !strings.Contains(plot.Args()[0].Text(), "<polyline") {
				t.Errorf("a plot is %v", plot)
			}
			for code, want := range map[string]string{"a = 2; {a, b}": "{2, b}", "a = 2;": "Null", "f[x_] := 1": "Null"} {
				if got := show(code).String(); got != want {
					t.Errorf("%s is %s", code, got)
				}
			}
			scripted := show(`LeanPicture["<svg onload='alert(1)'><script>alert(2)</script></svg>"]`)
			if strings.Contains(scripted.Args()[0].Text(), "alert") {
				t.Errorf("a script got through: %v", scripted)
			}
		})
	}
}
