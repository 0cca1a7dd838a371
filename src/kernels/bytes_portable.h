/* Operations on short rows, as plain loops that compilers turn into vectors. */
#ifndef SC_KERNELS_BYTES_PORTABLE_H
#define SC_KERNELS_BYTES_PORTABLE_H

#include "core/numbers.h"

/* 16, 32 or 64 bytes. */
typedef const uint8_t *byte_row;

static inline byte_row row_load(const uint8_t *from, int32_t length) {
    (void)length;
    return from;
}

/* The first place at which they agree. There must be one. */
static inline size_t first_equal_byte(const uint8_t *a, byte_row b, int32_t length) {
    uint8_t first = UINT8_MAX;
#pragma GCC unroll 1 /* unrolled first, it would stay scalar */
    for (uint8_t i = 0; i < (uint8_t)length; i++) {
        const uint8_t place = (uint8_t)(i | -(a[i] != b[i]));
        first = SC_MIN(first, place);
    }
    return first;
}

/* Returns a - b, and shifts a bit into `borrows` that says whether it is negative. */
static inline int32_t subtract_noting_borrow(size_t a, size_t b, uint64_t *borrows) {
    *borrows = 2 * *borrows + (a < b);
    return (int32_t)a - (int32_t)b;
}

#endif
