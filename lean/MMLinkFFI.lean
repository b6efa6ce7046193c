module

/-! The only module that is compiled to native code. `ffi/lean/shim.c` implements it. -/

namespace Mathematica.FFI

/-- Sends a request in CBOR to the process-wide link, and waits for the reply. -/
@[extern "mmlink_lean_call"] public opaque call : @& ByteArray → BaseIO ByteArray

/-- Cancels the call whose id is given in eight bytes, least significant first. -/
@[extern "mmlink_lean_cancel"] public opaque cancel : @& ByteArray → BaseIO ByteArray

end Mathematica.FFI
