#include "solver/sampling.h"

#include "kernel/samples.h"

/* Scale k has the cores of 2 to 4 times its spacing, less a letter. Every rewrite is followed by a
   sample at each scale, and a hit costs the length of a core, so there is a greatest. */
enum { SCALES = 10, LONGEST_SAMPLE = 64 };
enum { MOST_ALIKE = 4, SPARE_SLOTS = 64 };

typedef struct {
  rewrite_system *system;
  rewrite_slot *slots;
  unsigned char *sieve;
  unsigned lengths[SCALES]; /* of the samples; 0 at a scale with no relator */
} sampler;

static unsigned spacing_of(unsigned scale) { return 2U << scale; }

static unsigned scale_of(unsigned core) {
  unsigned scale = 0;
  while (core >= 4 * spacing_of(scale)) scale++;
  return scale;
}

bool sampling_suits(int core) {
  return 2 * spacing_of(0) <= (unsigned)core && (unsigned)core < 4 * spacing_of(SCALES - 1);
}

/* A sample is as long as it can be, given that every core must contain one. */
static void choose_scales(sampler *self, pool *memory, const relator_states *states) {
  for (const rewrite_rule *state = states->rules; state < states->rules + states->count; state++) {
    unsigned scale = scale_of(state->core);
    unsigned fits = state->core + 1 - spacing_of(scale), *length = self->lengths + scale;
    if (*length == 0) *length = LONGEST_SAMPLE;
    if (fits < *length) *length = fits;
  }
  rewrite_scale *scales = POOL_NEW(memory, rewrite_scale, SCALES);
  for (unsigned scale = 0; scale < SCALES; scale++)
    if (self->lengths[scale] != 0)
      scales[self->system->scale_count++] =
          (rewrite_scale){spacing_of(scale), self->lengths[scale]};
  self->system->scales = scales;
}

/* Files the sample that ends at the place of a rule. Returns false if too many others are like it. */
static bool add_sample(sampler *self, const rewrite_rule *place, unsigned rule) {
  const rewrite_system *system = self->system;
  int letters[LONGEST_SAMPLE], alike = 0;
  unsigned length = self->lengths[scale_of(place->core)];
  for (unsigned i = 0; i < length; i++)
    letters[length - 1 - i] = pregroup_inv(system->pregroup, system->letters[place->start + i]);
  unsigned hash = samples_hash(system, letters, 0, length);
  long long home = samples_home(system, hash), slot = home;
  for (; slot < system->slot_count && self->slots[slot].rule != 0; slot++)
    alike += self->slots[slot].hash == hash;
  if (slot == system->slot_count || alike == MOST_ALIKE) return false;
  self->sieve[home / 2] |= (unsigned char)samples_sieve_bits(hash);
  self->slots[slot] = (rewrite_slot){hash, rule, place->core, place->start, place->length};
  return true;
}

void sampling_build(rewrite_system *out, bool *left, pool *memory, relator_states *states) {
  rewrite_rule *rules = states->rules;
  for (int i = 0; i < states->count; i++) out->home_count += rules[i].decoration == 0 ? 2 : 0;
  out->slot_count = out->home_count + SPARE_SLOTS;
  sampler self = {out,
                  POOL_NEW(memory, rewrite_slot, out->slot_count),
                  POOL_NEW(memory, unsigned char, out->home_count / 2 + 1),
                  {0}};
  out->slots = self.slots;
  out->sieve = self.sieve;
  choose_scales(&self, memory, states);
  /* The states of a place start with the undecorated one, and its slot names the last. */
  for (int i = 0; i < states->count; i++) {
    rules[i].next = rules[i].decoration == 0 ? 0 : (unsigned)i;
    if (i + 1 < states->count && rules[i + 1].decoration != 0) continue;
    bool *failed = left + rules[i].relator;
    *failed = *failed || !add_sample(&self, rules + i, (unsigned)i + 1);
  }
}
