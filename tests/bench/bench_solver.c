/* The solver's CPU time and memory for each letter. The argument is the exponent of the longest
   word, 8 by default. */
#include "support/solved.h"
#include "support/timed_words.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>

enum { SHORTEST = 10000, LETTERS_TIMED = 10000000 };

static void vary_length(pool *memory, void *data) {
  int longest = *(int *)data;
  static const char *const groups[] = {"<a,b,c,d | abABcdCD>", "<x,y | x^2, y^3, (xy)^7>",
                                       "<x,y | x^3, y^3, (xy)^4>",
                                       "<a,b | a^4, b^6, a^2 = b^3, (ab)^8>"};
  printf("%-47s", "nanoseconds a letter, by length");
  for (int length = SHORTEST; length <= longest; length *= 10) printf("%7.0e", (double)length);
  for (size_t g = 0; g < sizeof groups / sizeof *groups; g++) {
    solved_group solved = solved_read(memory, groups[g]);
    timed_group group = {solved.user, solved.solver, {1}};
    for (word_kind kind = RANDOM; kind < WORD_KINDS; kind++) {
      printf("\n%-37s%-10s", groups[g], WORD_KIND_NAMES[kind]);
      for (int length = SHORTEST; length <= longest; length *= 10)
        printf("%7.1f", timed_words_solve(memory, &group, kind, length, LETTERS_TIMED));
      fflush(stdout);
    }
  }
  struct rusage usage;
  getrusage(RUSAGE_SELF, &usage);
  printf("\npeak memory, the word included: %.1f bytes a letter\n",
         1024.0 * (double)usage.ru_maxrss / longest);
}

int main(int count, char **arguments) {
  long exponent = count > 1 ? strtol(arguments[1], NULL, 10) : 8;
  int longest = SHORTEST;
  for (int i = 4; i < exponent && i < 8; i++) longest *= 10;
  rsym_error error;
  if (pool_run(NULL, &error, vary_length, &longest) == RSYM_OK) return 0;
  fprintf(stderr, "%s\n", error.message);
  return 1;
}
