package translate_test

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"mmlink/translate"
	"mmlink/translate/expr"
	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

func ExampleRules_LeanSource() {
	rules, err := translate.Load(nil, false)
	if err != nil {
		panic(err)
	}
	e, err := mmexpr.Parse("ForAll[x, Element[x, Integers], (-1 + x)^2 >= 0]")
	if err != nil {
		panic(err)
	}
	fmt.Println(rules.LeanSource(e))
	// Output: ∀ (x : Int), (x - 1) ^ 2 ≥ 0 <nil>
}

func ExampleRules_Backward() {
	own := wire.Source{Name: "own.wl", Data: []byte(`PreForm[Twice[x_]] := PreApp[PreConst["twice"], PreForm[x]]`)}
	rules, err := translate.Load([]wire.Source{own}, false)
	if err != nil {
		panic(err)
	}
	fmt.Println(rules.Backward(mmexpr.Call("Twice", mmexpr.Int(3))))
	// Output: PreApp[PreConst["twice"], PreNumeral[3]] <nil>
}

// backwardRules loads each text as a source of its own, oldest first.
func backwardRules(tb testing.TB, texts ...string) *translate.Rules {
	tb.Helper()
	var sources []wire.Source
	for _, text := range texts {
		sources = append(sources, wire.Source{Name: "own.wl", Data: []byte(text)})
	}
	rules, err := translate.Load(sources, false)
	if err != nil {
		tb.Fatal(err)
	}
	return rules
}

func leanSource(rules *translate.Rules, code string) (string, error) {
	e, err := mmexpr.Parse(code)
	if err != nil {
		return "", err
	}
	return rules.LeanSource(e)
}

func TestLeanSource(t *testing.T) {
	files, err := filepath.Glob("../testdata/backward/*.txt")
	if err != nil || len(files) == 0 {
		t.Fatalf("no cases: %v", err)
	}
	rules, format := backwardRules(t), regexp.MustCompile(`^(.*?) (=>|~>|=!) (.*)$`)
	for _, file := range files {
		data, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for i, line := range strings.Split(string(data), "\n") {
			if line == "" || strings.HasPrefix(line, "#") {
				continue
			}
			parts := format.FindStringSubmatch(line)
			if parts == nil {
				t.Fatalf("%s:%d: not a case", file, i+1)
			}
			got, err := leanSource(rules, parts[1])
			want := parts[3]
			passed := err == nil && got == want
			if parts[2] == "=!" {
				passed = strings.Contains(fmt.Sprint(err), want)
			}
			if !passed {
				t.Errorf("%s:%d: %s\n got %s (error %v)\nwant %s", file, i+1, parts[1], got, err, want)
			}
		}
	}
}

func TestBackwardRuleOrder(t *testing.T) {
	const (
		keyed   = `PreForm[Foo[x_]] := PreApp[PreConst["keyed"], PreForm[x]]`
		newer   = `PreForm[Foo[x_]] := PreApp[PreConst["newer"], PreForm[x]]`
		unkeyed = `PreForm[_[___]] := PreConst["unkeyed"]`
		failing = `PreForm[Foo[x_]] := PreForm[Missing[x]]`
	)
	for _, c := range []struct {
		name       string
		rules      []string
		code, want string
	}{
		{"newest first", []string{keyed, newer}, "Foo[1]", "newer 1"},
		{"keyed before unkeyed", []string{keyed, unkeyed}, "Foo[1]", "keyed 1"},
		{"built-in keyed before unkeyed", []string{unkeyed}, "1 + x", "x + 1"},
		{"unkeyed last", []string{keyed, unkeyed}, "Foo[1, 2]", "unkeyed"},
		{"a failure hands over", []string{keyed, failing}, "Foo[1]", "keyed 1"},
		{"a symbol is applied", []string{`PreForm[Foo] := PreConst["foo"]`}, "Foo[1, 2]", "foo 1 2"},
		{"over a built-in", []string{`PreForm[Power[x_, -1]] := PreApp[PreConst["Inv.inv"], PreForm[x]]`}, "(1 + x)^-1", "(x + 1)⁻¹"},
		{"a rule's own variable", []string{`PreForm[Shift[a_]] := PreLambda[t, PreHole, PreForm[t + a]]`}, "Shift[t]", "fun t1 => t1 + t"},
	} {
		if got, err := leanSource(backwardRules(t, c.rules...), c.code); err != nil || got != c.want {
			t.Errorf("%s: got %q, %v; want %q", c.name, got, err, c.want)
		}
	}
}

