/* Pregroup presentations over a given base. */
#ifndef RSYM_TESTS_QUOTIENT_H
#define RSYM_TESTS_QUOTIENT_H

#include "support/random_graph.h"

/* Text in the base form over the pregroup of exactly that base, with no preprocessing. */
presentation quotient_read(pool *memory, const char *typed);

/* Relators of lengths from `shortest` to `longest`, rounded up to even over two factors. One of a
   length that the base has no word of is left out. */
presentation quotient_draw(pool *memory, prng *source, const graph_of_groups *graph,
                           int relator_count, int shortest, int longest);

/* Over a free group, gives the first `count` letters of the first relator to the others, if they
   are long enough. */
void quotient_share_start(const presentation *group, prng *source, int count);

/* The base and the relators, for the message of a failed test. */
const char *quotient_text(pool *memory, const presentation *group);

#endif
