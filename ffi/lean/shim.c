// The externs of lean/MMLinkFFI.lean. Both have the type `@& ByteArray → BaseIO ByteArray`.
#include <lean/lean.h>
#include <string.h>

#include "../mmlink.h"

LEAN_EXPORT lean_obj_res mmlink_lean_call(b_lean_obj_arg request) {
  size_t size;
  uint8_t *bytes = mmlink_call(MMLINK_SHARED, lean_sarray_cptr(request), lean_sarray_size(request), &size);
  lean_object *reply = lean_alloc_sarray(1, size, size);
  memcpy(lean_sarray_cptr(reply), bytes, size);
  mmlink_free(bytes);
  return reply;
}

LEAN_EXPORT lean_obj_res mmlink_lean_cancel(b_lean_obj_arg bytes) {
  uint64_t id = 0;
  for (size_t i = lean_sarray_size(bytes); i-- > 0;) {
    id = id << 8 | lean_sarray_cptr(bytes)[i];
  }
  mmlink_cancel(MMLINK_SHARED, id);
  return lean_alloc_sarray(1, 0, 0);
}