func TestBadBackwardRules(t *testing.T) {
	for rule, want := range map[string]string{
		`PreForm[Foo[x_]] := x + 1`:                            "own.wl:1:1: x + 1 is not a pre-expression",
		`PreForm[Foo[x_]] := PreApp[PreConst["f"], x]`:         "write PreForm[x]",
		`PreForm[Foo[x_]] := PreConst[foo]`:                    `write PreConst["foo"]`,
		`PreForm[Foo[x_]] := PreLambda[x, PreForm[x]]`:         "wrong number of arguments",
		`PreForm[Foo[x_]] := PreConst["f"] /; x > 0`:           "cannot have a condition",
		`PreForm[Foo[x_]] := PreNumeral[x]`:                    "PreNumeral takes a natural number",
		`PreForm[Foo[x__]] := PreForm[x, x]`:                   "gives 2 terms",
		`PreForm[Foo[x_]] := PreForm[Foo[x]]`:                  "a PreForm rule for Foo loops",
		`PreForm[Foo[x_]] := PreForm[Foo[{x, x}]]`:             "a PreForm rule for Foo loops",
		`PreForm[Foo[x_]] := PreList[PreForm[Foo[x], Foo[x]]]`: "a PreForm rule for Foo loops",
	} {
		rules, err := translate.Load([]wire.Source{{Name: "own.wl", Data: []byte(rule)}}, false)
		if err == nil {
			_, err = leanSource(rules, "Foo[-1]")
		}
		if !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%s: got %v, want %q", rule, err, want)
		}
	}
}

func TestBackwardLeavesCodeToTheProver(t *testing.T) {
	rules := backwardRules(t, `PreForm[Foo[0]] := PreConst["zero"]`, `PreForm[Foo[___]] := PreCode[LeanName["rule"]]`)
	for n, want := range []string{`PreCode[LeanName["rule"], Foo[0], PreConst["zero"]]`, `PreCode[LeanName["rule"], Foo[1], PreFail[Foo[1], "To add one`} {
		if got, err := rules.Backward(mmexpr.Call("Foo", mmexpr.Int(n))); !strings.HasPrefix(fmt.Sprint(got), want) {
			t.Errorf("got %v, %v; want %s", got, err, want)
		}
	}
}

func TestBackwardKeepsSharing(t *testing.T) {
	rules := backwardRules(t, `PreForm[Code[___]] := PreCode[LeanName["rule"]]`)
	for _, head := range []string{"Plus", "Times", "List", "GCD", "And"} {
		e := expr.Local("1", "x", expr.Const("Int"))
		for range 60 {
			e = mmexpr.Call(head, e, e)
		}
		pre, err := rules.Backward(e)
		if err != nil {
			t.Fatalf("%s: %v", head, err)
		}
		nodes := 0
		mmexpr.Walk(pre, func(*mmexpr.Expr) bool { nodes++; return true })
		if nodes > 2000 {
			t.Errorf("%s: %d nodes for 60 doublings", head, nodes)
		}
		_, sourceErr := rules.LeanSource(e)
		_, codeErr := rules.Backward(mmexpr.Call("Code", e))
		for _, err := range []error{sourceErr, codeErr} {
			if failure, ok := errors.AsType[*wire.Error](err); !ok || failure.Kind != wire.Limit {
				t.Errorf("%s: got %v where it must be expanded, want a limit", head, err)
			}
		}
	}
}

func TestBackwardGoesDeep(t *testing.T) {
	e := mmexpr.Sym("x")
	for range 10_000 {
		e = mmexpr.Call("Plus", mmexpr.Int(1), mmexpr.Call("Times", mmexpr.Sym("x"), mmexpr.Call("Sin", e)))
	}
	if got, err := backwardRules(t).LeanSource(e); err != nil || strings.Count(got, "Real.sin") != 10_000 {
		t.Errorf("got %d bytes, %v", len(got), err)
	}
}

func BenchmarkBackward(b *testing.B) {
	rules, x := backwardRules(b), expr.Local("1", "x", expr.Const("Int"))
	var terms []*mmexpr.Expr
	for i := range 200 {
		terms = append(terms, mmexpr.Call("Times", mmexpr.Int(i-100), mmexpr.Call("Power", x, mmexpr.Int(i))))
	}
	polynomial := mmexpr.Call("Plus", terms...)
	for b.Loop() {
		if _, err := rules.Backward(polynomial); err != nil {
			b.Fatal(err)
		}
	}
}
