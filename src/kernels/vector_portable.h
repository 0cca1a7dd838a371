/* The vector operations in plain C. This file defines what each one means. */
#ifndef SC_KERNELS_VECTOR_PORTABLE_H
#define SC_KERNELS_VECTOR_PORTABLE_H

#include "core/bitset.h"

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
/* Word by word, the larger of `best` and, where `gate` is not zero, `key`. Values stay under 2^31. */
static inline bits bits_max_where(bits best, bits key, bits gate) {
    return SC_MAX(best, gate ? key : 0);
}
static inline uint64_t bits_largest(bits x) {
    return x;
}

/* The position of the set bit that has `rank` set bits below it. */
static inline int32_t select_bit(uint64_t word, int32_t rank) {
    for (; rank > 0; rank--)
        word &= word - 1;
    return __builtin_ctzll(word);
}
/* The bits of `word` under `mask`, moved together at the low end. */
static inline uint64_t pack_bits(uint64_t word, uint64_t mask) {
    uint64_t packed = 0;
    for (int shift = 0; mask; mask &= mask - 1, shift++)
        packed |= ((word >> __builtin_ctzll(mask)) & 1) << shift;
    return packed;
}

/* COUNT_LANES signed 16-bit counters. */
enum { COUNT_LANES = 16 };
typedef struct counts {
    int16_t lane[COUNT_LANES];
} counts;

#define LANEWISE(value)                                                                                      \
    counts out;                                                                                              \
    for (int i = 0; i < COUNT_LANES; i++)                                                                    \
        out.lane[i] = (int16_t)(value);                                                                      \
    return out

static inline counts counts_load(const int16_t *from) {
    LANEWISE(from[i]);
}
static inline void counts_store(int16_t *to, counts x) {
    memcpy(to, &x, sizeof x);
}
static inline counts counts_splat(int32_t value) {
    LANEWISE(value);
}
/* 1 in each lane whose bit of `mask` is set, else 0. */
static inline counts counts_from_bits(uint32_t mask) {
    static const uint16_t LANE_BIT[COUNT_LANES] = {0x1,    0x2,    0x4,    0x8,   0x10,  0x20,
                                                   0x40,   0x80,   0x100,  0x200, 0x400, 0x800,
                                                   0x1000, 0x2000, 0x4000, 0x8000};
    LANEWISE(((uint16_t)mask & LANE_BIT[i]) != 0);
}
static inline counts counts_add(counts a, counts b) {
    LANEWISE(a.lane[i] + b.lane[i]);
}
static inline counts counts_sub(counts a, counts b) {
    LANEWISE(a.lane[i] - b.lane[i]);
}
static inline counts counts_min(counts a, counts b) {
    LANEWISE(SC_MIN(a.lane[i], b.lane[i]));
}
/* `cost`, or INT16_MAX where a move is tabu (`until` > `now`) and no better than `aspiration`. */
static inline counts counts_bar_tabu(counts cost, counts until, counts now, counts aspiration) {
    LANEWISE(((until.lane[i] > now.lane[i]) & (cost.lane[i] > aspiration.lane[i])) ? INT16_MAX
                                                                                   : cost.lane[i]);
}
static inline int32_t counts_least(counts x) {
    int16_t least = INT16_MAX;
    for (int i = 0; i < COUNT_LANES; i++)
        least = (int16_t)SC_MIN(least, x.lane[i]);
    return least;
}
/* One bit for each lane in which they agree. */
static inline uint32_t counts_equal(counts a, counts b) {
    uint32_t mask = 0;
    for (int i = 0; i < COUNT_LANES; i++)
        mask |= (uint32_t)(a.lane[i] == b.lane[i]) << i;
    return mask;
}

#endif
