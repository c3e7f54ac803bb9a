/* The table of samples. It finds the cores of all relators but those that are very short or much like
   others, and so leaves the automaton small or empty. */
#ifndef RSYM_SOLVER_SAMPLING_H
#define RSYM_SOLVER_SAMPLING_H

#include "solver/states.h"

/* Sets the fields of `out` that are about samples, and needs its letters. Its first rules are made
   in `scratch`. A relator that the table cannot take gets true in `left`. */
void sampling_build(rewrite_system *out, bool *left, pool *memory, pool *scratch,
                    const relator_text *text);

#endif
