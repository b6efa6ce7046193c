/*
 * mmlink: ask a Wolfram Language kernel about a prover's terms, and get a checked answer.
 *
 * One request gives one reply. Both are CBOR, as mmlink.cddl specifies, and every failure is a
 * reply too. All functions may be called from any thread at any time.
 *
 * The library holds a Go runtime: load it once, do not unload it, and do not use it in a child
 * between fork and exec. A host program's signal handlers must set SA_ONSTACK.
 */
#ifndef MMLINK_H
#define MMLINK_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A link: a pool of kernels and a cache of their answers. */
typedef uintptr_t mmlink;

/* The link that the whole process shares. It opens at its first use. */
#define MMLINK_SHARED ((mmlink)0)

/* Opens a link of your own. It cannot fail, and starts no kernel until a request needs one. */
mmlink mmlink_open(void);

/*
 * Answers a request, and blocks until the answer, the request's deadline or its cancellation.
 *
 * The request stays yours, and is not used after the call returns. The reply is never NULL, has
 * *reply_size bytes, and is yours to release with mmlink_free.
 */
uint8_t *mmlink_call(mmlink link, const uint8_t *request, size_t size, size_t *reply_size);

/*
 * Makes the call whose request has this id return a "cancelled" error at once. It may come just
 * before the call, so use each id only once on a link. The id 0 names no call.
 */
void mmlink_cancel(mmlink link, uint64_t id);

/* Releases a reply. NULL is allowed. */
void mmlink_free(uint8_t *reply);

/*
 * Cancels the link's calls and stops its kernels. Later calls on it get an error, except that
 * MMLINK_SHARED opens again. Kernels also end with the process, however it ends.
 */
void mmlink_close(mmlink link);

#ifdef __cplusplus
}
#endif

#endif
