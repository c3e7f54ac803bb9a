/* Memory and failure. A pool owns every block taken from it and every pool made under it.
   A failure, a lack of memory included, jumps to the nearest pool_try, so that the code between
   needs no error paths and cannot leak. */
#ifndef RSYM_UTIL_POOL_H
#define RSYM_UTIL_POOL_H

#include "rsym.h"

#include <stdbool.h>
#include <stddef.h>

/* Statuses of the inside. A failure that leaves its root pool has RSYM_LIMIT in place of them. */
#define STATUS_NO_MEMORY ((rsym_status)6)
#define STATUS_OVER_BUDGET ((rsym_status)7)

static inline rsym_status status_in_public(rsym_status status) {
  return status == STATUS_NO_MEMORY || status == STATUS_OVER_BUDGET ? RSYM_LIMIT : status;
}

/* Only a refusal of the input may be caught and worked round. All else must be raised again: a bug
   must reach the user, and no result may depend on the memory of the machine. */
static inline bool status_is_refusal(rsym_status status) {
  return status == RSYM_BAD_INPUT || status == RSYM_LIMIT;
}

typedef struct pool pool;
typedef void pool_task(pool *memory, void *data);

/* Runs task in a new root pool. On success *kept receives the pool, or it is freed if kept is
   NULL. On failure it is freed and *error, if not NULL, says why. */
rsym_status pool_run(pool **kept, rsym_error *error, pool_task *task, void *data);

/* Runs task in `memory` and catches its failure. What it allocated stays in the pool. */
rsym_status pool_try(rsym_error *error, pool *memory, pool_task *task, void *data);

pool *pool_child(pool *parent);
void pool_free(pool *memory);

/* A child that fails with RSYM_LIMIT rather than hold more than this. Until it is freed it shares
   nothing with its parent, so another thread may use it, and its failures reach only a pool_try on
   itself. */
pool *pool_bounded(pool *parent, size_t most_bytes);
void pool_set_bound(pool *bounded, size_t most_bytes);

/* Makes its next allocation fail, as at its bound. Any thread may call this. */
void pool_interrupt(pool *bounded);

/* The bytes that may still be taken before the bound is met; a great many if there is none. */
long long pool_room(pool *memory);

/* Makes a bounded child an ordinary child of its parent, unless at some time it held more than the
   parent now has room for. Returns whether it did. */
bool pool_merge(pool *bounded, pool *parent);

/* Zeroed memory; never NULL. */
void *pool_alloc(pool *memory, size_t count, size_t size);
#define POOL_NEW(memory, type, count) ((type *)pool_alloc(memory, (size_t)(count), sizeof(type)))

/* Returns `block`, or a copy of it, with room for `needed` items. *capacity starts at 0 with a
   NULL block. New items are zeroed. */
void *pool_grow(pool *memory, void *block, size_t *capacity, size_t needed, size_t size);

/* The same for bytes, but new ones may hold anything. A huge block is not copied, so it never needs
   twice its size. */
char *pool_grow_bytes(pool *memory, char *block, size_t *capacity, size_t needed);

/* Calls cleanup(data) when the pool is freed: for objects of other libraries. Register an empty
   holder first and fill it afterwards, because this call can fail. */
void pool_defer(pool *memory, void (*cleanup)(void *), void *data);

_Noreturn void pool_fail(pool *memory, rsym_status status, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
_Noreturn void pool_raise(pool *memory, const rsym_error *error);
_Noreturn void pool_out_of_memory(pool *memory);

/* Fails with RSYM_BUG, and asks the user to report it. The text says what did not hold. */
_Noreturn void pool_bug(pool *memory, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* Runs task in `memory`. Returns false if it failed with RSYM_LIMIT, and then *limit, unless NULL,
   says which. Any other failure is passed up. */
bool pool_within_limits(rsym_error *limit, pool *memory, pool_task *task, void *data);

/* What has been used under a root pool, and may be. util/budget.h is the way to use it. */
typedef struct {
  long long work, most_work, wider_work;
  long long bytes, most_bytes; /* as they were asked for, and so the same in every build */
} pool_meter;

#define POOL_UNLIMITED (1LL << 60)

pool_meter *pool_meter_of(pool *memory);
_Noreturn void pool_over_budget(pool *memory);

static inline bool pool_is_out_of_memory(const rsym_error *error) {
  return error->status == STATUS_NO_MEMORY;
}

#endif
