// Package abi gives a Go program, built for wasip1 with -buildmode=c-shared, the two exports through
// which mmlink.wasm and rule packs are called:
//
//	mmlink_request(size: i32) -> i32   the address at which the host is to write a request
//	mmlink_reply() -> i64              the reply's address in the high half, and its size in the low
//
// The module owns both buffers. A reply is valid until the next request.
package abi
