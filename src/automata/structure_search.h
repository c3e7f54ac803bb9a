/* The search for an automatic structure on one choice of letters, which can be stopped and taken up
   again.

   Completion suggests differences. They give an acceptor and a multiplier; where those lack a
   product, the product gives more differences; and so on. Whenever that has had its share of the
   work, or is stuck, completion runs for twice as long and it starts again.

   A step that is cut short is wasted, so a step may overrun the allowance. But a wrong guess makes
   automata explode, so it may cost only a few times as much as all the steps before it, and
   once one has exploded the next waits until the allowance can pay for it. */
#ifndef RSYM_AUTOMATA_STRUCTURE_SEARCH_H
#define RSYM_AUTOMATA_STRUCTURE_SEARCH_H

#include "automata/completion/completion.h"
#include "automata/differences/bigons.h"
#include "util/crew.h"

typedef enum {
  STAGE_COMPLETING,
  STAGE_CORRECTING,
  STAGE_CHAINS, /* every product is there, and the relators are still to be checked */
  STAGE_AUTOMATIC,
  STAGE_HYPERBOLIC
} search_stage;

typedef struct {
  pool *memory;
  const finite_presentation *group;
  crew *hands; /* NULL unless the caller lends some */
  work_meter work;
  long long most_work; /* no step runs past this total */
  long long spent_in[STAGE_HYPERBOLIC];
  search_stage stage;
  completion completion;
  difference_set differences;
  long long completion_share;
  int rule_difference_count;
  bool acceptor_is_current;
  bool exploded; /* the last attempt at the automata was cut short */
  pool *acceptor_memory, *structure_memory;
  /* From STAGE_CHAINS on. */
  automatic_structure structure;
  state_labels labels;
  const int *end_equations; /* for each letter: it equals the difference of its end */
  total_hint total;
  chain_hint chains;    /* from STAGE_AUTOMATIC on */
  closed_bigons bigons; /* at STAGE_HYPERBOLIC */
} structure_search;

/* No relator may be longer than LONGEST_WORD. */
structure_search *structure_search_new(pool *memory, const finite_presentation *group);

/* Returns whether it reached the goal within about this much more work. */
bool structure_search_run(structure_search *self, search_stage goal, long long allowance);

#endif
