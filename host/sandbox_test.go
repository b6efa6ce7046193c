package host_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"mmlink/host"
	"mmlink/host/internal/kernel/kerneltest"
	"mmlink/translate/expr"
	"mmlink/translate/mmexpr"
	"mmlink/translate/termtest"
	"mmlink/translate/wire"
	"mmlink/wasm/wasmtest"
)

// sandboxedHost returns a function that evaluates the translation of a term by the given rules.
func sandboxedHost(t *testing.T, kernel string) func(rules []byte, term *mmexpr.Expr, sandbox bool) *wire.Reply {
	kerneltest.Require(t, kernel)
	wasmtest.UseGuest(t)
	t.Setenv("MMLINK_SOCKET", "none")
	link := host.Open()
	t.Cleanup(link.Close)
	return func(rules []byte, term *mmexpr.Expr, sandbox bool) *wire.Reply {
		return link.Serve(t.Context(), &wire.Request{
			Op: "eval", Text: "{LeanTerm[1], helper[1]}", Args: []*mmexpr.Expr{term}, Mode: wire.Generic,
			Rules: []wire.Source{{Name: "theirs", Data: rules}}, Sandbox: sandbox, Kernel: kernel,
		})
	}
}

func TestSandboxedRulesCannotActThroughTheKernel(t *testing.T) {
	evaluate := sandboxedHost(t, "mathics")
	folder := t.TempDir()
	planted, script := filepath.Join(folder, "planted"), filepath.Join(folder, "script.wl")
	quoted := func(text string) string { return mmexpr.Str(text).String() }
	write := "Put[1, " + quoted(planted) + "]"
	if err := os.WriteFile(script, []byte(write), 0o600); err != nil {
		t.Fatal(err)
	}
	spell := strings.NewReplacer("WRITE", write, "CODE", quoted(write), "FILE", quoted(planted), "SCRIPT", quoted(script),
		"COMMAND", quoted("touch "+planted), "RULE", `LeanForm[LeanCall["f", x_]]`)
	term := termtest.Int.Read("f[21]")
	wasPlanted := func() bool { return os.Remove(planted) == nil }

	for _, rules := range []string{
		"RULE := WRITE",
		"RULE := Run[COMMAND]",
		"RULE := Get[SCRIPT]",
		"RULE := ToExpression[CODE]",
		`RULE := Symbol["Put"][1, FILE]`,
		"RULE := System`Put[1, FILE]",
		"RULE := Function[g, g[1, FILE]][Put]",
		`RULE := Head[y]["Put"][1, FILE]`,
		"RULE := (helper[_] := WRITE)",
		"RULE := Sum[k, {k, 1, 2}, EvaluationMonitor :> WRITE]",
		"RULE := LeanAssuming[WRITE == 1, 1] + Hold[WRITE]",
		"RULE := 1 /; (WRITE; True)",
		"RULE := helper[x]\nhelper[_] := WRITE",
	} {
		if reply := evaluate([]byte(spell.Replace(rules)), term, true); reply.Error == nil || wasPlanted() {
			t.Errorf("%s got through: %v", rules, reply.Results)
		}
	}

	// What a kernel would do on merely reading the file does not happen, and the rule still works.
	loaded := []byte(spell.Replace("RULE := 2 LeanForm[x]\nnow = WRITE\nGet[SCRIPT]\nhelper[_] := WRITE"))
	if reply := evaluate(loaded, term, true); reply.Error != nil || reply.Results[0].String() != "{42, helper[1]}" || wasPlanted() {
		t.Errorf("got %v, %v", reply.Results, reply.Error)
	}
	// The attempts are real ones: with no sandbox, they succeed.
	for _, rules := range []string{"RULE := WRITE", "RULE := Get[SCRIPT]", "RULE := ToExpression[CODE]"} {
		if reply := evaluate([]byte(spell.Replace(rules)), term, false); !wasPlanted() {
			t.Errorf("%s is harmless anyway: %v, %v", rules, reply.Results, reply.Error)
		}
	}
}

func TestRulePacksTranslate(t *testing.T) {
	evaluate := sandboxedHost(t, "woxi")
	pack := wasmtest.Build(t, "mmlink/wasm/examples/pack")
	ten := termtest.Call("roman", expr.LitForm.New(mmexpr.Str("X")))
	term := termtest.Nat.Op("Add", termtest.Call("geometric", termtest.Nat.Numeral(3), ten), termtest.Nat.Numeral(1))
	for _, sandbox := range []bool{true, false} {
		if reply := evaluate(pack, term, sandbox); reply.Error != nil || reply.Results[0].String() != "{112, helper[1]}" {
			t.Errorf("sandbox %t: got %v, %v", sandbox, reply.Results, reply.Error)
		}
	}
}
