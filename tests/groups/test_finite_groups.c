#include "groups/finite_group.h"
#include "support/suite.h"
#include "util/prng.h"

#include <string.h>

static int evaluate(const finite_group *group, word w) {
  int element = 0;
  for (int i = 0; i < w.length; i++)
    element = finite_group_mul(group, element, finite_group_letter(group, w.letters[i]));
  return element;
}

/* Relators in a, b, c, ... with capitals for inverses, each followed by a space or the end. */
static int read_relators(word *out, pool *memory, const char *typed) {
  int count = 0;
  for (; *typed; typed += *typed == ' ', count++) {
    out[count] = (word){POOL_NEW(memory, int, strlen(typed)), 0};
    for (; *typed && *typed != ' '; typed++)
      out[count].letters[out[count].length++] = *typed >= 'a' ? *typed - 'a' + 1 : 'A' - *typed - 1;
  }
  return count;
}

static const finite_group *presented(pool *memory, int rank, const char *typed, int max_cosets) {
  word relators[8];
  int count = read_relators(relators, memory, typed);
  return finite_group_from_presentation(memory, rank, relators, count, max_cosets);
}

static void assert_is_group(pool *memory, const finite_group *group) {
  prng source = {1};
  for (int x = 0; x < group->order; x++) {
    int y = prng_below(&source, group->order), z = prng_below(&source, group->order);
    ck_assert(finite_group_mul(group, finite_group_mul(group, x, y), z) ==
                  finite_group_mul(group, x, finite_group_mul(group, y, z)) &&
              finite_group_mul(group, x, group->inverse[x]) == 0 &&
              finite_group_mul(group, 0, x) == x &&
              evaluate(group, finite_group_word(memory, group, x)) == x);
  }
}

POOL_TEST(presentations_give_their_known_orders) {
  static const struct {
    int rank, order;
    const char *relators, *name;
  } cases[] = {{0, 1, "", "C1"},
               {1, 6, "aaaaaaaaaaaa aaaaaaaaaaaaaaaaaa", "C6"},
               {2, 1, "AbaBB BabAA", "C1"},
               {2, 4, "aa bb abab", "C2xC2"},
               {2, 6, "aa bb ababab", "S3"},
               {2, 8, "abaB babA", "Q8"},
               {2, 8, "aaaa bb abAB", "G8"},
               {2, 10, "aa bb ababababab", "D10"},
               {2, 12, "aa bbb ababab", "A4"},
               {2, 24, "aa bbb abababab", "S4"},
               {2, 24, "aaaBBB aaaBABA", "G24"}, /* the binary tetrahedral group */
               {2, 60, "aa bbb ababababab", "A5"},
               {2, 168, "aa bbb ababababababab abaBabaBabaBabaB", "G168"},
               {3, 120, "aa bb cc ababab acac bcbcbcbcbc", "G120"}, /* C2 x A5 */
               {5, 11, "abC bcD cdE deA eaB", "C11"}};              /* the Fibonacci group */
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    const finite_group *group = presented(memory, cases[i].rank, cases[i].relators, 5000);
    ck_assert_msg(group && group->order == cases[i].order, "%s", cases[i].relators);
    ck_assert_str_eq(group->name, cases[i].name);
    assert_is_group(memory, group);
  }
}

POOL_TEST(enumeration_gives_up_on_infinite_and_large_groups) {
  ck_assert_ptr_null(presented(memory, 1, "", 1000));
  ck_assert_ptr_null(presented(memory, 2, "aa bbb abababababab", 10000));
  ck_assert_ptr_null(presented(memory, 2, "aa bbb ababababab", 59));
  ck_assert_ptr_null(presented(memory, 1000, "", 10));
  word power = {POOL_NEW(memory, int, 100000), 100000};
  for (int i = 0; i < power.length; i++) power.letters[i] = 1;
  word relators[] = {{power.letters, 2}, power};
  ck_assert_ptr_null(finite_group_from_presentation(memory, 1, relators, 2, 10));
  ck_assert_int_eq(finite_group_from_presentation(memory, 1, relators, 2, 100)->order, 2);
  power.length = 4097;
  ck_assert_ptr_null(finite_group_from_presentation(memory, 1, &power, 1, 5000));
}

