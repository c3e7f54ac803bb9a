/* Large arrays that are used all through. In small pages, the system's work in supplying them adds
   half to the time of a scan, and slows the building of large tables. */
#ifndef RSYM_UTIL_PAGES_H
#define RSYM_UTIL_PAGES_H

#include "util/pool.h"

/* pool_alloc, in huge pages where the system has them. A sparse array would take more memory so. */
void *pages_alloc(pool *memory, size_t count, size_t size);
#define PAGES_NEW(memory, type, count) ((type *)pages_alloc(memory, (size_t)(count), sizeof(type)))

#endif
