/* The vector operations in plain C. This file defines what each one means. */
#ifndef SC_KERNELS_VECTOR_PORTABLE_H
#define SC_KERNELS_VECTOR_PORTABLE_H

#include "kernels/bytes_portable.h"
#include "kernels/word_portable.h"

#define SC_KERNEL(name) name##_portable
#define SC_KERNEL_NAME "portable"

/* BITS_WORDS words of a bitset. The operators & | ^ ~ apply. */
typedef uint64_t bits;
enum { BITS_WORDS = 1 };

static inline bits bits_load(const uint64_t *from) {
    return *from;
}
static inline void bits_store(uint64_t *to, bits x) {
    *to = x;
}
static inline bits bits_splat(uint64_t word) {
    return word;
}
/* `word` at position `index`, and zeros elsewhere. */
static inline bits bits_single(int32_t index, uint64_t word) {
    (void)index;
    return word;
}
/* One bit for each word that is not zero. */
static inline uint64_t bits_occupied(bits x) {
    return x != 0;
}
/* The number of set bits in each word. The operators + and - apply to those. */
static inline bits bits_count(bits x) {
    return (bits)count_bits(x);
}
static inline int32_t bits_total(bits x) {
    return (int32_t)x;
}

/* COUNT_LANES signed 16-bit counters. Compilers map this type onto whatever vectors every processor has. */
typedef int16_t counts __attribute__((vector_size(16)));
enum { COUNT_LANES = 8 };

static const counts LANE_BIT = {1, 2, 4, 8, 16, 32, 64, 128};

static inline counts counts_load(const int16_t *from) {
    counts x;
    memcpy(&x, from, sizeof x);
    return x;
}
static inline void counts_store(int16_t *to, counts x) {
    memcpy(to, &x, sizeof x);
}
static inline counts counts_splat(int32_t value) {
    return (counts){0} + (int16_t)value;
}
/* 1 in each lane whose bit of `mask` is set, else 0. */
static inline counts counts_from_bits(uint32_t mask) {
    return counts_load(sc_bits_of_byte[mask & 0xff]);
}
static inline counts counts_add(counts a, counts b) {
    return a + b;
}
static inline counts counts_sub(counts a, counts b) {
    return a - b;
}
static inline counts counts_min(counts a, counts b) {
    counts least;
    for (int i = 0; i < COUNT_LANES; i++)
        least[i] = (int16_t)SC_MIN(a[i], b[i]);
    return least;
}
/* The lesser of the two, neither negative, but `least` where `until` > `now`. */
static inline counts counts_min_unless_tabu(counts least, counts count, counts until, counts now) {
    return counts_min(least, count | ((until > now) & INT16_MAX));
}
/* `cost`, or INT16_MAX where a move is tabu (`until` > `now`) and no better than `aspiration`. */
static inline counts counts_bar_tabu(counts cost, counts until, counts now, counts aspiration) {
    const counts barred = (until > now) & (cost > aspiration);
    return (cost & ~barred) | (INT16_MAX & barred);
}
/* `value` where `a` and `b` share a bit, and INT16_MAX elsewhere. */
static inline counts counts_where_any(counts value, counts a, counts b) {
    const counts none = (a & b) == 0;
    return (value & ~none) | (INT16_MAX & none);
}
static inline int32_t counts_least(counts x) {
    x = counts_min(x, (counts){x[4], x[5], x[6], x[7], x[0], x[1], x[2], x[3]});
    x = counts_min(x, (counts){x[2], x[3], x[0], x[1], x[6], x[7], x[4], x[5]});
    return SC_MIN(x[0], x[1]);
}
static inline uint64_t fold_halves(counts x) {
    uint64_t halves[2];
    memcpy(halves, &x, sizeof x);
    return halves[0] | halves[1];
}
/* One bit for each lane in which they agree. */
static inline uint32_t counts_equal(counts a, counts b) {
    return (uint32_t)(fold_halves((a == b) & LANE_BIT) * 0x0001000100010001U >> 48);
}
static inline bool counts_any_at_most(counts a, counts b) {
    return fold_halves(a <= b) != 0;
}

/* One bit for each of TOTAL_LANES totals that is at most `limit`. */
enum { TOTAL_LANES = 4 };
static inline uint32_t totals_at_most(const int32_t *totals, int32_t limit) {
#ifdef __SSE2__
    const __m128i over = _mm_cmpgt_epi32(_mm_loadu_si128((const void *)totals), _mm_set1_epi32(limit));
    return (uint32_t)_mm_movemask_ps(_mm_castsi128_ps(over)) ^ 0xf;
#else
    uint32_t lanes = 0;
    for (int i = 0; i < TOTAL_LANES; i++)
        lanes |= (uint32_t)(totals[i] <= limit) << i;
    return lanes;
#endif
}

#endif
