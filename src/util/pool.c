#include "util/pool.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>

/* Small blocks are cut from chunks. Under AddressSanitizer and in the allocation-failure test each
   block stands alone, so that overruns show and every request can fail. */
enum { LEAST_LARGE = 4096 };
#if defined(__SANITIZE_ADDRESS__) || defined(POOL_NO_CHUNKS)
enum { SMALL = 0 };
#else
enum { SMALL = LEAST_LARGE };
#endif
enum { CHUNK = 16384, MOST_IDLE = 16, HUGE_BLOCK = 1 << 20 };
enum { LEAST_FRESH = 1 << 17 };  /* a block that the system must supply, which is slow */
enum { MOST_FAULT_BYTES = 400 }; /* so that the request to report a bug is never cut off */

typedef struct block {
  _Alignas(max_align_t) struct block *next;
  struct block **link;
} block;

typedef struct deferred {
  struct deferred *next;
  void (*cleanup)(void *);
  void *data;
} deferred;

typedef struct {
  jmp_buf target;
  rsym_error *error;
} trap;

struct pool {
  pool *root, *children, *sibling, **link;
  block *blocks, *chunks;
  deferred *cleanups;
  char *spare;
  size_t spare_size;
  long long bytes; /* its part of the meter's */
  /* Of the root only. */
  pool_meter meter;
  atomic_size_t bound; /* on the meter's bytes, as a limit and not a budget; 0 is none */
  long long peak_bytes;
  trap *trap;
  block *idle; /* chunks of freed children, for the next ones to use */
  int idle_count;
};

static const pool_meter NEW_METER = {
    .most_work = POOL_UNLIMITED, .wider_work = POOL_UNLIMITED, .most_bytes = POOL_UNLIMITED};

/* Under `ulimit` or a batch system, the process's own limit is the likely cause. */
static rsym_error no_memory(rsym_status status) {
  rsym_error error = {.status = status, .message = "out of memory"};
  struct rlimit space, data;
  if (getrlimit(RLIMIT_AS, &space) != 0 || getrlimit(RLIMIT_DATA, &data) != 0) return error;
  rlim_t least = space.rlim_cur < data.rlim_cur ? space.rlim_cur : data.rlim_cur;
  if (least != RLIM_INFINITY)
    snprintf(error.message, sizeof error.message,
             "out of memory, under the limit of %llu MB that is set for this process",
             (unsigned long long)least >> 20);
  return error;
}

rsym_status pool_try(rsym_error *error, pool *memory, pool_task *task, void *data) {
  rsym_error unread;
  trap here = {.error = error ? error : &unread};
  pool *root = memory->root;
  trap *outer = root->trap;
  root->trap = &here;
  if (setjmp(here.target)) {
    root->trap = outer;
    if (!outer && !root->link) here.error->status = status_in_public(here.error->status);
    return here.error->status;
  }
  task(memory, data);
  root->trap = outer;
  return RSYM_OK;
}

bool pool_within_limits(rsym_error *limit, pool *memory, pool_task *task, void *data) {
  rsym_error error;
  rsym_status status = pool_try(&error, memory, task, data);
  if (status == RSYM_OK) return true;
  if (status != RSYM_LIMIT) pool_raise(memory, &error);
  if (limit) *limit = error;
  return false;
}

rsym_status pool_run(pool **kept, rsym_error *error, pool_task *task, void *data) {
  if (kept) *kept = NULL;
  pool *memory = calloc(1, sizeof *memory);
  if (!memory) {
    if (error) *error = no_memory(RSYM_LIMIT);
    return RSYM_LIMIT;
  }
  memory->root = memory;
  memory->meter = NEW_METER;
  rsym_status status = pool_try(error, memory, task, data);
  if (status == RSYM_OK && kept)
    *kept = memory;
  else
    pool_free(memory);
  return status;
}

