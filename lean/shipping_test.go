package lean

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const mainJob = `import MMLink

example (x : Int) : x^2 - 2*x + 1 = (x - 1)^2 := by
  factor x^2 - 2*x + 1 using q
  exact q
`

// doMainJob proves a theorem and evaluates an expression.
func doMainJob(t *testing.T, home string, env ...string) {
	t.Helper()
	folder := t.TempDir()
	env = append(env, "MMLINK_KERNEL=woxi")
	succeed(t, folder, env, home+"/build.sh", "lean", write(t, folder, "Proof.lean", mainJob))
	for _, flags := range [][]string{nil, {"--sandbox"}} {
		command := append([]string{home + "/build/mmlink", "eval", "Factor[x^2 - 1]"}, flags...)
		if got, want := succeed(t, folder, env, command...), "(-1 + x)*(1 + x)\n"; got != want {
			t.Errorf("%q printed %q, want %q", command, got, want)
		}
	}
}

// TestShipping tests the last commit, and not the working tree.
func TestShipping(t *testing.T) {
	slow(t)
	clone, elsewhere := filepath.Join(t.TempDir(), "clone"), filepath.Join(t.TempDir(), "un packed")
	succeed(t, ".", nil, "git", "clone", "--quiet", "file://"+checkout(t), clone)
	doMainJob(t, clone)

	lines := strings.Split(strings.TrimSpace(succeed(t, clone, nil, "./build.sh", "dist")), "\n")
	succeed(t, ".", nil, "mkdir", elsewhere)
	succeed(t, elsewhere, nil, "tar", "-xzf", lines[len(lines)-1], "--strip-components=1")
	if err := os.RemoveAll(clone); err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"build/mmlink.h", "build/mmlink.wasm", "lean/lakefile.lean", "lean/Tests/StandIn.lean", "ffi/lean/shim.c", "LICENSE"} {
		read(t, filepath.Join(elsewhere, name))
	}
	doMainJob(t, elsewhere, pathWithout(t, "go", "gofmt"))
}
