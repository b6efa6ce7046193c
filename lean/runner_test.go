package lean

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// pathWithout returns a setting of PATH that has every command but the given ones.
func pathWithout(t *testing.T, hidden ...string) string {
	bin := t.TempDir()
	taken := map[string]bool{}
	for _, name := range hidden {
		taken[name] = true
	}
	for _, folder := range filepath.SplitList(os.Getenv("PATH")) {
		entries, _ := os.ReadDir(folder) // A path may name folders that are not there.
		for _, entry := range entries {
			if name := entry.Name(); !taken[name] {
				taken[name] = true
				if err := os.Symlink(filepath.Join(folder, name), filepath.Join(bin, name)); err != nil {
					t.Fatal(err)
				}
			}
		}
	}
	return "PATH=" + bin
}

func TestMistakesGetTheirCure(t *testing.T) {
	slow(t)
	latin1 := write(t, t.TempDir(), "Old.lean", "-- caf\xe9\n")
	for _, c := range []struct {
		args, env []string
		want      string
	}{
		{[]string{"tset"}, nil, "there is no job named 'tset'"},
		{[]string{"lean"}, nil, "say which file to check"},
		{[]string{"lean", "Missing.lean"}, nil, "Missing.lean is not a file"},
		{[]string{"lean", latin1}, []string{"MMLINK_LAKE=none"}, "save it as UTF-8"},
		{[]string{"lean", latin1}, []string{"MMLINK_LAKE=/no/lake"}, "MMLINK_LAKE is '/no/lake'"},
		{[]string{"lean", latin1}, []string{pathWithout(t, "lake", "node")}, "or Node 20 or later"},
		{nil, []string{pathWithout(t, "go")}, "Install Go"},
		{nil, []string{"CC=no-such-cc"}, "needs a C compiler"},
	} {
		output, status := run(t, "..", c.env, append([]string{"./build.sh"}, c.args...)...)
		if status == 0 || !strings.Contains(output, c.want) {
			t.Errorf("./build.sh %q: got status %d and %q, want a failure with %q", c.args, status, output, c.want)
		}
	}
}

func TestPlainFileFromAnotherFolder(t *testing.T) {
	slow(t)
	folder := filepath.Join(t.TempDir(), "my proofs")
	write(t, folder, "é 1.lean", "\uFEFF/- a /- nested -/ import Comment -/\r\nimport Lean.Data.Json\r\nnoncomputable section def n : Nat := Classical.choice ⟨1⟩ "+
		"#eval Lean.Json.compress \""+strings.Repeat("→", 5000)+"\".length\r\nexample : \"α\" = \"β\" := by\r\n  rfl\r\n")
	output, status := run(t, folder, []string{"MMLINK_LAKE=none"}, checkout(t)+"/build.sh", "lean", "é 1.lean")
	if want := "\"5000\"\né 1.lean:5:2: error"; status != 1 || !strings.Contains(output, want) {
		t.Errorf("got status %d and %q, want 1 and %q", status, output, want)
	}
}

func TestPlainFileMayDefineTacticsAndRules(t *testing.T) {
	slow(t)
	file := write(t, t.TempDir(), "Plain.lean", `import MMLink.Back.Elab
open Lean Elab Mathematica
def twice (x : Int) : Int := 2 * x
noncomputable def someNumber : Nat := Classical.choice ⟨1⟩
@[mathematica_keyed "Twice"] def twiceRule : KeyedRule := fun env args => do
  return Syntax.mkCApp `+"``"+`twice #[← pexprOfMMExpr args[0]! env]
def question : MMExpr := .call "Twice" #[.int 21]
elab "answer%" : term => exprOfMMExpr question
example : answer% = 42 := rfl
#eval answer%
`)
	if output := succeed(t, "..", nil, "./build.sh", "lean", file); !strings.HasSuffix(output, "42\n") {
		t.Errorf("got %q", output)
	}
}

func TestNativeLakeIsPreferred(t *testing.T) {
	slow(t)
	folder := t.TempDir()
	file := write(t, folder, "Use.lean", "import MMLink\n")
	write(t, folder, "lake", "#!/bin/sh\n[ \"$1\" = --version ] && exit\necho \"$*\"\nexit 7\n")
	output, status := run(t, "..", []string{"MMLINK_LAKE=", "PATH=" + folder + ":" + os.Getenv("PATH")}, "./build.sh", "lean", file, "-q")
	if want := "/lean lean " + file + " -- -q\n"; status != 7 || !strings.HasSuffix(output, want) {
		t.Errorf("got status %d and %q, want 7 and %q", status, output, want)
	}
}

// The cache is tested on a package of two modules, with a script in place of Lean whose output
// ignores comments.
func TestModuleCache(t *testing.T) {
	slow(t)
	pkg := t.TempDir()
	for _, name := range []string{"check.js", "modules.js", "package.json"} {
		write(t, pkg, "toolchain/"+name, read(t, "toolchain/"+name))
	}
	write(t, pkg, "toolchain/lean", `#!/bin/sh
while [ $# -gt 0 ] && [ "$1" != -o ]; do shift; done
[ $# -eq 0 ] || grep -v '^--' | tee "${2%olean}ir" | tee "$2" | { ! grep -q broken; }
`)
	write(t, pkg, "P/High.lean", "module\npublic meta import P.Low\n")
	use := write(t, pkg, "Use.lean", "import P.High\n")
	for _, step := range []struct{ low, want string }{
		{"def a := 1\n", "P.Low P.High"},
		{"def a := 1\n", ""},
		{"-- why\ndef a := 1\n", "P.Low"},
		{"def a := 2\n", "P.Low P.High"},
		{"def a := 1\n", ""},
		{"broken\n", "P.Low error: P.Low did not compile"},
		{"broken\n", "P.Low error: P.Low did not compile"},
		{"import P.High\n", "error: import cycle: P.High → P.Low → P.High"},
	} {
		write(t, pkg, "P/Low.lean", step.low)
		output, status := run(t, pkg, []string{"XDG_CACHE_HOME=" + pkg}, "node", "toolchain/check.js", use)
		got := strings.TrimSpace(regexp.MustCompile(`(\n|^)compiling |\n`).ReplaceAllString(output, " "))
		if got != step.want || (status != 0) != strings.Contains(step.want, "error") {
			t.Errorf("with %q: got status %d and %q, want %q", step.low, status, got, step.want)
		}
	}
}
