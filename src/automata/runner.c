#include "automata/runner.h"

#include "automata/machines/walk.h"

static int weight_of(const structure_search *search) {
  enum { EXPLODED = 1, UNTRIED = 2, STALLED = 4, CORRECTING = 6, NEARLY_DONE = 32 };
  bool bigons_stall = search->spent_in[STAGE_AUTOMATIC] > search->work.spent / 5 * 4;
  if (search->stage >= STAGE_CHAINS) return bigons_stall ? STALLED : NEARLY_DONE;
  /* Once any letters will do, the fewest are the quickest. */
  if (search->completion.confluent) return 1 + 3 * NEARLY_DONE / (search->group->letter_count + 1);
  return search->exploded ? EXPLODED : search->acceptor_memory ? CORRECTING : UNTRIED;
}

/* Other things being equal, few word differences are best. */
long long runner_promise(const runner *self) {
  enum { SCALE = 1 << 20, FEW_DIFFERENCES = 50, NEWCOMER = SCALE / 100 };
  const structure_search *search = self->search;
  if (!search || !search->rule_difference_count) return NEWCOMER;
  return 1 + weight_of(search) * SCALE / (FEW_DIFFERENCES + search->rule_difference_count);
}

bool runner_has_won(const runner *self) {
  return self->search && self->failure.status == RSYM_OK &&
         (self->flat || self->is_finite ||
          self->search->stage >= (self->structure_only ? STAGE_AUTOMATIC : STAGE_HYPERBOLIC));
}

static void start(runner *self, pool *memory) {
  self->letter_work.limit = self->most;
  self->letters = choice_make(memory, self->given, self->plan, &self->letter_work);
  if (!self->letters.start)
    pool_fail(memory, RSYM_LIMIT,
              "the automata take relators of %d letters, once pairs of letters have been named",
              LONGEST_WORD);
  self->search = structure_search_new(memory, choice_presentation(self->letters));
  self->search->hands = self->hands;
}

static bool advance(runner *self, search_stage goal) {
  self->search->most_work = self->most - self->letter_work.spent;
  return structure_search_run(self->search, goal, self->allowed - runner_spent(self));
}

static void run_searches(pool *memory, void *data) {
  runner *self = data;
  /* Exchanges cannot be paused, so half of them are paid for in advance. */
  if (!self->search && self->allowed < self->plan.exchanges * self->plan.allowance / 2) return;
  if (!self->search) start(self, memory);
  structure_search *search = self->search;
  if (search->stage < STAGE_AUTOMATIC && advance(self, STAGE_AUTOMATIC)) {
    self->is_finite =
        has_finitely_many_words(memory, &search->structure.words, search->group->letter_count);
    /* Bigons mostly close for less than the structure took, so its debts are forgiven. */
    self->allowed = runner_spent(self) / 2 * 3;
  }
  if (runner_has_won(self) || self->structure_only) return;
  if (search->stage == STAGE_AUTOMATIC && advance(self, STAGE_HYPERBOLIC)) return;
  if (!self->flat_allowance) return;
  if (!self->flats) self->flats = flat_search_new(memory, search);
  self->flat = flat_search_run(self->flats, self->flat_allowance);
}

typedef struct {
  runner *const *runners;
  int count;
} turns;

static bool take_turn(void *data, int index) {
  const turns *round = data;
  runner *self = round->runners[index];
  pool_try(&self->failure, self->memory, run_searches, self);
  if (!runner_has_won(self)) return true;
  for (int later = index + 1; later < round->count; later++)
    pool_interrupt(round->runners[later]->memory);
  return false;
}

void runners_take_turns(runner *const *runners, int count, crew *hands) {
  crew_run(hands, count, take_turn, &(turns){runners, count});
}
