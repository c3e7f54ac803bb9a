#include "automata/structure_search.h"

#include "automata/differences/finite.h"
#include "automata/differences/multiplier.h"
#include "automata/differences/word_acceptor.h"
#include "automata/hints/chains.h"
#include "automata/machines/walk.h"

#include <limits.h>

enum {
  FIRST_COMPLETION = 100000, /* of work */
  /* The automata are tried once overlaps are this long, and twice the completion has added at most
     a fifth to the differences. */
  LEAST_OVERLAP = 5,
  CORRECTING_PER_COMPLETING = 8, /* the shares of the work */
  MOST_MISSING = 300,            /* products to learn from at once */
  REHEARSAL_VISITS = 2
};

structure_search *structure_search_new(pool *memory, const finite_presentation *group) {
  structure_search *self = POOL_NEW(memory, structure_search, 1);
  *self = (structure_search){memory, group, .most_work = LLONG_MAX,
                             .completion_share = FIRST_COMPLETION};
  self->completion = completion_new(memory, group, &self->work);
  self->differences = differences_new(memory, self->completion.rules);
  return self;
}

static void complete(structure_search *self) {
  difference_set *differences = &self->differences;
  completion_run(&self->completion, self->completion_share, INT_MAX);
  differences_clear(differences);
  differences_want_rules(differences);
  if (!work_is_left(&self->work)) return;
  int before = self->rule_difference_count, count = differences->wanted.count;
  self->rule_difference_count = count;
  differences_want_corrections(differences);
  if (!self->completion.confluent && self->completion_share < 2 * self->work.spent)
    self->completion_share *= 2;
  self->acceptor_is_current = false;
  if (self->completion.confluent ||
      (count <= before + before / 5 && self->completion.length >= LEAST_OVERLAP))
    self->stage = STAGE_CORRECTING;
}

static bool renew_acceptor(structure_search *self) {
  difference_set *differences = &self->differences;
  if (self->acceptor_is_current) return true;
  while (rules_fresh_count(differences->rules) && work_is_left(&self->work))
    rules_settle(differences->rules);
  if (!differences_tabulate(differences)) return false;
  pool *memory = pool_child(self->memory);
  acceptor words;
  bool built = self->completion.confluent && !rules_fresh_count(differences->rules)
                   ? word_acceptor_of_rules(&words, memory, differences->rules)
                   : word_acceptor_build(&words, memory, differences->table,
                                         self->group->letter_count, &self->work);
  if (!built) {
    pool_free(memory);
    return false;
  }
  pool_free(self->acceptor_memory);
  self->acceptor_memory = memory;
  self->structure.words = differences->words = words;
  return self->acceptor_is_current = true;
}

/* Returns whether there was anything to learn. */
static bool learn_products(structure_search *self, const missing_products *missing) {
  difference_set *differences = &self->differences;
  int wanted = differences->wanted.count, made = differences->rules->made_count;
  for (int at = 0; at < missing->letters.count && work_is_left(&self->work);) {
    const letter *product = missing->letters.at + at;
    int length = (int)strlen((const char *)product);
    differences_want_product(differences, (word_view){product, length - 1}, product[length - 1]);
    at += length + 1;
  }
  if (self->completion.confluent &&
      has_finitely_many_words(self->memory, &differences->words, self->group->letter_count))
    differences_want_all_products(differences, self->work.spent);
  self->acceptor_is_current = false;
  return differences->wanted.count > wanted || differences->rules->made_count > made;
}

/* Returns false if it is stuck, or was cut short. */
static bool correct(structure_search *self) {
  if (!renew_acceptor(self)) return false;
  int n = self->group->letter_count;
  const difference_table *table = self->differences.table;
  pool_free(self->structure_memory);
  pool *memory = self->structure_memory = pool_child(self->memory);
  missing_products missing = {memory, .most = MOST_MISSING};
  multiplier_rehearse(&missing, table, &self->structure.words, n, REHEARSAL_VISITS, &self->work);
  const int *difference_of;
  if (!missing.count &&
      multiplier_build(&self->structure, &difference_of, memory, table, n, &self->work) &&
      totality_build(&self->total, &missing, memory, &self->structure, n, &self->work)) {
    self->labels =
        labels_from_table(memory, &self->differences, &self->structure.multiplier, difference_of);
    self->end_equations =
        memcpy(POOL_NEW(memory, int, n + 1), table->letter_proofs, sizeof(int) * (size_t)(n + 1));
    self->stage = STAGE_CHAINS;
    return true;
  }
  return missing.count && learn_products(self, &missing);
}

static void correct_within_share(structure_search *self) {
  long long before = self->work.spent;
  bool going = correct(self);
  long long spent = self->spent_in[STAGE_CORRECTING] + self->work.spent - before;
  self->exploded = !work_is_left(&self->work);
  if (self->stage != STAGE_CORRECTING) return;
  if (going && (self->completion.confluent ||
                spent < CORRECTING_PER_COMPLETING * self->spent_in[STAGE_COMPLETING]))
    return;
  self->stage = STAGE_COMPLETING;
}

static void check_relators(structure_search *self) {
  pool *memory = pool_child(self->structure_memory);
  if (chains_build(&self->chains, memory, self->group, &self->structure, &self->work,
                   self->hands)) {
    self->stage = STAGE_AUTOMATIC;
    return;
  }
  pool_free(memory);
  if (work_is_left(&self->work)) self->stage = STAGE_COMPLETING;
}

static void widen_bigons(structure_search *self) {
  pool *memory = pool_child(self->memory);
  if (bigons_try(&self->bigons, memory, &self->differences, &self->structure, &self->labels))
    self->stage = STAGE_HYPERBOLIC;
  else
    pool_free(memory);
}

/* A step is no gamble once the rules are confluent, or every product is there. */
static long long step_limit(const structure_search *self) {
  enum { LEAST_STEP = 20000000, GAMBLE = 2, SURE = 30 };
  bool is_sure = self->stage == STAGE_CHAINS || self->completion.confluent;
  long long spent = self->work.spent;
  long long limit = spent + LEAST_STEP + (is_sure ? SURE : GAMBLE) * spent;
  return limit < self->most_work ? limit : self->most_work;
}

bool structure_search_run(structure_search *self, search_stage goal, long long allowance) {
  static void (*const STEPS[])(structure_search *) = {complete, correct_within_share,
                                                      check_relators, widen_bigons};
  long long until = self->work.spent + allowance;
  while (self->stage < goal && self->work.spent < until && self->work.spent < self->most_work) {
    search_stage stage = self->stage;
    long long before = self->work.spent;
    self->work.limit = step_limit(self);
    if (self->exploded && stage == STAGE_CORRECTING && self->work.limit > until) break;
    work_spend(&self->work, 1000);
    STEPS[stage](self);
    self->spent_in[stage] += self->work.spent - before;
  }
  return self->stage >= goal;
}
