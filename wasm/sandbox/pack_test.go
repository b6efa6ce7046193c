package sandbox_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"mmlink/translate/expr"
	"mmlink/translate/mmexpr"
	"mmlink/translate/termtest"
	"mmlink/translate/wire"
	"mmlink/wasm/sandbox"
	"mmlink/wasm/wasmtest"
)

func openPack(t *testing.T, pkg string) *sandbox.Pack {
	t.Helper()
	pack, err := sandbox.OpenPack(wire.Source{Name: "pack.wasm", Data: wasmtest.Build(t, pkg)})
	if err != nil {
		t.Fatal(err)
	}
	return pack
}

func text(s string) *mmexpr.Expr { return expr.LitForm.New(mmexpr.Str(s)) }

func TestAnswersBecomeEquations(t *testing.T) {
	doubled := termtest.Int.Local("x")
	for range 60 {
		doubled = expr.App(termtest.Int.Local("f"), doubled, doubled)
	}
	source, err := openPack(t, "mmlink/wasm/examples/pack").Equations(t.Context(), []*mmexpr.Expr{
		termtest.Call("outer", termtest.Call("roman", text("MCMXC")), termtest.Call("roman", text("declined"))),
		termtest.Call("geometric", expr.Nat(2), doubled),
		termtest.Call("geometric", expr.Nat(2), termtest.Int.Local("y")),
	})
	if err != nil {
		t.Fatal(err)
	}
	statements, err := mmexpr.ParseFile(source.Data)
	if err != nil || len(statements) != 2 {
		t.Fatalf("got %s, %v", source.Data, err)
	}
	for i, want := range []string{
		`LeanForm[LeanCall["roman", arg1:LeanLit["MCMXC"]]] := 1990`,
		`LeanForm[LeanCall["geometric", arg1:LeanLit[2], arg2_]] := 1 + LeanForm[arg2]^1`,
	} {
		if got := statements[i].Expr.String(); got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}

func TestPacksAreConfined(t *testing.T) {
	pack := openPack(t, "./testdata/unruly")
	secret, planted := filepath.Join(t.TempDir(), "secret"), filepath.Join(t.TempDir(), "planted")
	if err := os.WriteFile(secret, []byte("1"), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct{ what, where, want string }{
		{"read", secret, ", false]"},
		{"write", planted, ", false]"},
		{"environment", "", ", 0]"},
		{"hoard", "", "pack.wasm: the sandbox stopped the rule pack while it was translating try: it needed more than 256 MiB of memory"},
		{"panic", "oops", `it crashed, saying "panic: oops"`},
		{"exit", "", "it crashed: module closed"},
		{"flood", "", "it answered with more than 1024 KiB"},
		{"say", "1]; Quit[", `translates try as "1]; Quit[", which is not an expression`},
		{"say", "7", ", 7]"},
	} {
		source, err := pack.Equations(t.Context(), []*mmexpr.Expr{termtest.Call("try", text(c.what), text(c.where))})
		got := string(source.Data)
		if err != nil {
			got = err.Error()
		}
		if !strings.Contains(got, c.want) {
			t.Errorf("%s: got %.300s, want %s", c.what, got, c.want)
		}
	}
	if _, err := os.Stat(planted); err == nil {
		t.Error("the pack wrote a file")
	}
}

func TestUnusablePacks(t *testing.T) {
	const header = "\x00asm\x01\x00\x00\x00"
	for data, want := range map[string]string{
		"\x00asm":               "it is not a WebAssembly module",
		header:                  "it exports nothing",
		header + "\x07\x01\x00": "it does not export its memory",
		header + "\x07\x09\x00": "it is cut short",
		header + "\x02\x0b\x01\x03env\x03run\x00\x00": `it imports "run" from "env"`,
	} {
		if _, err := sandbox.OpenPack(wire.Source{Name: "bad.wasm", Data: []byte(data)}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", data, err, want)
		}
	}
}
