#include <caml/alloc.h>
#include <caml/memory.h>
#include <signal.h>

#include "mmlink.h"

/* Go's stacks are too small for a signal handler, and Coq sets its own afresh for each command. */
static void move_to_signal_stack(int signal) {
  struct sigaction action;
  sigaction(signal, NULL, &action);
  action.sa_flags |= SA_ONSTACK;
  sigaction(signal, &action, NULL);
}

/* Link.exchange : string -> string. It keeps OCaml's lock, so the request cannot move. */
value coq_mmlink_exchange(value request) {
  CAMLparam1(request);
  CAMLlocal1(reply);
  move_to_signal_stack(SIGINT);
  move_to_signal_stack(SIGALRM);
  size_t size;
  uint8_t *bytes = mmlink_call(MMLINK_SHARED, Bytes_val(request), caml_string_length(request), &size);
  reply = caml_alloc_initialized_string(size, (const char *)bytes);
  mmlink_free(bytes);
  CAMLreturn(reply);
}
