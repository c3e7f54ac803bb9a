#include "automata/normal_forms/order.h"

#include "automata/machines/walk.h"

static const int *arcs_of(const checked_structure *structure, int state) {
  return structure->automata.words.next + state * (structure->group.working.letter_count + 1LL);
}

/* Numbers for all the states, as they gain digits. */
typedef struct {
  pool *memory;
  const checked_structure *structure;
  state_numbers numbers;
  const int **digits;
  size_t capacity;
  int *carry;
  bool carries;
} column_sums;

static column_sums sums_start(pool *memory, const checked_structure *structure, int extra) {
  int count = structure->automata.words.state_count;
  column_sums self = {memory, structure, .carry = POOL_NEW(memory, int, count), .carries = true};
  for (int s = 0; s < count; s++) self.carry[s] = extra;
  return self;
}

static int *sums_widen(column_sums *self) {
  int *column = POOL_NEW(self->memory, int, self->structure->automata.words.state_count);
  self->numbers.digits = self->digits = pool_grow(self->memory, self->digits, &self->capacity,
                                                  (size_t)self->numbers.width + 1, sizeof(int *));
  self->digits[self->numbers.width++] = column;
  self->carries = false;
  return column;
}

/* The next digit of the state s: its carry, and those of `terms`, if any, at its targets. */
static int sums_digit(column_sums *self, int s, const int *terms) {
  const int *targets = arcs_of(self->structure, s);
  long long sum = self->carry[s];
  for (int x = 1; terms && x <= self->structure->group.working.letter_count; x++)
    if (targets[x] >= 0) sum += terms[targets[x]];
  self->carry[s] = (int)(sum / DIGIT_BASE);
  self->carries |= self->carry[s] != 0;
  return (int)(sum % DIGIT_BASE);
}

static const char *finite_order(pool *memory, pool *scratch, const checked_structure *structure,
                                const acceptor_walk *walk) {
  column_sums sums = sums_start(scratch, structure, 1);
  while (sums.carries) {
    int *column = sums_widen(&sums);
    for (int i = 0; i < walk->left_count; i++)
      column[walk->in_sequence[i]] = sums_digit(&sums, walk->in_sequence[i], column);
  }
  return audit_finite_order(memory, structure, &sums.numbers, walk->rank);
}

const char *order_find(pool *memory, const checked_structure *structure) {
  pool *scratch = pool_child(memory);
  acceptor_walk walk;
  const char *order = walk_acceptor(&walk, scratch, &structure->automata.words,
                                    structure->group.working.letter_count)
                          ? audit_infinite_order(memory, structure, walk.onward)
                          : finite_order(memory, scratch, structure, &walk);
  pool_free(scratch);
  return order;
}

growth_series growth_start(pool *memory, const checked_structure *structure) {
  return (growth_series){.checked.structure = structure, .memory = memory};
}

const char *growth_next(growth_series *self) {
  const checked_structure *structure = self->checked.structure;
  const state_numbers *last = self->checked.last;
  pool *memory = pool_child(self->memory);
  column_sums *sums = POOL_NEW(memory, column_sums, 1);
  *sums = sums_start(memory, structure, last ? 0 : 1);
  for (int j = 0, width = last ? last->width : 0; j < width || sums->carries; j++) {
    int *column = sums_widen(sums);
    for (int s = 0; s < structure->automata.words.state_count; s++)
      column[s] = sums_digit(sums, s, j < width ? last->digits[j] : NULL);
  }
  const char *count = audit_next_length(memory, &self->checked, &sums->numbers);
  pool_free(self->last_memory);
  self->last_memory = memory;
  return count;
}
