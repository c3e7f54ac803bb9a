/* Fails each allocation in turn, in the commands and in the library. The linker sends malloc and
   its kin here (see tests/tests.mk). */
#include "support/suite.h"

#include <errno.h>
#include <fcntl.h>
#include <jansson.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define TRIANGLE "< x, y | x^2, y^3, (xy)^7 >"

/* A job with more allocations than this has them failed at even steps, unless the variable
   RSYM_EVERY_ALLOCATION is set. */
enum { MOST_TRIALS = 400, MOST_OUTPUT = 4096 };

static long requests, failing_request, live_blocks;

/* In these jobs only GLPK calls realloc. It takes a block off its list first, and so loses it if the call fails.
   rsym never sees that block, and the test frees it. */
static void *not_grown;

static bool may_allocate(void) {
  if (++requests != failing_request) return true;
  errno = ENOMEM;
  return false;
}

static void *counted(void *block) {
  live_blocks += block != NULL;
  return block;
}

// NOLINTBEGIN(bugprone-reserved-identifier): the linker fixes these names.
void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *block, size_t size);
void __real_free(void *block);

void *__wrap_malloc(size_t size) { return may_allocate() ? counted(__real_malloc(size)) : NULL; }

void *__wrap_calloc(size_t count, size_t size) {
  return may_allocate() ? counted(__real_calloc(count, size)) : NULL;
}

void *__wrap_realloc(void *block, size_t size) {
  if (!block) return __wrap_malloc(size);
  if (may_allocate()) return __real_realloc(block, size);
  not_grown = block;
  return NULL;
}

void __wrap_free(void *block) {
  live_blocks -= block != NULL;
  if (block == not_grown) not_grown = NULL;
  __real_free(block);
}
// NOLINTEND(bugprone-reserved-identifier)

int command_main(int count, char **words);

/* Returns whether it ended as it should: with its result, or else for lack of memory. */
typedef bool job(const void *data, bool starved);

static void fail_each_allocation(const char *name, job *run, const void *data) {
  long before = live_blocks;
  requests = failing_request = 0;
  bool ended_well = run(data, false);
  long total = requests, leaked = live_blocks - before;
  ck_assert_msg(ended_well && !leaked && total > 0, "%s fails with all the memory it wants", name);
  long step = getenv("RSYM_EVERY_ALLOCATION") ? 1 : total / MOST_TRIALS + 1;
  for (long failing = total; failing > 0; failing -= step) {
    before = live_blocks;
    requests = 0;
    failing_request = failing;
    ended_well = run(data, true);
    failing_request = 0;
    __wrap_free(not_grown);
    leaked = live_blocks - before;
    if (!ended_well || leaked)
      ck_abort_msg("%s, without allocation %ld of %ld: %s, %ld blocks leaked", name, failing, total,
                   ended_well ? "a clean error" : "no clean error", leaked);
  }
}

/* ---- The commands ---- */

static char folder[] = "/tmp/rsym-test-XXXXXX";

static void remove_folder(void) {
  const char *files[] = {"output", "errors", "census", "certificate", "kept", "page"};
  for (size_t i = 0; i < sizeof files / sizeof *files; i++) unlink(files[i]);
  rmdir(folder);
}

static void enter_folder(void) {
  static bool entered;
  if (entered) return;
  entered = true;
  ck_assert(mkdtemp(folder) && chdir(folder) == 0 && atexit(remove_folder) == 0);
}

static int redirect(int descriptor, const char *path) {
  int saved = dup(descriptor), file = open(path, O_RDWR | O_CREAT | O_TRUNC, 0600);
  dup2(file, descriptor);
  close(file);
  return saved;
}

static void restore(char *captured, int descriptor, int saved) {
  ssize_t length = pread(descriptor, captured, MOST_OUTPUT - 1, 0);
  captured[length < 0 ? 0 : length] = '\0';
  dup2(saved, descriptor);
  close(saved);
}

typedef struct {
  const char *start; /* of the output */
  char **words;
} command;

static bool run_command(const void *data, bool starved) {
  const command *asked = data;
  int count = 0;
  while (asked->words[count]) count++;
  unlink("certificate");
  unlink("page");
  int saved_output = redirect(STDOUT_FILENO, "output");
  int saved_errors = redirect(STDERR_FILENO, "errors");
  int code = command_main(count, asked->words);
  char output[MOST_OUTPUT], errors[MOST_OUTPUT];
  restore(output, STDOUT_FILENO, saved_output);
  restore(errors, STDERR_FILENO, saved_errors);
  if (!starved)
    return (code < 2 || code == 4) && strncmp(output, asked->start, strlen(asked->start)) == 0;
  /* A batch goes on after a line that is too much for it. */
  if (code == 0 && suite_memory_is_capped())
    return strstr(output, "\"verdict\":\"error\",\"reason\":\"out of memory, under the limit");
  if (code == 0) return strstr(output, "\"verdict\":\"error\",\"reason\":\"out of memory\"");
  return code == RSYM_LIMIT && !*output && strstr(errors, "rsym: out of memory") &&
         access("page", F_OK) != 0;
}

#define STARVE(start, ...)                                                                         \
  do {                                                                                             \
    enter_folder();                                                                                \
    fail_each_allocation(#__VA_ARGS__, run_command,                                                \
                         &(command){start, (char *[]){"rsym", __VA_ARGS__, NULL}});                \
  } while (0)

START_TEST(verify) {
  STARVE("hyperbolic", "verify", TRIANGLE, "--certificate", "certificate", "--report", "page");
  STARVE("{", "verify", "< a, b | [a,b] >", "--json", "--scheme", "rsym");
  STARVE("hyperbolic", "verify", "< a, b | a^4, b^6, a^2 = b^3, (ab)^7 >");
  STARVE("m=", "verify", "< x, y | x^2, y^3, (xy)^m >", "--for", "m=7..8");
}
END_TEST

