#include "automata/hints/waves.h"

typedef enum { WAITING, BEGUN, BUILT, REFUTED, CUT_SHORT } progress;

typedef struct {
  composite made;
  work_meter work;
  progress state;
} attempt;

typedef struct {
  pool *memory;
  work_meter *work;
  attempt *attempts, **wave;
  int count, kept; /* the attempts before `kept` are part of the result */
  bool *is_made;   /* for each relation */
} waves;

static void take_step(pool *memory, void *data) {
  (void)memory;
  attempt *self = data;
  bool is_last = self->state == BEGUN || self->made.plan->into_new < 0;
  bool holds = self->state == BEGUN ? composite_finish(&self->made) : composite_begin(&self->made);
  self->state = !work_is_left(&self->work) ? CUT_SHORT : !holds ? REFUTED : is_last ? BUILT : BEGUN;
}

static bool try_step(void *data, int index) {
  attempt *self = ((waves *)data)->wave[index];
  if (pool_try(NULL, self->made.memory, take_step, self) != RSYM_OK) self->state = CUT_SHORT;
  return true;
}

/* Products take longest, so they start first. Nothing past a failure is of use. */
static int gather(waves *self) {
  int size = 0, end = self->kept;
  while (end < self->count && self->attempts[end].state < REFUTED) end++;
  for (progress state = WAITING; state <= BEGUN; state++)
    for (attempt *a = self->attempts + self->kept; a < self->attempts + end; a++)
      if (a->state == state && self->is_made[a->made.plan->a] && self->is_made[a->made.plan->b])
        self->wave[size++] = a;
  return size;
}

/* Together they stay within the limits. A step that is cut short is repeated, so none gets more than a
   quarter of what is left. */
static void share_out(waves *self, int size) {
  long long work = self->work->limit - self->work->spent, room = pool_room(self->memory);
  for (const attempt *a = self->attempts + self->kept; a < self->attempts + self->count; a++) {
    work -= a->work.spent;
    room -= pool_meter_of(a->made.memory)->bytes;
  }
  int parts = size < 4 ? 4 : size;
  for (int i = 0; i < size; i++) {
    attempt *a = self->wave[i];
    a->work.limit = a->work.spent + work / parts;
    long long bound = pool_meter_of(a->made.memory)->bytes + room / parts;
    pool_set_bound(a->made.memory, bound < 1 ? 1 : (size_t)bound);
  }
}

/* Its work is sure to fit, as the shares did. But its memory may have peaked before earlier composites
   took theirs. */
static bool keep(waves *self, attempt *a) {
  if (a->state == CUT_SHORT || !pool_merge(a->made.memory, self->memory)) return false;
  work_spend(self->work, a->work.spent);
  self->kept++;
  return true;
}

/* Returns false if a composite that was kept does not hold. */
static bool run_waves(waves *self, crew *hands) {
  while (self->kept < self->count) {
    attempt *next = &self->attempts[self->kept];
    if (next->state >= BUILT) {
      if (!keep(self, next)) break;
      if (next->state == REFUTED) return false;
      continue;
    }
    int size = gather(self);
    share_out(self, size);
    crew_run(hands, size, try_step, self);
    for (int i = 0; i < size; i++)
      if (self->wave[i]->state == BEGUN)
        self->is_made[self->wave[i]->made.plan->new_relation] = true;
  }
  return true;
}

/* Threads cost more to start than small products take. */
static bool threads_can_pay(const chain_tables *tables, int count, const crew *hands) {
  enum { LEAST_ARCS = 500 };
  return hands && hands->size > 1 && count > 1 && tables->relations[0].arc_count >= LEAST_ARCS;
}

bool composites_build(const chain_tables *tables, pool *memory, const composite_plan *plans,
                      int count, work_meter *work, crew *hands) {
  /* These are taken with or without threads, so that the memory left is the same. */
  waves ahead = {memory,
                 work,
                 POOL_NEW(memory, attempt, count),
                 POOL_NEW(memory, attempt *, count),
                 count,
                 .is_made = POOL_NEW(memory, bool, count + 1)};
  bool holds = true;
  if (threads_can_pay(tables, count, hands)) {
    ahead.is_made[0] = true;
    for (int i = 0; i < count; i++)
      ahead.attempts[i].made =
          (composite){tables, &plans[i], pool_bounded(memory, 1), .work = &ahead.attempts[i].work};
    holds = run_waves(&ahead, hands);
    for (int i = ahead.kept; i < count; i++) pool_free(ahead.attempts[i].made.memory);
  }
  for (int i = ahead.kept; i < count && holds; i++) {
    composite made = {tables, &plans[i], memory, .work = work};
    holds = composite_begin(&made) && composite_finish(&made);
  }
  return holds;
}
