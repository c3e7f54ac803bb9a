/* Each thread takes the next line, makes its row, and leaves it in a window of rows. Whichever
   thread completes the oldest row writes out all that are ready, so the order is that of the input
   and a slow line holds up the others only when the window is full. */
#include "cli/commands.h"
#include "cli/files.h"
#include "cli/finding.h"
#include "cli/input.h"
#include "cli/output.h"
#include "cli/progress.h"
#include "cli/rows.h"
#include "report/json.h"
#include "util/crew.h"

#include <errno.h>
#include <pthread.h>
#include <sys/stat.h>
#include <unistd.h>

enum { WINDOW = 512, USUAL_ROW_BYTES = 1000, SPINS = 4000 };

typedef struct {
  rows rows;
  pthread_mutex_t reading; /* guards the input and the next two */
  long long taken;
  bool input_failed;
  pthread_mutex_t writing; /* guards the output and all below */
  pthread_cond_t room;
  long long done;
  text window[WINDOW]; /* row i is at i % WINDOW, in a root pool of its own */
  bool shows_progress;
  atomic_bool met_bug; /* it has its row, and sets the exit code */
  rsym_error failure;  /* the first that ends the whole run */
} batch;

typedef struct {
  batch *shared;
  bool has_line;
  long long index;
  pending_line pending;
  text typed, row;
  finding found;
} job;

/* A lock is held for less time than it takes to fall asleep and wake. */
static void lock(pthread_mutex_t *mutex) {
  for (int tries = 0; tries < SPINS; tries++)
    if (pthread_mutex_trylock(mutex) == 0) return;
  pthread_mutex_lock(mutex);
}

static void take_line(pool *input_memory, void *data) {
  (void)input_memory;
  job *self = data;
  self->has_line =
      !self->shared->input_failed && rows_next_line(&self->pending, &self->shared->rows);
}

/* The job's work goes into the pool of this copy. */
static void copy_line(pool *thread_memory, void *data) {
  job *self = data;
  self->typed = text_new(pool_child(thread_memory));
  text_add_bytes(&self->typed, self->pending.read.bytes, self->pending.read.length);
  self->pending.read.bytes = self->typed.bytes;
}

static void decide(pool *memory, void *data) {
  job *self = data;
  const invocation *asked = self->shared->rows.asked;
  user_group *group = POOL_NEW(memory, user_group, 1);
  input_warn(read_group(group, memory, self->typed.bytes, self->typed.length, &asked->read),
             input_name(asked->operands[0]), self->pending.read.number);
  finding_make(&self->found, memory, group, asked);
}

static void save_files(pool *memory, const job *self) {
  const rows *all = &self->shared->rows;
  const char *paths[] = {rows_certificate_path(memory, all, self->pending.read),
                         rows_report_path(memory, all, self->pending.read)};
  for (int i = 0; i < 2; i++) {
    files_require_not_input(memory, paths[i], all->asked->operands[0]);
    files_require_distinct(memory, paths[i], all->asked->output);
  }
  finding_save(memory, &self->found, &self->typed, paths[0], paths[1]);
}

/* The row is empty if the output has it already. */
static void make_row(pool *memory, void *data) {
  job *self = data;
  pool *work = pool_child(memory);
  rsym_error error;
  bool decided = pool_try(&error, work, decide, self) == RSYM_OK;
  if (decided)
    save_files(work, self);
  else
    pool_free(work);
  if (self->pending.lacks_certificate && !(decided && finding_has_certificate(&self->found)))
    pool_fail(memory, decided ? RSYM_BAD_INPUT : error.status,
              "line %lld has a proof in %.200s, but no certificate can be made for it: %.200s",
              self->pending.read.number, self->shared->rows.asked->output,
              decided ? "this run finds no proof" : error.message);
  if (!decided && error.status == RSYM_BUG) self->shared->met_bug = true;
  self->row = text_new(memory);
  if (self->pending.has_row) return;
  text_reserve(&self->row, USUAL_ROW_BYTES);
  rows_start(&self->row, &self->shared->rows, self->pending.read);
  if (decided)
    finding_json_members(&self->row, &self->found);
  else
    report_json_error(&self->row, &error);
  text_add(&self->row, "}\n");
}

/* Only the row waits in the window, not the work that went into it. */
static void copy_row(pool *memory, void *data) {
  job *self = data;
  text copy = text_new(memory);
  text_add_bytes(&copy, self->row.bytes, self->row.length);
  self->row = copy;
}

