#include "kernel/rewrite.h"

#include "kernel/samples.h"

bool rewrite_check(const rewrite_system *s) {
  long long size = s->elements;
  /*@ loop invariant range: 0 <= v <= s->node_count;
      loop invariant nodes: \forall integer u; 0 <= u < v ==> NodeInRange(s, u);
      loop assigns v;
      loop variant s->node_count - v; */
  for (unsigned v = 0; v < s->node_count; v++) {
    const rewrite_node *node = s->nodes + v;
    if (node->base + size > s->edge_count || (v > 0 && node->link >= v) ||
        node->rule >= s->rule_count) {
      //@ assert bad_node: !NodeInRange(s, v);
      return false;
    }
  }
  /*@ loop invariant range: 0 <= e <= s->edge_count;
      loop invariant edges: \forall integer f; 0 <= f < e ==> s->edges[f].target < s->node_count;
      loop assigns e;
      loop variant s->edge_count - e; */
  for (unsigned e = 0; e < s->edge_count; e++)
    if (s->edges[e].target >= s->node_count) return false;
  /*@ loop invariant range: 0 < r <= s->rule_count;
      loop invariant rules: \forall integer q; 0 < q < r ==> RuleInRange(s, q);
      loop assigns r;
      loop variant s->rule_count - r; */
  for (unsigned r = 1; r < s->rule_count; r++) {
    const rewrite_rule *rule = s->rules + r;
    if (rule->next >= r || rule->decoration >= size || rule->core > rule->length ||
        rule->length > REWRITE_MAX || (long long)rule->start + rule->length > s->letter_count) {
      //@ assert bad_rule: !RuleInRange(s, r);
      return false;
    }
  }
  /*@ loop invariant range: 0 <= i <= s->letter_count;
      loop invariant letters: \forall integer j; 0 <= j < i ==> 0 <= s->letters[j] < size;
      loop assigns i;
      loop variant s->letter_count - i; */
  for (unsigned i = 0; i < s->letter_count; i++)
    if (s->letters[i] < 0 || s->letters[i] >= size) return false;
  return samples_check(s);
}

/* Where the edge with this source and label is, if there is one. */
/*@ requires system: IsSystem(s) && node < s->node_count && 0 <= x < s->elements;
    assigns \nothing;
    ensures edge: \valid_read(\result) && \result->target < s->node_count; */
static const rewrite_edge *edge_slot(const rewrite_system *s, rewrite_cursor node, int x) {
  //@ assert node: NodeInRange(s, node);
  return &s->edges[s->nodes[node].base + (unsigned)x];
}

inline rewrite_cursor rewrite_step(const rewrite_system *s, rewrite_cursor cursor, int x) {
  rewrite_cursor node = cursor / REWRITE_NODE, matched = cursor % REWRITE_NODE;
  /*@ loop invariant range: node < s->node_count && matched < REWRITE_NODE;
      loop assigns node, matched;
      loop variant node; */
  for (;;) {
    //@ assert node: NodeInRange(s, node);
    const rewrite_edge *edge = edge_slot(s, node, x);
    if (edge->source == node)
      return edge->target * REWRITE_NODE + (matched < REWRITE_MAX ? matched + 1 : matched);
    if (node == 0) return 0;
    node = s->nodes[node].link;
    matched = s->nodes[node].depth;
  }
}

inline unsigned rewrite_next_rule(const rewrite_system *s, rewrite_cursor cursor,
                                  unsigned previous) {
  rewrite_cursor node = cursor / REWRITE_NODE, matched = cursor % REWRITE_NODE;
  //@ assert node: NodeInRange(s, node);
  if (matched < s->nodes[node].shortest) return 0;
  //@ assert previous: previous > 0 ==> RuleInRange(s, previous);
  unsigned rule = previous == 0 ? s->nodes[node].rule : s->rules[previous].next;
  /*@ loop invariant range: rule < s->rule_count && (previous > 0 ==> rule < previous);
      loop assigns rule;
      loop variant rule; */
  while (rule != 0 && s->rules[rule].core > matched) {
    //@ assert rule: RuleInRange(s, rule);
    rule = s->rules[rule].next;
  }
  return rule;
}

