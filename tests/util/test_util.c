#include "support/suite.h"
#include "util/budget.h"
#include "util/rational.h"

#include <limits.h>
#include <stdint.h>

static void count_call(void *calls) { ++*(int *)calls; }

static void fail_in_child(pool *memory, void *calls) {
  pool *child = pool_child(memory);
  pool_defer(child, count_call, calls);
  pool_fail(child, RSYM_BAD_INPUT, "letter %d", 7);
}

START_TEST(a_failure_frees_the_children_and_keeps_its_message) {
  int calls = 0;
  rsym_error error;
  ck_assert_int_eq(pool_run(NULL, &error, fail_in_child, &calls), RSYM_BAD_INPUT);
  ck_assert_str_eq(error.message, "letter 7");
  ck_assert_int_eq(calls, 1);
}
END_TEST

static void ask_too_much(pool *memory, void *unused) { pool_alloc(memory, SIZE_MAX / 2, 8); }

POOL_TEST(an_overflowing_size_is_a_lack_of_memory) {
  rsym_error error;
  ck_assert_int_eq(pool_try(&error, memory, ask_too_much, NULL), STATUS_NO_MEMORY);
  ck_assert_int_eq(pool_run(NULL, &error, ask_too_much, NULL), RSYM_LIMIT);
  ck_assert_int_eq(error.status, RSYM_LIMIT);
}

static void meet_limit(pool *memory, void *unused) {
  pool_fail(memory, RSYM_LIMIT, "out of memory");
}

static void meet_bug(pool *memory, void *unused) { pool_bug(memory, "%0600d", 7); }

static void go_on_after_limits(pool *memory, void *task) {
  ck_assert(!pool_within_limits(NULL, memory, *(pool_task **)task, NULL));
}

POOL_TEST(only_a_limit_is_worked_round_whatever_its_words) {
  pool_task *tasks[] = {meet_limit, ask_too_much, meet_bug};
  rsym_error error;
  ck_assert_int_eq(pool_try(&error, memory, go_on_after_limits, tasks), RSYM_OK);
  ck_assert_int_eq(pool_try(&error, memory, go_on_after_limits, tasks + 1), STATUS_NO_MEMORY);
  ck_assert_int_eq(pool_run(NULL, &error, go_on_after_limits, tasks + 2), RSYM_BUG);
  ck_assert_ptr_nonnull(strstr(error.message, "Please report it, with the input and the options."));
}

static void spend(pool *memory, void *work) { budget_spend(memory, *(long long *)work); }

static void widen_and_spend(pool *memory, void *work) {
  budget_widen(memory);
  spend(memory, work);
}

static void nest(pool *memory, void *unused) {
  budget small = {10, BUDGET_UNLIMITED};
  ck_assert(budget_try(memory, small, spend, &(long long){10}));
  ck_assert(!budget_try(memory, small, spend, &(long long){11}));
  ck_assert_int_eq(budget_left(memory), 80);
  ck_assert(budget_try(memory, small, widen_and_spend, &(long long){75}));
  ck_assert(!budget_try(memory, small, spend, &(long long){6}));
}

POOL_TEST(a_budget_lies_within_those_round_it) {
  long long before = budget_spent(memory);
  ck_assert(budget_try(memory, (budget){100, BUDGET_UNLIMITED}, nest, NULL));
  ck_assert_int_eq(budget_spent(memory) - before, 100);
}

static void hold(pool *memory, void *bytes) { pool_alloc(memory, *(size_t *)bytes, 1); }

static void hold_in_turn(pool *memory, void *bytes) {
  for (int i = 0; i < 10; i++) {
    pool *child = pool_child(memory);
    hold(child, bytes);
    pool_free(child);
  }
}

