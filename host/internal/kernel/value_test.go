package kernel_test

import (
	"math"
	"math/big"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"mmlink/host/internal/kernel"
	"mmlink/host/internal/kernel/kerneltest"
	"mmlink/translate/mmexpr"
	"mmlink/translate/termtest"
	"mmlink/translate/wire"
)

func TestValues(t *testing.T) {
	kerneltest.Each(t, func(t *testing.T, k kernel.Evaluator) {
		for _, c := range [][2]string{
			{"1 + 1", "2"},
			{"", "Null"},
			{"(* nothing *)", "Null"},
			{"1 + 1;", "Null"},
			{"a = 2\r\nb =\n  a + 1 (* three *)\n\na b", "6"},
			{"{-2/3, 1 + 2 I, -Infinity}", "{Rational[-2, 3], Complex[1, 2], DirectedInfinity[-1]}"},
			{"{f'[x], f', D[g[x, y], x]}", "{Derivative[1][f][x], Derivative[1][f], Derivative[1, 0][g][x, y]}"},
			{"n = 0\n" + strings.Repeat("n = n + 1 (* and again *)\n", 500), "500"},
			{"s = \"a\nb\n\nc\"\ns", `"a\nb\n\nc"`},
			{"Hold[1 + 1]", "Hold[Plus[1, 1]]"},
			{"Sequence[1, 2]", "Sequence[1, 2]"},
			{"{α, some`where`x}", "{α, x}"},
			{`<|"k\"ey" -> Hold["é"]|>`, `Association["k\"ey" -> Hold["é"]]`},
			{`{"a\", \"b", "~u65;", "-Graphics-", "strings"}`, `{"a\", \"b", "~u65;", "-Graphics-", "strings"}`},
			{"Head[Plot[x, {x, 0, 1}]]", "Graphics"},
		} {
			expect(t, k, code(c[0]), c[1])
		}
		expect(t, k, kernel.Job{Expr: termtest.Parse(t, "FactorInteger[12]")}, "{{2, 2}, {3, 1}}")
	})
}

func TestTermsStandInCode(t *testing.T) {
	kerneltest.Each(t, func(t *testing.T, k kernel.Evaluator) {
		terms := termtest.Parse(t, `{x + 1, "\\:0041\"]"}`)
		job := kernel.Job{Expr: terms, Code: `{Function[x, 2LeanTerm[1]][3], LeanTerm[ 2 ], "LeanTerm[1]", myLeanTerm[1]} (* LeanTerm[9] *)`}
		expect(t, k, job, `{8, "\\:0041\"]", "LeanTerm[1]", myLeanTerm[1]}`)
		expectFailure(t, k, kernel.Job{Expr: terms, Code: "LeanTerm[3]"}, wire.Malformed, "LeanTerm[3]")
	})
}

