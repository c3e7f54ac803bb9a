/* The threads of one job. A task may hand out tasks of its own to the same crew, which then go to
   whichever threads are idle, so that no more than `size` are ever at work.

   With a crew of two, two choices of letters take their turns side by side. Once one has ended, the
   other's next wave of composites gets the idle thread. */
#ifndef RSYM_UTIL_CREW_H
#define RSYM_UTIL_CREW_H

#include <stdatomic.h>
#include <stdbool.h>

typedef struct {
  int size;
  atomic_int idle;
} crew;

/* The calling thread is one of them. */
void crew_start(crew *self, int size);

/* Returns false if the later tasks need not be begun. No failure of a pool may leave it. */
typedef bool crew_task(void *data, int index);

/* Begins the tasks 0 .. count - 1 in order, and returns when those begun have ended. If no thread is
   idle, or the system refuses one, the calling thread does them all. */
void crew_run(crew *self, int count, crew_task *task, void *data);

/* Mapping or unmapping memory holds up every thread of a process, enough to undo what a crew gains on
   tables of a few MB. This has malloc do so seldom. It sets the whole process, so the library never
   calls it. */
void crew_tune_malloc(void);

#endif
