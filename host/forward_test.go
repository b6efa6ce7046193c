package host_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"mmlink/host"
	"mmlink/host/internal/kernel/kerneltest"
	"mmlink/translate/expr"
	"mmlink/translate/mmexpr"
	"mmlink/translate/termtest"
	"mmlink/translate/wire"
)

// One set of rules serves all of these tests, since a kernel takes seconds to read each new one.
const usersRules = `
LeanForm[LeanApp[LeanConst["twice", _], x_]] := Inactive[Times][2, LeanForm[x]]
LeanForm[LeanCall["square", x_], env_] := LeanForm[x, env]^2
LeanForm[LeanCall["atOne", LeanLambda[_, _, _, body_]], env_] := Module[{t}, Function[t, LeanForm[body, Prepend[env, t]]][1]]

LeanForm[LeanCall["isPrime", n_]] := 1 /; PrimeQ[Activate[LeanForm[n]]]
LeanForm[LeanCall["isPrime", _]] := 0
LeanForm[LeanCall["half", LeanCall["OfNat.ofNat", _, LeanLit[n_?EvenQ], _]]] := n / 2

triangle[n_] := n (n + 1) / 2
LeanForm[LeanCall["triangle", n_]] := triangle[LeanForm[n]]
LeanForm[LeanCall["both", x_, y_]] := Total[Map[LeanForm, {x, y}]]
`

// ruleTester evaluates code in one kernel, with usersRules.
type ruleTester struct {
	*testing.T
	host   *host.Host
	kernel string
}

func (r ruleTester) serve(request wire.Request) *wire.Reply {
	request.Kernel, request.TimeoutMS = r.kernel, 300_000
	request.Rules = []wire.Source{{Name: "my.wl", Data: []byte(usersRules)}}
	return r.host.Serve(r.Context(), &request)
}

func (r ruleTester) value(request wire.Request) *mmexpr.Expr {
	r.Helper()
	request.Op = "eval"
	reply := r.serve(request)
	if reply.Error != nil || len(reply.Warnings) > 0 {
		r.Fatalf("%s: %v %q", request.Text, reply.Err(), reply.Warnings)
	}
	return reply.Results[0]
}

// expect compares a value, in which each local is written by its name, with want.
func (r ruleTester) expect(request wire.Request, want string) {
	r.Helper()
	got := mmexpr.Rewrite(r.value(request), func(e *mmexpr.Expr) *mmexpr.Expr {
		if expr.LocalForm.Is(e) {
			return mmexpr.Call("Local", e.Args()[1])
		}
		return nil
	})
	if got.String() != want {
		r.Errorf("%s\n got %v\nwant %s", request.Text, got, want)
	}
}

func onTerms(code string, terms ...string) wire.Request {
	request := wire.Request{Text: code}
	for _, term := range terms {
		request.Args = append(request.Args, termtest.Rat.Read(term))
	}
	return request
}

func TestRulesInAKernel(t *testing.T) {
	t.Setenv("MMLINK_SOCKET", "none")
	for _, name := range kerneltest.Names {
		kerneltest.Require(t, name)
		h := host.Open()
		defer h.Close()
		run := func(title string, test func(ruleTester)) {
			t.Run(name+"/"+title, func(t *testing.T) { test(ruleTester{t, h, name}) })
		}
		run("the paper's functions", ruleTester.thePapersFunctions)
		run("rules that compute", ruleTester.rulesThatCompute)
		run("both evaluators agree", ruleTester.bothEvaluatorsAgree)
		if name == "woxi" { // These make a kernel read the rules again.
			run("equations in the kernel", ruleTester.equationsInTheKernel)
		}
	}
}

// In these tests, Identity keeps the host from translating the term before the kernel sees it.
func (r ruleTester) thePapersFunctions() {
	r.expect(onTerms("LeanTerm[1] // Identity // LeanForm // Activate // Factor", "x^2 - twice[x] + 1"), `(-1 + Local["x"])^2`)
	r.expect(onTerms("LeanTerm[1] // LeanConvert", "E + E"), `Inactive[Plus][Local["E"], Local["E"]]`)
	r.expect(onTerms("Activate[LeanForm[LeanTerm[1], {a, b}]]", "#1 * square[#1]"), "b^3")
	r.expect(onTerms("Map[Head, LeanCollapse[{LeanTerm[1], 1}]]", "f[x]"), "{Symbol, Integer}")
	r.expect(onTerms("LeanInflate[LeanCollapse[{LeanTerm[1]}]] === {LeanTerm[1]}", "f[x]"), "True")
	r.expect(onTerms("Activate[Inactive[Plus][1, 1]];"), "Null")

	line, hole := expr.Const("Real"), expr.Const("instance")
	slope := termtest.Call("deriv", line, hole, line, hole, hole, hole, expr.Const("Real.sin"), termtest.Rat.Local("x"))
	r.expect(wire.Request{Text: "Activate[LeanForm[Identity[LeanTerm[1]]]]", Args: []*mmexpr.Expr{slope}}, `Cos[Local["x"]]`)

	annotated := termtest.Call("twice", expr.MDataForm.New(mmexpr.List(), termtest.Rat.Numeral(2)))
	r.expect(wire.Request{Text: "t = LeanTerm[1]\nActivate[LeanForm[t]] (* done *)", Args: []*mmexpr.Expr{annotated}}, "4")

	sandboxed := wire.Request{Op: "eval", Text: "LeanForm[1]", Sandbox: true}
	if reply := r.serve(sandboxed); reply.Error == nil || reply.Error.Kind != wire.Sandbox {
		r.Errorf("the sandbox let the rules into a kernel: %v", reply.Err())
	}
}

