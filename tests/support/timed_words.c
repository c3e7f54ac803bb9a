#include "support/timed_words.h"

#include <stdlib.h>
#include <string.h>
#include <time.h>

const char *const WORD_KIND_NAMES[WORD_KINDS] = {"random", "scattered", "product", "nested"};

double cpu_seconds(void) { return (double)clock() / CLOCKS_PER_SEC; }

static int draw_letter(timed_group *group) {
  int count = group->user.generator_count, letter = prng_below(&group->source, 2 * count) - count;
  return letter < 0 ? letter : letter + 1;
}

static int draw_stretch(timed_group *group, int *letters, int from, int to) {
  for (int at = from; at < to; at++) do
      letters[at] = draw_letter(group);
    while (at > 0 && abs(letters[at]) == abs(letters[at - 1]));
  return to;
}

static word draw_word(timed_group *group, int *letters, int length, word_kind kind) {
  int front = kind == RANDOM ? draw_stretch(group, letters, 0, length) : 0, back = length;
  for (;;) {
    word relator = group->user.relators[prng_below(&group->source, group->user.relator_count)];
    if (relator.length < group->user.relators[group->user.relator_count - 1].length) continue;
    if (back - front < 2 * relator.length + 2) break;
    if (kind == SCATTERED) front = draw_stretch(group, letters, front, front + relator.length);
    int moved = prng_below(&group->source, relator.length), x = draw_letter(group);
    int half = kind == NESTED ? relator.length / 2 : relator.length;
    letters[front++] = x;
    for (int i = 0; i < half; i++) letters[front++] = relator.letters[(moved + i) % relator.length];
    letters[kind == NESTED ? --back : front++] = -x;
    for (int i = relator.length - 1; i >= half; i--)
      letters[--back] = relator.letters[(moved + i) % relator.length];
  }
  memmove(letters + front, letters + back, (size_t)(length - back) * sizeof(int));
  return (word){letters, front + length - back};
}

double timed_words_solve(pool *memory, timed_group *group, word_kind kind, int length, int total) {
  pool *scratch = pool_child(memory);
  int *letters = POOL_NEW(scratch, int, length);
  double time = 0, solved = 0;
  while (solved < total * 0.9) {
    word w = draw_word(group, letters, length, kind);
    double start = cpu_seconds();
    word_answer answer = solver_decide(scratch, group->solver, w, NULL);
    time += cpu_seconds() - start;
    solved += w.length;
    if ((answer == WORD_TRIVIAL) != (kind == PRODUCT || kind == NESTED))
      pool_fail(memory, RSYM_BAD_INPUT, "a %s word got the wrong answer", WORD_KIND_NAMES[kind]);
  }
  pool_free(scratch);
  return 1e9 * time / solved;
}
