#include "automata/hints/composite.h"

static int wanted_end(const wanted_pairs *wanted, state_triple pair) {
  if (pair.a >= wanted->rows || pair.b >= wanted->columns) return 0;
  return wanted->ends[(ptrdiff_t)pair.a * wanted->columns + pair.b];
}

static wanted_pairs want(const composite *self, int number) {
  const chain_tables *tables = self->tables;
  const product *pairs = &self->pairs;
  wanted_pairs out = {pool_child(self->memory), &tables->inclusions[number],
                      .rows = pairs->a.end_count + 1, .columns = pairs->b.end_count + 1};
  out.ends = POOL_NEW(out.scratch, int, (size_t)out.rows *(size_t)out.columns);
  for (int k = tables->letter_count + 1; k < tables->fact_count; k++) {
    chain_fact fact = tables->facts[k];
    int row = tables->facts[fact.front].end, column = tables->facts[fact.back].end;
    if (fact.inclusion == number) out.ends[(ptrdiff_t)row * out.columns + column] = fact.end;
  }
  out.end_of_pair = POOL_NEW(out.scratch, int, pairs->triples.count);
  out.live = POOL_NEW(out.scratch, bool, pairs->triples.count);
  for (int i = 0; i < pairs->triples.count; i++) {
    out.end_of_pair[i] = wanted_end(&out, pairs->triples.at[i]);
    out.live[i] = out.end_of_pair[i] != 0;
  }
  product_spread(out.live, pairs, self->work);
  return out;
}

static bool make_relation(composite *self) {
  const wanted_pairs *wanted = &self->for_new;
  machine loose = product_machine(wanted->scratch, &self->pairs, wanted->live, wanted->end_of_pair,
                                  self->plan->end_count, self->work),
          strict;
  if (!machine_determinise(&strict, wanted->scratch, &loose, self->work)) return false;
  machine least = machine_minimise(self->memory, &strict, self->work);
  self->tables->relations[self->plan->new_relation] =
      machine_relation(self->memory, &least, self->tables->letter_count);
  return work_is_left(self->work);
}

static bool include(composite *self, const wanted_pairs *wanted, bool last_use) {
  triple_hint *closed = &wanted->claim->closed;
  const relation *c = &self->tables->relations[wanted->claim->c];
  bool holds = product_follow(closed, &self->pairs, wanted->live, c, last_use, self->work);
  for (int i = 0; holds && i < closed->count; i++) {
    state_triple triple = closed->triples[i];
    int end = wanted_end(wanted, triple);
    holds = !end || relation_follow(c, self->tables->letter_count, triple.c, 0, 0) == end;
  }
  pool_free(wanted->scratch);
  return holds;
}

bool composite_begin(composite *self) {
  const composite_plan *plan = self->plan;
  const relation *relations = self->tables->relations;
  if (!product_build(&self->pairs, self->memory, &relations[plan->a], &relations[plan->b],
                     self->tables->letter_count, false, self->work))
    return false;
  if (plan->into_multiplier >= 0) {
    wanted_pairs letters = want(self, plan->into_multiplier);
    if (!include(self, &letters, plan->into_new < 0)) return false;
  }
  if (plan->into_new < 0) return true;
  self->for_new = want(self, plan->into_new);
  return make_relation(self);
}

bool composite_finish(composite *self) {
  return self->plan->into_new < 0 || include(self, &self->for_new, true);
}
