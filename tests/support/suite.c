#include "support/suite.h"

#include <stdio.h>
#include <sys/resource.h>

/* Only to end a hang: a test takes seconds. */
enum { TIMEOUT_SECONDS = 900 };

int suite_run(const char *name, const TTest *const *tests, size_t count) {
  Suite *suite = suite_create(name);
  TCase *all = tcase_create(name);
  tcase_set_timeout(all, TIMEOUT_SECONDS);
  for (size_t i = 0; i < count; i++) tcase_add_test(all, tests[i]);
  suite_add_tcase(suite, all);
  SRunner *runner = srunner_create(suite);
  srunner_run_all(runner, CK_ENV);
  int failed = srunner_ntests_failed(runner);
  srunner_free(runner);
  return failed != 0;
}

void suite_in_pool(pool_task *task) {
  rsym_error error = {0};
  rsym_status status = pool_run(NULL, &error, task, NULL);
  ck_assert_msg(status == RSYM_OK, "%s", error.message);
}

bool suite_memory_is_capped(void) {
  struct rlimit space, data;
  return getrlimit(RLIMIT_AS, &space) == 0 && getrlimit(RLIMIT_DATA, &data) == 0 &&
         (space.rlim_cur != RLIM_INFINITY || data.rlim_cur != RLIM_INFINITY);
}

void suite_skip(const char *reason) {
  printf("\nSkipped: %s\n", reason);
  fflush(stdout);
}
