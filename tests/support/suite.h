/* Each test_*.c is a program of its own that ends with SUITE("name", test, test, ...). */
#ifndef RSYM_TESTS_SUITE_H
#define RSYM_TESTS_SUITE_H

#include "util/pool.h"

#include <check.h>

int suite_run(const char *name, const TTest *const *tests, size_t count);

#define SUITE(name, ...)                                                                           \
  int main(void) {                                                                                 \
    const TTest *tests[] = {__VA_ARGS__};                                                          \
    return suite_run(name, tests, sizeof tests / sizeof(const TTest *));                           \
  }

/* Runs a task in a new pool, and fails the test with the message of any error. */
void suite_in_pool(pool_task *task);

/* A test whose body, in braces, has a pool named `memory`. */
#define POOL_TEST(name)                                                                            \
  static void name##_body(pool *memory, void *unused);                                             \
  START_TEST(name) { suite_in_pool(name##_body); }                                                 \
  END_TEST                                                                                         \
  static void name##_body(pool *memory, void *unused)

/* Under `ulimit`, the message "out of memory" goes on to name the cap. */
bool suite_memory_is_capped(void);

/* Ends the test unless the condition holds. tests/run then counts it as skipped, and not as passed. */
#define SKIP_UNLESS(condition, reason)                                                             \
  do {                                                                                             \
    if (!(condition)) {                                                                            \
      suite_skip(reason);                                                                          \
      return;                                                                                      \
    }                                                                                              \
  } while (0)
void suite_skip(const char *reason);

#endif
