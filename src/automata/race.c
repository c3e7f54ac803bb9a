#include "automata/race.h"

#include "audit/letters.h"
#include "automata/machines/walk.h"
#include "automata/proof/extract.h"
#include "automata/runner.h"
#include "util/text.h"

#include <limits.h>
#include <stdio.h>

enum { MOST_RUNNERS = 4 };

#define MILLISECOND (SECOND_OF_WORK / 1000)

struct race {
  pool *memory;
  const user_group *group;
  race_options options;
  crew hands;
  finite_presentation given;
  runner *runners[MOST_RUNNERS]; /* those still in the race, the most promising first */
  int count, entered;
  long long spent, next_entry;
  runner *winner;
  const char *obstacle; /* why the last runner left */
};

race *race_new(pool *memory, const user_group *group, const race_options *options) {
  race *self = POOL_NEW(memory, race, 1);
  *self = (race){memory, group, .options = *options};
  crew_start(&self->hands, options->jobs);
  if (2 * group->generator_count > AUTOMATA_LETTERS_MAX) {
    self->obstacle = "the automata take at most 127 generators";
    self->next_entry = LLONG_MAX;
  } else {
    self->given = audit_user_presentation(memory, group);
  }
  return self;
}

/* First the user's letters, which suit groups with symmetry. Then exchanges, each time from another
   start, with more letters and longer completions. */
static choice_plan plan_of(const race *self, int entrant) {
  enum { EXCHANGES = 12, LEAST_KEPT = 12, KEPT_STEP = 3, KEPT_STEPS = 5 };
  if (entrant == 0) return (choice_plan){.start.only_given = self->options.users_letters};
  int kept = entrant == 1 ? 0 : LEAST_KEPT + KEPT_STEP * ((entrant - 1) % KEPT_STEPS);
  return (choice_plan){.start = {.most_added = INT_MAX, .seed = (uint64_t)entrant - 1},
                       .exchanges = EXCHANGES,
                       .least_kept = kept,
                       .allowance = 3 * MILLISECOND + self->spent / 200};
}

static void retire(race *self, int place) {
  pool_free(self->runners[place]->memory);
  self->count--;
  memmove(self->runners + place, self->runners + place + 1,
          sizeof(runner *) * (size_t)(self->count - place));
}

/* The runner that has reached the latest stage, or NULL if none has started. */
static runner *furthest(const race *self) {
  runner *best = NULL;
  for (int i = 0; i < self->count; i++) {
    runner *r = self->runners[i];
    if (r->search && (!best || r->search->stage > best->search->stage)) best = r;
  }
  return best;
}

/* The second runner enters once the easiest groups are done, and another whenever the work has
   doubled. */
static void admit(race *self) {
  int last = self->count - 1;
  if (self->count == MOST_RUNNERS)
    retire(self, furthest(self) == self->runners[last] ? last - 1 : last);
  runner *entrant = POOL_NEW(self->memory, runner, 1);
  *entrant =
      (runner){pool_bounded(self->memory, RACE_MEMORY), &self->given, plan_of(self, self->entered),
               .structure_only = self->options.structure_only, .hands = &self->hands};
  self->runners[self->count++] = entrant;
  self->next_entry = self->entered++ ? 2 * self->spent + 600 * MILLISECOND : 20 * MILLISECOND;
  if (self->options.users_letters) self->next_entry = LLONG_MAX;
}

static void rank(race *self) {
  runner **list = self->runners;
  for (int i = 1; i < self->count; i++)
    for (int j = i; j > 0 && runner_promise(list[j]) > runner_promise(list[j - 1]); j--) {
      runner *moved = list[j];
      list[j] = list[j - 1];
      list[j - 1] = moved;
    }
}

static size_t bytes_of(const runner *r) { return (size_t)pool_meter_of(r->memory)->bytes; }

/* The leader may take three quarters of what is free. */
static void share_memory(race *self) {
  size_t used = 0;
  for (int i = 0; i < self->count; i++) used += bytes_of(self->runners[i]);
  size_t quarter = used < RACE_MEMORY ? (RACE_MEMORY - used) / 4 : 0;
  for (int i = 0; i < self->count; i++) {
    size_t room = i ? quarter / (size_t)(self->count - 1) : quarter * (self->count > 1 ? 3 : 4);
    pool_set_bound(self->runners[i]->memory, bytes_of(self->runners[i]) + room);
  }
}

/* Z^2 gets a tenth more, or half more once there are bigons that fail to close. */
static void share_work(race *self, long long work, long long left) {
  enum { PARTS = 256 };
  long long all_promise = 1;
  for (int i = 0; i < self->count; i++) all_promise += runner_promise(self->runners[i]);
  for (int i = 0; i < self->count; i++) {
    runner *r = self->runners[i];
    long long share = work / PARTS * (PARTS * runner_promise(r) / all_promise);
    r->allowed += share;
    r->most = runner_spent(r) + (i ? left / 4 : left);
    r->flat_allowance = r->structure_only ? 0 : share / (runner_has_structure(r) ? 2 : 10);
  }
}

