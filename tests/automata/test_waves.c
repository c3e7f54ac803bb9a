/* Composites on threads end exactly as they do one after another, whichever limit they meet. */
#include "automata/hints/chains.h"
#include "automata/structure_search.h"
#include "flats/groups.h"
#include "support/suite.h"

typedef struct {
  const finite_presentation *group;
  const automatic_structure *structure;
  int jobs;
  work_meter work;
  size_t bound;
  bool holds;
  uint64_t tables;
  long long bytes;
  rsym_error error;
} trial;

static uint64_t hash_of(const chain_hint *chains) {
  uint64_t hash = 0;
  for (int i = 0; i < chains->inclusion_count; i++) {
    const triple_hint *closed = &chains->inclusions[i].closed;
    for (int t = 0; t < closed->count; t++) hash = hash_mix(hash, (uint64_t)closed->triples[t].c);
    for (int e = 0; e < closed->next_count; e++) hash = hash_mix(hash, (uint64_t)closed->next[e]);
  }
  return hash;
}

static void build(pool *memory, void *data) {
  trial *self = data;
  crew hands;
  crew_start(&hands, self->jobs);
  chain_hint chains;
  self->holds = chains_build(&chains, memory, self->group, self->structure, &self->work, &hands);
  if (self->holds) self->tables = hash_of(&chains);
}

static trial run(pool *memory, trial self, int jobs) {
  pool *bounded = pool_bounded(memory, self.bound);
  self.jobs = jobs;
  if (pool_try(&self.error, bounded, build, &self) == RSYM_OK)
    self.bytes = pool_meter_of(bounded)->bytes;
  pool_free(bounded);
  return self;
}

static trial run_both_ways(pool *memory, trial given) {
  trial alone = run(memory, given, 1), together = run(memory, given, 3);
  ck_assert_int_eq(alone.holds, together.holds);
  ck_assert_int_eq(alone.work.spent, together.work.spent);
  ck_assert_int_eq(alone.bytes, together.bytes);
  ck_assert_uint_eq(alone.tables, together.tables);
  ck_assert_str_eq(alone.error.message, together.error.message);
  return alone;
}

static trial unlimited(pool *memory, const char *spelt) {
  structure_search *search = structure_search_new(memory, presentation_of(memory, spelt, 0));
  ck_assert(structure_search_run(search, STAGE_AUTOMATIC, SECOND_OF_WORK));
  return (trial){search->group, &search->structure, .work = {0, LLONG_MAX}, .bound = 1 << 30};
}

static const char QUOTIENT[] = "< x, y | x^2, y^3, (xy)^10, [x, y]^6 >";

POOL_TEST(at_every_limit_on_work) {
  trial given = unlimited(memory, QUOTIENT);
  long long needed = run_both_ways(memory, given).work.spent;
  for (int tenths = 0; tenths <= 24; tenths += 2)
    for (int less = 0; less <= (tenths == 10); less++) {
      given.work.limit = needed * tenths / 10 - less;
      ck_assert_int_eq(run_both_ways(memory, given).holds, given.work.limit >= needed);
    }
}

POOL_TEST(at_every_limit_on_memory) {
  trial given = unlimited(memory, QUOTIENT);
  size_t kept = (size_t)run(memory, given, 1).bytes;
  for (size_t tenths = 1; tenths <= 40; tenths += 3) {
    given.bound = kept * tenths / 10;
    trial ended = run_both_ways(memory, given);
    if (tenths < 10) ck_assert_int_eq(ended.error.status, RSYM_LIMIT);
    if (tenths == 40) ck_assert(ended.holds);
  }
}

/* One arc leads to the end of another letter. */
POOL_TEST(when_the_multiplier_is_wrong) {
  trial given = unlimited(memory, QUOTIENT);
  ck_assert(run_both_ways(memory, given).holds);
  automatic_structure wrong = *given.structure;
  const relation *right = &given.structure->multiplier;
  size_t size = sizeof(relation_arc) * (size_t)right->arc_count;
  given.structure = &wrong;
  for (int spoilt = 1; spoilt <= 4; spoilt++) {
    relation_arc *arcs = memcpy(pool_alloc(memory, size, 1), right->arcs, size);
    int arc = right->arc_count - 100 * spoilt;
    while (!relation_is_end(right, arcs[arc].target)) arc--;
    arcs[arc].target = arcs[arc].target % right->end_count + 1;
    wrong.multiplier.arcs = arcs;
    trial ended = run_both_ways(memory, given);
    ck_assert(!ended.holds && ended.error.status == RSYM_OK);
  }
}

SUITE("waves", at_every_limit_on_work, at_every_limit_on_memory, when_the_multiplier_is_wrong)
