package sandbox_test

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"mmlink/translate/mmexpr"
	"mmlink/translate/termtest"
	"mmlink/translate/wire"
	"mmlink/wasm/sandbox"
	"mmlink/wasm/wasmtest"
)

func openTranslator(t testing.TB) *sandbox.Translator {
	t.Helper()
	wasmtest.UseGuest(t)
	translator, err := sandbox.Open()
	if err != nil {
		t.Fatal(err)
	}
	return translator
}

func handle(t testing.TB, translator *sandbox.Translator, request []byte) []byte {
	t.Helper()
	reply, err := translator.HandleWithin(t.Context(), request, time.Minute)
	if err != nil {
		t.Fatal(err)
	}
	return reply
}

// forward translates f 21 by the given rules.
func forward(ctx context.Context, translator *sandbox.Translator, rules string) (string, error) {
	request := wire.Request{
		Op: "forward", Args: []*mmexpr.Expr{termtest.Int.Read("f[21]")},
		Rules: []wire.Source{{Name: "theirs.wl", Data: []byte(rules)}},
	}
	message, err := translator.Handle(ctx, request.Encode())
	if err != nil {
		return "", err
	}
	reply, err := wire.DecodeReply(message)
	if err = errors.Join(err, reply.Err()); err != nil {
		return "", err
	}
	return reply.Results[0].String(), nil
}

const doubling = `LeanForm[LeanCall["f", x_]] := 2 LeanForm[x]`

func TestRunawayRulesAreStopped(t *testing.T) {
	translator := openTranslator(t)
	for name, rules := range map[string]string{
		"loop":   `LeanForm[LeanCall["f", x_]] := LeanForm[LeanCall["f", x]]`,
		"growth": `LeanForm[LeanCall["f", x_]] := LeanForm[LeanCall["f", LeanCall["g", x, x]]]`,
		"doubling": `LeanForm[LeanCall["f", _]] := LeanGrow[1]
			LeanGrow[xs__] := LeanGrow[xs, xs]`,
		"backtracking": `LeanForm[LeanCall["f", _]] := LeanFind[` + strings.Repeat("1, ", 60) + `1]
			LeanFind[a___, b___, c___, d___, e___, f___, g___, h___, i___, j___, 2, k___] := 0`,
	} {
		got, err := forward(t.Context(), translator, rules)
		if err == nil || !strings.Contains(err.Error(), "rule") {
			t.Errorf("%s: got %.80s, %v", name, got, err)
		}
		if got, err := forward(t.Context(), translator, doubling); got != "{2*21}" {
			t.Errorf("after the %s: got %s, %v", name, got, err)
		}
	}
}

func TestConcurrentCalls(t *testing.T) {
	translator := openTranslator(t)
	var callers sync.WaitGroup
	for _, factor := range []string{"2", "3", "4"} {
		callers.Go(func() {
			for range 20 {
				if got, err := forward(t.Context(), translator, strings.Replace(doubling, "2", factor, 1)); got != "{"+factor+"*21}" {
					t.Errorf("factor %s: got %s, %v", factor, got, err)
				}
			}
		})
	}
	callers.Wait()
}

func TestDeepTerms(t *testing.T) {
	term := termtest.Int.Local("x")
	for range 10_000 {
		term = termtest.Int.Op("Neg", term)
	}
	text := strings.Repeat("Sin[", 10_000) + "x" + strings.Repeat("]", 10_000)
	nested, err := mmexpr.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	translator := openTranslator(t)
	for _, request := range []wire.Request{
		{Op: "forward", Args: []*mmexpr.Expr{term}},
		{Op: "parse", Text: text},
		{Op: "backward", Text: "x", Args: []*mmexpr.Expr{nested}},
	} {
		if reply, err := wire.DecodeReply(handle(t, translator, request.Encode())); err != nil || reply.Error != nil {
			t.Errorf("%s: %v, %v", request.Op, err, reply.Error)
		}
	}
}

func TestCancelling(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := forward(ctx, openTranslator(t), doubling); err == nil || wire.AsError(err).Kind != wire.Cancelled {
		t.Errorf("got %v", err)
	}
}

func TestMissingOrBrokenModule(t *testing.T) {
	broken := filepath.Join(t.TempDir(), "mmlink.wasm")
	if err := os.WriteFile(broken, wasmtest.Build(t, "mmlink/wasm/guest")[:100_000], 0o600); err != nil {
		t.Fatal(err)
	}
	for path, want := range map[string]string{"": "it is in none of", broken + "x": "no such file", broken: "cut short"} {
		t.Setenv("MMLINK_WASM", path)
		if _, err := sandbox.Open(); err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), "./build.sh") {
			t.Errorf("%q: got %v", path, err)
		}
	}
}
