//go:build wasip1

package abi

import "unsafe"

// Answer turns a request into a reply. A module sets it in an init function.
var Answer func(request []byte) []byte

// The host reads and writes these between calls, so they must stay reachable.
var request, reply []byte

//lint:ignore U1000 The host calls it.
//go:wasmexport mmlink_request
func allocateRequest(size uint32) unsafe.Pointer {
	request, reply = make([]byte, size), nil
	return unsafe.Pointer(unsafe.SliceData(request))
}

//lint:ignore U1000 The host calls it.
//go:wasmexport mmlink_reply
func answerRequest() uint64 {
	reply, request = Answer(request), nil
	return uint64(uintptr(unsafe.Pointer(unsafe.SliceData(reply))))<<32 | uint64(len(reply))
}
