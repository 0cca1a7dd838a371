#include "core/sort.h"

#include <stdlib.h>

#include "core/numbers.h"

enum { DIGIT_BITS = 11, DIGITS = 1 << DIGIT_BITS };

typedef struct keyed {
    uint32_t low, high;
    int32_t item;
} keyed;

static int32_t digit(keyed entry, int32_t shift) {
    return (int32_t)(((uint64_t)entry.high << 32 | entry.low) >> shift) & (DIGITS - 1);
}

/* A radix sort. Doubles that are not negative are in the order of their bits. */
bool sc_order_by_falling_key(const double *key, int32_t count, int32_t *order) {
    keyed *const both = malloc(2 * ((size_t)count + 1) * sizeof *both);
    if (!both)
        return false;
    keyed *from = both, *to = both + count;
    uint64_t ones = 0, zeros = 0;
    for (int32_t i = 0; i < count; i++) {
        uint64_t bits = 0;
        memcpy(&bits, &key[i], sizeof bits);
        from[i] = (keyed){(uint32_t)~bits, (uint32_t)(~bits >> 32), i};
        ones |= bits;
        zeros |= ~bits;
    }
    for (uint64_t varying = ones & zeros; varying;) {
        const int32_t shift = __builtin_ctzll(varying);
        int32_t start[DIGITS + 1] = {0};
        for (int32_t i = 0; i < count; i++)
            start[digit(from[i], shift) + 1]++;
        for (int32_t d = 1; d < DIGITS; d++)
            start[d] += start[d - 1];
        for (int32_t i = 0; i < count; i++)
            to[start[digit(from[i], shift)]++] = from[i];
        keyed *const sorted = to;
        to = from;
        from = sorted;
        varying &= ~((uint64_t)(DIGITS - 1) << shift);
    }
    for (int32_t i = 0; i < count; i++)
        order[i] = from[i].item;
    free(both);
    return true;
}

static int rising(const void *first, const void *second) {
    const int64_t a = *(const int64_t *)first, b = *(const int64_t *)second;
    return (a > b) - (a < b);
}

void sc_sort_rising(int64_t *values, size_t count) {
    qsort(values, count, sizeof *values, rising);
}
