/* Each round of correction rebuilds the automata, and may learn only a few rare word differences. In
   a finite group every product of a word and a letter can be tried in one round instead. A group of
   order 5,000 on four letters has only 20,000 of them. */
#ifndef RSYM_AUTOMATA_DIFFERENCES_FINITE_H
#define RSYM_AUTOMATA_DIFFERENCES_FINITE_H

#include "automata/differences/differences.h"

/* Wants the differences of each product of a word of self->words and a letter that the table lacks,
   for about this much work. There must be finitely many words. */
void differences_want_all_products(difference_set *self, long long allowance);

#endif