/* The next two append to out[0 .. at - 1]. */
/*@ requires range: 0 <= at <= 3 * REWRITE_MAX && 0 <= from <= to <= REWRITE_MAX;
    requires buffers: \valid(out + (0 .. at + to - from - 1)) && \valid_read(in + (0 .. to - 1)) &&
      \separated(out + (0 .. at + to - from - 1), in + (0 .. to - 1));
    requires elements: AllBelow(out, at, s->elements) && AllBelow(in, to, s->elements);
    assigns out[at .. at + to - from - 1];
    ensures elements: AllBelow(out, at + to - from, s->elements); */
static void copy_letters(int *out, int at, const int *in, int from, int to)
/*@ ghost (const rewrite_system *s) */
{
  /*@ loop invariant range: from <= i <= to;
      loop invariant elements: AllBelow(out, at + i - from, s->elements);
      loop assigns i, out[at .. at + to - from - 1];
      loop variant to - i; */
  for (int i = from; i < to; i++) {
    //@ assert unchanged: \let j = i; in[j] == \at(in[j], Pre);
    out[at + (i - from)] = in[i];
  }
}

/*@ requires system: IsSystem(s) && 0 < rule < s->rule_count;
    requires range: 0 <= at <= REWRITE_MAX && 0 <= inverse < s->elements <= PREGROUP_MAX;
    requires buffer: \valid(out + (0 .. at + s->rules[rule].length + 1));
    requires elements: AllBelow(out, at, s->elements);
    assigns out[at .. at + s->rules[rule].length + 1];
    ensures end: \result == at + s->rules[rule].length + 2;
    ensures elements: AllBelow(out, \result, s->elements); */
static int copy_rule(int *out, int at, const rewrite_system *s, unsigned rule, int inverse) {
  rewrite_rule chosen = s->rules[rule];
  //@ assert rule: RuleInRange(s, rule);
  const short *letters = s->letters + chosen.start;
  int length = (int)chosen.length;
  out[at] = inverse;
  /*@ loop invariant range: 0 <= i <= length;
      loop invariant elements: AllBelow(out, at + 1 + i, s->elements);
      loop assigns i, out[at + 1 .. at + length];
      loop variant length - i; */
  for (int i = 0; i < length; i++) {
    //@ assert letter: letters[i] == s->letters[chosen.start + i];
    out[at + 1 + i] = letters[i];
  }
  out[at + 1 + length] = (int)chosen.decoration;
  return at + length + 2;
}

/*@ predicate InputKept{A, B}(pregroup *p, int *letters, integer n) =
      \at(p->size, A) == \at(p->size, B) &&
      \forall integer i; 0 <= i < n ==> \at(letters[i], A) == \at(letters[i], B); */

int rewrite_insert(int *out, const rewrite_system *s, unsigned rule, const int *letters, int top,
                   int left, int next, int right) {
  const pregroup *p = s->pregroup;
  //@ assert rule: RuleInRange(s, rule);
  int inverse = pregroup_inv(p, (int)s->rules[rule].decoration);
  copy_letters(out, 0, letters, top - left, top) /*@ ghost (s) */;
  //@ assert left: InputKept{Pre, Here}(p, letters, next + right);
  int at = copy_rule(out, left, s, rule, inverse);
  //@ assert size: p->size == \at(s->pregroup->size, Pre);
  //@ assert input: \forall integer i; 0 <= i < next + right ==> letters[i] == \at(letters[i], Pre);
  //@ assert middle: InputKept{Pre, Here}(p, letters, next + right);
  copy_letters(out, at, letters, next, next + right) /*@ ghost (s) */;
  //@ assert right: p->size == \at(s->pregroup->size, Pre);
  //@ assert same: SameTable{Pre, Here}(p);
  //@ assert readable: TableReadable(p);
  //@ assert rows: \forall integer x; RowInRange{Pre}(p, x) ==> RowInRange(p, x);
  //@ assert table: Table(p);
  return words_reduce(out, at + right, p);
}

/* How many letters to take on one side of the gap, which has `there` and `agreed` of a core. */
/*@ requires range: 0 <= there <= REWRITE_MAX && 0 <= agreed <= REWRITE_MAX;
    assigns \nothing;
    ensures range: 0 <= \result <= there && \result <= core + REWRITE_MARGIN; */
static int with_margin(long long there, long long agreed, unsigned core) {
  long long wanted = (agreed < core ? agreed : core) + REWRITE_MARGIN;
  return (int)(there < wanted ? there : wanted);
}

/* Inserts the word of a rule at the gap, where so many letters on each side may belong to a core.
   The match has rule 0 unless the word gets shorter. */
