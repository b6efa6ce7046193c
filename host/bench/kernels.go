package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"

	"mmlink/translate/mmexpr"
	"mmlink/translate/termtest"
	"mmlink/translate/wire"
)

func query(name string, args ...*mmexpr.Expr) wire.Request {
	return wire.Request{Op: "query", Text: name, Args: args, Kernel: "mathics", Rules: []wire.Source{besselRule}}
}

var besselRule = wire.Source{
	Name: "bessel.wl",
	Data: []byte(`LeanForm[LeanCall["BesselJ", n_, x_]] := BesselJ[LeanForm[n], LeanForm[x]]`),
}

// example is one of the paper's, as a query and as a person would type it. Mathics3 has no
// function for the rest of them, so there is nothing to type.
type example struct {
	query wire.Request
	typed string
}

func paperExamples() (verified, oracles []example) {
	term, rationals := termtest.Rat.Read, mmexpr.Str("Rationals")
	const first, second = "99/20 y^2 - x^2 y + x y == 0", "2 y^3 - 2 x^2 y^2 - 2 x^3 + 6381/4 == 0"
	const identity, constant = "x BesselJ[2, x] + x BesselJ[0, x] == 2 BesselJ[1, x]", "100 BesselJ[2, 13/25]"
	for _, polynomial := range []string{"x^2 - 2 x + 1", "x^10 - y^10", "1 - 2 x + 3 x^2 - 2 x^3 + x^4"} {
		verified = append(verified, example{query("factor", term(polynomial)), "Factor[" + polynomial + "]"})
	}
	verified = append(verified, example{
		query("solve_polys", mmexpr.List(term("x"), term("y")), mmexpr.List(rationals, rationals), mmexpr.List(term(first), term(second))),
		"Solve[{" + first + ", " + second + "}, {x, y}]",
	})
	return verified, []example{
		{query("oracle", term(identity)), "FullSimplify[" + identity + "]"},
		{query("approx", term(constant), term("1/1000")), "N[" + constant + ", 10]"},
	}
}

func warmCalls() []row {
	library, pipe := loadLibrary(), openBarePipe()
	defer library.close()
	defer pipe.close()
	against := func(name string, examples []example, target target) row {
		total := func(trialOf func(example) trial) trial {
			return func() (sum time.Duration) {
				for _, example := range examples {
					sum += trialOf(example)()
				}
				return sum
			}
		}
		r := row{measure: "Warm, uncached calls on Mathics3: " + name, against: "Typed down a bare pipe", target: target}
		r.ours, r.theirs = compare(9,
			total(func(e example) trial { return library.uncached(e.query) }),
			total(func(e example) trial { return pipe.typed(e.typed) }))
		return r
	}
	verified, oracles := paperExamples()
	fourFactors := verified[1].query
	cached := row{measure: "A cached query, `x^10 - y^10`", against: "Uncached, on Mathics3", target: faster(50)}
	cached.ours, cached.theirs = compare(21, func() time.Duration { return library.call(&fourFactors) }, library.uncached(fourFactors))
	return []row{
		against("the paper's examples", append(verified, oracles...), atMost(1.2)),
		against("only `factor`", verified[:3], target{}),
		against("only the oracles", oracles, target{}),
		cached,
	}
}

// polynomial30 is dense in x and y up to degree 5 and 4, and has a factor.
var polynomial30 = func() *mmexpr.Expr {
	var terms []string
	for i := range 6 {
		for j := range 5 {
			terms = append(terms, fmt.Sprintf("%d x^%d y^%d", (i+2)*(j+3), i, j))
		}
	}
	return termtest.Rat.Read(strings.Join(terms, " + "))
}()

// paperDesign compares getting the polynomial into the kernel and out again, which is all that differs.
func paperDesign() (rows []row) {
	library := loadLibrary()
	defer library.close()
	for _, kernel := range []struct{ spec, title string }{{"mathics", "Mathics3"}, {"woxi", "Woxi"}} {
		sending := func(code string) trial {
			request := &wire.Request{Op: "eval", Text: code, Args: []*mmexpr.Expr{polynomial30}, Kernel: kernel.spec, TimeoutMS: 600_000}
			return func() time.Duration { return library.call(request) }
		}
		r := row{measure: "A 30-term polynomial on " + kernel.title, against: "`LeanForm` in the kernel", target: faster(100)}
		// An explicit environment keeps the host from translating the term itself.
		r.ours, r.theirs = compare(3, sending("Activate[LeanForm[LeanTerm[1]]]"), sending("Activate[LeanForm[LeanTerm[1], {}]]"))
		rows = append(rows, r)
	}
	return rows
}

func firstCall() []row {
	folder := must(os.MkdirTemp("", "mmlink"))
	defer func() { check(os.RemoveAll(folder)) }()
	socket := filepath.Join(folder, "socket")
	mmlink := func(socket string, args ...string) *exec.Cmd {
		command := exec.Command("build/mmlink", args...)
		command.Env = append(os.Environ(), "MMLINK_KERNEL=mathics", "MMLINK_SOCKET="+socket)
		return command
	}
	server := mmlink(socket, "serve", "--idle", "2m")
	check(server.Start())
	for mmlink(socket, "serve", "--status").Run() != nil {
		time.Sleep(50 * time.Millisecond)
	}
	process := func(socket string) trial {
		return timed(func() { must(mmlink(socket, "eval", "Factor[x^2 - 2 x + 1]").Output()) })
	}
	r := row{measure: "A new process's first call, with `mmlink serve`", against: "A cold Mathics3", target: faster(50)}
	r.ours, r.theirs = compare(5, process(socket), process("none"))
	check(mmlink(socket, "serve", "--stop").Run())
	check(server.Wait())
	return []row{r}
}
