package node_test

import (
	"os/exec"
	"testing"

	"mmlink/wasm/wasmtest"
)

func TestExample(t *testing.T) {
	module := wasmtest.UseGuest(t)
	for text, want := range map[string]string{
		"x^2 - 2 x + 1": "Plus[Power[x, 2], Times[-2, x], 1]\nx ^ 2 - 2 * x + 1\n",
		"f[α":           "syntax: this [ is never closed with ]\n",
	} {
		if got, err := exec.Command("node", "--no-warnings", "main.mjs", module, text).CombinedOutput(); string(got) != want {
			t.Errorf("%s: got %s, %v", text, got, err)
		}
	}
}
