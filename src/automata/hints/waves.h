/* Builds a list of composites, on threads if there are any.

   The outcome is defined by building them one after another: the tables, the work spent, and which
   limit is met. Threads only run ahead of that. Each wave takes every step whose relations exist, in
   memory and on a meter of its own. For (ab)^7, the wave after the relation of (ab)^2 holds the
   products for (ab)^4 and (ab)^3, and the inclusion for (ab)^2.

   A composite is then kept, in its turn, only if it would have met no limit in that turn. The first
   that is not kept ends the waves, and it and the rest are built one after another. */
#ifndef RSYM_AUTOMATA_HINTS_WAVES_H
#define RSYM_AUTOMATA_HINTS_WAVES_H

#include "automata/hints/composite.h"
#include "util/crew.h"

/* A composite comes after those that make its relations. `hands` may be NULL. False if an inclusion
   fails or the work ran out. */
bool composites_build(const chain_tables *tables, pool *memory, const composite_plan *plans,
                      int count, work_meter *work, crew *hands);

#endif
