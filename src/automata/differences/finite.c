#include "automata/differences/finite.h"

static bool table_has_product(difference_set *self, word_view u, int x) {
  word_buffer v;
  buffer_set(&v, u);
  buffer_add_letter(&v, x);
  rules_normalise(self->rules, &v);
  work_spend(self->rules->work, 20LL * u.length);
  int d = 0;
  for (int i = 0; d >= 0 && (i < u.length || i < v.length); i++)
    d = relation_follow(&self->table->arcs, self->rules->letter_count, d,
                        i < u.length ? u.at[i] : 0, i < v.length ? v.at[i] : 0);
  return d >= 0;
}

void differences_want_all_products(difference_set *self, long long allowance) {
  const work_meter *work = self->rules->work;
  long long until = work->spent + allowance;
  int n = self->rules->letter_count, states[LONGEST_WORD] = {0}, length = 0;
  letter u[LONGEST_WORD] = {0}; /* u[length] is the last letter tried after u */
  while (length >= 0 && work->spent < until && work_is_left(work)) {
    if (u[length] == n) {
      length--;
      continue;
    }
    int x = ++u[length], next = acceptor_row(&self->words, n, states[length])[x];
    if (!table_has_product(self, (word_view){u, length}, x))
      differences_want_product(self, (word_view){u, length}, x);
    if (next < 0 || length + 1 == LONGEST_WORD) continue;
    states[++length] = next;
    u[length] = 0;
  }
}