START_TEST(transfers) {
  STARVE("hyperbolic", "verify", "< x, y | x^2, y^3, (xy)^7, [x,y]^19 >");
  STARVE("inconclusive", "verify", "< a, b | [a,b] >");
}
END_TEST

START_TEST(check) {
  enter_folder();
  char *words[] = {"rsym", "verify", TRIANGLE, "--certificate", "kept", NULL};
  ck_assert(run_command(&(command){"hyperbolic", words}, false));
  STARVE("accepted", "check", "kept");
}
END_TEST

#define S3 "< a, b | a^2, b^3, (ab)^2 >"
#define ONE_JOB "--jobs", "1"

START_TEST(decide) {
  STARVE("hyperbolic", "decide", "< a, b | a^2, b^4 >", "--method", "automata", ONE_JOB,
         "--certificate", "certificate", "--report", "page");
  STARVE("hyperbolic", "decide", TRIANGLE, ONE_JOB);
  STARVE("contains-Z2", "decide", "< a, b | aba = bab >", "--method", "automata", ONE_JOB,
         "--certificate", "certificate", "--report", "page");
}
END_TEST

/* Jansson says nothing if it cannot enlarge its buffer for a long token, which these certificates
   have. So rsym first asks for more than Jansson can need, and only that request may fail here. */
static void spare_jansson(bool spared) {
  json_set_alloc_funcs(spared ? __real_malloc : __wrap_malloc, spared ? __real_free : __wrap_free);
}

START_TEST(words) {
  spare_jansson(true);
  STARVE("trivial", "solve", TRIANGLE, "(yx)^7", "--certificate", "certificate");
  STARVE("nontrivial", "solve", S3, "[a,b]", "--method", "automata", ONE_JOB, "--certificate",
         "certificate");
  STARVE("a*b^-1", "reduce", S3, "b*a", "--shortest", ONE_JOB, "--certificate", "kept");
  STARVE("accepted", "check", "kept");
  STARVE("1\na\nb\n", "elements", "kept");
  STARVE("0 1\n", "elements", "kept", "--count", "--length", "0");
  spare_jansson(false);
}
END_TEST

START_TEST(other_commands) {
  STARVE("trivial", "solve", TRIANGLE, "(yx)^7", "--trace");
  STARVE("group:", "show", "< a, b | a^2, b^3, (ab)^3 >");
  STARVE("base", "random", "--base", "C3*S3*F1", "--relators", "2", "--length", "6");
  FILE *census = fopen("census", "w");
  ck_assert(census && fputs(TRIANGLE, census) >= 0 && fclose(census) == 0);
  STARVE("{\"line\":1", "batch", "census", "--jobs", "1");
}
END_TEST

/* ---- The library ---- */

static bool use_library(const void *unused, bool starved) {
  rsym_error error = {0};
  rsym_base *base = NULL;
  rsym_group *group = NULL;
  rsym_result *result = NULL, *checked = NULL;
  rsym_solver *built = NULL;
  char *certificate = NULL;
  rsym_answer answer = RSYM_UNKNOWN;
  const int letters[] = {1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2};
  bool failed = rsym_base_new(&base, &error, (const char *[]){"x", "y"}, 2) ||
                rsym_base_add_named(base, &error, (int[]){0}, 1, "C2") ||
                rsym_base_add_permutations(base, &error, (int[]){1}, 1, (int[]){1, 2, 0}, 3) ||
                rsym_base_quotient(&group, &error, base, &(rsym_word){letters, 14}, 1) ||
                rsym_verify(&result, &error, group, NULL) ||
                rsym_result_write(&certificate, &error, result, RSYM_CERTIFICATE) ||
                rsym_check(&checked, &error, certificate, strlen(certificate)) ||
                rsym_solver_new(&built, &error, group) ||
                rsym_solve(&answer, &error, built, "xy", 2, NULL);
  rsym_solver_free(built);
  rsym_result_free(checked);
  rsym_string_free(certificate);
  rsym_result_free(result);
  rsym_group_free(group);
  rsym_base_free(base);
  return starved ? failed && error.status == RSYM_LIMIT && strstr(error.message, "out of memory") &&
                       answer == RSYM_UNKNOWN
                 : !failed && answer == RSYM_NONTRIVIAL;
}

START_TEST(library) { fail_each_allocation("the library", use_library, NULL); }
END_TEST

static bool use_decisions(const void *unused, bool starved) {
  rsym_error error = {0};
  rsym_group *group = NULL;
  rsym_decision *found = NULL, *checked = NULL;
  char *certificate = NULL;
  rsym_word *form = NULL;
  bool failed = rsym_group_read(&group, &error, S3, strlen(S3), NULL) ||
                rsym_find_structure(&found, &error, group, NULL, true) ||
                rsym_decision_write(&certificate, &error, found, RSYM_CERTIFICATE) ||
                rsym_decision_check(&checked, &error, certificate, strlen(certificate), NULL) ||
                rsym_reduce_word(&form, &error, checked, (rsym_word){(int[]){2, 2}, 2});
  bool is_right = form && form->length == 1 && form->letters[0] == -2;
  rsym_word_free(form);
  rsym_decision_free(checked);
  rsym_string_free(certificate);
  rsym_decision_free(found);
  rsym_group_free(group);
  return starved ? failed && error.status == RSYM_LIMIT && strstr(error.message, "out of memory")
                 : is_right;
}

START_TEST(decisions) {
  spare_jansson(true);
  fail_each_allocation("decisions", use_decisions, NULL);
  spare_jansson(false);
}
END_TEST

SUITE("allocation", verify, transfers, check, decide, words, decisions, other_commands, library)
