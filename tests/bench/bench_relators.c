/* The solver's CPU time for each letter, as the relators multiply. The arguments are the numbers of
   the families to run, from 1; all by default. */
#include "io/read.h"
#include "support/quotient.h"
#include "support/solved.h"
#include "support/timed_words.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SIZES = 5, ROUNDS = 31, WORD_LENGTH = 1000000 };

typedef struct {
  const char *base;
  int length, sizes;
  int short_length; /* of one relator, if it is not 0 */
  int longest_run;  /* if it is not 0, the relators are a b^i a b^j ... with exponents up to this */
  int shared;       /* every relator starts with the same so many letters */
  bool unsolved;    /* a trivial word may come out unknown, so only the other kinds are timed */
} family;

/* Those with fewer sizes would take too much memory, or have half a relator as a piece. The last
   is the slow case, where a random word shows a core every few dozen letters. */
static const family FAMILIES[] = {
    {"F4", 72, 5},
    {"F4", 72, 5, .short_length = 24},
    {"F2", 200, 4},
    {"F100", 12, 5},
    {"F500", 6, 4},
    {"C5 * C7", 72, 5},
    {"C12(a) * C14(b); identify: a^6 = b^7", 72, 4},
    {"F2", 2000, 4, .longest_run = 40},
    {"F100", 8200, 3, .short_length = 4, .unsolved = true},
    {"F100", 72, 5, .shared = 26},
    {"C60(a) * C62(b); identify: a^30 = b^31", 8, 4, .unsolved = true}};
enum { FAMILY_COUNT = sizeof FAMILIES / sizeof *FAMILIES };

static void make_runs(word relator, prng *source, const pregroup *p, int longest_run) {
  int a = 1, b = pregroup_inv(p, a) == 2 ? 3 : 2;
  for (int at = 0, run = 0; at < relator.length; at++) {
    relator.letters[at] = run == 0 ? a : b;
    run = run == 0 ? 1 + prng_below(source, longest_run) : run - 1;
  }
}

static presentation *draw_group(pool *memory, const family *shape, int count) {
  char typed[80];
  snprintf(typed, sizeof typed, "base: %s; relators:", shape->base);
  user_group user;
  read_group(&user, memory, typed, strlen(typed), NULL);
  prng source = {1};
  presentation *group = POOL_NEW(memory, presentation, 1);
  *group = quotient_draw(memory, &source, user.base, count, shape->length, shape->length);
  for (int r = 0; r < count && shape->longest_run > 0; r++)
    make_runs(group->relators[r], &source, &group->pregroup, shape->longest_run);
  quotient_share_start(group, &source, shape->shared);
  if (shape->short_length > 0)
    group->relators[0] =
        quotient_draw(memory, &source, user.base, 1, shape->short_length, shape->short_length)
            .relators[0];
  return group;
}

static int by_time(const void *one, const void *other) {
  return (*(const double *)one > *(const double *)other) -
         (*(const double *)one < *(const double *)other);
}

/* The sizes take turns, and each is compared with the first in the same round, so that a slow spell
   of the machine falls on both. */
static void time_kind(pool *memory, timed_group *groups, int sizes, word_kind kind) {
  double times[SIZES][ROUNDS];
  for (int round = 0; round < ROUNDS; round++)
    for (int size = 0; size < sizes; size++)
      times[size][round] =
          timed_words_solve(memory, groups + size, kind, WORD_LENGTH, WORD_LENGTH) /
          (size == 0 ? 1 : times[0][round]);
  printf("\n  %-24s", WORD_KIND_NAMES[kind]);
  for (int size = 0; size < sizes; size++) {
    qsort(times[size], ROUNDS, sizeof(double), by_time);
    printf(size == 0 ? "%6.1f ns" : "%8.2fx", times[size][ROUNDS / 2]);
  }
  fflush(stdout);
}

static void time_family(pool *memory, void *data) {
  const family *shape = data;
  printf("\n%s, length %d", shape->base, shape->length);
  if (shape->short_length > 0) printf(", and one of length %d", shape->short_length);
  if (shape->longest_run > 0) printf(", in runs of up to %d", shape->longest_run);
  if (shape->shared > 0) printf(", the first %d letters shared", shape->shared);
  printf("\n  %-24s", "milliseconds to build");
  timed_group groups[SIZES];
  for (int size = 0, count = 4; size < shape->sizes; size++, count *= 10) {
    presentation *group = draw_group(memory, shape, count);
    groups[size] = (timed_group){solved_name_letters(memory, group), .source = {2}};
    double start = cpu_seconds();
    groups[size].solver = solver_build(memory, group, SOLVER_NONE);
    printf("%9.1f", 1e3 * (cpu_seconds() - start));
  }
  for (word_kind kind = RANDOM; kind < (shape->unsolved ? PRODUCT : WORD_KINDS); kind++)
    time_kind(memory, groups, shape->sizes, kind);
  printf("\n");
}

int main(int count, char **arguments) {
  printf("%-26s", "time for a letter");
  for (int size = 0, relators = 4; size < SIZES; size++, relators *= 10) printf("%9d", relators);
  printf(" relators\n");
  for (int number = 1; number <= FAMILY_COUNT; number++) {
    bool wanted = count == 1;
    for (int i = 1; i < count; i++) wanted |= strtol(arguments[i], NULL, 10) == number;
    family shape = FAMILIES[number - 1];
    rsym_error error;
    if (!wanted || pool_run(NULL, &error, time_family, &shape) == RSYM_OK) continue;
    fprintf(stderr, "%s\n", error.message);
    return 1;
  }
  return 0;
}
