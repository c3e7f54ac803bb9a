/* One choice of letters in the race, with its searches, in memory of its own. */
#ifndef RSYM_AUTOMATA_RUNNER_H
#define RSYM_AUTOMATA_RUNNER_H

#include "automata/flats/flat_search.h"
#include "automata/generators/choice.h"

typedef struct {
  pool *memory; /* bounded */
  const finite_presentation *given;
  choice_plan plan;
  bool structure_only;
  crew *hands;
  /* Its next turn lasts until it has done about this much in all, and never more than `most`. */
  long long allowed, most;
  long long flat_allowance; /* for its next turn, besides */
  long long counted;        /* of its work, what the race has added to its own total */
  work_meter letter_work;
  letter_choice letters;
  structure_search *search; /* NULL before its first turn */
  flat_search *flats;
  const found_flat *flat;
  bool is_finite;
  rsym_error failure; /* of its last turn */
} runner;

/* Without the search for Z^2. */
static inline long long runner_spent(const runner *self) {
  return self->letter_work.spent + (self->search ? self->search->work.spent : 0);
}

static inline bool runner_has_structure(const runner *self) {
  return self->search && self->search->stage >= STAGE_AUTOMATIC;
}

/* Its share of the work is in proportion to this. */
long long runner_promise(const runner *self);

/* Whether it has found all that is asked. */
bool runner_has_won(const runner *self);

/* Gives each its turn. Those after the first to win are broken off, and are of no more use. */
void runners_take_turns(runner *const *runners, int count, crew *hands);

#endif
