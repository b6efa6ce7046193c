package sandbox

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"

	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/experimental"
	"github.com/tetratelabs/wazero/imports/wasi_snapshot_preview1"

	"mmlink/wasm/internal/meter"
)

// maxCached is how many compiled modules stay on disk. Each release and each pack adds one.
const maxCached = 12

// compile makes machine code of a module, or finds it in the user's cache.
func compile(binary []byte, memoryLimit uint32) (*module, error) {
	metered, err := meter.Instrument(binary)
	if err != nil {
		return nil, err
	}
	config := wazero.NewRuntimeConfig().WithMemoryLimitPages(memoryLimit / pageSize)
	m := &module{memoryLimit: memoryLimit, idle: make(chan *instance, maxIdle)}
	if err := m.loadCached(metered, config); err != nil {
		return nil, err
	}
	if err := checkExports(m.compiled); err != nil {
		m.close()
		return nil, err
	}
	return m, nil
}

// loadCached goes through the cache on disk. One that is missing, read-only or damaged only costs time.
func (m *module) loadCached(binary []byte, config wazero.RuntimeConfig) error {
	folder, err := os.UserCacheDir()
	if err != nil {
		return m.load(binary, config)
	}
	folder = filepath.Join(folder, "mmlink", "wasm")
	cache, err := wazero.NewCompilationCacheWithDir(folder)
	if err == nil && m.load(binary, config.WithCompilationCache(cache)) == nil {
		prune(folder, maxCached)
		return nil
	}
	if err = m.load(binary, config); err == nil {
		prune(folder, 0) // The module is sound, so the cache was at fault.
	}
	return err
}

func (m *module) load(binary []byte, config wazero.RuntimeConfig) (err error) {
	ctx := experimental.WithCompilationWorkers(context.Background(), runtime.GOMAXPROCS(0))
	m.runtime = wazero.NewRuntimeWithConfig(ctx, config)
	if _, err = wasi_snapshot_preview1.Instantiate(ctx, m.runtime); err == nil {
		m.compiled, err = m.runtime.CompileModule(ctx, binary)
	}
	if err != nil {
		m.close()
	}
	return err
}

func (m *module) close() { _ = m.runtime.Close(context.Background()) }

func checkExports(compiled wazero.CompiledModule) error {
	has := func(name string, result api.ValueType, params ...api.ValueType) bool {
		f := compiled.ExportedFunctions()[name]
		return f != nil && slices.Equal(f.ParamTypes(), params) && slices.Equal(f.ResultTypes(), []api.ValueType{result})
	}
	const lacks = "it does not export %s"
	switch {
	case compiled.ExportedMemories()["memory"] == nil:
		return errors.New("it does not export its memory")
	case !has("mmlink_request", api.ValueTypeI32, api.ValueTypeI32):
		return fmt.Errorf(lacks, "mmlink_request(i32) -> i32")
	case !has("mmlink_reply", api.ValueTypeI64):
		return fmt.Errorf(lacks, "mmlink_reply() -> i64")
	}
	return nil
}

// prune removes all but the newest files of the cache, in which wazero has a folder for each version.
func prune(folder string, keep int) {
	type entry struct {
		path string
		fs.FileInfo
	}
	var entries []entry
	versions, _ := fs.Glob(os.DirFS(folder), "wazero-*/*")
	for _, name := range versions {
		path := filepath.Join(folder, name)
		if info, err := os.Stat(path); err == nil {
			entries = append(entries, entry{path, info})
		}
	}
	slices.SortFunc(entries, func(a, b entry) int { return b.ModTime().Compare(a.ModTime()) })
	for _, old := range entries[min(len(entries), keep):] {
		_ = os.Remove(old.path)
	}
}
