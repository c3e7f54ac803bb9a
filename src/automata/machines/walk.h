/* A depth-first walk of a word acceptor, which has finitely many words just if it meets no loop. */
#ifndef RSYM_AUTOMATA_MACHINES_WALK_H
#define RSYM_AUTOMATA_MACHINES_WALK_H

#include "automata/basics.h"

typedef struct {
  int *onward;      /* the last letter tried from each state on the path, and 0 for the others */
  int *rank;        /* the place of each state in the next list */
  int *in_sequence; /* the states, in the order in which they were left */
  int left_count;
} acceptor_walk;

/* Returns whether it stopped at a loop. */
bool walk_acceptor(acceptor_walk *out, pool *memory, const acceptor *words, int letter_count);

bool has_finitely_many_words(pool *memory, const acceptor *words, int letter_count);

#endif
