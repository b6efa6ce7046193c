package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"
)

// An attempt is one proof for one goal, and what came of it.
type attempt struct {
	goal  int
	proof string
	// Result is nil until the attempt has been made.
	Result *result
	// Unknown says that the proof does not parse, as when its tactic is not imported.
	Unknown bool
}

type result struct {
	Time   time.Duration `json:"nanoseconds"`
	Proved bool
	// Text has the error, or else the messages.
	Text string
}

func (a *attempt) proved() bool { return a != nil && a.Result.Proved }

// lean runs attempts, with lean/Tests/Score.lean.
type lean struct {
	// command checks the file that follows it.
	command []string
	limit   time.Duration
	// checkersOnly puts MMLink.Check in place of MMLink, and allows no kernel.
	checkersOnly bool
}

var (
	wholePackage = regexp.MustCompile(`\bimport MMLink(\s)`)
	leanEscapes  = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`)
)

func leanString(text string) string { return `"` + leanEscapes.Replace(text) + `"` }

// run makes the attempts in one process, or in more if an attempt ends its process.
func (l lean) run(f *file, attempts []*attempt) error {
	for len(attempts) > 0 {
		output, cutShort, err := l.runOnce(f, attempts)
		if err != nil {
			return err
		}
		attempts = slices.DeleteFunc(slices.Clone(attempts), func(a *attempt) bool { return a.Result != nil })
		if len(attempts) > 0 && !cutShort {
			return fmt.Errorf("%s:%d: Lean could not state this goal:\n%s", f.path, f.goals[attempts[0].goal].line, output)
		}
	}
	return nil
}

func (l lean) runOnce(f *file, attempts []*attempt) (output string, cutShort bool, err error) {
	folder, err := os.MkdirTemp("", "mmlink")
	if err != nil {
		return "", false, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(folder)) }()
	path, log := filepath.Join(folder, "Goals.lean"), filepath.Join(folder, "log")
	if err := os.WriteFile(path, []byte(l.source(f, attempts, log)), 0o644); err != nil {
		return "", false, err
	}
	options := []string{path, "--", "-DElab.async=false", "-DautoImplicit=false", "-Dwarn.sorry=false", "-Dlinter.unusedVariables=false",
		fmt.Sprintf("-Dweak.mathematica.timeout=%.0f", l.limit.Seconds())}
	command := exec.Command(l.command[0], slices.Concat(l.command[1:], options)...)
	if l.checkersOnly {
		command.Env = append(command.Environ(), "MMLINK_KERNEL=none")
	}
	printed, err := command.CombinedOutput()
	if _, exited := errors.AsType[*exec.ExitError](err); err != nil && !exited {
		return "", false, err
	}
	cutShort, err = l.readLog(log, attempts)
	return strings.ReplaceAll(string(printed), path, f.path), cutShort, err
}

func (l lean) source(f *file, attempts []*attempt, log string) string {
	calls := make([]string, len(f.goals))
	for id, a := range attempts {
		calls[a.goal] += fmt.Sprintf("attempt %s %d %d %s; ", leanString(log), id, l.limit.Milliseconds(), leanString(a.proof))
	}
	source := f.rewritten("Tests.Score", func(goal int) string { return "by " + calls[goal] + "sorry" })
	if l.checkersOnly {
		return wholePackage.ReplaceAllString(source, "import MMLink.Check$1")
	}
	return source
}

// readLog fills in the results. An attempt that began and has none has ended the process.
func (l lean) readLog(path string, attempts []*attempt) (cutShort bool, err error) {
	log, err := os.ReadFile(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return false, err
	}
	for line := range bytes.Lines(log) {
		var note struct {
			ID int
			attempt
		}
		if err := json.Unmarshal(line, &note); err != nil {
			return false, fmt.Errorf("the log from Lean is malformed: %w", err)
		}
		if cutShort = note.Result == nil; cutShort {
			note.Result = &result{Time: l.limit, Text: "it crashed Lean, or could not be interrupted"}
		}
		attempts[note.ID].Result, attempts[note.ID].Unknown = note.Result, note.Unknown
	}
	return cutShort, nil
}
