package sandbox

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"sync"
	"time"

	"mmlink/translate/wire"
)

const (
	translatorMemory = 1 << 30
	// A call may take baseBudget, and more for a large request, which is slow with no rule at fault.
	baseBudget    = 1500 * time.Millisecond
	budgetPerByte = 10 * time.Microsecond
)

// Translator is mmlink.wasm, ready to run. It is safe for concurrent use.
type Translator struct{ module *module }

var shared struct {
	sync.Mutex
	folders     []string
	translators map[string]*Translator // By the value of MMLINK_WASM.
}

// SearchIn adds a folder in which Open looks for mmlink.wasm. The C library adds its own.
func SearchIn(folder string) {
	shared.Lock()
	defer shared.Unlock()
	shared.folders = append(shared.folders, folder)
}

// Open returns the process's translator: the module at $MMLINK_WASM, or else the mmlink.wasm beside
// the library or the executable. The first use on a machine compiles it, which takes seconds.
func Open() (*Translator, error) {
	shared.Lock()
	defer shared.Unlock()
	chosen := os.Getenv("MMLINK_WASM")
	if t := shared.translators[chosen]; t != nil {
		return t, nil
	}
	binary, path, err := find(chosen, shared.folders)
	if err != nil {
		return nil, wire.Errorf(wire.Sandbox, "the sandbox needs mmlink.wasm: %v. "+
			"Build it with ./build.sh and keep it beside the command and the library, or set MMLINK_WASM to its path", err)
	}
	m, err := compile(binary, translatorMemory)
	if err != nil {
		return nil, wire.Errorf(wire.Sandbox, "%s cannot be run: %v. Build it again with ./build.sh", path, err)
	}
	if shared.translators == nil {
		shared.translators = map[string]*Translator{}
	}
	shared.translators[chosen] = &Translator{m}
	return shared.translators[chosen], nil
}

func find(chosen string, folders []string) (binary []byte, path string, err error) {
	if chosen != "" {
		binary, err = os.ReadFile(chosen)
		return binary, chosen, err
	}
	if executable, err := os.Executable(); err == nil {
		if target, err := filepath.EvalSymlinks(executable); err == nil {
			folders = append(folders[:len(folders):len(folders)], filepath.Dir(target))
		}
	}
	for _, folder := range folders {
		path = filepath.Join(folder, "mmlink.wasm")
		if binary, err = os.ReadFile(path); !errors.Is(err, os.ErrNotExist) {
			return binary, path, err
		}
	}
	return nil, "", fmt.Errorf("it is in none of %q", folders)
}

// warmUp makes an instance read the built-in rules, which is not to count against a budget.
var warmUp = (&wire.Request{Op: "forward"}).Encode()

// Handle answers a request in CBOR as translate.Handle does. It fails only if the module does not
// answer, because it ran out of time or memory or because ctx ended.
func (t *Translator) Handle(ctx context.Context, request []byte) ([]byte, error) {
	return t.HandleWithin(ctx, request, baseBudget+time.Duration(len(request))*budgetPerByte)
}

// HandleWithin is Handle with a budget of the caller's choosing.
func (t *Translator) HandleWithin(ctx context.Context, request []byte, budget time.Duration) ([]byte, error) {
	in, fresh, err := t.module.acquire(ctx)
	if err == nil && fresh {
		_, err = in.call(ctx, warmUp)
	}
	if err != nil {
		return nil, failure(ctx, "the sandbox could not start: %v", err)
	}
	limited, cancel := withBudget(ctx, budget)
	defer cancel()
	reply, err := in.call(limited, request)
	if err != nil {
		return nil, failure(ctx, "the sandbox stopped the translation: %v. Look for a rule that loops, or whose result keeps growing", err)
	}
	in.release()
	return reply, nil
}

// failure blames the sandboxed code, unless the caller gave up on it.
func failure(ctx context.Context, format string, args ...any) *wire.Error {
	if err := ctx.Err(); err != nil && !errors.Is(context.Cause(ctx), errBudget) {
		return wire.AsError(err)
	}
	return wire.Errorf(wire.Sandbox, format, args...)
}
