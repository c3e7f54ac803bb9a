/* madvise is not in POSIX. */
#define _DEFAULT_SOURCE // NOLINT(bugprone-reserved-identifier)

#include "util/pages.h"

#include <stdint.h>
#include <sys/mman.h>

enum { HUGE_PAGE = 2 << 20 };

void *pages_alloc(pool *memory, size_t count, size_t size) {
  char *start = pool_alloc(memory, count, size);
#ifdef MADV_HUGEPAGE
  size_t bytes = count * size, skipped = -(uintptr_t)start % HUGE_PAGE;
  /* Only advice: if it is refused, small pages serve. */
  if (bytes >= skipped + HUGE_PAGE)
    (void)madvise(start + skipped, (bytes - skipped) / HUGE_PAGE * HUGE_PAGE, MADV_HUGEPAGE);
#endif
  return start;
}
