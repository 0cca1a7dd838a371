/* The operations of vector_portable.h in the NEON of 64-bit ARM. */
#ifndef SC_KERNELS_VECTOR_NEON_H
#define SC_KERNELS_VECTOR_NEON_H

#include <arm_neon.h>

#include "kernels/word_portable.h"

#define SC_KERNEL(name) name##_neon
#define SC_KERNEL_NAME "neon"

typedef uint64x2_t bits;
enum { BITS_WORDS = 2 };

static inline bits bits_load(const uint64_t *from) {
    return vld1q_u64(from);
}
static inline void bits_store(uint64_t *to, bits x) {
    vst1q_u64(to, x);
}
static inline bits bits_splat(uint64_t word) {
    return vdupq_n_u64(word);
}
static inline bits bits_single(int32_t index, uint64_t word) {
    return vceqq_u64(bits_splat((uint64_t)index), (bits){0, 1}) & bits_splat(word);
}
static inline uint64_t bits_occupied(bits x) {
    return vaddvq_u64(vtstq_u64(x, x) & (bits){1, 2});
}
static inline bits bits_count(bits x) {
    return vpaddlq_u32(vpaddlq_u16(vpaddlq_u8(vcntq_u8(vreinterpretq_u8_u64(x)))));
}
static inline int32_t bits_total(bits x) {
    return (int32_t)vaddvq_u64(x);
}

typedef int16x8_t counts;
enum { COUNT_LANES = 8 };

static const uint16x8_t LANE_BIT = {1, 2, 4, 8, 16, 32, 64, 128};

static inline counts counts_load(const int16_t *from) {
    return vld1q_s16(from);
}
static inline void counts_store(int16_t *to, counts x) {
    vst1q_s16(to, x);
}
static inline counts counts_splat(int32_t value) {
    return vdupq_n_s16((int16_t)value);
}
static inline counts counts_from_bits(uint32_t mask) {
    return counts_load(sc_bits_of_byte[mask & 0xff]);
}
static inline counts counts_add(counts a, counts b) {
    return vaddq_s16(a, b);
}
static inline counts counts_sub(counts a, counts b) {
    return vsubq_s16(a, b);
}
static inline counts counts_min(counts a, counts b) {
    return vminq_s16(a, b);
}
static inline counts counts_min_unless_tabu(counts least, counts count, counts until, counts now) {
    return vreinterpretq_s16_u16(
        vminq_u16(vreinterpretq_u16_s16(least), vreinterpretq_u16_s16(count) | vcgtq_s16(until, now)));
}
static inline counts counts_bar_tabu(counts cost, counts until, counts now, counts aspiration) {
    return vbslq_s16(vcgtq_s16(until, now) & vcgtq_s16(cost, aspiration), counts_splat(INT16_MAX), cost);
}
static inline counts counts_where_any(counts value, counts a, counts b) {
    return vbslq_s16(vtstq_s16(a, b), value, counts_splat(INT16_MAX));
}
static inline int32_t counts_least(counts x) {
    return vminvq_s16(x);
}
static inline uint32_t counts_equal(counts a, counts b) {
    return vaddvq_u16(vceqq_s16(a, b) & LANE_BIT);
}
static inline bool counts_any_at_most(counts a, counts b) {
    return vget_lane_u64(vreinterpret_u64_u8(vmovn_u16(vcleq_s16(a, b))), 0) != 0;
}

enum { TOTAL_LANES = 4 };
static inline uint32_t totals_at_most(const int32_t *totals, int32_t limit) {
    return vaddvq_u32(vcleq_s32(vld1q_s32(totals), vdupq_n_s32(limit)) & (uint32x4_t){1, 2, 4, 8});
}

#include "kernels/bytes_portable.h"

#endif
