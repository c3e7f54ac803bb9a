#include "automata/machines/walk.h"

#include "automata/machines/machine.h"

enum { UNSEEN = -1, ON_PATH = -2 };

bool walk_acceptor(acceptor_walk *out, pool *memory, const acceptor *words, int letter_count) {
  int count = words->state_count, *path = POOL_NEW(memory, int, count);
  *out = (acceptor_walk){POOL_NEW(memory, int, count), POOL_NEW(memory, int, count),
                         POOL_NEW(memory, int, count), 0};
  for (int s = 0; s < count; s++) out->rank[s] = s ? UNSEEN : ON_PATH;
  for (int depth = 0; depth >= 0;) {
    int s = path[depth];
    if (out->onward[s] == letter_count) {
      out->onward[s] = 0;
      out->rank[s] = out->left_count;
      out->in_sequence[out->left_count++] = s;
      depth--;
      continue;
    }
    int target = acceptor_row(words, letter_count, s)[++out->onward[s]];
    if (target < 0 || out->rank[target] >= 0) continue;
    if (out->rank[target] == ON_PATH) return true;
    out->rank[target] = ON_PATH;
    path[++depth] = target;
  }
  return false;
}

bool has_finitely_many_words(pool *memory, const acceptor *words, int letter_count) {
  pool *scratch = pool_child(memory);
  acceptor_walk walk;
  bool loops = walk_acceptor(&walk, scratch, words, letter_count);
  pool_free(scratch);
  return !loops;
}
