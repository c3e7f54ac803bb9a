#include "solver/sampling.h"

#include "kernel/samples.h"

#include <limits.h>

/* Scale k has the spans of 2 to 4 times its spacing 2^k, less a letter. */
enum { SCALES = 28 };

/* Every rewrite is followed by a sample at each scale, and a hit costs the length of a core. So no
   span may be more than so many times as long as the shortest relator. */
enum { GREATEST_RATIO = 1024 };

enum { MOST_ALIKE = 4, SPARE_SLOTS = 256, MOST_RULES = USHRT_MAX };

typedef struct {
  rewrite_system *system;
  const relator_text *text;
  rewrite_rule *rules;
  rewrite_slot *slots;
  unsigned char *sieve;
  rewrite_scale scales[SCALES]; /* of length 0 where there is no relator */
  unsigned homes[SCALES];
  unsigned *hashes; /* of the inverse of the system's letters from each one on */
} sampler;

/* Every subword of the relator that is so long contains a sample. Of two parts of a relator the
   longer then has its own, which the lookahead can see before the parts come together. */
static unsigned span_of(const rewrite_rule *rule) {
  return rule->core < (rule->length + 1) / 2 ? rule->core : (rule->length + 1) / 2;
}

static unsigned scale_of(const rewrite_rule *rule) {
  unsigned k = 0;
  while (span_of(rule) >= 4U << k) k++;
  return k;
}

/* Gives each relator the rule for its length and core, or 0 if samples do not suit it. */
static unsigned short *share_rules(sampler *self, pool *scratch) {
  const presentation *group = self->text->group;
  int shortest = INT_MAX, longest = 0;
  for (const word *w = group->relators; w < group->relators + group->relator_count; w++) {
    if (w->length < shortest) shortest = w->length;
    if (w->length > longest) longest = w->length;
  }
  unsigned short *rule_of = POOL_NEW(scratch, unsigned short, group->relator_count);
  /* A length has at most two cores, and only one of them is more than half of it. */
  unsigned short *by_shape = POOL_NEW(scratch, unsigned short, 2LL * longest + 2);
  for (int r = 0; r < group->relator_count; r++) {
    rewrite_rule rule = {.core = (unsigned)states_core_length(self->text, r),
                         .length = (unsigned)group->relators[r].length};
    if (span_of(&rule) < 2 || span_of(&rule) / GREATEST_RATIO >= (unsigned)shortest) continue;
    unsigned short *shared = by_shape + 2 * rule.length + (2 * rule.core > rule.length);
    if (*shared == 0 && self->system->rule_count <= MOST_RULES) {
      *shared = (unsigned short)self->system->rule_count++;
      self->rules[*shared] = rule;
    }
    rule_of[r] = *shared;
  }
  return rule_of;
}

/* A relator has two sides, and there are three slots for every two places. */
static void count_homes(sampler *self, const unsigned short *rule_of) {
  for (int r = 0; r < self->text->group->relator_count; r++) {
    if (rule_of[r] == 0) continue;
    unsigned homes = 3 * (unsigned)self->text->sides[2 * r].root.length;
    self->homes[scale_of(self->rules + rule_of[r])] += homes;
    self->system->home_count += homes;
  }
}

static unsigned weight_of(unsigned length) {
  unsigned weight = UINT_MAX;
  for (unsigned i = 0; i < length; i++) weight *= (unsigned)SAMPLES_FACTOR;
  return weight;
}

/* A sample is as long as it can be, so that few places share it. */
static void choose_scales(sampler *self, pool *memory) {
  rewrite_system *system = self->system;
  for (const rewrite_rule *rule = self->rules + 1; rule < self->rules + system->rule_count;
       rule++) {
    unsigned k = scale_of(rule), spacing = 1U << k, fits = span_of(rule) + 1 - spacing;
    if (self->scales[k].length == 0 || fits < self->scales[k].length)
      self->scales[k] = (rewrite_scale){.spacing = spacing, .length = fits};
  }
  rewrite_scale *used = POOL_NEW(memory, rewrite_scale, SCALES);
  for (unsigned k = 0, least = 0; k < SCALES; k++) {
    rewrite_scale *scale = self->scales + k;
    if (scale->length == 0) continue;
    scale->weight = weight_of(scale->length);
    scale->least = least;
    scale->share = (unsigned)((SAMPLES_RANGE - 1) * self->homes[k] / system->home_count);
    least += scale->share;
    if (scale->length > system->longest_sample) system->longest_sample = scale->length;
    used[system->scale_count++] = *scale;
  }
  system->scales = used;
}

static unsigned *hash_letters(pool *memory, const rewrite_system *system) {
  unsigned *hashes = POOL_NEW(memory, unsigned, system->letter_count + 1LL);
  for (unsigned i = system->letter_count; i > 0; i--)
    hashes[i - 1] =
        samples_extend(system, hashes[i], pregroup_inv(system->pregroup, system->letters[i - 1]));
  return hashes;
}

/* Files the sample that ends at a place. Returns false if too many others are like it. */
static bool add_sample(sampler *self, rewrite_scale scale, unsigned start, unsigned short rule) {
  const rewrite_system *system = self->system;
  unsigned hash = samples_between(scale, self->hashes[start + scale.length], self->hashes[start]);
  rewrite_slot filed = {start, rule, (unsigned short)(hash % SAMPLES_CHECKS)};
  long long home = samples_home(system, hash), slot = home;
  int alike = 0;
  for (; slot < system->slot_count && self->slots[slot].rule != 0; slot++)
    alike += self->slots[slot].check == filed.check;
  if (slot == system->slot_count || alike >= MOST_ALIKE) return false;
  self->sieve[home] |= (unsigned char)samples_sieve_bits(hash);
  self->slots[slot] = filed;
  return true;
}

static bool add_side(sampler *self, const relator_side *side, unsigned short rule) {
  rewrite_scale scale = self->scales[scale_of(self->rules + rule)];
  for (int place = 1; place <= side->root.length; place++)
    if (!add_sample(self, scale, (unsigned)(side->start + place), rule)) return false;
  return true;
}

void sampling_build(rewrite_system *out, bool *left, pool *memory, pool *scratch,
                    const relator_text *text) {
  int count = text->group->relator_count;
  sampler self = {.system = out, .text = text, .hashes = hash_letters(scratch, out)};
  out->rules = self.rules = POOL_NEW(scratch, rewrite_rule, count + 1LL);
  out->rule_count = 1;
  const unsigned short *rule_of = share_rules(&self, scratch);
  count_homes(&self, rule_of);
  choose_scales(&self, memory);
  out->slot_count = out->home_count + SPARE_SLOTS;
  out->slots = self.slots = POOL_NEW(memory, rewrite_slot, out->slot_count);
  out->sieve = self.sieve = POOL_NEW(memory, unsigned char, out->home_count + 1);
  for (int r = 0; r < count; r++)
    left[r] = rule_of[r] == 0 || !add_side(&self, text->sides + 2 * r, rule_of[r]) ||
              !add_side(&self, text->sides + 2 * r + 1, rule_of[r]);
}
