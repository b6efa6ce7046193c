package translate_test

import (
	"fmt"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/google/go-cmp/cmp"

	"mmlink/translate"
	"mmlink/translate/expr"
	"mmlink/translate/mmexpr"
	"mmlink/translate/termtest"
	"mmlink/translate/wire"
)

// The built-in rules are tested on what real Lean elaborates, by lean/Tests/Forward.lean.

func sourcesOf(texts ...string) (sources []wire.Source) {
	for i, text := range texts {
		sources = append(sources, wire.Source{Name: fmt.Sprintf("%d.wl", i+1), Data: []byte(text)})
	}
	return sources
}

func tryForward(term *mmexpr.Expr, mode wire.Mode, texts ...string) (*translate.Translation, error) {
	rules, err := translate.Load(sourcesOf(texts...), false)
	if err != nil {
		return nil, err
	}
	return rules.Forward([]*mmexpr.Expr{term}, mode)
}

func mustForward(t testing.TB, term *mmexpr.Expr, mode wire.Mode, texts ...string) *translate.Translation {
	t.Helper()
	translation, err := tryForward(term, mode, texts...)
	if err != nil {
		t.Fatal(err)
	}
	return translation
}

// brief writes leanV1 as v1 and leanB1 as b1.
func brief(e *mmexpr.Expr) string {
	return strings.NewReplacer("leanV", "v", "leanB", "b").Replace(e.String())
}

func expectBrief(t *testing.T, got *mmexpr.Expr, want string) {
	t.Helper()
	if brief(got) != want {
		t.Errorf("got %s, want %s", brief(got), want)
	}
}

func ExampleRules_Forward() {
	rules, err := translate.Load([]wire.Source{{
		Name: "my.wl", Data: []byte(`LeanForm[LeanCall["twice", x_]] := 2 LeanForm[x]`),
	}}, false)
	if err != nil {
		panic(err)
	}
	translation, err := rules.Forward([]*mmexpr.Expr{termtest.Rat.Read("twice[x] / y")}, wire.Exact)
	if err != nil {
		panic(err)
	}
	fmt.Println(translation.Terms[0], "given", translation.Conditions[0].Claim)
	fmt.Println(translation.Total[0])
	// Output:
	// 2*leanV1/leanV2 given leanV2 != 0
	// If[leanV2 != 0, 2*leanV1/leanV2, 0]
}

func TestUserRules(t *testing.T) {
	rat := termtest.Rat
	underBinder := expr.Lambda("t", rat.Term, rat.Read("f[#0 + x]"))
	for _, c := range []struct {
		name    string
		term    *mmexpr.Expr
		want    string
		sources []string
	}{
		{"the paper's form", underBinder, "Function[b1, Sin[b1 + v1]]", []string{
			`LeanForm[LeanApp[LeanConst["f", _], x_]] := Inactive[Sin][LeanForm[x]]`}},
		{"with env, by its other name", underBinder, "Function[b1, 2*(b1 + v1)]", []string{
			`LeanConvert[LeanApp[LeanConst["f", _], x_], env_] := 2 LeanConvert[x, env]`}},
		{"a binder of one's own", termtest.Call("sup", expr.Lambda("t", rat.Term, rat.Read("#0 + g[#0]"))), "MaxValue[b1 + v1[b1], b1]", []string{
			`LeanForm[LeanCall["sup", LeanLambda[_, _, _, body_]], env_] := Module[{x}, MaxValue[LeanForm[body, Prepend[env, x]], x]]`}},
		{"ahead of a built-in rule", rat.Read("x + 1"), "Add[v1, 1]", []string{
			`LeanForm[LeanCall["HAdd.hAdd", _, _, _, _, x_, y_]] := Add[LeanForm[x], LeanForm[y]]`}},
		{"$Failed leaves an atom", rat.Read("2 (x + 1)"), "2*v1", []string{`LeanForm[LeanCall["HAdd.hAdd", _, _, _, _, _, _]] := $Failed`}},
		{"the newer source first", rat.Read("f[x]"), "2", []string{
			`LeanForm[LeanCall["f", _LeanLocal]] := 1`, `LeanForm[LeanCall["f", _]] := 2`}},
		{"a special case first", rat.Read("f[x] + f[1]"), "2 + 1", []string{
			"LeanForm[LeanCall[\"f\", _]] := 1\nLeanForm[LeanCall[\"f\", _LeanLocal]] := 2"}},
		{"a redefinition replaces", rat.Read("f[x]"), "2", []string{
			`LeanForm[LeanCall["f", _]] := 1; LeanForm[LeanCall["f", _]] := 2;`}},
		{"tests of structure need no kernel", rat.Read("f[x, x] + f[x, y]"), "0 + v1", []string{
			`LeanForm[LeanCall["f", x_, y_]] := 0 /; x === y && !MatchQ[x, _LeanConst]`}},
		{"helpers and abbreviations", rat.Read("s[s[z[]]]"), "2", []string{`
			LeanZero = LeanCall["z"]
			LeanCount[LeanZero] := 0
			LeanCount[LeanCall["s", n_]] := LeanValue[LeanCount[n] + 1]
			LeanForm[n : LeanCall["s", _]] := LeanCount[n]`}},
		{"a term left bare is an atom", rat.Read("f[x + 1]"), "2*v1", []string{`LeanForm[LeanCall["f", x_]] := 2 x`}},
		{"a proviso of one's own", rat.Read("f[0] + f[3]"), "7 + Log[3]", []string{
			`LeanForm[LeanCall["f", x_]] := LeanProviso[LeanForm[x] > 0, Log[LeanForm[x]], 7]`}},
		{"a saved package", rat.Read("f[x]"), "1", []string{
			"\ufeff(* ::Package:: *)\r\nBeginPackage[\"My`\"]\r\n(* ::Input:: *)\r\nLeanForm[LeanCall[\"f\", _]] :=\r\n 1\r\nEndPackage[]\r\n"}},
		{"UTF-16", rat.Read("f[x]"), "1", []string{littleEndian(`LeanForm[LeanCall["f", _]] := 1`)}},
	} {
		t.Run(c.name, func(t *testing.T) { expectBrief(t, mustForward(t, c.term, wire.Exact, c.sources...).Terms[0], c.want) })
	}
}

