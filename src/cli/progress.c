#include "cli/progress.h"

#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

enum { INTERVAL_MS = 100, WIDTH = 80 };

static enum { UNKNOWN, NO_TERMINAL, CLEAR, SHOWING } state;
static long long shown_at_ms;

static long long now_ms(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

/* Whether there is a terminal, and the line there is old enough to be replaced. */
static bool is_due(void) {
  if (state == UNKNOWN) state = isatty(STDERR_FILENO) ? CLEAR : NO_TERMINAL;
  return state == CLEAR || (state == SHOWING && now_ms() - shown_at_ms >= INTERVAL_MS);
}

void progress_show(const char *format, ...) {
  if (!is_due()) return;
  char line[WIDTH];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(line, sizeof line, format, arguments);
  va_end(arguments);
  fprintf(stderr, "\r%s\033[K", line);
  state = SHOWING;
  shown_at_ms = now_ms();
}

void progress_clear(void) {
  if (state != SHOWING) return;
  fputs("\r\033[K", stderr);
  state = CLEAR;
}

void progress_listen(void *unused, const char *message) {
  (void)unused;
  progress_show("%s", message);
}
