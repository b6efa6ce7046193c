"""Relays requests to libmmlink and times them: a Go program cannot load a second Go runtime.

Each line in is a request in hex. Each line out is the nanoseconds that it took, and the reply in hex.
"""

import ctypes
import sys
import time

library = ctypes.CDLL(sys.argv[1])
library.mmlink_call.argtypes = [ctypes.c_size_t, ctypes.c_char_p, ctypes.c_size_t, ctypes.c_void_p]
library.mmlink_call.restype = ctypes.c_void_p
library.mmlink_free.argtypes = [ctypes.c_void_p]

for line in sys.stdin:
    request, size = bytes.fromhex(line), ctypes.c_size_t()
    start = time.perf_counter_ns()
    reply = library.mmlink_call(0, request, len(request), ctypes.byref(size))
    answer = ctypes.string_at(reply, size.value)
    library.mmlink_free(reply)
    print(time.perf_counter_ns() - start, answer.hex(), flush=True)
