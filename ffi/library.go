// Command ffi builds, with -buildmode=c-shared, into the C library that mmlink.h describes.
package main

// #include <stdint.h>
// #include <stdlib.h>
import "C"

import (
	"unsafe"

	"mmlink/translate/wire"
)

//export mmlink_open
func mmlink_open() C.uintptr_t { return C.uintptr_t(links.open()) }

//export mmlink_call
func mmlink_call(link C.uintptr_t, request *C.uint8_t, size C.size_t, replySize *C.size_t) *C.uint8_t {
	reply, err := call(handle(link), unsafe.Pointer(request), int(size))
	if err != nil {
		reply = wire.Failure(err).Encode()
	}
	if replySize != nil {
		*replySize = C.size_t(len(reply))
	}
	return (*C.uint8_t)(C.CBytes(reply))
}

// call keeps a panic from ending the client's process.
func call(link handle, request unsafe.Pointer, size int) (reply []byte, err error) {
	defer wire.Recover(&err)
	host := links.find(link)
	switch {
	case host == nil:
		return nil, wire.Errorf(wire.Malformed, "link %d is not open; pass MMLINK_SHARED or a link from mmlink_open", link)
	case request == nil && size != 0:
		return nil, wire.Errorf(wire.Malformed, "the request is a null pointer")
	}
	return host.Call(unsafe.Slice((*byte)(request), size)), nil
}

//export mmlink_cancel
func mmlink_cancel(link C.uintptr_t, id C.uint64_t) {
	if host := links.find(handle(link)); host != nil {
		host.Cancel(uint64(id))
	}
}

//export mmlink_free
func mmlink_free(reply *C.uint8_t) { C.free(unsafe.Pointer(reply)) }

//export mmlink_close
func mmlink_close(link C.uintptr_t) { links.close(handle(link)) }

func main() {}
