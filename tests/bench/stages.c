/* usage: stages PRESENTATION EFFORT JOBS
   Does what `rsym decide --certificate` does, and prints as JSON the CPU seconds of each stage. The
   linker sends the calls that begin a stage through this file, so the library needs no clock. */
#include "automata/flats/flat_search.h"
#include "automata/generators/choice.h"
#include "automata/hints/chains.h"
#include "automata/hints/composite.h"
#include "automata/proof/submit.h"
#include "io/read.h"
#include "verdict/decision.h"

#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { OTHER, LETTERS, STRUCTURE, RELATORS, BIGONS, FLATS, KERNEL, STAGE_COUNT };
static const char *const NAMES[] = {"other",  "letters", "structure", "relators",
                                    "bigons", "Z2",      "kernel"};

static atomic_llong nanoseconds[STAGE_COUNT];
static _Thread_local int current_stage;
static _Thread_local long long since;

/* Returns the stage that ends. */
static int enter(int stage) {
  struct timespec clock;
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &clock);
  long long now = clock.tv_sec * 1000000000LL + clock.tv_nsec;
  int before = current_stage;
  nanoseconds[before] += now - since;
  since = now;
  current_stage = stage;
  return before;
}

#define TIMED(stage, type, name, parameters, arguments)                                            \
  type real_##name parameters __asm__("__real_" #name);                                            \
  type timed_##name parameters __asm__("__wrap_" #name);                                           \
  type timed_##name parameters {                                                                   \
    int before = enter(stage);                                                                     \
    type result = real_##name arguments;                                                           \
    enter(before);                                                                                 \
    return result;                                                                                 \
  }

TIMED(LETTERS, letter_choice, choice_make,
      (pool * a, const finite_presentation *b, choice_plan c, work_meter *d), (a, b, c, d))
TIMED(STRUCTURE, bool, structure_search_run, (structure_search * a, search_stage b, long long c),
      (a, b, c))
TIMED(RELATORS, bool, chains_build,
      (chain_hint * a, pool *b, const finite_presentation *c, const automatic_structure *d,
       work_meter *e, crew *f),
      (a, b, c, d, e, f))
/* These two may be the first that a new thread does. */
TIMED(RELATORS, bool, composite_begin, (composite * a), (a))
TIMED(RELATORS, bool, composite_finish, (composite * a), (a))
TIMED(BIGONS, bool, bigons_try,
      (closed_bigons * a, pool *b, difference_set *c, const automatic_structure *d,
       const state_labels *e),
      (a, b, c, d, e))
TIMED(FLATS, const found_flat *, flat_search_run, (flat_search * a, long long b), (a, b))

void real_submit(automatic_ruling *, pool *, const automatic_proof *, const known_hints *,
                 work_meter *) __asm__("__real_proof_submit");
void timed_submit(automatic_ruling *, pool *, const automatic_proof *, const known_hints *,
                  work_meter *) __asm__("__wrap_proof_submit");
void timed_submit(automatic_ruling *a, pool *b, const automatic_proof *c, const known_hints *d,
                  work_meter *e) {
  int before = enter(KERNEL);
  real_submit(a, b, c, d, e);
  enter(before);
}

static const char *verdict_of(const decision *found) {
  if (found->outcome == DECIDED_NOTHING) return found->structure ? "automatic" : "inconclusive";
  if (found->outcome == DECIDED_CONTAINS_Z2) return "contains-Z2";
  if (!found->order) return "hyperbolic, of unknown order";
  return strcmp(found->order, "infinite") != 0 ? "finite" : "hyperbolic";
}

static void decide(pool *memory, void *data) {
  char **arguments = data;
  user_group group;
  read_group(&group, memory, arguments[1], strlen(arguments[1]), NULL);
  int jobs = (int)strtol(arguments[3], NULL, 10);
  if (jobs > 1) crew_tune_malloc();
  decision found;
  decision_find(&found, memory, &group,
                &(decision_options){.effort = (int)strtol(arguments[2], NULL, 10), .jobs = jobs});
  text certificate = text_new(memory);
  if (found.outcome != DECIDED_NOTHING) decision_write_certificate(&certificate, &found);
  enter(OTHER);
  uint64_t digest = 0;
  for (size_t i = 0; i < certificate.length; i++)
    digest = hash_mix(digest, (unsigned char)certificate.bytes[i]);
  printf("{\"verdict\": \"%s\", \"bytes\": %zu, \"digest\": %llu, \"states\": %d, \"stages\": {",
         verdict_of(&found), certificate.length, (unsigned long long)digest,
         found.summary.acceptor_states);
  for (int stage = 0; stage < STAGE_COUNT; stage++)
    printf("%s\"%s\": %.6f", stage ? ", " : "", NAMES[stage], (double)nanoseconds[stage] / 1e9);
  printf("}, \"generators\": %d, \"relators\": [", group.generator_count);
  for (int r = 0; r < group.relator_count; r++) {
    printf(r ? ", [" : "[");
    for (int i = 0; i < group.relators[r].length; i++)
      printf(i ? ", %d" : "%d", group.relators[r].letters[i]);
    printf("]");
  }
  printf("]}\n");
}

int main(int count, char **arguments) {
  rsym_error error = {.message = "usage: stages PRESENTATION EFFORT JOBS"};
  if (count == 4 && pool_run(NULL, &error, decide, arguments) == RSYM_OK) return 0;
  fprintf(stderr, "%s\n", error.message);
  return 2;
}
