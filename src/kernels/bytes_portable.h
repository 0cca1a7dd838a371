/* Operations on short rows, in the vectors that every x86-64 or 64-bit ARM processor has. Compilers make
 * those from the plain loop too, but reduce them in many steps where one mask would do. */
#ifndef SC_KERNELS_BYTES_PORTABLE_H
#define SC_KERNELS_BYTES_PORTABLE_H

#include "core/numbers.h"

/* 16, 32 or 64 bytes. */
typedef const uint8_t *byte_row;

static inline byte_row row_load(const uint8_t *from, int32_t length) {
    (void)length;
    return from;
}

/* Each gives the first place at which they agree. There must be one. */
#if defined(__SSE2__)
#include <emmintrin.h>

static inline size_t first_equal_byte(const uint8_t *a, byte_row b, int32_t length) {
    uint64_t equal = 0;
    for (int32_t i = 0; i < length; i += 16)
        equal |= (uint64_t)(uint32_t)_mm_movemask_epi8(_mm_cmpeq_epi8(_mm_loadu_si128((const void *)(a + i)),
                                                                      _mm_loadu_si128((const void *)(b + i))))
                 << i;
    return (size_t)__builtin_ctzll(equal);
}
#elif defined(SC_KERNEL_NEON)
static inline size_t first_equal_byte(const uint8_t *a, byte_row b, int32_t length) {
    const uint8x16_t places = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15},
                     equal = vceqq_u8(vld1q_u8(a), vld1q_u8(b));
    /* Narrowing leaves four bits for each byte. */
    if (length == 16)
        return (size_t)__builtin_ctzll(
                   vget_lane_u64(vreinterpret_u64_u8(vshrn_n_u16(vreinterpretq_u16_u8(equal), 4)), 0)) /
               4;
    uint8x16_t first = vornq_u8(places, equal);
    for (int32_t i = 16; i < length; i += 16)
        first = vminq_u8(first, vornq_u8(places + (uint8_t)i, vceqq_u8(vld1q_u8(a + i), vld1q_u8(b + i))));
    return vminvq_u8(first);
}
#else
static inline size_t first_equal_byte(const uint8_t *a, byte_row b, int32_t length) {
    uint8_t first = UINT8_MAX;
#pragma GCC unroll 1 /* unrolled first, it would stay scalar */
    for (uint8_t i = 0; i < (uint8_t)length; i++) {
        const uint8_t place = (uint8_t)(i | -(a[i] != b[i]));
        first = SC_MIN(first, place);
    }
    return first;
}
#endif

/* Returns a - b, and shifts a bit into `borrows` that says whether it is negative. */
static inline int32_t subtract_noting_borrow(size_t a, size_t b, uint64_t *borrows) {
    *borrows = 2 * *borrows + (a < b);
    return (int32_t)a - (int32_t)b;
}

#endif
