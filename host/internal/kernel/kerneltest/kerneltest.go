// Package kerneltest gives tests the open kernels and the mock.
//
// None of them uses the user's server. A test that asks for one is skipped under -short, and fails
// if the kernel is not installed.
package kerneltest

import (
	"os"
	"sync"
	"testing"

	"mmlink/host/internal/kernel"
	"mmlink/host/internal/kernel/locate"
	"mmlink/host/internal/kernel/mock"
)

const mockArgument = "run-as-mockkernel"

// A test binary is its own mock, which saves building one.
func init() {
	if len(os.Args) > 1 && os.Args[1] == mockArgument {
		os.Exit(mock.Main(os.Args[2:]))
	}
}

// Names lists the open kernels, the quicker first.
var Names = []string{"woxi", "mathics"}

var shared sync.Map

// Shared returns the named open kernel. All the tests of a package share it, so do not close it.
func Shared(t testing.TB, name string) kernel.Evaluator {
	t.Helper()
	Require(t, name)
	link, _ := shared.LoadOrStore(name, kernel.Config{Kernel: name, Kernels: 1}.Open())
	return link.(*kernel.Link)
}

// Each runs test as a subtest on each open kernel.
func Each(t *testing.T, test func(*testing.T, kernel.Evaluator)) {
	t.Helper()
	for _, name := range Names {
		t.Run(name, func(t *testing.T) { test(t, Shared(t, name)) })
	}
}

// Mock returns a link to a mock with the given flags, which package mock describes.
func Mock(t testing.TB, flags ...string) *kernel.Link {
	t.Helper()
	return Open(t, kernel.Config{Kernel: MockSpec(t, flags...)})
}

// MockSpec returns the command line of a mock with the given flags, to use as MMLINK_KERNEL.
func MockSpec(t testing.TB, flags ...string) string {
	t.Helper()
	Require(t, "woxi")
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	return locate.Join(append([]string{self, mockArgument}, flags...))
}

// Open returns a link of the test's own, which is closed when the test ends.
func Open(t testing.TB, config kernel.Config) *kernel.Link {
	link := config.Open()
	t.Cleanup(link.Close)
	return link
}

// Require skips the test under -short, and fails it if the named kernel is missing.
func Require(t testing.TB, name string) {
	t.Helper()
	if testing.Short() {
		t.Skip("needs a kernel")
	}
	if _, err := locate.Find(name); err != nil {
		t.Fatal(err)
	}
}
