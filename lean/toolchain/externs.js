// The externs of MMLinkFFI.lean: what ffi/lean/shim.c is to a native Lean.
"use strict";

/** The handle of the link that the whole process shares. */
const PROCESS_LINK = 0;

/** Loads the library. This waits for the first call, since most of Lean's threads make none. */
function load() {
  const koffi = require("koffi");
  const library = koffi.load(process.env.MMLINK_LIBRARY);
  return {
    view: koffi.view,
    call: library.func("void *mmlink_call(uintptr_t, const uint8_t *, size_t, _Out_ size_t *)"),
    free: library.func("void mmlink_free(void *)"),
    cancel: library.func("void mmlink_cancel(uintptr_t, uint64_t)"),
  };
}

/** @type {ReturnType<typeof load> | undefined} */
let mmlink;

/** @type {(request: Buffer) => Buffer} */
exports["Mathematica.FFI.call"] = (request) => {
  mmlink ??= load();
  const size = [0];
  const reply = mmlink.call(PROCESS_LINK, request, request.length, size);
  const copy = Buffer.from(new Uint8Array(mmlink.view(reply, Number(size[0]))));
  mmlink.free(reply);
  return copy;
};

/** @type {(id: Buffer) => Buffer} */
exports["Mathematica.FFI.cancel"] = (id) => {
  mmlink ??= load();
  mmlink.cancel(PROCESS_LINK, id.readBigUInt64LE());
  return Buffer.alloc(0);
};