func littleEndian(text string) string {
	var bytes []byte
	for _, unit := range utf16.Encode([]rune("\ufeff" + text)) {
		bytes = append(bytes, byte(unit), byte(unit>>8))
	}
	return string(bytes)
}

func TestBadRules(t *testing.T) {
	for text, want := range map[string]string{
		"\n  LeanForm[x_] := (1":                          "1.wl:2:",
		"a = 1\n\n  LeanForm[x_] -> 1":                    "1.wl:3:3: LeanForm[x_] -> 1 is not a definition",
		`LeanFrom[x_] := 1`:                               "1.wl:1:1: LeanFrom is never applied; did you mean LeanForm?",
		`LeanForm[LeanCall["f", x]] := LeanForm[x]`:       "write x_ to name an argument",
		`LeanForm[LeanCall[f, x_]] := 1`:                  `a string, such as "f"`,
		`LeanForm[LeanCall["f", x_]] := LeanForm[y]`:      "y names nothing in the pattern",
		`LeanForm[LeanApp[f_, x_, y_]] := 1`:              "one argument at a time",
		`LeanForm[LeanConst["f"]] := 1`:                   "wrong number of arguments",
		`LeanForm[x_, env_, z_] := 1`:                     "gives it 3 arguments",
		`LeanForm[x_, {}] := 1`:                           "a plain name such as env_",
		`LeanForm[LeanCall["f", x_]] := LeanForm[x, 1]`:   "1 is not an environment",
		`LeanForm[LeanCall["f", x_:0]] := 1`:              "Optional is not supported",
		`LeanApp[f_, x_] := 1`:                            "cannot be defined",
		`LeanFresh[x_] := 1`:                              "cannot be redefined",
		"\x00asm":                                         "rule pack",
		`LeanForm[LeanCall["f", x_]] := With[{1}, x]`:     "cannot be a local variable",
		`LeanForm[LeanCall["f", x_]] := LeanForm[x,{},1]`: "must have a term",
	} {
		_, err := translate.Serve(&wire.Request{Op: "check", Rules: sourcesOf(text)})
		if err == nil || wire.AsError(err).Kind != wire.Rule || !strings.Contains(err.Error(), want) {
			t.Errorf("%s\n got %v\nwant %s", text, err, want)
		}
	}
}

