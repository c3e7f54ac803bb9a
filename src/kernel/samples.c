#include "kernel/samples.h"

#define HASH_RANGE 4294967296ULL
#define HASH_FACTOR 2654435761ULL

bool samples_check(const rewrite_system *s) {
  /*@ loop invariant range: 0 <= k <= s->scale_count;
      loop invariant scales: \forall integer j; 0 <= j < k ==> s->scales[j].spacing > 0;
      loop assigns k;
      loop variant s->scale_count - k; */
  for (unsigned k = 0; k < s->scale_count; k++)
    if (s->scales[k].spacing == 0) return false;
  /*@ loop invariant range: 0 <= i <= s->slot_count;
      loop invariant slots: \forall integer j; 0 <= j < i ==> SlotInRange(s, j);
      loop assigns i;
      loop variant s->slot_count - i; */
  for (unsigned i = 0; i < s->slot_count; i++) {
    const rewrite_slot *slot = s->slots + i;
    if (slot->rule >= s->rule_count || slot->core > slot->length ||
        (long long)slot->start + slot->length > s->letter_count) {
      //@ assert bad_slot: !SlotInRange(s, i);
      return false;
    }
  }
  return true;
}

unsigned samples_hash(const rewrite_system *s, const int *letters, long long from, long long to) {
  unsigned long long hash = 1;
  /*@ loop invariant range: from <= i && hash < HASH_RANGE;
      loop assigns i, hash;
      loop variant to - i; */
  for (long long i = from; i < to; i++)
    hash = (hash + s->letter_classes[letters[i]]) * HASH_FACTOR % HASH_RANGE;
  return (unsigned)hash;
}

long long samples_home(const rewrite_system *s, unsigned hash) {
  unsigned long long scaled = (unsigned long long)hash * s->home_count;
  //@ assert scaled: scaled <= HASH_RANGE * s->home_count;
  return (long long)(scaled / HASH_RANGE);
}

unsigned samples_sieve_bits(unsigned hash) {
  const unsigned bit[] = {1, 2, 4, 8, 16, 32, 64, 128};
  return bit[hash % 8] | bit[hash / 8 % 8];
}

long long samples_next(const rewrite_system *s, unsigned hash, long long previous) {
  long long home = samples_home(s, hash);
  unsigned bits = samples_sieve_bits(hash);
  if ((s->sieve[home / 2] & bits) != bits) return -1;
  /*@ loop invariant range: 0 <= i && previous < i;
      loop assigns i;
      loop variant s->slot_count - i; */
  for (long long i = previous < 0 ? home : previous + 1; i < s->slot_count && s->slots[i].rule != 0;
       i++)
    if (s->slots[i].hash == hash) return i;
  return -1;
}

/* The word of a rule is the inverse of the relator, read from its place. */
/*@ requires system: IsSystem(s) && HasTable(s);
    requires range: 0 <= i < s->letter_count && 0 <= letter < s->elements;
    assigns \nothing; */
static inline bool may_cancel(const rewrite_system *s, long long i, int letter) {
  return s->letter_classes[pregroup_inv(s->pregroup, s->letters[i])] == s->letter_classes[letter];
}

int samples_agreement(const rewrite_system *s, long long slot, const int *letters, long long at,
                      int step, long long most) /*@ ghost (long long end) */ {
  //@ assert slot: SlotInRange(s, slot);
  long long first = s->slots[slot].start, last = first + s->slots[slot].length - 1;
  long long limit = most < s->slots[slot].core ? most : s->slots[slot].core;
  int count = 0;
  /*@ loop invariant range: 0 <= count <= limit;
      loop assigns count;
      loop variant limit - count; */
  while (count < limit && (step > 0 ? may_cancel(s, last - count, letters[at + count])
                                    : may_cancel(s, first + count, letters[at - 1 - count])))
    count++;
  return count;
}