static void run_round(race *self, long long left) {
  share_memory(self);
  share_work(self, MILLISECOND / 2 + self->spent / 4, left);
  self->spent += MILLISECOND / 100 + self->spent / 1000; /* even an idle round counts */
  runners_take_turns(self->runners, self->count, &self->hands);
  for (int i = 0; i < self->count && !self->winner; i++) {
    runner *r = self->runners[i];
    self->spent += runner_spent(r) - r->counted + r->flat_allowance;
    r->counted = runner_spent(r);
    if (runner_has_won(r)) self->winner = r;
    if (r->failure.status == RSYM_OK) continue;
    if (r->failure.status != RSYM_LIMIT) pool_raise(self->memory, &r->failure);
    self->obstacle = r->failure.message;
    if (!r->search) self->next_entry = LLONG_MAX;
    retire(self, i--);
  }
  rank(self);
}

static void show_progress(const race *self) {
  static const char *const DOING[] = {"completing", "correcting the multiplier",
                                      "checking the relators", "closing the bigons"};
  const runner *ahead = furthest(self);
  if (!self->options.progress || self->spent < 100 * MILLISECOND || !ahead) return;
  const structure_search *best = ahead->search;
  char message[100];
  snprintf(message, sizeof message, "automata: %s, with %d word differences on %d letters",
           DOING[best->stage], best->differences.wanted.count, best->group->letter_count);
  self->options.progress(self->options.listener, message);
}

static const char *describe(race *self) {
  text out = text_new(self->memory);
  const runner *ahead = furthest(self);
  if (!ahead) {
    text_format(&out, "no automatic structure was found: %s",
                self->obstacle ? self->obstacle : "the work ran out");
    return out.bytes;
  }
  const structure_search *best = ahead->search;
  if (runner_has_structure(ahead)) {
    text_format(&out,
                "the group is automatic, but its geodesic bigons had not closed at %d word "
                "differences, and no subgroup Z^2 was found",
                best->differences.wanted.count);
  } else {
    text_format(&out,
                "no automatic structure was found: on %d letters, completion reached %d rules and "
                "%d word differences",
                best->group->letter_count, best->completion.rules->all.count,
                best->differences.wanted.count);
    if (best->stage == STAGE_CHAINS)
      text_format(&out,
                  ", and a multiplier of %d states was still to be checked against the relators",
                  best->structure.multiplier.state_count);
  }
  if (self->obstacle)
    text_format(&out, "; a choice of letters was given up, as %s", self->obstacle);
  return out.bytes;
}

static bool is_finished(const race *self) {
  return self->winner || (!self->count && self->next_entry == LLONG_MAX);
}

bool race_run(race *self, long long enough, long long most) {
  while (!is_finished(self) && self->spent < enough) {
    if (!self->count || self->spent >= self->next_entry) admit(self);
    run_round(self, most - self->spent);
    if (!self->winner) show_progress(self);
  }
  return is_finished(self);
}

bool race_is_won(const race *self) { return self->winner; }

bool race_looks_finite(const race *self) {
  for (int i = 0; i < self->count; i++) {
    const structure_search *search = self->runners[i]->search;
    if (search && search->acceptor_memory &&
        has_finitely_many_words(self->memory, &search->structure.words,
                                search->group->letter_count))
      return true;
  }
  return false;
}

typedef struct {
  race *self;
  runner *best;
  race_result result;
} finishing;

static void check_best(pool *memory, void *data) {
  finishing *call = data;
  known_hints hints;
  automatic_proof *proof = proof_extract(&hints, memory, call->self->group, call->best->letters,
                                         call->best->search, call->best->flat);
  proof_submit(&call->result.ruling, memory, proof, &hints, &(work_meter){0, LLONG_MAX});
  if (!call->result.ruling.accepted)
    pool_bug(memory, "its own proof by automata was refused: %s", call->result.ruling.reason);
  call->result.proof = proof;
}

race_result race_finish(race *self) {
  finishing call = {self, self->winner, {.reason = self->winner ? NULL : describe(self)}};
  runner *ahead = furthest(self);
  if (!call.best && ahead && runner_has_structure(ahead)) call.best = ahead;
  for (int i = self->count; i-- > 0;)
    if (self->runners[i] != call.best) retire(self, i);
  if (!call.best) return call.result;
  pool_set_bound(call.best->memory, RACE_MEMORY);
  if (pool_try(&call.best->failure, call.best->memory, check_best, &call) == RSYM_OK)
    return call.result;
  if (call.best->failure.status != RSYM_LIMIT) pool_raise(self->memory, &call.best->failure);
  text reason = text_new(self->memory);
  text_format(&reason, "automata were found, but could not be checked: %s",
              call.best->failure.message);
  retire(self, 0);
  return (race_result){.reason = reason.bytes};
}
