package prove

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"mmlink/host/internal/kernel/process"
	"mmlink/translate/wire"
)

// prove has Lean try the statement.
func (s *Statement) prove(ctx context.Context) (result Result, err error) {
	command, err := findLean(len(s.imports) > 0)
	if err != nil {
		return Result{}, err
	}
	folder, err := os.MkdirTemp("", "mmlink-prove-")
	if err != nil {
		return Result{}, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(folder)) }()
	path, tactics := filepath.Join(folder, "Claim.lean"), s.tactics()
	if err := os.WriteFile(path, []byte(s.file(tactics)), 0o600); err != nil {
		return Result{}, err
	}

	lean, err := process.Start(append(command, path))
	if err != nil {
		return Result{}, fmt.Errorf("starting Lean: %w", err)
	}
	defer lean.Kill()
	defer context.AfterFunc(ctx, lean.Kill)()
	const maxOutput = 16 << 20
	output, _ := io.ReadAll(io.LimitReader(lean, maxOutput)) // Output that is cut short shows in the status.
	if ctx.Err() != nil {
		return Result{}, ctx.Err()
	}
	return interpret(tactics, string(output), lean.Status().Success())
}

// findLean returns the command that checks a file against the package. It looks for the checkout or
// archive that this program is in, and for one or a Lake project around the working folder.
// Only a project can have other libraries, so it comes first if they are wanted.
func findLean(wantsLibraries bool) ([]string, error) {
	if command := os.Getenv("MMLINK_LEAN"); command != "" {
		return []string{command}, nil
	}
	var own, around []string
	if self, err := os.Executable(); err == nil {
		if self, err = filepath.EvalSymlinks(self); err == nil {
			own = checkout(filepath.Dir(filepath.Dir(self)))
		}
	}
	folder, err := os.Getwd()
	for ; err == nil && around == nil && folder != filepath.Dir(folder); folder = filepath.Dir(folder) {
		if around = checkout(folder); around == nil && checkout(filepath.Dir(folder)) == nil {
			around = lakeProject(folder)
		}
	}
	switch {
	case around != nil && (wantsLibraries || own == nil):
		return around, nil
	case own != nil:
		return own, nil
	}
	return nil, wire.Errorf(wire.Malformed, "there is no Lean with the MMLink package here. Run the command from mmlink's "+
		"build folder or inside a Lake project that requires MMLink, or set MMLINK_LEAN to a program that checks a Lean file")
}

func checkout(folder string) []string {
	if script := filepath.Join(folder, "build.sh"); exists(script) && exists(filepath.Join(folder, "lean", "MMLink")) {
		return []string{script, "lean"}
	}
	return nil
}

func lakeProject(folder string) []string {
	if exists(filepath.Join(folder, "lakefile.lean")) || exists(filepath.Join(folder, "lakefile.toml")) {
		return []string{"lake", "--dir", folder, "lean"}
	}
	return nil
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}