func TestRulesThatFailWhereTheyMatch(t *testing.T) {
	const f = `LeanForm[e : LeanCall["f", x_], env_] := `
	for text, want := range map[string]string{
		f + `LeanForm[e]`:                                                 "loops",
		f + `LeanForm[LeanCall["f", e]]`:                                  "loops",
		f + `LeanForm[LeanCall["Nat.succ", e]]`:                           "loops",
		f + `LeanForm[e, Prepend[env, 1]]`:                                "loops",
		f + "LeanGrow[x]\nLeanGrow[x__] := LeanGrow[x, x]":                "explodes",
		f + "LeanSquare[3]\nLeanSquare[n_] := LeanSquare[LeanValue[n n]]": "loops",
		f + "LeanFork[40, x]\nLeanFork[0, _] := 1\nLeanFork[n_, x_] := LeanFork[LeanValue[n - 1], {x}] + LeanFork[LeanValue[n - 1], {x}]": "explodes",
		f + `1 /; PrimeQ[LeanForm[x]]`:         "needs a kernel",
		f + "mine[LeanForm[x]]\nmine[y_] := y": "needs a kernel",
		f + `LeanCons[x]`:                      "takes 2 arguments",
		f + `LeanForm[LeanVar[0]]`:             "without extending the environment",
	} {
		_, err := tryForward(termtest.Rat.Read("f[x]"), wire.Exact, text)
		if err == nil || !strings.HasPrefix(err.Error(), "1.wl:") || !strings.Contains(err.Error(), want) {
			t.Errorf("%s\n got %v\nwant %s", text, err, want)
		}
		if _, err := tryForward(termtest.Rat.Read("g[x]"), wire.Exact, text); err != nil {
			t.Errorf("%s fails where it does not match: %v", text, err)
		}
	}
}

func TestMalformedRequests(t *testing.T) {
	for _, request := range []*wire.Request{
		{Op: "forward", Args: []*mmexpr.Expr{termtest.Rat.Read("#0 + 1")}},
		{Op: "forward", Args: []*mmexpr.Expr{termtest.Rat.Read("f[#0]")}},
		{Op: "forward", Args: []*mmexpr.Expr{mmexpr.Call("LeanVar", mmexpr.Str("0"))}},
		{Op: "forward", Mode: "loose"},
	} {
		if _, err := translate.Serve(request); err == nil || wire.AsError(err).Kind != wire.Malformed {
			t.Errorf("%v: got %v, want a malformed request", request.Args, err)
		}
	}
}

func TestAtoms(t *testing.T) {
	rat, nat := termtest.Rat, termtest.Nat
	x, namesake := rat.Local("x"), expr.Local("other", "x", rat.Term)
	opaque, f := nat.Read("g[n]"), expr.Local("f", "f", expr.Pi("_", nat.Term, rat.Term))
	term := mmexpr.List(rat.Op("Sub", x, namesake), mmexpr.Str("kept"), expr.App(f, nat.Op("Add", opaque, opaque)), rat.Read("h[]"), x)
	translation := mustForward(t, term, wire.Exact)
	expectBrief(t, translation.Terms[0], `{v1 - v2, "kept", v3[v4 + v4], v5, v1}`)
	symbol := func(n int) *mmexpr.Expr { return mmexpr.Sym(fmt.Sprint("leanV", n)) }
	want := []translate.Atom{
		{Symbol: symbol(1), Term: x, Domain: translate.Rationals},
		{Symbol: symbol(2), Term: namesake, Domain: translate.Rationals},
		{Symbol: symbol(3), Term: f, Domain: translate.Rationals, Arity: 1},
		{Symbol: symbol(4), Term: opaque, Domain: translate.Naturals},
		{Symbol: symbol(5), Term: rat.Read("h[]")},
	}
	if diff := cmp.Diff(want, translation.Atoms); diff != "" {
		t.Error(diff)
	}
}

func TestInflateCapturesNothing(t *testing.T) {
	rat := termtest.Rat
	term := expr.Lambda("E", rat.Term, expr.Lambda("t", rat.Term, expr.Lambda("t", rat.Term, expr.Lambda("k", rat.Term, rat.Read("x")))))
	translation := mustForward(t, term, wire.Exact)
	got := translation.Inflate(mmexpr.List(mmexpr.Sym("k"), translation.Terms[0]))
	expectBrief(t, got, "{k, Function[b1, Function[t, Function[b3, Function[b4, "+rat.Local("x").String()+"]]]]}")
}

