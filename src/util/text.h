/* A growing string in a pool. */
#ifndef RSYM_UTIL_TEXT_H
#define RSYM_UTIL_TEXT_H

#include "util/pool.h"

#include <string.h>

typedef struct {
  pool *memory;
  char *bytes; /* always ends in a zero byte */
  size_t length, capacity;
} text;

text text_new(pool *memory);

/* Makes room for `extra` more bytes. */
void text_reserve(text *out, size_t extra);

static inline void text_add_bytes(text *out, const char *bytes, size_t length) {
  if (length >= out->capacity - out->length) text_reserve(out, length);
  char *end = out->bytes + out->length;
  out->length += length;
  memcpy(end, bytes, length);
  end[length] = '\0';
}

static inline void text_add(text *out, const char *string) {
  text_add_bytes(out, string, strlen(string));
}

void text_add_integer(text *out, long long value);
void text_format(text *out, const char *format, ...) __attribute__((format(printf, 2, 3)));

#endif
