/* The composite of two relations, A then B, with the hints that put it inside others.

   It is made in two steps. The first builds the product, shows that the results which are letters lie
   in the multiplier, and makes a new relation for the other results. The second shows that those lie
   in the new relation. Later composites need only the first.

   Say A and B are the multiplier, and the relators join a to b and c to d. If ab equals the letter e,
   its pairs of words must lie in the multiplier of e. If cd equals no letter, its pairs make up one
   end of the new relation. */
#ifndef RSYM_AUTOMATA_HINTS_COMPOSITE_H
#define RSYM_AUTOMATA_HINTS_COMPOSITE_H

#include "automata/machines/product.h"

/* All the joins of two relations. Each kind of result has an inclusion, or -1 if it has none. */
typedef struct {
  int a, b;
  int into_multiplier, into_new;
  int new_relation, end_count;
} composite_plan;

/* Each composite fills in its own new relation and inclusions, and only reads the rest. */
typedef struct {
  int letter_count, fact_count;
  const chain_fact *facts;
  relation *relations;
  inclusion *inclusions;
} chain_tables;

/* One inclusion on its way. For each end of A and end of B, `ends` has the end that some fact wants,
   or 0. */
typedef struct {
  pool *scratch;
  inclusion *claim;
  int rows, columns, *ends;
  int *end_of_pair;
  bool *live;
} wanted_pairs;

/* The first four members are given. */
typedef struct {
  const chain_tables *tables;
  const composite_plan *plan;
  pool *memory;
  work_meter *work;
  product pairs;
  wanted_pairs for_new;
} composite;

/* Both are false if an inclusion fails or the work ran out. */
bool composite_begin(composite *self);
bool composite_finish(composite *self);

#endif
