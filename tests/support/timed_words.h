/* The words that the solver's benchmarks time. */
#ifndef RSYM_TESTS_TIMED_WORDS_H
#define RSYM_TESTS_TIMED_WORDS_H

#include "solver/solver.h"
#include "util/prng.h"

/* A RANDOM word repeats no generator. A SCATTERED one is random, with a relator after every stretch
   as long as one. The others are trivial: a PRODUCT of conjugates of relators, or the NESTED word
   u_1 x_1 u_2 x_2 ... x_2^-1 v_2 x_1^-1 v_1 with each u_i v_i a relator cut in half. */
typedef enum { RANDOM, SCATTERED, PRODUCT, NESTED, WORD_KINDS } word_kind;
extern const char *const WORD_KIND_NAMES[WORD_KINDS];

typedef struct {
  user_group user; /* the words use no relator that is shorter than the last */
  const solver *solver;
  prng source;
} timed_group;

double cpu_seconds(void);

/* CPU nanoseconds a letter, over new words of about this length and `total` letters in all. Fails if
   an answer is wrong. */
double timed_words_solve(pool *memory, timed_group *group, word_kind kind, int length, int total);

#endif
