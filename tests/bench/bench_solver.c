/* The solver's CPU time and memory for each letter. The argument is the exponent of the longest
   word, 8 by default. */
#include "support/random_word.h"
#include "support/solved.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <time.h>

enum { SHORTEST = 10000, LETTERS_TIMED = 10000000 };

typedef enum { RANDOM, PRODUCT, NESTED, WORD_KINDS } word_kind;
static const char *const KIND_NAMES[] = {"random", "product", "nested"};

typedef struct {
  user_group user;
  const solver *solver;
  prng source;
} subject;

static double seconds(void) { return (double)clock() / CLOCKS_PER_SEC; }

static int draw_letter(subject *group) {
  int count = group->user.generator_count, letter = prng_below(&group->source, 2 * count) - count;
  return letter < 0 ? letter : letter + 1;
}

/* A random word repeats no generator. The others are trivial, and made of the longest relators: a
   product of conjugates of them, or u_1 x_1 u_2 x_2 ... x_2^-1 v_2 x_1^-1 v_1 with each u_i v_i a
   relator cut in half. */
static word draw_word(subject *group, int *letters, int length, word_kind kind) {
  int front = 0, back = length;
  for (; kind == RANDOM && front < length; front++) do
      letters[front] = draw_letter(group);
    while (front > 0 && abs(letters[front]) == abs(letters[front - 1]));
  for (;;) {
    word relator = group->user.relators[prng_below(&group->source, group->user.relator_count)];
    if (relator.length < group->user.relators[group->user.relator_count - 1].length) continue;
    if (back - front < relator.length + 2) break;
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

static double nanoseconds_a_letter(pool *memory, subject *group, int length, word_kind kind) {
  pool *scratch = pool_child(memory);
  int *letters = POOL_NEW(scratch, int, length);
  double time = 0, total = 0;
  while (total < LETTERS_TIMED * 0.99) {
    word w = draw_word(group, letters, length, kind);
    double start = seconds();
    word_answer answer = solver_decide(scratch, group->solver, w, NULL);
    time += seconds() - start;
    total += w.length;
    if ((answer == WORD_TRIVIAL) != (kind != RANDOM))
      pool_fail(memory, RSYM_BAD_INPUT, "a %s word got the wrong answer", KIND_NAMES[kind]);
  }
  pool_free(scratch);
  return 1e9 * time / total;
}

static void vary_length(pool *memory, int longest) {
  static const char *const groups[] = {"<a,b,c,d | abABcdCD>", "<x,y | x^2, y^3, (xy)^7>",
                                       "<x,y | x^3, y^3, (xy)^4>",
                                       "<a,b | a^4, b^6, a^2 = b^3, (ab)^8>"};
  printf("%-45s", "nanoseconds a letter, by length");
  for (int length = SHORTEST; length <= longest; length *= 10) printf("%7.0e", (double)length);
  for (size_t g = 0; g < sizeof groups / sizeof *groups; g++) {
    solved_group solved = solved_read(memory, groups[g]);
    subject group = {solved.user, solved.solver, {1}};
    for (word_kind kind = RANDOM; kind < WORD_KINDS; kind++) {
      printf("\n%-37s%-8s", groups[g], KIND_NAMES[kind]);
      for (int length = SHORTEST; length <= longest; length *= 10)
        printf("%7.1f", nanoseconds_a_letter(memory, &group, length, kind));
      fflush(stdout);
    }
  }
  struct rusage usage;
  getrusage(RUSAGE_SELF, &usage);
  printf("\npeak memory, the word included: %.1f bytes a letter\n",
         1024.0 * (double)usage.ru_maxrss / longest);
}

static subject timed_build(pool *memory, presentation *group) {
  subject built = {solved_name_letters(memory, group), .source = {1}};
  double start = seconds();
  built.solver = solver_build(memory, group, SOLVER_NONE);
  printf("%9.1f", 1e3 * (seconds() - start));
  return built;
}

/* Random relators over F4, after one short one if `short_length` is not 0. */
static void time_relators(pool *memory, int count, int short_length) {
  static const char *const NONE[] = {NULL};
  pool *scratch = pool_child(memory);
  prng source = {1};
  const graph_of_groups *base = random_graph(scratch, &source, (graph_shape){NONE, 0, 4, 0, 0, 60});
  presentation quotient = quotient_draw(scratch, &source, base, count, 72, 72);
  if (short_length > 0)
    quotient.relators[0] =
        quotient_draw(scratch, &source, base, 1, short_length, short_length).relators[0];
  printf("%5d of length 72%-18s", count, short_length > 0 ? ", one short" : "");
  subject group = timed_build(scratch, &quotient);
  for (word_kind kind = RANDOM; kind < WORD_KINDS; kind++)
    printf("%9.1f", nanoseconds_a_letter(scratch, &group, 1000000, kind));
  printf("\n");
  pool_free(scratch);
}

static void vary_relators(pool *memory) {
  printf("\n%-36s%9s%9s%9s%9s\n", "nanoseconds a letter, by relators", "build ms", KIND_NAMES[0],
         KIND_NAMES[1], KIND_NAMES[2]);
  for (int count = 4; count <= 40000; count *= 10) time_relators(memory, count, 0);
  for (int count = 4; count <= 4000; count *= 10) time_relators(memory, count, 14);
  static const char *const relators[] = {"(ab)^100000", "a^100000 b^100001"};
  for (size_t i = 0; i < sizeof relators / sizeof *relators; i++) {
    char typed[80];
    snprintf(typed, sizeof typed, "base: F2; relators: %s", relators[i]);
    presentation quotient = quotient_read(memory, typed);
    printf("F2  with %-27s", relators[i]);
    timed_build(memory, &quotient);
    printf("\n");
  }
}

static void run(pool *memory, void *longest) {
  vary_length(memory, *(int *)longest);
  vary_relators(memory);
}

int main(int count, char **arguments) {
  long exponent = count > 1 ? strtol(arguments[1], NULL, 10) : 8;
  int longest = SHORTEST;
  for (int i = 4; i < exponent && i < 8; i++) longest *= 10;
  rsym_error error;
  if (pool_run(NULL, &error, run, &longest) == RSYM_OK) return 0;
  fprintf(stderr, "%s\n", error.message);
  return 1;
}
