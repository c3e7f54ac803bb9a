#include "solver/system.h"

#include "solver/automaton.h"
#include "solver/sampling.h"

void system_build(rewrite_system *out, pool *memory, const presentation *group, int kind) {
  pool *scratch = pool_child(memory);
  relator_text text;
  states_write_text(&text, memory, scratch, group, kind);
  *out = (rewrite_system){.pregroup = &group->pregroup,
                          .elements = (unsigned)group->pregroup.size,
                          .letter_count = (unsigned)text.letter_count,
                          .letters = text.letters,
                          .letter_classes = text.two_sided_class};

  bool *suits = POOL_NEW(scratch, bool, group->relator_count);
  bool *left = POOL_NEW(scratch, bool, group->relator_count);
  for (int r = 0; r < group->relator_count; r++) {
    suits[r] = sampling_suits(states_core_length(&text, r));
    left[r] = !suits[r];
  }
  relator_states sampled, rest;
  states_list(&sampled, scratch, &text, suits);
  sampling_build(out, left, memory, &sampled);
  states_list(&rest, scratch, &text, left);
  states_connect(&rest, scratch, &text, left);

  rewrite_rule *rules = POOL_NEW(memory, rewrite_rule, 1LL + sampled.count + rest.count);
  for (int i = 0; i < sampled.count; i++) rules[i + 1] = sampled.rules[i];
  out->rules = rules;
  out->rule_count = 1 + (unsigned)sampled.count;
  automaton_build(out, rules, memory, &rest);
  pool_free(scratch);
  if (!rewrite_check(out))
    pool_fail(memory, RSYM_LIMIT, "the kernel refused the tables of the solver; this is a bug");
}
