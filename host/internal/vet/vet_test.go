package vet_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"mmlink/host/internal/vet"
	"mmlink/translate"
	"mmlink/translate/mmexpr"
	"mmlink/translate/termtest"
)

func TestTerms(t *testing.T) {
	input := []*mmexpr.Expr{termtest.Parse(t, `LeanApp[LeanConst["Run", {}], LeanLit["mine"]]`)}
	for text, want := range map[string]string{
		`{2 leanV1^2 - Sin[x]/3.5, "mine", leanV2[1][2]}`: "",
		`Sum[k^2, {k, 1, Infinity}] + (#^2 &)[Pi]`:        "",
		`D[leanV1'[leanB1], leanB1] /. leanB1 -> 0`:       "",

		`1 + Run["mine"]`:              `Run["mine"], which a rule produced: its head is not a listed`,
		`x = 1`:                        "its head is not",
		`f[x]`:                         "its head is not",
		`"mine"[x]`:                    "its head is not",
		`Sin[x][[0]]`:                  "its head is not",
		"System`Sin[x]":                "its head is not",
		`Function[leanV1, 1][Quit]`:    "Quit, which a rule produced: it is neither",
		`$Path`:                        "it is neither",
		"Global`x":                     "it is neither",
		`\:0430`:                       "it is neither",
		`x$1`:                          "it is neither",
		`"Run"`:                        "a kernel might run a string",
		`If[True, Sin, Cos][x]`:        "only Function and Derivative may compute a head",
		`Max[Sin][x][y]`:               "only Function and Derivative may compute a head",
		`Sin[x] /. Sin -> Cos`:         "only a variable may be replaced",
		`Integrate[x, x, Method -> 1]`: "only a variable may be replaced",
	} {
		err := vet.Translation(&translate.Translation{Terms: []*mmexpr.Expr{termtest.Parse(t, text)}}, input)
		if (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", text, err, want)
		}
	}
}

func TestEveryPartOfATranslationIsVetted(t *testing.T) {
	atom, fine, bad := mmexpr.Sym("leanV1"), mmexpr.Sym("True"), mmexpr.Sym("Quit")
	for i, translation := range []translate.Translation{
		{Terms: []*mmexpr.Expr{fine}},
		{Total: []*mmexpr.Expr{bad}},
		{Atoms: []translate.Atom{{Symbol: bad, Term: fine}}},
		{Atoms: []translate.Atom{{Symbol: atom, Term: termtest.Parse(t, `LeanMData[{Quit[]}, LeanVar[0]]`)}}},
		{Atoms: []translate.Atom{{Symbol: atom, Term: fine, Domain: "Quit"}}},
		{Bound: []translate.Variable{{Symbol: bad}}},
		{Conditions: []translate.Condition{{Claim: bad, Source: fine}}},
		{Conditions: []translate.Condition{{Claim: fine, Source: bad}}},
	} {
		if vet.Translation(&translation, nil) == nil {
			t.Errorf("case %d passed", i)
		}
	}
}

func TestBuiltInRulesNeedNothingElse(t *testing.T) {
	// The translation layer evaluates these itself.
	evaluated := strings.Fields(`Alternatives BlankSequence BlankNullSequence Condition Except MatchQ Module Pattern
		CompoundExpression Null SameQ Sequence Set SetDelayed StringExpression StringMatchQ TrueQ UnsameQ With $Failed`)
	paths, err := filepath.Glob("../../../translate/rules/*.wl")
	if err != nil || len(paths) == 0 {
		t.Fatalf("no rules: %v", err)
	}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		statements, err := mmexpr.ParseFile(data)
		if err != nil {
			t.Fatal(err)
		}
		for _, statement := range statements {
			mmexpr.Walk(statement.Expr, func(e *mmexpr.Expr) bool {
				name := e.Text()
				if e.Kind() == mmexpr.Symbol && !strings.Contains(name, "Lean") && !slices.Contains(evaluated, name) {
					if err := vet.Translation(&translate.Translation{Terms: []*mmexpr.Expr{e}}, []*mmexpr.Expr{e}); err != nil {
						t.Errorf("%s:%d: allowed.txt lacks %s", path, statement.Line, name)
					}
				}
				return e.HeadName() != "Blank"
			})
		}
	}
}
