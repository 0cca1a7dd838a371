/* A text that grows. A failure to grow is remembered, so the caller can test once at the end. */
#ifndef SC_CORE_TEXT_H
#define SC_CORE_TEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Empty when zeroed. `chars` has no terminator. */
typedef struct sc_text {
    char *chars;
    size_t length, capacity;
    bool failed;
} sc_text;

enum { SC_DIGITS_SIZE = 24 };

/* Writes a number at the end of `digits`, several times faster than printf, and returns where it begins. */
static inline const char *sc_write_digits(char digits[SC_DIGITS_SIZE], int64_t number) {
    char *first = digits + SC_DIGITS_SIZE;
    uint64_t magnitude = number < 0 ? -(uint64_t)number : (uint64_t)number;
    do
        *--first = (char)('0' + magnitude % 10);
    while ((magnitude /= 10) > 0);
    if (number < 0)
        *--first = '-';
    return first;
}

void sc_text_add(sc_text *text, const char *chars, size_t length);
void sc_text_put(sc_text *text, const char *string);
void sc_text_join(sc_text *text, const sc_text *more);
/* Each of these puts `before` first. */
void sc_text_number(sc_text *text, const char *before, int64_t number);
/* In brackets, with commas. */
void sc_text_list(sc_text *text, const char *before, const int32_t *numbers, int32_t count);
void sc_text_free(sc_text *text);

#endif