/*@ requires buffers: IsSystem(s) && TapeBuffers(t, s);
    requires tape: TapeLetters(t, s) && 0 <= t->top <= t->next <= t->end;
    requires rule: 0 < rule < s->rule_count;
    requires range: 0 <= before <= REWRITE_MAX && 0 <= after <= REWRITE_MAX;
    assigns t->scratch[0 .. t->room - 1];
    ensures tape: TapeLetters(t, s);
    ensures outcome: \result.rule != 0 ==> Shortens(t, s, \result); */
static rewrite_match try_rule(const rewrite_tape *t, const rewrite_system *s, unsigned rule,
                              long long before, long long after) {
  unsigned core = s->rules[rule].core;
  if (core > t->end) return (rewrite_match){0, 0, 0, 0};
  int left = with_margin(t->top, before, core), right = with_margin(t->end - t->next, after, core);
  //@ assert room: left + s->rules[rule].length + 2 + right <= t->room;
  int length =
      rewrite_insert(t->scratch, s, rule, t->letters, (int)t->top, left, (int)t->next, right);
  //@ assert kept: \forall integer i; 0 <= i < t->end ==> t->letters[i] == \at(t->letters[i], Pre);
  return (rewrite_match){length < left + right ? rule : 0, left, right, length};
}

/* The rules whose cores end at the gap. */
/*@ requires buffers: IsSystem(s) && TapeBuffers(t, s);
    requires tape: TapeLetters(t, s) && 0 <= t->top <= t->next <= t->end && IsCursor(s, cursor);
    assigns t->scratch[0 .. t->room - 1];
    ensures tape: TapeLetters(t, s);
    ensures outcome: \result.rule != 0 ==> Shortens(t, s, \result); */
static rewrite_match try_rules(const rewrite_tape *t, const rewrite_system *s,
                               rewrite_cursor cursor) {
  unsigned rule = rewrite_next_rule(s, cursor, 0);
  /*@ loop invariant range: rule < s->rule_count;
      loop invariant tape: TapeLetters(t, s);
      loop assigns rule, t->scratch[0 .. t->room - 1];
      loop variant rule; */
  for (; rule != 0; rule = rewrite_next_rule(s, cursor, rule)) {
    rewrite_match match = try_rule(t, s, rule, t->top, 0);
    if (match.rule != 0) return match;
  }
  return (rewrite_match){0, 0, 0, 0};
}

/* Lays the place of a slot on the gap, and tries its rules if a core may lie across. */
/*@ requires buffers: IsSystem(s) && TapeBuffers(t, s) && 0 <= slot < s->slot_count;
    requires tape: TapeLetters(t, s) && 0 <= t->top <= t->next <= t->end;
    assigns t->scratch[0 .. t->room - 1];
    ensures tape: TapeLetters(t, s);
    ensures outcome: \result.rule != 0 ==> Shortens(t, s, \result); */
static rewrite_match try_place(const rewrite_tape *t, const rewrite_system *s, long long slot) {
  long long before =
      samples_agreement(s, slot, t->letters, t->top, -1, t->top) /*@ ghost (t->end) */;
  long long after =
      samples_agreement(s, slot, t->letters, t->next, 1, t->end - t->next) /*@ ghost (t->end) */;
  //@ assert slot: SlotInRange(s, slot);
  unsigned rule = before + after < s->slots[slot].core ? 0 : s->slots[slot].rule;
  /*@ loop invariant range: rule < s->rule_count;
      loop invariant tape: TapeLetters(t, s);
      loop assigns rule, t->scratch[0 .. t->room - 1];
      loop variant rule; */
  for (; rule != 0; rule = s->rules[rule].next) {
    //@ assert rule: RuleInRange(s, rule);
    rewrite_match match = try_rule(t, s, rule, before, after);
    if (match.rule != 0) return match;
  }
  return (rewrite_match){0, 0, 0, 0};
}

/* The cores that contain the last `length` letters before the gap. */
/*@ requires buffers: IsSystem(s) && TapeBuffers(t, s);
    requires tape: TapeLetters(t, s) && length <= t->top <= t->next <= t->end;
    assigns t->scratch[0 .. t->room - 1];
    ensures tape: TapeLetters(t, s);
    ensures outcome: \result.rule != 0 ==> Shortens(t, s, \result); */
