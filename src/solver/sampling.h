/* The table of samples. It finds the cores of the relators that are neither very short, very long
   nor much like others, and so keeps the automaton small however many relators there are. */
#ifndef RSYM_SOLVER_SAMPLING_H
#define RSYM_SOLVER_SAMPLING_H

#include "solver/states.h"

bool sampling_suits(int core);

/* For the states of relators whose cores suit it. Sets the fields of `out` that are about samples, and needs its letters. The slots name the rules
   states->rules[i] as i + 1, whose lists it makes. A relator that it cannot take gets true in `left`. */
void sampling_build(rewrite_system *out, bool *left, pool *memory, relator_states *states);

#endif
