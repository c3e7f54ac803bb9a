#include "util/crew.h"

#include "rsym.h"

#include <pthread.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

enum { STACK_BYTES = 8 << 20 };

typedef struct {
  crew *hands;
  crew_task *task;
  void *data;
  int count;
  atomic_int next, working;
} task_queue;

void crew_start(crew *self, int size) {
  self->size = size < 1 ? 1 : size > RSYM_MAX_JOBS ? RSYM_MAX_JOBS : size;
  atomic_init(&self->idle, self->size - 1);
}

static bool claim_place(crew *self) {
  int idle = atomic_load(&self->idle);
  while (idle > 0 && !atomic_compare_exchange_weak(&self->idle, &idle, idle - 1)) continue;
  return idle > 0;
}

/* The last to leave keeps its place, for the caller to go on in. */
static void leave(task_queue *queue) {
  if (atomic_fetch_sub(&queue->working, 1) > 1) atomic_fetch_add(&queue->hands->idle, 1);
}

static void *take_tasks(void *data) {
  task_queue *queue = data;
  for (int i; (i = atomic_fetch_add(&queue->next, 1)) < queue->count;)
    if (!queue->task(queue->data, i)) atomic_store(&queue->next, queue->count);
  leave(queue);
  return NULL;
}

static bool start_thread(pthread_t *thread, task_queue *queue) {
  pthread_attr_t attributes;
  if (!claim_place(queue->hands)) return false;
  atomic_fetch_add(&queue->working, 1);
  bool started = pthread_attr_init(&attributes) == 0;
  if (started) {
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    started = pthread_create(thread, &attributes, take_tasks, queue) == 0;
    pthread_attr_destroy(&attributes);
  }
  if (!started) leave(queue);
  return started;
}

void crew_run(crew *self, int count, crew_task *task, void *data) {
  task_queue queue = {self, task, data, count, 0, 1};
  pthread_t threads[RSYM_MAX_JOBS];
  int started = 0;
  while (started + 1 < count && started + 1 < self->size && start_thread(&threads[started], &queue))
    started++;
  take_tasks(&queue);
  while (started > 0) pthread_join(threads[--started], NULL);
}

void crew_tune_malloc(void) {
#ifdef __GLIBC__
  mallopt(M_ARENA_MAX, 1);
  mallopt(M_TOP_PAD, 16 << 20);
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, 128 << 20);
#endif
}
