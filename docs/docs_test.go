// Package docs tests the README and these pages, by running their examples.
//
// Each page gets a folder of its own that has links to everything in the checkout, and build/ is on
// the path. There:
//   - a block that opens with ```LANGUAGE file=NAME is saved under that name;
//   - a block that opens with ```lean mathlib is not run, and must stand in lean/Tests/Mathlib;
//   - the other ```lean blocks are joined under `module` and `public import MMLink`, and must check
//     without warnings;
//   - the commands in ```console blocks run in one shell, and must print what is shown. A command
//     starts with "$ ", and goes on after a backslash or on lines that start with "> ".
package docs

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

var root = must(filepath.Abs(".."))

// forEachPage runs a subtest on each page, named after its file.
func forEachPage(t *testing.T, test func(t *testing.T, path string, blocks []block, prose string)) {
	for _, path := range append(must(filepath.Glob("*.md")), "../README.md") {
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			text, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			blocks, prose, err := parseBlocks(string(text))
			if err != nil {
				t.Fatal(err)
			}
			test(t, path, blocks, prose)
		})
	}
}

func TestLinks(t *testing.T) {
	code, link := regexp.MustCompile("`[^`\n]*`"), regexp.MustCompile(`\]\(([^():#\s]+)[#)]`)
	forEachPage(t, func(t *testing.T, path string, _ []block, prose string) {
		for _, m := range link.FindAllStringSubmatch(code.ReplaceAllString(prose, ""), -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(path), m[1])); err != nil {
				t.Errorf("broken link: %v", err)
			}
		}
	})
}

// CI has no Mathlib, so the README's first proofs must also stand among the tests that use the stand-ins.
func TestReadmeOpensWithTestedProofs(t *testing.T) {
	tests := string(must(os.ReadFile("../lean/Tests/Auto.lean")))
	blocks, _, err := parseBlocks(string(must(os.ReadFile("../README.md"))))
	if err != nil || blocks[0].language != "lean" {
		t.Fatal("the README does not open with a proof", err)
	}
	for _, line := range blocks[0].lines {
		if !headerLine.MatchString(line) && !strings.Contains(tests, line) {
			t.Errorf("lean/Tests/Auto.lean lacks %q", line)
		}
	}
}

func TestMathlibExamplesAreInTheSuite(t *testing.T) {
	var suite string
	for _, path := range must(filepath.Glob("../lean/Tests/Mathlib/*.lean")) {
		suite += string(must(os.ReadFile(path)))
	}
	forEachPage(t, func(t *testing.T, _ string, blocks []block, _ string) {
		for _, b := range blocks {
			for paragraph := range strings.SplitSeq(strings.Join(b.lines, "\n"), "\n\n") {
				if b.mathlib && !headerLine.MatchString(paragraph) && !strings.Contains(suite, paragraph) {
					t.Errorf("no file in lean/Tests/Mathlib has this, from the block at line %d:\n%s", b.line, paragraph)
				}
			}
		}
	})
}

func TestExamples(t *testing.T) {
	if testing.Short() {
		t.Skip("needs Lean and a kernel")
	}
	if output, err := run(t, root, "./build.sh"); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	forEachPage(t, func(t *testing.T, path string, blocks []block, _ string) {
		folder := pageFolder(t, blocks)
		runConsole(t, folder, path, blocks)
		if source := leanSource(blocks); source != "" {
			name := strings.TrimSuffix(filepath.Base(path), ".md") + ".lean"
			write(t, filepath.Join(folder, name), source)
			output, err := run(t, folder, "./build.sh lean "+name)
			if err != nil || regexp.MustCompile(`(?m)^\S+:\d+:\d+: warning`).MatchString(output) {
				t.Errorf("the Lean blocks do not check cleanly (lines are those of %s): %v\n%s", path, err, output)
			}
		}
	})
}

func pageFolder(t *testing.T, blocks []block) string {
	folder := t.TempDir()
	for _, b := range blocks {
		if b.file != "" {
			write(t, filepath.Join(folder, b.file), strings.Join(b.lines, "\n")+"\n")
		}
	}
	for _, entry := range must(os.ReadDir(root)) {
		if err := os.Symlink(filepath.Join(root, entry.Name()), filepath.Join(folder, entry.Name())); err != nil {
			t.Fatal(err)
		}
	}
	return folder
}

func runConsole(t *testing.T, folder, path string, blocks []block) {
	session, err := exchanges(blocks)
	if err != nil {
		t.Fatal(err)
	}
	// After each command come its status and a mark, and the status is kept for `echo $?`.
	const mark = "\x1e"
	script := "finished() { local status=$?; printf '" + mark + "%d" + mark + "' $status; return $status; }\n"
	for _, e := range session {
		script += e.Command + "\nfinished\n"
	}
	output, _ := run(t, folder, script)
	parts := strings.Split(output, mark)
	for i, e := range session {
		place := fmt.Sprintf("%s:%d: $ %s", path, e.Line, e.Command)
		if len(parts) < 2*i+2 {
			t.Fatalf("%s\ndid not finish:\n%s", place, parts[2*i])
		}
		if printed := parts[2*i]; !matches(e.Output, printed) {
			t.Errorf("%s\nprinted:\n%s\nbut the page shows:\n%s", place, printed, e.Output)
		} else if status := must(strconv.Atoi(parts[2*i+1])); status != 0 && e.Output == "" {
			t.Errorf("%s\nfailed in silence, with status %d", place, status)
		}
	}
}

func run(t *testing.T, folder, script string) (string, error) {
	ctx, cancel := context.WithTimeout(t.Context(), 20*time.Minute)
	defer cancel()
	cmd := exec.CommandContext(ctx, "bash", "-c", script)
	cmd.Dir, cmd.WaitDelay = folder, time.Second
	cmd.Env = append(cmd.Environ(), "PATH="+filepath.Join(root, "build")+":"+os.Getenv("PATH"))
	output, err := cmd.CombinedOutput()
	return string(output), err
}

func write(t *testing.T, path, text string) {
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
}
