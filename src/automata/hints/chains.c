#include "automata/hints/chains.h"

#include "automata/hints/waves.h"
#include "automata/machines/multiply.h"
#include "automata/numbering.h"

typedef struct {
  pool *memory;
  const automatic_structure *structure;
  int letter_count;
  work_meter *work;
  bool failed;
  VECTOR(chain_fact) facts;
  int_vector word_starts, word_letters;
  string_numbering values; /* normal forms */
  int_vector value_of;     /* for each fact */
  pair_numbering joins, composite_numbers;
  VECTOR(composite_plan) composites;
  VECTOR(string_numbering) results; /* for each composite, the normal forms of its new ends */
  VECTOR(inclusion) inclusions;
  VECTOR(relation) relations;
} chain_plan;

static int add_fact(chain_plan *self, chain_fact fact, word_view value) {
  VECTOR_PUSH(self->memory, self->word_starts, self->word_letters.count);
  VECTOR_PUSH(self->memory, self->value_of, strings_number(&self->values, value.at, value.length));
  return VECTOR_PUSH(self->memory, self->facts, fact);
}

static void repeat_word(chain_plan *self, int fact) {
  for (int i = self->word_starts.at[fact]; i < self->word_starts.at[fact + 1]; i++)
    VECTOR_PUSH(self->memory, self->word_letters, self->word_letters.at[i]);
}

static void multiply_values(word_buffer *out, chain_plan *self, int front, int back) {
  buffer_set(out, strings_get(&self->values, self->value_of.at[front]));
  word_view factor = strings_get(&self->values, self->value_of.at[back]);
  for (int i = 0; i < factor.length && !self->failed; i++)
    self->failed = !multiply_by_letter(out, self->memory, self->structure, self->letter_count,
                                       factor.at[i], self->work);
}

static int add_inclusion(chain_plan *self, const composite_plan *joins, int c) {
  return VECTOR_PUSH(self->memory, self->inclusions, (inclusion){joins->a, joins->b, .c = c});
}

static int join(chain_plan *self, int front, int back) {
  int fact = self->letter_count + 1 + pairs_number(&self->joins, (uint32_t)front, (uint32_t)back);
  if (fact < self->facts.count) return fact;
  int a = self->facts.at[front].relation, b = self->facts.at[back].relation;
  int number = pairs_number(&self->composite_numbers, (uint32_t)a, (uint32_t)b);
  if (number == self->composites.count) {
    VECTOR_PUSH(self->memory, self->composites, (composite_plan){a, b, -1, -1, 0, 0});
    VECTOR_PUSH(self->memory, self->results, strings_new(self->memory));
  }
  composite_plan *joins = &self->composites.at[number];
  word_buffer value;
  multiply_values(&value, self, front, back);
  repeat_word(self, front);
  repeat_word(self, back);
  if (value.length <= 1) {
    if (joins->into_multiplier < 0) joins->into_multiplier = add_inclusion(self, joins, 0);
    int end = self->structure->end_of[value.length ? value.at[0] : 0];
    return add_fact(self, (chain_fact){0, end, front, back, joins->into_multiplier},
                    view_of(&value));
  }
  if (joins->into_new < 0) {
    joins->new_relation = VECTOR_PUSH(self->memory, self->relations, (relation){0});
    joins->into_new = add_inclusion(self, joins, joins->new_relation);
  }
  int end = 1 + strings_number(&self->results.at[number], value.at, value.length);
  joins->end_count = self->results.at[number].count;
  return add_fact(self, (chain_fact){joins->new_relation, end, front, back, joins->into_new},
                  view_of(&value));
}

static bool multiply_to_letter(chain_plan *self, int front, int back) {
  if (self->facts.at[front].relation || self->facts.at[back].relation) return false;
  word_buffer value;
  multiply_values(&value, self, front, back);
  return value.length <= 1;
}

static int join_all(chain_plan *self, const int *letters, int length) {
  int parts[LONGEST_WORD] = {0}, count = 0;
  for (int i = 0; i < length; i++)
    for (parts[count++] = letters[i];
         count > 1 && multiply_to_letter(self, parts[count - 2], parts[count - 1]); count--)
      parts[count - 2] = join(self, parts[count - 2], parts[count - 1]);
  /* A letter at a time, four letters need no product of two new relations. */
  if (count == 4 && length == 4)
    return join(self, join(self, join(self, parts[0], parts[1]), parts[2]), parts[3]);
  for (; count > 1; count = (count + 1) / 2)
    for (int i = 0; i < count; i += 2)
      parts[i / 2] = i + 1 < count ? join(self, parts[i], parts[i + 1]) : parts[i];
  return parts[0];
}

bool chains_build(chain_hint *out, pool *memory, const finite_presentation *group,
                  const automatic_structure *structure, work_meter *work, crew *hands) {
  int n = group->letter_count;
  chain_plan self = {memory,
                     structure,
                     n,
                     work,
                     .values = strings_new(memory),
                     .joins = pairs_new(memory),
                     .composite_numbers = pairs_new(memory)};
  VECTOR_PUSH(memory, self.relations, structure->multiplier);
  VECTOR_PUSH(memory, self.word_starts, 0);
  for (int x = 0; x <= n; x++) {
    if (x) VECTOR_PUSH(memory, self.word_letters, x);
    word_buffer value;
    value.length = 0;
    self.failed |= x && !multiply_by_letter(&value, memory, structure, n, x, work);
    add_fact(&self, (chain_fact){.end = structure->end_of[x]}, view_of(&value));
  }
  const word_list *relators = &group->relators;
  int *closing = POOL_NEW(memory, int, n + 1 + relators->count);
  for (int x = 1; x <= n; x++) closing[x] = join(&self, x, group->inverse[x]);
  for (int r = 0; r < relators->count && !self.failed; r++)
    closing[n + 1 + r] = join_all(&self, relators->letters + relators->start[r],
                                  relators->start[r + 1] - relators->start[r]);
  for (int i = 1; i < n + 1 + relators->count; i++)
    self.failed |= strings_get(&self.values, self.value_of.at[closing[i]]).length > 0;
  chain_tables tables = {n, self.facts.count, self.facts.at, self.relations.at, self.inclusions.at};
  if (self.failed ||
      !composites_build(&tables, memory, self.composites.at, self.composites.count, work, hands))
    return false;
  *out = (chain_hint){.relation_count = self.relations.count,
                      .inclusion_count = self.inclusions.count,
                      .relations = self.relations.at,
                      .inclusions = self.inclusions.at,
                      .words = {self.facts.count, self.word_starts.at, self.word_letters.at},
                      .facts = self.facts.at,
                      .closing = closing};
  return true;
}
