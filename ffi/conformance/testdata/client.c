/* Uses every promise of mmlink.h. Run under a leak checker; with an argument, it leaks on purpose. */
#define _GNU_SOURCE
#include <assert.h>
#include <errno.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "mmlink.h"

enum { THREADS = 8, ROUNDS = 25 };

typedef struct {
  uint8_t bytes[512];
  size_t size;
} message;

static void put_byte(message *m, size_t byte) {
  assert(byte < 256 && m->size < sizeof m->bytes);
  m->bytes[m->size++] = (uint8_t)byte;
}

static void put_text(message *m, const char *text) {
  put_byte(m, 0x78);
  put_byte(m, strlen(text));
  while (*text) put_byte(m, (uint8_t)*text++);
}

static void put_number(message *m, const char *key, uint8_t n) {
  put_text(m, key);
  put_byte(m, 0x18);
  put_byte(m, n);
}

static message request(const char *op, const char *text, uint8_t id) {
  message m = {.size = 0};
  put_byte(&m, 0xa4);
  put_number(&m, "version", 1);
  put_number(&m, "id", id);
  put_text(&m, "op");
  put_text(&m, op);
  put_text(&m, "text");
  put_text(&m, text);
  return m;
}

/* Checks that the reply to some bytes holds a short text, as a whole CBOR item. */
static void expect_bytes(mmlink link, const uint8_t *bytes, size_t size, const char *wanted) {
  char item[25];
  assert(strlen(wanted) < 24);
  snprintf(item, sizeof item, "%c%s", (int)(0x60 + strlen(wanted)), wanted);
  size_t reply_size = 0;
  uint8_t *reply = mmlink_call(link, bytes, size, &reply_size);
  if (!memmem(reply, reply_size, item, strlen(item))) {
    fprintf(stderr, "no \"%s\" in the reply: ", wanted);
    fwrite(reply, 1, reply_size, stderr);
    exit(1);
  }
  mmlink_free(reply);
}

/* The request is on the heap and of its exact size, so that the checker sees an overrun. */
static void expect(mmlink link, message m, const char *wanted) {
  uint8_t *copy = memcpy(malloc(m.size), m.bytes, m.size);
  expect_bytes(link, copy, m.size, wanted);
  assert(memcmp(copy, m.bytes, m.size) == 0);
  free(copy);
}

typedef struct {
  pthread_t thread;
  mmlink link;
  int number;
} worker;

/* No two questions have the same answer, so a reply that reaches the wrong thread is caught. */
static void *ask_many(void *argument) {
  worker *w = argument;
  for (int round = 0; round < ROUNDS; round++) {
    int n = 1000 + w->number * ROUNDS + round;
    char code[32], square[32];
    snprintf(code, sizeof code, "%d^2", n);
    snprintf(square, sizeof square, "%d", n * n);
    expect(w->link, request("eval", code, 0), square);

    mmlink brief = mmlink_open();
    expect(brief, request("parse", square, 0), square);
    mmlink_close(brief);
  }
  return NULL;
}

static void *loop_until_cancelled(void *argument) {
  worker *w = argument;
  char code[96];
  snprintf(code, sizeof code, "Export[\"started%d.txt\", \"yes\"]; Pause[600]", w->number);
  expect(w->link, request("eval", code, (uint8_t)w->number), "cancelled");
  return NULL;
}

/* Returns once the kernel is at work on a call that will not end by itself. */
static void start_endless_call(worker *w) {
  char sign[32];
  snprintf(sign, sizeof sign, "started%d.txt", w->number);
  assert(pthread_create(&w->thread, NULL, loop_until_cancelled, w) == 0);
  while (access(sign, F_OK) != 0) usleep(10000);
}

static void test_threads(void) {
  mmlink own = mmlink_open();
  worker workers[THREADS];
  for (int i = 0; i < THREADS; i++) {
    workers[i] = (worker){.link = i % 2 ? own : MMLINK_SHARED, .number = i};
    assert(pthread_create(&workers[i].thread, NULL, ask_many, &workers[i]) == 0);
  }
  for (int i = 0; i < THREADS; i++) pthread_join(workers[i].thread, NULL);
  mmlink_close(own);
}

static void test_bad_input(void) {
  message whole = request("parse", "x", 0);
  expect_bytes(MMLINK_SHARED, NULL, 0, "malformed");
  expect_bytes(MMLINK_SHARED, NULL, 5, "malformed");
  for (size_t size = 1; size < whole.size; size++) expect_bytes(MMLINK_SHARED, whole.bytes, size, "malformed");
  expect(MMLINK_SHARED, request("parse", "f[", 0), "syntax");
  expect((mmlink)-1, whole, "malformed");
  mmlink_cancel((mmlink)-1, 1);
  mmlink_close((mmlink)-1);
  mmlink_free(NULL);
}

static void test_cancel(void) {
  worker w = {.link = mmlink_open(), .number = 1};
  start_endless_call(&w);
  mmlink_cancel(w.link, 1);
  pthread_join(w.thread, NULL);

  mmlink_cancel(w.link, 2);
  expect(w.link, request("eval", "Pause[600]", 2), "cancelled");
  mmlink_cancel(w.link, 0);
  expect(w.link, request("eval", "6*7", 0), "42");
  mmlink_close(w.link);
}

static void test_close(void) {
  worker w = {.link = mmlink_open(), .number = 3};
  start_endless_call(&w);
  mmlink_close(w.link);
  pthread_join(w.thread, NULL);
  expect(w.link, request("parse", "x", 0), "malformed");
  mmlink_close(w.link);

  mmlink_close(MMLINK_SHARED);
  expect(MMLINK_SHARED, request("eval", "6*7", 0), "42");
  mmlink_close(MMLINK_SHARED);
}

static void test_no_kernel_is_left(void) {
  siginfo_t child;
  while (waitid(P_ALL, 0, &child, WEXITED | WNOHANG | WNOWAIT) == 0) usleep(10000);
  assert(errno == ECHILD);
}

int main(int argc, char **argv) {
  (void)argv;
  alarm(300); /* Whatever waits for ever fails here. */
  if (argc > 1) {
    message m = request("parse", "x", 0);
    for (int i = 0; i < 10; i++) mmlink_call(MMLINK_SHARED, m.bytes, m.size, &(size_t){0});
    return 0;
  }
  test_threads();
  test_bad_input();
  test_cancel();
  test_close();
  test_no_kernel_is_left();
  return 0;
}
