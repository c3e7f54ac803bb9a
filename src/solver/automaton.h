/* The suffix automaton of I(R), with a rule for each core. */
#ifndef RSYM_SOLVER_AUTOMATON_H
#define RSYM_SOLVER_AUTOMATON_H

#include "solver/states.h"

/* Sets the nodes and edges of `out`, and appends up to one rule for each state to its `rules`. */
void automaton_build(rewrite_system *out, rewrite_rule *rules, pool *memory,
                     const relator_states *states);

#endif
