/* The rewriting core of Algorithm 8.8. A rewrite inserts a conjugate of a relator into the word and
   P-reduces, and is made only if the word gets shorter. An automaton and samples say where to
   try. The contracts give safety and termination, not that every rewrite is found. */
#ifndef RSYM_KERNEL_REWRITE_H
#define RSYM_KERNEL_REWRITE_H

#include "kernel/words.h"
#include "spec/rewrite.h"

/* The letters on each side of a core that a rewrite may need: one more letter of the relator, and
   the neighbour that absorbs an interleaving element. */
#define REWRITE_MARGIN 2

/* A cursor is saved after every so many letters, for the scan to resume from. */
#define REWRITE_STRIDE 4

/* A node of the automaton times REWRITE_NODE, plus the length matched. It starts at 0. */
typedef unsigned long long rewrite_cursor;
#define REWRITE_NODE 4294967296ULL

/* The word is letters[0 .. top - 1], which has been scanned, then letters[next .. end - 1]. To
   start, give a P-reduced word, with top, next and cursors[0] zero. */
typedef struct {
  int *letters;
  rewrite_cursor *cursors; /* end / REWRITE_STRIDE + 1 entries */
  int *scratch;            /* `room` entries */
  unsigned end, room;
  long long top, next;
} rewrite_tape;

/* The last `left` letters before the gap and the first `right` after it are equal in the group to
   the first `length` of the scratch. Rule 0 means that there is no match. */
typedef struct {
  unsigned rule;
  int left, right, length;
} rewrite_match;

/*@
  predicate IsCursor(rewrite_system *s, integer cursor) = cursor < s->node_count * REWRITE_NODE;

  predicate RoomFor(rewrite_system *s, integer end, integer room) =
    \forall integer r; 0 < r < s->rule_count && s->rules[r].core <= end ==>
      2 * s->rules[r].core + s->rules[r].length + 2 * REWRITE_MARGIN + 2 <= room;

  // What no function here changes.
  predicate TapeBuffers(rewrite_tape *t, rewrite_system *s) =
    \valid_read(s) && \valid(t) && t->end <= REWRITE_MAX && RoomFor(s, t->end, t->room) &&
    \valid(t->letters + (0 .. t->end - 1)) && \valid(t->scratch + (0 .. t->room - 1)) &&
    \valid(t->cursors + (0 .. t->end / REWRITE_STRIDE)) &&
    \separated(&s->pregroup->size, t->letters + (0 .. t->end - 1), t->scratch + (0 .. t->room - 1));

  predicate TapeLetters(rewrite_tape *t, rewrite_system *s) =
    HasTable(s) && AllBelow(t->letters, t->end, s->elements);

  predicate CursorsSaved(rewrite_system *s, rewrite_cursor *cursors, integer top) =
    \forall integer i; 0 <= i && i * REWRITE_STRIDE <= top ==> IsCursor(s, cursors[i]);

  predicate TapeGap(rewrite_tape *t, rewrite_system *s) =
    0 <= t->top <= t->next <= t->end && CursorsSaved(s, t->cursors, t->top);

  predicate Shortens(rewrite_tape *t, rewrite_system *s, rewrite_match m) =
    0 <= m.left <= t->top && 0 <= m.right <= t->end - t->next &&
    0 <= m.length < m.left + m.right && m.length <= t->room &&
    AllBelow(t->scratch, m.length, s->elements);
*/

/*@ requires buffers: SystemReadable(s);
    assigns \nothing;
    ensures exact: \result <==> IsSystem(s); */
bool rewrite_check(const rewrite_system *s);

/* Reads one letter. */
/*@ requires system: IsSystem(s) && IsCursor(s, cursor) && 0 <= x < s->elements;
    assigns \nothing;
    ensures cursor: IsCursor(s, \result); */
rewrite_cursor rewrite_step(const rewrite_system *s, rewrite_cursor cursor, int x);

/* The rule after `previous`, or the first if that is 0, whose core has just been read; or 0. */
/*@ requires system: IsSystem(s) && IsCursor(s, cursor) && previous < s->rule_count;
    assigns \nothing;
    ensures range: \result < s->rule_count;
    ensures descends: previous > 0 ==> \result < previous; */
unsigned rewrite_next_rule(const rewrite_system *s, rewrite_cursor cursor, unsigned previous);

/* Writes the P-reduction of the `left` letters before `top`, the word of the rule, and the `right`
   letters from `next` on. Returns its length. */
/*@ requires system: IsSystem(s) && HasTable(s) && 0 < rule < s->rule_count;
    requires range: 0 <= left <= top <= next && 0 <= right && next + right <= REWRITE_MAX;
    requires letters: \valid_read(letters + (0 .. next + right - 1)) &&
      AllBelow(letters, next + right, s->elements);
    requires buffer: \let n = left + s->rules[rule].length + 2 + right;
      WordBuffer(s->pregroup, out, n) &&
      \separated(out + (0 .. n - 1), letters + (0 .. next + right - 1));
    assigns out[0 .. left + s->rules[rule].length + 1 + right];
    ensures table: HasTable(s);
    ensures range: 0 <= \result <= left + s->rules[rule].length + 2 + right;
    ensures elements: AllBelow(out, \result, s->elements); */
int rewrite_insert(int *out, const rewrite_system *s, unsigned rule, const int *letters, int top,
                   int left, int next, int right);

/* Scans on to a match, or to the end of the word. */
/*@ requires buffers: IsSystem(s) && TapeBuffers(t, s);
    requires tape: TapeLetters(t, s) && TapeGap(t, s);
    assigns t->top, t->next, t->letters[0 .. t->end - 1], t->scratch[0 .. t->room - 1],
      t->cursors[0 .. t->end / REWRITE_STRIDE];
    ensures tape: TapeLetters(t, s) && TapeGap(t, s);
    ensures same_length: t->next - t->top == \old(t->next - t->top);
    ensures outcome: \result.rule == 0 ? t->next == t->end : Shortens(t, s, \result); */
rewrite_match rewrite_find(rewrite_tape *t, const rewrite_system *s);

/* Makes the replacement, P-reduces on both sides, and steps back behind every letter it changed. */
/*@ requires buffers: TapeBuffers(t, s);
    requires tape: TapeLetters(t, s) && TapeGap(t, s) && Shortens(t, s, match);
    assigns t->top, t->next, t->letters[0 .. t->end - 1];
    ensures tape: TapeLetters(t, s) && TapeGap(t, s);
    ensures shorter: t->next - t->top > \old(t->next - t->top); */
void rewrite_apply(rewrite_tape *t, const rewrite_system *s, rewrite_match match);

/* Rewrites until the whole word has been scanned. */
/*@ requires buffers: IsSystem(s) && TapeBuffers(t, s);
    requires tape: TapeLetters(t, s) && TapeGap(t, s);
    assigns t->top, t->next, t->letters[0 .. t->end - 1], t->scratch[0 .. t->room - 1],
      t->cursors[0 .. t->end / REWRITE_STRIDE];
    ensures tape: TapeLetters(t, s) && TapeGap(t, s);
    ensures scanned: t->next == t->end; */
void rewrite_all(rewrite_tape *t, const rewrite_system *s);

#endif