POOL_TEST(memory_counts_while_it_is_held) {
  budget megabyte = {BUDGET_UNLIMITED, 1000000};
  ck_assert(budget_try(memory, megabyte, hold_in_turn, &(size_t){1000000}));
  ck_assert(!budget_try(memory, megabyte, hold, &(size_t){1000001}));
  pool *bounded = pool_bounded(memory, 1000000);
  ck_assert_int_eq(pool_try(NULL, bounded, hold_in_turn, &(size_t){1000000}), RSYM_OK);
  ck_assert_int_eq(pool_try(NULL, bounded, hold, &(size_t){1000001}), RSYM_LIMIT);
  pool_set_bound(bounded, 2000000);
  ck_assert_int_eq(pool_try(NULL, bounded, hold, &(size_t){1000001}), RSYM_OK);
  pool_interrupt(bounded);
  ck_assert_int_eq(pool_try(NULL, bounded, hold, &(size_t){8}), RSYM_LIMIT);
}

POOL_TEST(a_bounded_pool_is_merged_only_if_its_peak_would_have_fitted) {
  pool *parent = pool_bounded(memory, 1000000), *child = pool_bounded(parent, 1000000);
  pool *within = pool_child(child);
  hold(parent, &(size_t){300000});
  hold(within, &(size_t){200000});
  hold_in_turn(child, &(size_t){500001});
  ck_assert(!pool_merge(child, parent));
  ck_assert_int_eq(pool_room(parent), 700000);
  pool_set_bound(parent, 1000001);
  ck_assert(pool_merge(child, parent));
  ck_assert_int_eq(pool_room(within), 500001);
  ck_assert_int_eq(pool_try(NULL, within, hold, &(size_t){500002}), RSYM_LIMIT);
  pool_free(child);
  ck_assert_int_eq(pool_room(parent), 700001);
}

POOL_TEST(text_keeps_its_start_as_it_grows) {
  text out = text_new(memory);
  for (int i = 0; i < 10000; i++) text_format(&out, "%04d", i);
  ck_assert_uint_eq(out.length, 40000);
  ck_assert_mem_eq(out.bytes + 4 * 1234, "12341235", 8);
}

POOL_TEST(huge_texts_grow_side_by_side) {
  text one = text_new(memory), other = text_new(memory);
  for (int i = 0; i < 1000000; i++) text_format(i % 2 ? &other : &one, "%07d", i);
  ck_assert_mem_eq(one.bytes, "00000000000002", 14);
  ck_assert_str_eq(other.bytes + 7 * 499999, "0999999");
}

POOL_TEST(integers_are_written_in_full) {
  const long long values[] = {0, -1, 10, LLONG_MAX, LLONG_MIN};
  text out = text_new(memory);
  for (size_t i = 0; i < sizeof values / sizeof *values; i++) {
    text_add_integer(&out, values[i]);
    text_add(&out, " ");
  }
  ck_assert_str_eq(out.bytes, "0 -1 10 9223372036854775807 -9223372036854775808 ");
}

POOL_TEST(fractions_are_read_in_lowest_terms_or_refused) {
  rational value;
  text out = text_new(memory);
  ck_assert(rational_parse(&value, "-4/24"));
  rational_write(&out, value);
  ck_assert_str_eq(out.bytes, "-1/6");
  ck_assert_int_lt(rational_compare(value, rational_make(-1, 7)), 0);
  const char *bad[] = {"", "1/0", "1/", "/2", "1/2x", "--1", "99999999999999999999999"};
  for (size_t i = 0; i < sizeof bad / sizeof *bad; i++) ck_assert(!rational_parse(&value, bad[i]));
}

SUITE("util", a_failure_frees_the_children_and_keeps_its_message,
      an_overflowing_size_is_a_lack_of_memory, only_a_limit_is_worked_round_whatever_its_words,
      a_budget_lies_within_those_round_it, memory_counts_while_it_is_held,
      a_bounded_pool_is_merged_only_if_its_peak_would_have_fitted, text_keeps_its_start_as_it_grows,
      huge_texts_grow_side_by_side, integers_are_written_in_full,
      fractions_are_read_in_lowest_terms_or_refused)