func TestConditionsKnowTheirTerms(t *testing.T) {
	rat := termtest.Rat
	shared := rat.Read("a + b + c + d + e + f + g + h + i + j + k + l + 1/(x - 1)")
	rules, err := translate.Load(nil, false)
	if err != nil {
		t.Fatal(err)
	}
	translation, err := rules.Forward([]*mmexpr.Expr{shared, rat.Read("(1/y)^0"), rat.Op("Neg", shared)}, wire.Exact)
	if err != nil {
		t.Fatal(err)
	}
	if len(translation.Conditions) != 1 || !cmp.Equal(translation.Conditions[0].Terms, []int{0, 2}) ||
		!translation.Conditions[0].Source.Equal(mmexpr.Call("Unequal", rat.Read("x - 1"), mmexpr.Int(0))) {
		t.Errorf("conditions: %v", translation.Conditions)
	}
	reply, err := wire.DecodeReply(translation.Reply().Encode())
	if err != nil {
		t.Fatal(err)
	}
	if again, err := translate.ReadTranslation(reply); err != nil || !cmp.Equal(again, translation) {
		t.Errorf("the translation did not survive the wire: %v", err)
	}
	for i := range reply.Results {
		broken := translation.Reply()
		broken.Results[i] = mmexpr.Int(1)
		if _, err := translate.ReadTranslation(broken); err == nil {
			t.Errorf("result %d may be a number", i)
		}
	}
}

func TestMetadataHidesNothing(t *testing.T) {
	var annotate func(e *mmexpr.Expr) *mmexpr.Expr
	annotate = func(e *mmexpr.Expr) *mmexpr.Expr {
		if !expr.IsTerm(e) || expr.LocalForm.Is(e) {
			return e
		}
		return expr.MDataForm.New(mmexpr.List(), e.Map(annotate))
	}
	rat := termtest.Rat
	term := termtest.Call("Exists", rat.Term, expr.Lambda("t", rat.Term, rat.Read("#0^2 / f[x + 1] <= g[#0] - 3")))
	for _, mode := range []wire.Mode{wire.Exact, wire.Generic, wire.Polynomial} {
		plain, both := mustForward(t, term, mode), mustForward(t, mmexpr.List(annotate(term), term), mode)
		if !cmp.Equal(plain, mustForward(t, annotate(term), mode)) || !cmp.Equal(plain.Atoms, both.Atoms) {
			t.Errorf("%s: metadata changed the translation: %v", mode, both.Terms[0])
		}
	}
}

func iterate(times int, e *mmexpr.Expr, step func(i int, e *mmexpr.Expr) *mmexpr.Expr) *mmexpr.Expr {
	for i := range times {
		e = step(i, e)
	}
	return e
}

func graphSize(e *mmexpr.Expr) (size int) {
	mmexpr.Walk(e, func(*mmexpr.Expr) bool { size++; return true })
	return size
}

func TestSharingIsKept(t *testing.T) {
	rat := termtest.Rat
	double := func(class string, e *mmexpr.Expr) *mmexpr.Expr {
		return iterate(60, e, func(_ int, e *mmexpr.Expr) *mmexpr.Expr { return rat.Op(class, e, e) })
	}
	for name, term := range map[string]*mmexpr.Expr{
		"sums":           double("Add", rat.Local("x")),
		"quotients":      double("Div", rat.Local("x")),
		"constants":      rat.Op("Div", rat.Local("x"), double("Mul", rat.Numeral(3))),
		"under a binder": expr.Lambda("t", rat.Term, double("Add", expr.Var(0))),
		"inside an atom": expr.Lambda("t", rat.Term, termtest.Call("f", double("Add", expr.Var(0)))),
		"lets": iterate(60, termtest.Call("f", expr.Var(0)), func(i int, body *mmexpr.Expr) *mmexpr.Expr {
			value := rat.Read("#0 + #0")
			if i == 59 {
				value = rat.Local("x")
			}
			return expr.LetForm.New(mmexpr.Str("t"), rat.Term, value, body, mmexpr.Sym("False"))
		}),
	} {
		for _, mode := range []wire.Mode{wire.Exact, wire.Generic, wire.Polynomial} {
			translation := mustForward(t, term, mode)
			if size := graphSize(translation.Inflate(mmexpr.List(translation.Reply().Results...))); size > 4000 {
				t.Errorf("%s, %s: the translation has %d nodes", name, mode, size)
			}
		}
	}
}

