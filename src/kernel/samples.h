/* Finds where a short sample of a word lies on the relators. With many relators an automaton
   outgrows the cache and waits for memory at every letter. A sample seldom gets past a small sieve,
   and then waits twice. */
#ifndef RSYM_KERNEL_SAMPLES_H
#define RSYM_KERNEL_SAMPLES_H

#include "kernel/pregroup.h"
#include "spec/rewrite.h"

/*@ requires buffers: SystemReadable(s);
    assigns \nothing;
    ensures exact: \result <==> SamplesInRange(s); */
bool samples_check(const rewrite_system *s);

/* Of letters[from .. to - 1]. Interleaving does not change it. */
/*@ requires system: SystemReadable(s) && 0 <= from <= to;
    requires letters: \valid_read(letters + (0 .. to - 1)) && AllBelow(letters, to, s->elements);
    assigns \nothing; */
unsigned samples_hash(const rewrite_system *s, const int *letters, long long from, long long to);

/* The first slot that a hash may take. Its byte of the sieve is at half of that. */
/*@ requires system: \valid_read(s);
    assigns \nothing;
    ensures range: 0 <= \result <= s->home_count; */
long long samples_home(const rewrite_system *s, unsigned hash);

/* The bits that a hash sets in that byte. */
/*@ assigns \nothing; */
unsigned samples_sieve_bits(unsigned hash);

/* The next slot with this hash, or the first if `previous` is negative; or -1. */
/*@ requires system: SystemReadable(s) && previous < s->slot_count;
    assigns \nothing;
    ensures range: \result == -1 || (0 <= \result < s->slot_count && \result > previous); */
long long samples_next(const rewrite_system *s, unsigned hash, long long previous);

/* How many letters agree with the relator up to interleaving, when letters[at] is laid just after
   the place of a slot. They are counted from there on for `step` 1, and back from the letter before
   for -1, up to `most` and up to the length of a core. */
/*@ requires system: IsSystem(s) && HasTable(s) && 0 <= slot < s->slot_count;
    requires range: 0 <= at <= end <= REWRITE_MAX && 0 <= most;
    requires step: (step == 1 && most <= end - at) || (step == -1 && most <= at);
    requires letters: \valid_read(letters + (0 .. end - 1)) && AllBelow(letters, end, s->elements);
    assigns \nothing;
    ensures range: 0 <= \result <= most; */
int samples_agreement(const rewrite_system *s, long long slot, const int *letters, long long at,
                      int step, long long most) /*@ ghost (long long end) */;

#endif