pool *pool_child(pool *parent) {
  pool *child = malloc(sizeof *child);
  if (!child) pool_out_of_memory(parent);
  *child = (pool){.root = parent->root, .sibling = parent->children, .link = &parent->children};
  if (child->sibling) child->sibling->link = &child->sibling;
  parent->children = child;
  return child;
}

pool *pool_bounded(pool *parent, size_t most_bytes) {
  pool *child = pool_child(parent);
  child->root = child;
  child->meter = NEW_METER;
  child->bound = most_bytes;
  return child;
}

void pool_set_bound(pool *bounded, size_t most_bytes) { bounded->bound = most_bytes; }

void pool_interrupt(pool *bounded) { bounded->bound = 1; }

long long pool_room(pool *memory) {
  size_t bound = memory->root->bound;
  return (long long)(bound ? bound : SIZE_MAX / 4) - memory->root->meter.bytes;
}

static void push(block **list, block *item) {
  item->next = *list;
  *list = item;
}

static block *pop(block **list) {
  block *item = *list;
  *list = item->next;
  return item;
}

void pool_free(pool *memory) {
  if (!memory) return;
  for (pool *child = memory->children, *next; child; child = next) {
    next = child->sibling;
    pool_free(child);
  }
  for (deferred *item = memory->cleanups; item; item = item->next) item->cleanup(item->data);
  for (pool *root = memory->root; memory->chunks && root->idle_count < MOST_IDLE;
       root->idle_count++)
    push(&root->idle, pop(&memory->chunks));
  while (memory->chunks) free(pop(&memory->chunks));
  while (memory->idle) free(pop(&memory->idle));
  while (memory->blocks) free(pop(&memory->blocks));
  memory->root->meter.bytes -= memory->bytes;
  if (memory->link) *memory->link = memory->sibling;
  if (memory->sibling) memory->sibling->link = memory->link;
  free(memory);
}

static void change_root(pool *memory, const pool *from, pool *to) {
  if (memory->root != from) return;
  memory->root = to;
  for (pool *child = memory->children; child; child = child->sibling) change_root(child, from, to);
}

static void note_peak(pool *root, long long bytes) {
  if (root->peak_bytes < root->meter.bytes + bytes) root->peak_bytes = root->meter.bytes + bytes;
}

bool pool_merge(pool *bounded, pool *parent) {
  pool *root = parent->root;
  if (bounded->peak_bytes > pool_room(root)) return false;
  note_peak(root, bounded->peak_bytes);
  root->meter.bytes += bounded->meter.bytes;
  root->meter.work += bounded->meter.work;
  while (bounded->idle) free(pop(&bounded->idle));
  change_root(bounded, bounded, root);
  return true;
}

static void *adopt(pool *memory, block *item) {
  if (!item) pool_out_of_memory(memory);
  item->next = memory->blocks;
  item->link = &memory->blocks;
  if (item->next) item->next->link = &item->next;
  memory->blocks = item;
  return item + 1;
}

static void add_chunk(pool *memory) {
  pool *root = memory->root;
  root->idle_count -= root->idle != NULL;
  block *chunk = root->idle ? pop(&root->idle) : malloc(sizeof(block) + CHUNK);
  if (!chunk) pool_out_of_memory(memory);
  push(&memory->chunks, chunk);
  memory->spare = (char *)(chunk + 1);
  memory->spare_size = CHUNK;
}

static size_t byte_count(pool *memory, size_t count, size_t size) {
  size_t bytes;
  if (__builtin_mul_overflow(count, size, &bytes) || bytes > SIZE_MAX / 4 ||
      bytes > POOL_UNLIMITED / 1024)
    pool_out_of_memory(memory);
  return bytes;
}

static void count_bytes(pool *memory, long long change) {
  memory->bytes += change;
  memory->root->meter.bytes += change;
}