func TestDepth(t *testing.T) {
	const depth = 10_000
	rat := termtest.Rat
	x := rat.Local("x")
	for name, c := range map[string]struct {
		term *mmexpr.Expr
		want func(result *mmexpr.Expr) int
	}{
		"a sum is flat": {
			iterate(depth-1, x, func(i int, e *mmexpr.Expr) *mmexpr.Expr { return rat.Op("Add", e, rat.Numeral(i)) }),
			func(e *mmexpr.Expr) int { return len(e.Args()) }},
		"a list is flat": {
			iterate(depth, termtest.Call("List.nil", rat.Term), func(_ int, e *mmexpr.Expr) *mmexpr.Expr { return termtest.Call("List.cons", rat.Term, x, e) }),
			func(e *mmexpr.Expr) int { return len(e.Args()) }},
		"a tower of powers": {
			iterate(depth-1, x, func(_ int, e *mmexpr.Expr) *mmexpr.Expr { return rat.Op("Pow", e, termtest.Nat.Numeral(2)) }),
			(*mmexpr.Expr).Depth},
		"binders": {
			iterate(depth-1, expr.Var(depth-2), func(_ int, e *mmexpr.Expr) *mmexpr.Expr { return expr.Lambda("t", rat.Term, e) }),
			(*mmexpr.Expr).Depth},
		"lets": {
			iterate(2*depth, expr.Var(0), func(i int, body *mmexpr.Expr) *mmexpr.Expr {
				value := rat.Op("Add", expr.Var(0), x)
				if i == 2*depth-1 {
					value = x
				}
				return expr.LetForm.New(mmexpr.Str("t"), rat.Term, value, body, mmexpr.Sym("False"))
			}),
			func(e *mmexpr.Expr) int { return len(e.Args()) / 2 }},
	} {
		if got := c.want(mustForward(t, c.term, wire.Exact).Terms[0]); got != depth {
			t.Errorf("%s: got %d, want %d", name, got, depth)
		}
	}
}

// largeTerm returns a balanced sum of products with about the given number of distinct nodes.
func largeTerm(nodes int) *mmexpr.Expr {
	rat := termtest.Rat
	leaves := make([]*mmexpr.Expr, 1000)
	for i := range leaves {
		if leaves[i] = rat.Numeral(i); i%2 == 0 {
			leaves[i] = rat.Local(fmt.Sprint("x", i))
		}
	}
	terms := make([]*mmexpr.Expr, nodes/3)
	for i := range terms {
		terms[i] = rat.Op("Mul", leaves[i%len(leaves)], leaves[i/len(leaves)%len(leaves)])
	}
	for len(terms) > 1 {
		terms = append(terms[2:], rat.Op([]string{"Add", "Sub"}[len(terms)%2], terms[0], terms[1]))
	}
	return terms[0]
}

func TestAMillionNodes(t *testing.T) {
	if got := len(mustForward(t, largeTerm(1_000_000), wire.Exact).Atoms); got != 500 {
		t.Errorf("%d atoms, want 500", got)
	}
}

func BenchmarkForward(b *testing.B) {
	var more strings.Builder
	for i := range 1000 {
		fmt.Fprintf(&more, "LeanForm[LeanCall[\"f%d\", x_]] := F%[1]d[LeanForm[x]]\n", i)
	}
	run := func(name string, request wire.Request, handle func([]byte) []byte) {
		b.Run(name, func(b *testing.B) {
			message := request.Encode()
			b.ReportAllocs()
			for b.Loop() {
				handle(message)
			}
		})
	}
	for _, nodes := range []int{100_000, 1_000_000} {
		args := []*mmexpr.Expr{largeTerm(nodes)}
		run(fmt.Sprint(nodes, "/wire alone"), wire.Request{Op: "forward", Args: args}, func(message []byte) []byte {
			request, err := wire.DecodeRequest(message)
			if err != nil {
				b.Fatal(err)
			}
			return wire.Results(request.Args...).Encode()
		})
		for _, mode := range []wire.Mode{wire.Exact, wire.Generic, wire.Polynomial} {
			run(fmt.Sprint(nodes, "/", mode), wire.Request{Op: "forward", Args: args, Mode: mode}, translate.Handle)
		}
		run(fmt.Sprint(nodes, "/1000 more rules"), wire.Request{Op: "forward", Args: args, Rules: sourcesOf(more.String())}, translate.Handle)
	}
}