func (r ruleTester) rulesThatCompute() {
	request := onTerms("LeanTerm[1]", "isPrime[3 + 4] + 10 isPrime[8] + 100 half[6] + 1000 triangle[3] + both[x, -x]")
	request.Mode = wire.Exact
	r.expect(request, "6301")

	request.Op, request.Args = "forward", []*mmexpr.Expr{termtest.Rat.Read("half[7]")}
	if reply := r.serve(request); reply.Error != nil || reply.Results[0].String() != "{leanV1}" {
		r.Errorf("a false condition should leave an atom: %v %v", reply.Results, reply.Err())
	}
	request.Kernel, request.Rules = "none", []wire.Source{{Name: "my.wl", Data: []byte(usersRules)}}
	if reply := r.host.Serve(r.Context(), &request); reply.Error == nil || !strings.HasPrefix(reply.Error.Error(), "my.wl:8:1:") {
		r.Errorf("with no kernel, the error should point to the rule: %v", reply.Err())
	}
}

func (r ruleTester) equationsInTheKernel() {
	const cube = `LeanForm[LeanApp[LeanConst["cube", _], x_]] := LeanForm[x]^3`
	request := onTerms("Activate[LeanForm[LeanTerm[1]]]", "1 + cube[2]")
	request.Files = []wire.Source{{Name: "cube.wl", Data: []byte(cube)}}
	r.expect(request, "9")
	r.expect(onTerms("Head[LeanForm[LeanTerm[1]]]", "cube[2]"), "Symbol")

	define := onTerms("kept = LeanForm[LeanTerm[1]]; tidy[t_] := Activate[LeanForm[t]] - kept", "x")
	define.Global = true
	r.value(define)
	r.expect(onTerms("tidy[LeanTerm[1]]", "y + x"), `Local["y"]`)
}

// randomTerm returns a term whose loose variables are below binders.
func randomTerm(random *rand.Rand, t termtest.Type, depth, binders int) *mmexpr.Expr {
	sub := func(more int) *mmexpr.Expr { return randomTerm(random, t, depth-1, binders+more) }
	switch choice := random.IntN(10); {
	case depth == 0 && binders > 0 && choice < 5:
		return expr.Var(random.IntN(binders))
	case depth == 0:
		return t.Numeral(random.IntN(5))
	case choice < 6:
		return t.Op([]string{"Add", "Sub", "Sub", "Mul", "Div", "Div"}[choice], sub(0), sub(0))
	case choice == 6:
		return termtest.Call([]string{"twice", "square", "triangle"}[random.IntN(3)], sub(0))
	case choice == 7:
		return expr.LetForm.New(mmexpr.Str("t"), t.Term, sub(0), sub(1), mmexpr.Sym("False"))
	case choice == 8:
		return expr.App(expr.Lambda("t", t.Term, sub(1)), sub(0))
	}
	return termtest.Call("atOne", expr.Lambda("t", t.Term, sub(1)))
}

func (r ruleTester) bothEvaluatorsAgree() {
	random, rounds := rand.New(rand.NewPCG(1, 2)), map[string]int{"woxi": 5, "mathics": 1}[r.kernel]
	var terms []*mmexpr.Expr
	for range rounds {
		for _, t := range []termtest.Type{termtest.Nat, termtest.Int, termtest.Rat} {
			terms = append(terms, randomTerm(random, t, 3, 0))
		}
	}
	args := []*mmexpr.Expr{mmexpr.List(terms...)}
	byGo := r.value(wire.Request{Text: "LeanTerm[1]", Args: args, Mode: wire.Exact})
	byKernel := r.value(wire.Request{Text: `Block[{LeanMode = "exact"}, Activate[LeanForm[Identity[LeanTerm[1]]]]]`, Args: args})
	for _, value := range byGo.Args() {
		if _, ok := value.Rat(); !ok {
			r.Errorf("%v is not a number", value)
		}
	}
	if !byGo.Equal(byKernel) {
		r.Errorf("by Go:       %v\nby a kernel: %v", byGo, byKernel)
	}
}
