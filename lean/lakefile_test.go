package lean

import (
	"regexp"
	"strings"
	"testing"
)

// The WebAssembly Lean has Lake's types but cannot run its commands. So each becomes the definition
// that it abbreviates, and the rest of the file is type-checked as it stands.
func TestLakefileHasTheRightTypes(t *testing.T) {
	slow(t)
	source := read(t, "lakefile.lean")
	for _, rewrite := range [][2]string{
		{`^package \w+`, "noncomputable section"},
		{`^target (\w+) pkg : (\w+) :=`, "def $1 (pkg : Package) : FetchM (Job $2) :="},
		{`^(@\[default_target\] )?lean_lib (\w+)( where)?`, "def $2 : LeanLibConfig `$2 where"},
		{`^script (\w+) args do`, "def $1 : ScriptFn := fun args => do"},
		{`moreLinkObjs := #\[(\w+)\]`, "moreLinkObjs := let _ : Package → FetchM (Job FilePath) := $1; #[]"},
		{`moreLinkLibs := #\[(\w+)\]`, "moreLinkLibs := let _ : Package → FetchM (Job Dynlib) := $1; #[]"},
		{`__dir__`, `FilePath.mk "."`},
	} {
		source = regexp.MustCompile("(?m)"+rewrite[0]).ReplaceAllString(source, rewrite[1])
	}
	file := write(t, t.TempDir(), "lakefile.lean", source)
	if output := succeed(t, "..", nil, "./build.sh", "lean", file); warning.MatchString(output) {
		t.Error(output)
	}
}

// Lake builds only the modules that a library claims.
func TestLakefileClaimsWhatTestsImport(t *testing.T) {
	lakefile := read(t, "lakefile.lean")
	for module := range strings.FieldsSeq(succeed(t, ".", nil, "sh", "-c", `sed -n 's/.*import \(Tests\.[A-Za-z.]*\).*/\1/p' Tests/*.lean | sort -u`)) {
		if !strings.Contains(lakefile, "`"+module) {
			t.Errorf("add %s to the roots of MMLinkTests", module)
		}
	}
}
