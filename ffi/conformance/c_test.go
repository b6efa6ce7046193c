// Package conformance holds the library to what mmlink.h and mmlink.cddl promise other clients.
package conformance

import (
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// built builds the project, and returns its root.
func built(t *testing.T) string {
	t.Helper()
	if testing.Short() {
		t.Skip("needs a kernel")
	}
	root, err := filepath.Abs("../..")
	if err != nil {
		t.Fatal(err)
	}
	succeed(t, exec.Command(root+"/build.sh"))
	return root
}

// succeed returns what a command prints on its standard output.
func succeed(t *testing.T, cmd *exec.Cmd) string {
	t.Helper()
	var complaints strings.Builder
	cmd.Stderr = &complaints
	output, err := cmd.Output()
	if err != nil {
		t.Fatalf("%v: %v\n%s%s", cmd, err, output, &complaints)
	}
	return string(output)
}

// compile returns the path of what the C compiler makes.
func compile(t *testing.T, root string, args ...string) string {
	t.Helper()
	out := filepath.Join(t.TempDir(), "out")
	compiler := append(strings.Fields(cmp.Or(os.Getenv("CC"), "cc")), "-Wall", "-Wextra", "-Werror", "-g", "-I", root+"/build", "-o", out)
	succeed(t, exec.Command(compiler[0], append(compiler[1:], args...)...))
	return out
}

func TestClientInC(t *testing.T) {
	root := built(t)
	client := compile(t, root, "-std=c11", "-pedantic", "-fsanitize=address", "-pthread", "testdata/client.c",
		"-L", root+"/build", "-lmmlink", "-Wl,-rpath,"+root+"/build")
	command := func(args ...string) *exec.Cmd {
		cmd := exec.Command(client, args...)
		cmd.Dir = t.TempDir()
		cmd.Env = append(cmd.Environ(), "MMLINK_KERNEL=woxi", "ASAN_OPTIONS=detect_leaks=1")
		return cmd
	}
	succeed(t, command())

	if output, err := command("leak").CombinedOutput(); err == nil || !strings.Contains(string(output), "detected memory leaks") {
		t.Errorf("the checker missed a deliberate leak: %v\n%s", err, output)
	}
}
