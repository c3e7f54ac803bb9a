/* claim_certify on claims that the search did not make, and RSym+. */
#include "curvature/hints/certify.h"
#include "curvature/search.h"
#include "curvature/transfers/linear_program.h"
#include "support/quotient.h"
#include "support/suite.h"
#include "util/text.h"

#include <glpk.h>
#include <limits.h>
#include <string.h>

static presentation commutator_quotient(pool *memory, int m, int n) {
  text typed = text_new(memory);
  text_format(&typed, "base: C2(x) * C3(y); relators: (xy)^%d, (xyxy^-1)^%d", m, n);
  return quotient_read(memory, typed.bytes);
}

/* The piece xyx and its reflection xYx, from both sides. The commutator (xyxY)^n shows them at
   positions 0 and 2, its inverse (yxYx)^n at 3 and 1, and the inverse (Yx)^m at 1. */
static claim xyx_claim(pool *memory, rational amount, rational epsilon) {
  const location power[] = {{0, false, 0, 0}, {0, true, 1, 0}};
  const location commutator[][2] = {{{1, false, 0, 0}, {1, true, 3, 0}},
                                    {{1, false, 2, 0}, {1, true, 1, 0}}};
  rational opposite = {-amount.numerator, amount.denominator};
  transfer *list = POOL_NEW(memory, transfer, 9), *next = list;
  for (int reflected = 0; reflected < 2; reflected++)
    for (int i = 0; i < 2; i++) {
      *next++ = (transfer){power[reflected], commutator[reflected][i], 3, amount};
      *next++ = (transfer){commutator[reflected][i], power[reflected], 3, opposite};
    }
  return (claim){epsilon, 1, SOLVER_NONE, 8, list};
}

static const char *refusal(pool *memory, const presentation *group, claim claimed) {
  ruling answer;
  claim_certify(&answer, memory, group, &claimed);
  ck_assert_int_eq(answer.accepted, answer.reason == NULL);
  return answer.accepted ? "accepted" : answer.reason;
}

#define EXPECT(group, claimed, part)                                                               \
  do {                                                                                             \
    const char *found = refusal(memory, group, claimed);                                           \
    ck_assert_msg(strstr(found, part), "%s", found);                                               \
  } while (0)

POOL_TEST(one_transfer_proves_the_corners_of_theorem_9_7) {
  presentation first = commutator_quotient(memory, 7, 19);
  presentation second = commutator_quotient(memory, 25, 4);
  EXPECT(&first, xyx_claim(memory, (rational){-127, 1120}, (rational){23, 3360}), "accepted");
  EXPECT(&first, xyx_claim(memory, (rational){-127, 1120}, (rational){24, 3360}), "-epsilon");
  EXPECT(&second, xyx_claim(memory, (rational){41, 480}, (rational){1, 120}), "accepted");
  EXPECT(&second, xyx_claim(memory, (rational){41, 480}, (rational){1, 119}), "-epsilon");
}

POOL_TEST(transfers_must_balance) {
  presentation group = commutator_quotient(memory, 7, 19);
  for (int i = 0; i < 8; i++) {
    claim claimed = xyx_claim(memory, (rational){-127, 1120}, (rational){1, 1000});
    ((transfer *)claimed.transfers)[i].amount = (rational){-1, 8};
    EXPECT(&group, claimed, "balance");
  }
  claim losses = xyx_claim(memory, (rational){-1, 2}, (rational){1, 1000});
  for (int i = 0; i < 8; i++) ((transfer *)losses.transfers)[i].amount = (rational){-1, 2};
  EXPECT(&group, losses, "balance");
}

/* The relators share only a, so no face is interior. A boundary face whose one internal edge is a
   gets -1/4 from either end, and so must gain less than 1/2 there. */
POOL_TEST(the_side_condition_is_checked_when_there_are_v_letters) {
  const char *const groups[] = {"base: F3(a,b,c) * C2(t); relators: (ab)^2, (ac)^2",
                                "base: F3(a,b,c); relators: (ab)^2, (ac)^2"};
  for (int i = 0; i < 4; i++) {
    presentation group = quotient_read(memory, groups[i / 2]);
    rational gain = {i % 2 ? 60 : 59, 120}, loss = {-gain.numerator, 120};
    const transfer list[] = {{{0, false, 0, 0}, {1, false, 0, 0}, 1, gain},
                             {{1, false, 0, 0}, {0, false, 0, 0}, 1, loss},
                             {{0, true, 1, 0}, {1, true, 1, 0}, 1, gain},
                             {{1, true, 1, 0}, {0, true, 1, 0}, 1, loss}};
    EXPECT(&group, ((claim){{1, 1}, 1, SOLVER_NONE, 4, list}), i == 1 ? "boundary" : "accepted");
  }
}

static void expect_transfer_refused(pool *memory, transfer added, const char *part) {
  presentation group = commutator_quotient(memory, 7, 19);
  claim claimed = xyx_claim(memory, (rational){-127, 1120}, (rational){1, 1000});
  ((transfer *)claimed.transfers)[claimed.transfer_count++] = added;
  EXPECT(&group, claimed, part);
}