func TestTextStaysText(t *testing.T) {
	pieces := []string{
		`"`, `\`, `\\`, "\n", "\r", "\r\n", "\t", "\x00", "\x04", "\x1b", "\x7f", " ", ";", "(*", "*)", "[", "]", "`", "%", "$1", "!", "'", "n", "0",
		`:0022`, `.22`, `042`, `[Alpha]`, `|01f600`, `<`, `>`, "~u65;", "é", "α₁", "→", "≤", "\u0085", "\u2028", "\ufeff", "\uf522", "\uf7c1", "\uffff",
		"😀", "𝔽", "\U0010ffff", "<<mmlink:", "In[1]:= ", `"];Quit[];"`,
	}
	random := rand.New(rand.NewPCG(1, 2))
	texts := append([]string{""}, pieces...)
	for _, piece := range pieces {
		texts = append(texts, `\`+piece)
	}
	for range 100 {
		var text strings.Builder
		for range 8 {
			text.WriteString(pieces[random.IntN(len(pieces))])
		}
		texts = append(texts, text.String())
	}
	var sent []*mmexpr.Expr
	for _, text := range texts {
		sent = append(sent, mmexpr.Str(text))
	}
	kerneltest.Each(t, func(t *testing.T, k kernel.Evaluator) {
		for _, job := range []kernel.Job{
			{Expr: mmexpr.List(sent...)},
			{Expr: mmexpr.List(mmexpr.List(sent...)), Code: "LeanTerm[1]"},
		} {
			var got []string
			for _, item := range value(t, k, job).Args() {
				got = append(got, item.Text())
			}
			if diff := cmp.Diff(texts, got); diff != "" {
				t.Errorf("code %q (-sent +received):\n%s", job.Code, diff)
			}
		}
		expect(t, k, code(`ToCharacterCode["😀é\n\:00e9\|01f600\[Alpha]\.22"]`), "{128512, 233, 10, 233, 128512, 945, 34}")
		expectFailure(t, k, kernel.Job{Expr: mmexpr.Sym("x];Quit[")}, wire.Malformed, "not the name of a symbol")
		expectFailure(t, k, code("\xff"), wire.Syntax, "UTF-8")
	})
}

func TestNumbersKeepTheirDigits(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	floats := []float64{0, 0.30000000000000004, -1.5, 1e80, 1e-300, math.Pi}
	for range 30 {
		floats = append(floats, math.Ldexp(random.NormFloat64(), random.IntN(600)-300))
	}
	var reals []*mmexpr.Expr
	for _, x := range floats {
		e, err := mmexpr.ParseReal(strings.Replace(strconv.FormatFloat(x, 'e', -1, 64), "e", "`*^", 1))
		if err != nil {
			t.Fatal(err)
		}
		reals = append(reals, e)
	}
	huge := new(big.Int).Exp(big.NewInt(7), big.NewInt(30_000), nil)
	kerneltest.Each(t, func(t *testing.T, k kernel.Evaluator) {
		for i, got := range value(t, k, kernel.Job{Expr: mmexpr.List(reals...)}).Args() {
			if !got.Equal(reals[i]) {
				t.Errorf("sent %s, received %s", reals[i].Text(), got.Text())
			}
		}
		expect(t, k, code("{0.1 + 0.2, 1.5 + (0.1 + 0.2) I}"), "{0.30000000000000004`, Complex[1.5`, 0.30000000000000004`]}")
		pi := value(t, k, code("N[Pi, 40]"))
		if d, _ := pi.Decimal(); d.Precision != 40 || !strings.HasPrefix(pi.Text(), "3.14159265358979323846264338327950288419") {
			t.Errorf("N[Pi, 40] = %s", pi.Text())
		}
		if got := value(t, k, kernel.Job{Expr: mmexpr.BigInt(huge)}); !got.Equal(mmexpr.BigInt(huge)) {
			t.Errorf("7^30000 came back as %v", got)
		}
	})
}

func nest(depth int) *mmexpr.Expr {
	e := mmexpr.Sym("x")
	for range depth {
		e = mmexpr.Call("f", e)
	}
	return e
}

func TestDeepAndLargeTerms(t *testing.T) {
	doubled := mmexpr.Sym("x")
	for range 60 {
		doubled = mmexpr.Call("g", doubled, doubled)
	}
	kerneltest.Each(t, func(t *testing.T, k kernel.Evaluator) {
		if got := value(t, k, kernel.Job{Expr: nest(300)}); !got.Equal(nest(300)) {
			t.Errorf("300 levels came back as %d", got.Depth())
		}
		if got := value(t, k, code("Range[5000]")); len(got.Args()) != 5000 {
			t.Errorf("Range[5000] has %d items", len(got.Args()))
		}
		expectFailure(t, k, kernel.Job{Expr: doubled}, wire.Limit, "too large")
		expectFailure(t, k, kernel.Job{Expr: nest(20_000)}, wire.Limit, "too deep")
	})
	expectFailure(t, kerneltest.Shared(t, "mathics"), kernel.Job{Expr: nest(600)}, wire.Limit, "Recursion")
}

func TestPlotsComeBackAsSVG(t *testing.T) {
	kerneltest.Each(t, func(t *testing.T, k kernel.Evaluator) {
		svg := strings.TrimSpace(value(t, k, code(`ExportString[Plot[x^2, {x, 0, 1}], "SVG"]`)).Text())
		if !strings.Contains(svg, `xmlns="http://www.w3.org/2000/svg"`) || !strings.HasSuffix(svg, "</svg>") {
			t.Errorf("not SVG: %.200s", svg)
		}
		if got := value(t, k, code("Plot[x, {x, 0, 1}]")); got.HeadName() != "Graphics" {
			t.Errorf("a plot came back as %v", got)
		}
	})
}

func TestMessagesAndOutput(t *testing.T) {
	kerneltest.Each(t, func(t *testing.T, k kernel.Evaluator) {
		result, err := run(t, k, code(`Print["a"]; Print[""]; Print["b\nç"]; 1/0; Print["  d"]; 7`))
		if err != nil || !result.Value.Equal(mmexpr.Int(7)) {
			t.Fatal(result, err)
		}
		if diff := cmp.Diff([]string{"a", "", "b", "ç", "  d"}, result.Output); diff != "" {
			t.Error(diff)
		}
		if len(result.Warnings) != 1 || strings.ReplaceAll(result.Warnings[0], " / ", "/") != "Power::infy: Infinite expression 1/0 encountered." {
			t.Errorf("warnings = %q", result.Warnings)
		}
		if result, _ = run(t, k, code("1")); result.Warnings != nil || result.Output != nil {
			t.Errorf("a quiet job gave %q and %q", result.Warnings, result.Output)
		}
	})
}

func TestBadCodeIsAnError(t *testing.T) {
	result, err := run(t, kerneltest.Mock(t), code("Abort[]"))
	if expectError(t, err, wire.Kernel, "gave no value"); result.Warnings != nil || result.Output != nil {
		t.Errorf("a kernel's first job aborted, with %q and %q", result.Warnings, result.Output)
	}
	kerneltest.Each(t, func(t *testing.T, k kernel.Evaluator) {
		before := pid(t, k)
		for _, text := range []string{"1 +", "f[1", `"open`, "(* open", "1 + ]", "leaked = 1\n{"} {
			expectFailure(t, k, code(text), wire.Syntax, "")
		}
		expectFailure(t, k, kernel.Job{Code: "1", Definitions: sources("1\nf[")}, wire.Syntax, "rules.wl:2:")
		expectFailure(t, k, code("Abort[]"), wire.Kernel, "aborted")
		expectFailure(t, k, code("Throw[1]"), wire.Kernel, "Throw::nocatch")
		expect(t, k, code(`"last"`), `"last"`)
		expectFailure(t, k, code("Abort[]"), wire.Kernel, "aborted")
		expect(t, k, code("leaked"), "leaked")
		if pid(t, k) != before {
			t.Error("bad code cost a restart")
		}
	})
}
