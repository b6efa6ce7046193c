//go:build wasip1

// Command guest builds into mmlink.wasm: the translation layer, with the requests and replies of
// the C library.
//
//	GOOS=wasip1 GOARCH=wasm go build -buildmode=c-shared -o mmlink.wasm ./wasm/guest
package main

import (
	"runtime/debug"

	"mmlink/translate"
	"mmlink/wasm/abi"
)

func init() {
	// With one thread the collector cannot work beside the program, so let it work seldom.
	debug.SetGCPercent(800)
	debug.SetMemoryLimit(768 << 20)
	abi.Answer = translate.Handle
}

func main() {}
