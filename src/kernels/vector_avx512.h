/* The operations of vector_portable.h in AVX-512. */
#ifndef SC_KERNELS_VECTOR_AVX512_H
#define SC_KERNELS_VECTOR_AVX512_H

#include "kernels/vector_x86.h"

#define SC_KERNEL(name) name##_avx512
#define SC_KERNEL_NAME "avx512"

typedef long long bits __attribute__((vector_size(64)));
enum { BITS_WORDS = 8 };

static inline bits bits_load(const uint64_t *from) {
    return _mm512_loadu_si512(from);
}
static inline void bits_store(uint64_t *to, bits x) {
    _mm512_storeu_si512(to, x);
}
static inline bits bits_splat(uint64_t word) {
    return _mm512_set1_epi64((long long)word);
}
static inline bits bits_single(int32_t index, uint64_t word) {
    return _mm512_maskz_set1_epi64((__mmask8)(1U << index), (long long)word);
}
static inline uint64_t bits_occupied(bits x) {
    return _mm512_test_epi64_mask(x, x);
}
static inline bits bits_count(bits x) {
    return _mm512_popcnt_epi64(x);
}
static inline int32_t bits_total(bits x) {
    return total_of_four_words(_mm512_castsi512_si256(x) + _mm512_extracti64x4_epi64(x, 1));
}

typedef __m512i counts;
enum { COUNT_LANES = 32 };

static inline counts counts_load(const int16_t *from) {
    return _mm512_loadu_si512(from);
}
static inline void counts_store(int16_t *to, counts x) {
    _mm512_storeu_si512(to, x);
}
static inline counts counts_splat(int32_t value) {
    return _mm512_set1_epi16((short)value);
}
static inline counts counts_from_bits(uint32_t mask) {
    return _mm512_maskz_mov_epi16(mask, counts_splat(1));
}
static inline counts counts_add(counts a, counts b) {
    return _mm512_add_epi16(a, b);
}
static inline counts counts_sub(counts a, counts b) {
    return _mm512_sub_epi16(a, b);
}
static inline counts counts_min(counts a, counts b) {
    return _mm512_min_epi16(a, b);
}
static inline counts counts_min_unless_tabu(counts least, counts count, counts until, counts now) {
    return _mm512_mask_min_epi16(least, _mm512_cmple_epi16_mask(until, now), least, count);
}
static inline counts counts_bar_tabu(counts cost, counts until, counts now, counts aspiration) {
    const __mmask32 barred =
        _mm512_mask_cmpgt_epi16_mask(_mm512_cmpgt_epi16_mask(until, now), cost, aspiration);
    return _mm512_mask_mov_epi16(cost, barred, counts_splat(INT16_MAX));
}
static inline counts counts_where_any(counts value, counts a, counts b) {
    return _mm512_mask_mov_epi16(counts_splat(INT16_MAX), _mm512_test_epi16_mask(a, b), value);
}
static inline int32_t counts_least(counts x) {
    return least_of_sixteen_counts(
        _mm256_min_epi16(_mm512_castsi512_si256(x), _mm512_extracti64x4_epi64(x, 1)));
}
static inline uint32_t counts_equal(counts a, counts b) {
    return _mm512_cmpeq_epi16_mask(a, b);
}
static inline bool counts_any_at_most(counts a, counts b) {
    return _mm512_cmple_epi16_mask(a, b) != 0;
}

enum { TOTAL_LANES = 16 };
static inline uint32_t totals_at_most(const int32_t *totals, int32_t limit) {
    return _mm512_cmple_epi32_mask(_mm512_loadu_si512(totals), _mm512_set1_epi32(limit));
}

typedef __m512i byte_row;

static inline byte_row row_load(const uint8_t *from, int32_t length) {
    return length == 64   ? _mm512_loadu_si512(from)
           : length == 32 ? _mm512_zextsi256_si512(_mm256_loadu_si256((const void *)from))
                          : _mm512_zextsi128_si512(_mm_loadu_si128((const void *)from));
}
static inline size_t first_equal_byte(const uint8_t *a, byte_row b, int32_t length) {
    return _tzcnt_u64(length < 64 ? equal_in_short_rows(a, _mm512_castsi512_si256(b), length)
                                  : _mm512_cmpeq_epi8_mask(_mm512_loadu_si512(a), b));
}

#endif
