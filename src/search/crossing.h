/* The curvature of a worst closed chain, without the chain.

   Every closed chain crosses any one letter of the relator. Where the pieces are short it can do so
   in few ways, and one pass round the step graph follows all of those abreast. */
#ifndef RSYM_SEARCH_CROSSING_H
#define RSYM_SEARCH_CROSSING_H

#include "search/atlas.h"

/* *worst gets that curvature, or least - 1 if that is more. Returns false, and does nothing, where
   chains_visit is the better way. */
bool crossing_worst(int *worst, atlas *a, const step_graph *g, int least);

#endif
