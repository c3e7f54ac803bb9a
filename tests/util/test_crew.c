/* Threads that are shared between tasks and the tasks within them. */
#include "support/suite.h"
#include "util/crew.h"

#include <pthread.h>
#include <sched.h>

enum { TASKS = 12 };

typedef struct {
  crew hands;
  atomic_int done[TASKS][TASKS], at_work;
  atomic_bool was_crowded;
} tally;

typedef struct {
  tally *all;
  int row;
} inner_tasks;

static bool count_inner(void *data, int index) {
  inner_tasks *self = data;
  if (++self->all->at_work > self->all->hands.size) self->all->was_crowded = true;
  for (int i = 0; i < 20; i++) sched_yield();
  self->all->done[self->row][index]++;
  self->all->at_work--;
  return true;
}

static bool count_outer(void *data, int index) {
  tally *all = data;
  crew_run(&all->hands, TASKS, count_inner, &(inner_tasks){all, index});
  return true;
}

POOL_TEST(nested_tasks_are_each_done_once_by_no_more_than_the_crew) {
  for (int size = 1; size <= 5; size++)
    for (int rows = 0; rows <= TASKS; rows += 2) {
      tally *all = POOL_NEW(memory, tally, 1);
      crew_start(&all->hands, size);
      crew_run(&all->hands, rows, count_outer, all);
      for (int i = 0; i < TASKS * TASKS; i++)
        ck_assert_int_eq(all->done[i / TASKS][i % TASKS], i / TASKS < rows);
      ck_assert(!all->was_crowded);
      ck_assert_int_eq(all->hands.idle, size - 1);
    }
}

static bool meet(void *barrier, int index) {
  pthread_barrier_wait(barrier);
  return true;
}

/* The barrier opens only for three tasks at once. */
START_TEST(tasks_run_side_by_side) {
  crew hands;
  crew_start(&hands, 3);
  pthread_barrier_t barrier;
  ck_assert_int_eq(pthread_barrier_init(&barrier, NULL, 3), 0);
  for (int round = 0; round < 2; round++) crew_run(&hands, 3, meet, &barrier);
  ck_assert_int_eq(pthread_barrier_destroy(&barrier), 0);
}
END_TEST

static bool stop_at_two(void *begun, int index) {
  ++*(int *)begun;
  return index < 2;
}

START_TEST(a_task_can_call_off_the_later_ones) {
  crew hands;
  crew_start(&hands, 0);
  int begun = 0;
  crew_run(&hands, TASKS, stop_at_two, &begun);
  ck_assert_int_eq(begun, 3);
}
END_TEST

SUITE("crew", nested_tasks_are_each_done_once_by_no_more_than_the_crew, tasks_run_side_by_side,
      a_task_can_call_off_the_later_ones)
