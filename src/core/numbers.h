/* Small arithmetic and array helpers. */
#ifndef SC_CORE_NUMBERS_H
#define SC_CORE_NUMBERS_H

#include <stdint.h>
#include <string.h>

#define SC_MIN(a, b) ((a) < (b) ? (a) : (b))
#define SC_MAX(a, b) ((a) > (b) ? (a) : (b))
#define SC_LENGTH(array) (sizeof(array) / sizeof((array)[0]))
#define SC_COPY(to, from, count) memcpy(to, from, (size_t)(count) * sizeof *(to))
#define SC_ZERO(array, count) memset(array, 0, (size_t)(count) * sizeof *(array))

static inline int32_t sc_round_up(int32_t value, int32_t multiple) {
    return (value + multiple - 1) / multiple * multiple;
}

/* The number of binary digits in a non-negative value. */
static inline int32_t sc_bit_length(int32_t value) {
    return value ? 32 - __builtin_clz((unsigned)value) : 0;
}

static inline int64_t sc_triangle(int64_t count) {
    return count * (count + 1) / 2;
}

static inline void sc_fill(int32_t *array, int32_t count, int32_t value) {
    for (int32_t i = 0; i < count; i++)
        array[i] = value;
}

static inline void sc_swap(int32_t *a, int32_t *b) {
    const int32_t first = *a;
    *a = *b;
    *b = first;
}

#endif