static void write_oldest(pool *memory, void *data) {
  batch *shared = data;
  rows_write(&shared->rows, memory, &shared->window[shared->done % WINDOW]);
}

/* Hands in a row, or the failure to make one. Returns whether the run goes on. */
static bool hand_in(batch *shared, const job *finished, pool *row_memory,
                    const rsym_error *failure) {
  lock(&shared->writing);
  /* A failure waits for the rows before it, so that the output does not depend on the threads. */
  long long reach = failure ? 1 : WINDOW;
  while (!shared->failure.status && finished->index >= shared->done + reach)
    pthread_cond_wait(&shared->room, &shared->writing);
  if (failure && !shared->failure.status) shared->failure = *failure;
  if (shared->failure.status)
    pool_free(row_memory);
  else
    shared->window[finished->index % WINDOW] = finished->row;
  for (text *oldest;
       !shared->failure.status && (oldest = &shared->window[shared->done % WINDOW])->memory;
       shared->done++) {
    pool_try(&shared->failure, oldest->memory, write_oldest, shared);
    pool_free(oldest->memory);
    oldest->memory = NULL;
  }
  if (shared->shows_progress)
    progress_show("%lld rows done", shared->rows.passed_over + shared->done);
  bool going = !shared->failure.status;
  pthread_cond_broadcast(&shared->room);
  pthread_mutex_unlock(&shared->writing);
  return going;
}

/* A thread keeps one root pool, so that its memory serves row after row. */
static bool work(void *data, int thread) {
  (void)thread;
  batch *shared = data;
  pool *memory = NULL;
  for (bool going = true; going;) {
    job self = {.shared = shared};
    rsym_error error;
    lock(&shared->reading);
    rsym_status status = pool_try(&error, shared->rows.memory, take_line, &self);
    if (!status && self.has_line)
      status = memory ? pool_try(&error, memory, copy_line, &self)
                      : pool_run(&memory, &error, copy_line, &self);
    shared->input_failed |= status != RSYM_OK;
    if (status || self.has_line) self.index = shared->taken++;
    pthread_mutex_unlock(&shared->reading);
    if (!status && !self.has_line) break;
    pool *row_memory = NULL;
    if (!status) status = pool_try(&error, self.typed.memory, make_row, &self);
    if (!status) status = pool_run(&row_memory, &error, copy_row, &self);
    if (!status) pool_free(self.typed.memory);
    going = hand_in(shared, &self, row_memory, status ? &error : NULL);
  }
  pool_free(memory);
  return false;
}

static void make_directory(pool *memory, const char *path) {
  if (files_is_standard(path))
    pool_fail(memory, RSYM_BAD_INPUT, "batch writes a file for each line: name a directory, not -");
  if (path && mkdir(path, 0777) != 0 && errno != EEXIST) output_fail(memory, path);
}

static void require_one_command(pool *memory, const invocation *asked) {
  const rsym_options *search = &asked->search;
  if (!asked->decide && asked->method != METHOD_AUTO)
    pool_fail(memory, RSYM_BAD_INPUT, "--method needs --decide");
  if (asked->decide &&
      (search->epsilon.numerator || search->scheme || search->level || search->no_solver))
    pool_fail(memory, RSYM_BAD_INPUT,
              "--epsilon, --scheme, --level and --no-solver cannot go with --decide");
}

int command_batch(pool *memory, invocation *asked) {
  require_one_command(memory, asked);
  crew hands;
  crew_start(&hands, asked->jobs);
  asked->jobs = 1; /* for each line */
  batch *shared = POOL_NEW(memory, batch, 1);
  *shared = (batch){.reading = PTHREAD_MUTEX_INITIALIZER,
                    .writing = PTHREAD_MUTEX_INITIALIZER,
                    .room = PTHREAD_COND_INITIALIZER};
  rows_open(&shared->rows, memory, asked);
  make_directory(memory, asked->certificate);
  make_directory(memory, asked->report);
  shared->shows_progress = !isatty(shared->rows.descriptor);
  crew_run(&hands, hands.size, work, shared);
  for (int i = 0; i < WINDOW; i++) pool_free(shared->window[i].memory);
  if (shared->failure.status) pool_raise(memory, &shared->failure);
  if (asked->output && close(shared->rows.descriptor) != 0) output_fail(memory, asked->output);
  if (shared->met_bug) pool_bug(memory, "see the rows whose status is %d", RSYM_BUG);
  progress_clear();
  return 0;
}