POOL_TEST(a_malformed_transfer_is_refused) {
  const location here = {0, false, 0, 0}, there = {1, false, 0, 0};
  const location nowhere[] = {{-1, false, 0, 0},     {2, false, 0, 0}, {INT_MAX, true, 0, 0},
                              {0, false, -1, 0},     {0, true, 14, 0}, {0, false, 0, 1},
                              {0, false, 0, INT_MIN}};
  for (size_t i = 0; i < sizeof nowhere / sizeof *nowhere; i++) {
    expect_transfer_refused(memory, (transfer){nowhere[i], there, 1, {1, 2}}, "location");
    expect_transfer_refused(memory, (transfer){here, nowhere[i], 1, {1, 2}}, "location");
  }
  const int lengths[] = {INT_MIN, 0, 4, INT_MAX};
  const rational off_grid[] = {{1, 0}, {1, -2}, {1, 17}, {1, LLONG_MIN}};
  for (int i = 0; i < 4; i++) {
    expect_transfer_refused(memory, (transfer){here, there, lengths[i], {1, 2}}, "length");
    expect_transfer_refused(memory, (transfer){here, there, 1, off_grid[i]}, "multiple");
  }
  expect_transfer_refused(memory, (transfer){here, there, 1, {LLONG_MAX, 1}}, "more than");
  expect_transfer_refused(memory, (transfer){here, there, 1, {LLONG_MIN, 1}}, "more than");
  expect_transfer_refused(memory, (transfer){here, there, 3, {1, 2}}, "two transfers");
}

POOL_TEST(a_claim_out_of_range_is_refused) {
  presentation group = commutator_quotient(memory, 13, 7);
  const claim good = {{1, 6}, 1, SOLVER_TRIVINT, 0, NULL};
  EXPECT(&group, good, "accepted");
  const rational epsilons[] = {{0, 1}, {-1, 6}, {1, 0}, {-1, -6}, {101, 1}, {LLONG_MAX, LLONG_MAX}};
  for (size_t i = 0; i < sizeof epsilons / sizeof *epsilons; i++)
    EXPECT(&group, ((claim){epsilons[i], 1, SOLVER_NONE, 0, NULL}), "valid claim");
  const int outside[] = {INT_MIN, -1, 4, INT_MAX};
  for (int i = 0; i < 4; i++) {
    EXPECT(&group, ((claim){{1, 6}, outside[i], SOLVER_NONE, 0, NULL}), "valid claim");
    EXPECT(&group, ((claim){{1, 6}, 1, outside[i], 0, NULL}), "valid claim");
  }
  EXPECT(&group, ((claim){{1, 6}, 2, SOLVER_NONE, 0, NULL}), "valid claim");
  EXPECT(&group, ((claim){{1, 6}, 1, SOLVER_NONE, -1, NULL}), "valid claim");
  EXPECT(&group, ((claim){{1, 6}, 1, SOLVER_PLAIN, 0, NULL}), "boundary");
  EXPECT(&group, ((claim){{100, 1}, 1, SOLVER_NONE, 0, NULL}), "-epsilon");
}

POOL_TEST(a_malformed_presentation_is_refused) {
  const claim claimed = {{1, 100}, 1, SOLVER_NONE, 0, NULL};
  presentation group = commutator_quotient(memory, 13, 7);
  word *relator = group.relators;
  const int letters[] = {INT_MIN, -1, 0, 4, INT_MAX, relator->letters[1]};
  int first = relator->letters[0];
  for (size_t i = 0; i < sizeof letters / sizeof *letters; i++) {
    relator->letters[0] = letters[i];
    EXPECT(&group, claimed, "P-reduced");
  }
  relator->letters[0] = first;
  const char *const by_length[] = {"P-reduced", "hypothesis", "hypothesis", "P-reduced",
                                   "hypothesis"};
  for (relator->length = 0; relator->length < 5; relator->length++)
    EXPECT(&group, claimed, by_length[relator->length]);
  group.relator_count = -1;
  EXPECT(&group, claimed, "P-reduced");
  ((short *)group.pregroup.product)[1] = 2;
  EXPECT(&group, claimed, "not a pregroup");
}

static void count_message(void *listener, const char *message) {
  *(int *)listener += strstr(message, "RSym+") != NULL;
}

POOL_TEST(the_search_does_as_well_as_one_transfer) {
  presentation group = commutator_quotient(memory, 7, 19);
  int messages = 0;
  search_options options = {.beyond_rsym = true, .progress = count_message, .listener = &messages};
  search_result result;
  search_prove(&result, memory, &group, &options);
  ck_assert_str_eq(claim_scheme(&result.claim), "rsym+");
  ck_assert_int_ge(rational_compare(result.claim.epsilon, (rational){23, 3360}), 0);
  ck_assert_int_gt(messages, 0);
  options.epsilon = (rational){23, 3360};
  search_prove(&result, memory, &group, &options);
  ck_assert_int_eq(result.status, SEARCH_PROVED);
  ck_assert_int_eq(rational_compare(result.claim.epsilon, options.epsilon), 0);
}