static void meter_allocation(pool *memory, long long bytes) {
  pool_meter *meter = &memory->root->meter;
  size_t bound = memory->root->bound;
  if (bound && (size_t)(meter->bytes + bytes) > bound)
    pool_fail(memory, RSYM_LIMIT, "it is past the limit of %zu MB of memory", bound >> 20);
  long long work = bytes < LEAST_FRESH ? bytes / 4 : bytes;
  if (meter->bytes + bytes > meter->most_bytes || meter->work + work > meter->most_work)
    pool_over_budget(memory);
  meter->work += work;
  note_peak(memory->root, bytes);
  count_bytes(memory, bytes);
}

void *pool_alloc(pool *memory, size_t count, size_t size) {
  size_t bytes = byte_count(memory, count, size);
  meter_allocation(memory, (long long)bytes);
  if (SMALL == 0 || bytes + 1 > SMALL) return adopt(memory, calloc(1, sizeof(block) + bytes));
  size_t padded = (bytes / sizeof(block) + 1) * sizeof(block);
  if (padded > memory->spare_size) add_chunk(memory);
  void *start = memory->spare;
  memory->spare += padded;
  memory->spare_size -= padded;
  return memset(start, 0, bytes);
}

static void release(void *start) {
  block *item = (block *)start - 1;
  *item->link = item->next;
  if (item->next) item->next->link = item->link;
  free(item);
}

void *pool_grow(pool *memory, void *start, size_t *capacity, size_t needed, size_t size) {
  if (start && needed <= *capacity) return start;
  size_t room = *capacity < 8 ? 16 : *capacity + *capacity / 2;
  if (room < needed) room = needed;
  void *larger = pool_alloc(memory, room, size);
  if (start) {
    memcpy(larger, start, *capacity * size);
    if (*capacity * size + 1 > SMALL) release(start);
    if (*capacity * size >= LEAST_LARGE) count_bytes(memory, -(long long)(*capacity * size));
  }
  *capacity = room;
  return larger;
}

char *pool_grow_bytes(pool *memory, char *start, size_t *capacity, size_t needed) {
  if (*capacity < HUGE_BLOCK || needed <= *capacity)
    return pool_grow(memory, start, capacity, needed, 1);
  size_t room = byte_count(memory, needed + needed / 4, 1);
  meter_allocation(memory, (long long)(room - *capacity));
  block *item = realloc((block *)start - 1, sizeof(block) + room);
  if (!item) pool_out_of_memory(memory);
  *item->link = item;
  if (item->next) item->next->link = &item->next;
  *capacity = room;
  return (char *)(item + 1);
}

void pool_defer(pool *memory, void (*cleanup)(void *), void *data) {
  deferred *item = POOL_NEW(memory, deferred, 1);
  *item = (deferred){memory->cleanups, cleanup, data};
  memory->cleanups = item;
}

void pool_raise(pool *memory, const rsym_error *error) {
  trap *nearest = memory->root->trap;
  *nearest->error = *error;
  longjmp(nearest->target, 1);
}

void pool_fail(pool *memory, rsym_status status, const char *format, ...) {
  rsym_error error = {.status = status};
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(error.message, sizeof error.message, format, arguments);
  va_end(arguments);
  pool_raise(memory, &error);
}

void pool_bug(pool *memory, const char *format, ...) {
  char fault[MOST_FAULT_BYTES];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(fault, sizeof fault, format, arguments);
  va_end(arguments);
  pool_fail(memory, RSYM_BUG,
            "a bug in rsym %s: %s. Please report it, with the input and the options.", RSYM_VERSION,
            fault);
}

void pool_out_of_memory(pool *memory) {
  rsym_error error = no_memory(STATUS_NO_MEMORY);
  pool_raise(memory, &error);
}

pool_meter *pool_meter_of(pool *memory) { return &memory->root->meter; }

void pool_over_budget(pool *memory) {
  pool_fail(memory, STATUS_OVER_BUDGET, "past the limit on effort");
}