static rewrite_match try_sample(const rewrite_tape *t, const rewrite_system *s, unsigned length) {
  unsigned hash = samples_hash(s, t->letters, t->top - length, t->top);
  /*@ loop invariant range: slot < s->slot_count;
      loop invariant tape: TapeLetters(t, s);
      loop assigns slot, t->scratch[0 .. t->room - 1];
      loop variant slot < 0 ? 0 : s->slot_count - slot; */
  for (long long slot = samples_next(s, hash, -1); slot >= 0; slot = samples_next(s, hash, slot)) {
    rewrite_match match = try_place(t, s, slot);
    if (match.rule != 0) return match;
  }
  return (rewrite_match){0, 0, 0, 0};
}

/* At every scale whose spacing divides `phase`. */
/*@ requires buffers: IsSystem(s) && TapeBuffers(t, s);
    requires tape: TapeLetters(t, s) && 0 <= t->top <= t->next <= t->end;
    assigns t->scratch[0 .. t->room - 1];
    ensures tape: TapeLetters(t, s);
    ensures outcome: \result.rule != 0 ==> Shortens(t, s, \result); */
static rewrite_match try_samples(const rewrite_tape *t, const rewrite_system *s, unsigned phase) {
  /*@ loop invariant range: 0 <= k <= s->scale_count;
      loop invariant tape: TapeLetters(t, s);
      loop assigns k, t->scratch[0 .. t->room - 1];
      loop variant s->scale_count - k; */
  for (unsigned k = 0; k < s->scale_count && phase % s->scales[k].spacing == 0; k++) {
    if (s->scales[k].length > t->top) continue;
    rewrite_match match = try_sample(t, s, s->scales[k].length);
    if (match.rule != 0) return match;
  }
  return (rewrite_match){0, 0, 0, 0};
}

/* The one place that writes to the word. */
/*@ requires tape: TapeBuffers(t, s) && TapeLetters(t, s);
    requires range: 0 <= at < t->end && 0 <= x < s->elements;
    assigns t->letters[at];
    ensures tape: TapeLetters(t, s); */
static void store(const rewrite_tape *t, long long at, int x) /*@ ghost (const rewrite_system *s) */
{
  t->letters[at] = x;
  //@ assert same: SameTable{Pre, Here}(s->pregroup);
  //@ assert readable: TableReadable(s->pregroup);
  //@ assert rows: \forall integer y; RowInRange{Pre}(s->pregroup, y) ==> RowInRange(s->pregroup, y);
  //@ assert table: Table(s->pregroup);
}

/* Moves the gap past one letter, after which the scan stands at `cursor`. */
/*@ requires buffers: TapeBuffers(t, s);
    requires tape: TapeLetters(t, s) && TapeGap(t, s) && IsCursor(s, cursor) && t->next < t->end;
    assigns t->top, t->next, t->letters[0 .. t->end - 1], t->cursors[0 .. t->end / REWRITE_STRIDE];
    ensures tape: TapeLetters(t, s) && TapeGap(t, s);
    ensures moved: t->top == \old(t->top) + 1 && t->next == \old(t->next) + 1; */
static void advance(rewrite_tape *t, rewrite_cursor cursor) /*@ ghost (const rewrite_system *s) */ {
  long long top = t->top + 1, next = t->next + 1;
  store(t, top - 1, t->letters[next - 1]) /*@ ghost (s) */;
  if (top % REWRITE_STRIDE == 0) t->cursors[top / REWRITE_STRIDE] = cursor;
  //@ assert saved: CursorsSaved(s, t->cursors, top);
  t->top = top;
  t->next = next;
}

/* Where the next sample is due. */
/*@ requires system: IsSystem(s) && 0 <= top <= REWRITE_MAX;
    assigns \nothing; */
static long long next_sample(const rewrite_system *s, long long top) {
  if (s->scale_count == 0) return -1;
  long long spacing = s->scales[0].spacing;
  return top - top % spacing + spacing;
}

/* A core that is still to be found ends after the gap. If it starts a sample or more before the gap
   it contains the first sample, and otherwise it contains one that falls due later. */
