// Package wasmtest builds the project's WebAssembly modules for tests.
package wasmtest

import (
	"crypto/rand"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"sync"
	"testing"
)

var built struct {
	sync.Mutex
	modules map[string][]byte
}

// Build returns the module that a Go package builds into, with the flags of build.sh, so that
// both find the same machine code in the cache.
func Build(t testing.TB, pkg string) []byte {
	t.Helper()
	built.Lock()
	defer built.Unlock()
	if module, ok := built.modules[pkg]; ok {
		return module
	}
	path := filepath.Join(t.TempDir(), "module.wasm")
	build := exec.Command("go", "build", "-trimpath", "-buildvcs=false", "-buildmode=c-shared", "-o", path, pkg)
	build.Env = append(os.Environ(), "GOOS=wasip1", "GOARCH=wasm", "CGO_ENABLED=0", "GOFLAGS=")
	if output, err := build.CombinedOutput(); err != nil {
		t.Fatalf("building %s: %v\n%s", pkg, err, output)
	}
	module, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	if built.modules == nil {
		built.modules = map[string][]byte{}
	}
	built.modules[pkg] = module
	return module
}

// UseGuest points MMLINK_WASM at a current mmlink.wasm for the rest of the test, and returns its path.
func UseGuest(t testing.TB) string {
	t.Helper()
	module := Build(t, "mmlink/wasm/guest")
	// The sandbox loads each path once, so all the tests of a process name the same one.
	folder := filepath.Join(os.TempDir(), processFolder)
	path := filepath.Join(folder, "mmlink.wasm")
	if err := errors.Join(os.Mkdir(folder, 0o700), os.WriteFile(path, module, 0o600)); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = os.RemoveAll(folder) })
	t.Setenv("MMLINK_WASM", path)
	return path
}

var processFolder = "mmlink-" + rand.Text()
