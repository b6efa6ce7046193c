package main

// #cgo linux LDFLAGS: -ldl
// #define _GNU_SOURCE
// #include <dlfcn.h>
//
// static const char *library_path(void) {
//   Dl_info info;
//   return dladdr((void *)library_path, &info) ? info.dli_fname : "";
// }
import "C"

import (
	"path/filepath"

	"mmlink/wasm/sandbox"
)

// The executable is the prover's, so mmlink.wasm is to be found beside the library instead.
func init() {
	if path, err := filepath.EvalSymlinks(C.GoString(C.library_path())); err == nil && path != "." {
		if folder, err := filepath.Abs(filepath.Dir(path)); err == nil {
			sandbox.SearchIn(folder)
		}
	}
}