rewrite_match rewrite_find(rewrite_tape *t, const rewrite_system *s) {
  rewrite_cursor cursor = t->cursors[t->top / REWRITE_STRIDE];
  long long due = next_sample(s, t->top);
  rewrite_match match = try_samples(t, s, 0);
  if (match.rule != 0) return match;
  /*@ loop invariant tape: TapeLetters(t, s) && TapeGap(t, s) && IsCursor(s, cursor);
      loop invariant same_length: t->next - t->top == \at(t->next - t->top, Pre);
      loop assigns cursor, due, match, t->top, t->next, t->letters[0 .. t->end - 1],
        t->scratch[0 .. t->room - 1], t->cursors[0 .. t->end / REWRITE_STRIDE];
      loop variant t->end - t->next; */
  while (t->next < t->end) {
    cursor = rewrite_step(s, cursor, t->letters[t->next]);
    advance(t, cursor) /*@ ghost (s) */;
    match = try_rules(t, s, cursor);
    if (match.rule != 0) return match;
    if (t->top != due) continue;
    due = next_sample(s, t->top);
    match = try_samples(t, s, (unsigned)t->top);
    if (match.rule != 0) return match;
  }
  return (rewrite_match){0, 0, 0, 0};
}

/* Multiplies letters[next .. end - 1] by x on the left, and returns where the product starts. */
/*@ requires tape: TapeBuffers(t, s) && TapeLetters(t, s);
    requires range: 0 < next <= t->end && 0 <= x < s->elements;
    assigns t->letters[0 .. t->end - 1];
    ensures tape: TapeLetters(t, s);
    ensures range: next - 1 <= \result <= t->end; */
static long long push_front(const rewrite_tape *t, const rewrite_system *s, long long next, int x) {
  /*@ loop invariant range: \at(next, Pre) <= next <= t->end && 0 <= x < s->elements;
      loop assigns next, x;
      loop variant t->end - next; */
  for (; x != 0 && next < t->end; next++) {
    int product = pregroup_mul(s->pregroup, x, t->letters[next]);
    if (product < 0) break;
    x = product;
  }
  if (x != 0) store(t, --next, x) /*@ ghost (s) */;
  return next;
}

/* Opens the gap at `top` and `next`, and moves it back until both sides make one P-reduced word, no
   core that ends before the gap has a changed letter in its margin, and there is a saved cursor. */
/*@ requires tape: TapeBuffers(t, s) && TapeLetters(t, s) && 0 <= top <= next <= t->end;
    assigns t->top, t->next, t->letters[0 .. t->end - 1];
    ensures tape: TapeLetters(t, s) && 0 <= t->top <= top && t->next <= t->end;
    ensures no_longer: t->next - t->top >= next - top; */
static void retreat(rewrite_tape *t, const rewrite_system *s, long long top, long long next) {
  int owed = REWRITE_MARGIN;
  /*@ loop invariant tape: TapeLetters(t, s);
      loop invariant range: 0 <= top <= \at(top, Pre) && next <= t->end &&
        0 <= owed <= REWRITE_MARGIN;
      loop invariant no_longer: next - top >= \at(next - top, Pre);
      loop assigns owed, top, next, t->letters[0 .. t->end - 1];
      loop variant top; */
  for (; top > 0 && (owed > 0 || top % REWRITE_STRIDE != 0); top--) {
    long long start = push_front(t, s, next, t->letters[top - 1]);
    if (start >= next)
      owed = REWRITE_MARGIN;
    else if (owed > 0)
      owed--;
    next = start;
  }
  t->top = top;
  t->next = next;
}

void rewrite_apply(rewrite_tape *t, const rewrite_system *s, rewrite_match match) {
  long long top = t->top - match.left, next = t->next + match.right;
  /*@ loop invariant tape: TapeLetters(t, s);
      loop invariant range: 0 <= i <= match.length && next <= t->end;
      loop invariant scratch: \forall integer j; 0 <= j < match.length ==>
        t->scratch[j] == \at(t->scratch[j], Pre);
      loop invariant shorter: next - top - i > t->next - t->top;
      loop assigns i, next, t->letters[0 .. t->end - 1];
      loop variant i; */
  for (int i = match.length; i > 0; i--) next = push_front(t, s, next, t->scratch[i - 1]);
  retreat(t, s, top, next);
}

void rewrite_all(rewrite_tape *t, const rewrite_system *s) {
  /*@ loop invariant tape: TapeLetters(t, s) && TapeGap(t, s);
      loop assigns t->top, t->next, t->letters[0 .. t->end - 1], t->scratch[0 .. t->room - 1],
        t->cursors[0 .. t->end / REWRITE_STRIDE];
      loop variant t->end - (t->next - t->top); */
  for (;;) {
    rewrite_match match = rewrite_find(t, s);
    if (match.rule == 0) return;
    rewrite_apply(t, s, match);
  }
}
