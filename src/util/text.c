#include "util/text.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

enum { FIRST_ROOM = 63, MOST_DIGITS = 20 };

void text_reserve(text *out, size_t extra) {
  out->bytes = pool_grow_bytes(out->memory, out->bytes, &out->capacity, out->length + extra + 1);
}

text text_new(pool *memory) {
  text empty = {.memory = memory};
  text_reserve(&empty, FIRST_ROOM);
  return empty;
}

void text_add_integer(text *out, long long value) {
  char digits[MOST_DIGITS], *end = digits + MOST_DIGITS, *first = end;
  long long rest = value;
  do *--first = (char)('0' + llabs(rest % 10));
  while ((rest /= 10) != 0);
  if (value < 0) *--first = '-';
  text_add_bytes(out, first, (size_t)(end - first));
}

void text_format(text *out, const char *format, ...) {
  for (;;) {
    size_t room = out->capacity - out->length;
    va_list arguments;
    va_start(arguments, format);
    int length = vsnprintf(out->bytes + out->length, room, format, arguments);
    va_end(arguments);
    if (length < 0) pool_out_of_memory(out->memory);
    if ((size_t)length < room) {
      out->length += (size_t)length;
      return;
    }
    text_reserve(out, (size_t)length);
  }
}
