#include "util/rational.h"

#include "util/limits.h"

#include <stdlib.h>

__extension__ typedef __int128 wide;

rational rational_make(long long numerator, long long denominator) {
  long long divisor = denominator;
  for (long long rest = llabs(numerator); rest != 0;) {
    long long next = divisor % rest;
    divisor = rest;
    rest = next;
  }
  return (rational){numerator / divisor, denominator / divisor};
}

int rational_compare(rational a, rational b) {
  wide left = (wide)a.numerator * b.denominator, right = (wide)b.numerator * a.denominator;
  return (left > right) - (left < right);
}

static bool parse_natural(long long *out, const char **cursor) {
  const char *start = *cursor;
  for (*out = 0; **cursor >= '0' && **cursor <= '9' && *out <= LIMIT_FRACTION; ++*cursor)
    *out = 10 * *out + (**cursor - '0');
  return *cursor > start && *out <= LIMIT_FRACTION;
}

bool rational_parse(rational *out, const char *string) {
  bool negative = *string == '-';
  long long numerator, denominator = 1;
  string += negative;
  if (!parse_natural(&numerator, &string)) return false;
  if (*string == '/') {
    string++;
    if (!parse_natural(&denominator, &string) || denominator == 0) return false;
  }
  *out = rational_make(negative ? -numerator : numerator, denominator);
  return *string == '\0';
}

void rational_write(text *out, rational value) {
  text_add_integer(out, value.numerator);
  if (value.denominator == 1) return;
  text_add(out, "/");
  text_add_integer(out, value.denominator);
}