POOL_TEST(named_groups_have_their_orders_and_are_defined_by_their_relators) {
  static const struct {
    const char *name;
    int order, involutions;
  } cases[] = {{"C1", 1, 0},     {"C2", 2, 1},       {"C15", 15, 0},  {"D4", 4, 3},
               {"D8", 8, 5},     {"D30", 30, 15},    {"Q8", 8, 1},    {"Q12", 12, 1},
               {"S3", 6, 3},     {"S4", 24, 9},      {"S5", 120, 25}, {"S6", 720, 75},
               {"A4", 12, 3},    {"A5", 60, 15},     {"A6", 360, 45}, {"A7", 2520, 105},
               {"C2xS3", 12, 7}, {"C2xC2xC2", 8, 7}, {"Q8xA4", 96, 7}};
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    const finite_group *group = finite_group_named(memory, cases[i].name);
    ck_assert_int_eq(group->order, cases[i].order);
    assert_is_group(memory, group);
    int involutions = 0;
    for (int x = 0; x < group->order; x++) involutions += finite_group_element_order(group, x) == 2;
    ck_assert_int_eq(involutions, cases[i].involutions);
    word *relators;
    int count = finite_group_relators(&relators, memory, group);
    ck_assert_int_le(count, group->order <= 60 ? 6 : 24);
    const finite_group *again =
        finite_group_from_presentation(memory, group->generator_count, relators, count, 100000);
    ck_assert_msg(again && again->order == group->order, "%s", cases[i].name);
    ck_assert(memcmp(again->product, group->product, sizeof(short) * group->order * group->order) ==
              0);
    if (!strchr(cases[i].name, 'x') && !strchr("467", cases[i].name[1]))
      ck_assert_str_eq(again->name, cases[i].name);
  }
}

POOL_TEST(random_permutation_groups_are_defined_by_their_relators) {
  prng source = {5};
  for (int trial = 0; trial < 200; trial++) {
    int count = 2 + trial % 2, degree = 4 + trial / 2 % 3, images[18] = {0};
    for (int i = 0; i < count * degree; i++) {
      int j = i - prng_below(&source, i % degree + 1);
      images[i] = images[j];
      images[j] = i % degree;
    }
    pool *scratch = pool_child(memory);
    const finite_group *group = finite_group_from_permutations(scratch, count, degree, images);
    word *relators;
    int relator_count = finite_group_relators(&relators, scratch, group);
    for (const word *r = relators; r < relators + relator_count; r++)
      ck_assert_msg(evaluate(group, *r) == 0, "trial %d", trial);
    const finite_group *again =
        finite_group_from_presentation(scratch, count, relators, relator_count, 100000);
    ck_assert_msg(again && again->order == group->order, "trial %d", trial);
    pool_free(scratch);
  }
}

static void name_group(pool *memory, void *name) { finite_group_named(memory, name); }

POOL_TEST(bad_names_are_refused) {
  char *bad[] = {"", "C", "C0", "D7", "D2", "Q4", "S2", "A3", "G8", "C2x", "C2*C3", "C1xC2"};
  for (size_t i = 0; i < sizeof bad / sizeof *bad; i++)
    ck_assert_int_eq(pool_try(NULL, memory, name_group, bad[i]), RSYM_BAD_INPUT);
  char *large[] = {"C4097", "C99999999999999", "S7", "A8", "S4000", "A5xA5xC2"};
  for (size_t i = 0; i < sizeof large / sizeof *large; i++)
    ck_assert_int_eq(pool_try(NULL, memory, name_group, large[i]), RSYM_LIMIT);
}

static void permute(pool *memory, void *images) {
  finite_group_from_permutations(memory, 1, 3, images);
}

POOL_TEST(permutations_act_from_left_to_right) {
  /* (1,2)(2,3) = (1,3,2) */
  const finite_group *group =
      finite_group_from_permutations(memory, 3, 3, (int[]){1, 0, 2, 0, 2, 1, 2, 0, 1});
  ck_assert_int_eq(group->order, 6);
  ck_assert_int_eq(finite_group_mul(group, group->generators[0], group->generators[1]),
                   group->generators[2]);
  ck_assert_int_eq(pool_try(NULL, memory, permute, (int[]){0, 0, 1}), RSYM_BAD_INPUT);
  ck_assert_int_eq(pool_try(NULL, memory, permute, (int[]){0, 1, 3}), RSYM_BAD_INPUT);
}

SUITE("finite groups", presentations_give_their_known_orders,
      enumeration_gives_up_on_infinite_and_large_groups,
      named_groups_have_their_orders_and_are_defined_by_their_relators, bad_names_are_refused,
      permutations_act_from_left_to_right, random_permutation_groups_are_defined_by_their_relators)