/* The groups of the second list contain Z^2. */
POOL_TEST(transfers_reach_beyond_theorem_9_7_but_not_too_far) {
  const int pairs[][2] = {{8, 13}, {9, 9}, {10, 8}, {11, 7}, {13, 6}, {15, 5},
                          {7, 12}, {8, 7}, {9, 6},  {10, 5}, {14, 4}};
  for (int i = 0; i < 11; i++) {
    presentation group = commutator_quotient(memory, pairs[i][0], pairs[i][1]);
    search_result result;
    search_prove(&result, memory, &group,
                 &(search_options){.beyond_rsym = true, .only_beyond = true});
    ck_assert_msg(result.status == (i < 6 ? SEARCH_PROVED : SEARCH_FACE_FAILS), "pair %d", i);
    if (i >= 6) ck_assert_ptr_nonnull(strstr(result.reason, "no solution"));
  }
}

/* The square can have two edges, with vertices of -1/3. Its neighbours are never interior and could
   take any amount, but on the boundary they must gain less than 1/2. So epsilon is below 2/3. */
POOL_TEST(the_search_keeps_to_the_side_condition) {
  presentation group =
      quotient_read(memory, "base: F6(a,b,c,d,e,f) * C2(t); relators: abcd, (abe)^3, (cdf)^3");
  search_result result;
  search_prove(&result, memory, &group, &(search_options){.beyond_rsym = true});
  ck_assert_int_eq(result.status, SEARCH_PROVED);
  ck_assert_int_lt(rational_compare(result.claim.epsilon, (rational){2, 3}), 0);
  ck_assert_int_gt(rational_compare(result.claim.epsilon, (rational){3, 5}), 0);
}

POOL_TEST(a_search_that_would_be_too_long_says_so) {
  presentation group = quotient_read(
      memory,
      "base: F4(a,b,c,d); relators: [a,b], (a c d c^2 d^2 c^-1 d c d^-1 c^3 d^3 a^-1 d)^500000");
  search_result result;
  search_prove(&result, memory, &group, &(search_options){.beyond_rsym = true});
  ck_assert_int_eq(result.status, SEARCH_FACE_FAILS);
  ck_assert_ptr_nonnull(strstr(result.reason, "effort"));
}

static void exhaust_memory(linear_program *lp, void *unused) {
  (void)unused;
  glp_mem_limit(1);
  for (int i = 0; i < 1000000; i++) lp_add_variable(lp, 0, 1, 1);
}

static void misuse(linear_program *lp, void *unused) {
  (void)unused;
  lp_bound(lp, 1, 0, 1);
}

/* x + y is greatest at (1, 1/2), when x + y + y <= 2. */
static void solve_small(linear_program *lp, void *unused) {
  (void)unused;
  int x = lp_add_variable(lp, 0, 1, 1), y = lp_add_variable(lp, 0, 1, 1);
  lp_add_term(lp, x, 1);
  lp_add_term(lp, y, 1);
  lp_add_term(lp, y, 1);
  lp_at_most(lp, 2);
  long long work = 0;
  ck_assert(!lp_solve(lp, &work, -1000));
  ck_assert(lp_solve(lp, &work, 1000000));
  ck_assert_double_eq_tol(lp_value(lp, y), 0.5, 1e-9);
}

static void run_program(pool *memory, void *task) { lp_run(memory, *(lp_task **)task, NULL); }

START_TEST(glpk_fails_cleanly_and_leaves_the_callers_state) {
  lp_task *tasks[] = {exhaust_memory, misuse, solve_small};
  rsym_error error;
  ck_assert_int_eq(pool_run(NULL, &error, run_program, tasks), RSYM_LIMIT);
  if (suite_memory_is_capped())
    ck_assert_ptr_eq(strstr(error.message, "out of memory, under the limit"), error.message);
  else
    ck_assert_str_eq(error.message, "out of memory");
  ck_assert_int_eq(pool_run(NULL, &error, run_program, tasks + 1), RSYM_LIMIT);
  ck_assert_ptr_nonnull(strstr(error.message, "GLPK"));
  glp_prob *own = glp_create_prob();
  glp_add_rows(own, 3);
  ck_assert_int_eq(pool_run(NULL, &error, run_program, tasks + 2), RSYM_OK);
  ck_assert_int_eq(glp_get_num_rows(own), 3);
  ck_assert_int_eq(glp_free_env(), 0);
}
END_TEST

SUITE("claims", one_transfer_proves_the_corners_of_theorem_9_7, transfers_must_balance,
      the_side_condition_is_checked_when_there_are_v_letters, a_malformed_transfer_is_refused,
      a_claim_out_of_range_is_refused, a_malformed_presentation_is_refused,
      the_search_does_as_well_as_one_transfer, transfers_reach_beyond_theorem_9_7_but_not_too_far,
      the_search_keeps_to_the_side_condition, a_search_that_would_be_too_long_says_so,
      glpk_fails_cleanly_and_leaves_the_callers_state)
