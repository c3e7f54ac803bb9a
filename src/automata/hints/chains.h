/* Condition 4: a chain of multipliers along a relator returns to its start.

   Neighbouring parts of each relator are joined, again and again, until one is left. Joining needs
   the product of their two relations, which is costly, so all joins of the same two relations share
   one product, and one new relation with an end for each result. A result that is a letter, or 1,
   needs no new relation: it lies in the multiplier. So if every relator has three letters, a single
   product of the multiplier with itself checks them all. */
#ifndef RSYM_AUTOMATA_HINTS_CHAINS_H
#define RSYM_AUTOMATA_HINTS_CHAINS_H

#include "automata/basics.h"
#include "util/crew.h"

/* False if the condition fails or the work ran out. No relator may be longer than LONGEST_WORD.
   The threads, if not NULL, change nothing but the speed. */
bool chains_build(chain_hint *out, pool *memory, const finite_presentation *group,
                  const automatic_structure *structure, work_meter *work, crew *hands);

#endif
