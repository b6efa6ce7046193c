package sandbox_test

import (
	"crypto/rand"
	"fmt"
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

const header = "\x00asm\x01\x00\x00\x00"

// assembled is a pack that no Go compiler made. Its memory starts with "[]", and reply is the code of mmlink_reply.
func assembled(name, reply string) wire.Source {
	sized := func(content string) string { return string(rune(len(content))) + content }
	return wire.Source{Name: name, Data: []byte(header +
		"\x00" + sized(sized(name)) +
		"\x01" + sized("\x02\x60\x01\x7f\x01\x7f\x60\x00\x01\x7e") +
		"\x03" + sized("\x02\x00\x01") +
		"\x05" + sized("\x01\x00\x01") +
		"\x07" + sized("\x03"+sized("memory")+"\x02\x00"+sized("mmlink_request")+"\x00\x00"+sized("mmlink_reply")+"\x00\x01") +
		"\x0a" + sized("\x02"+sized("\x00\x41\x10\x0b")+sized("\x00"+reply+"\x0b")) +
		"\x0b" + sized("\x01\x00\x41\x00\x0b"+sized("[]")))}
}

func askAssembled(t *testing.T, name, reply string) error {
	t.Helper()
	pack, err := sandbox.OpenPack(assembled(name, reply))
	if err != nil {
		t.Fatal(err)
	}
	_, err = pack.Equations(t.Context(), nil)
	return err
}

func TestPacksInOtherLanguages(t *testing.T) {
	t.Setenv("XDG_CACHE_HOME", t.TempDir())
	for reply, want := range map[string]string{
		"\x42\x02":                     "<nil>",
		"\x42\x01":                     "must answer null with a JSON array",
		"\x42\x7f":                     "outside its memory",
		"\x10\x01":                     "it recursed too deeply",
		"\x03\x40\x0c\x00\x0b\x42\x02": "it ran out of time",
	} {
		if err := askAssembled(t, "pack.wasm", reply); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%x: got %v, want %s", reply, err, want)
		}
	}
}

func TestTheCacheOnDiskMendsItself(t *testing.T) {
	home := t.TempDir()
	t.Setenv("HOME", home)
	t.Setenv("XDG_CACHE_HOME", home)
	folder, _ := os.UserCacheDir()
	for round, want := range []int{1, 0, 1} {
		// A new name gets past the cache in memory, and compiles to the same code.
		if err := askAssembled(t, rand.Text(), "\x42\x02"); err != nil {
			t.Fatal(err)
		}
		files, _ := filepath.Glob(filepath.Join(folder, "mmlink", "wasm", "*", "*"))
		if len(files) != want {
			t.Fatalf("round %d: the cache holds %v", round, files)
		}
		for _, file := range files {
			if err := os.Truncate(file, 20); err != nil {
				t.Fatal(err)
			}
		}
	}
}

func TestUnusablePacks(t *testing.T) {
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
