/* The operations of vector_portable.h in AVX2. */
#ifndef SC_KERNELS_VECTOR_AVX2_H
#define SC_KERNELS_VECTOR_AVX2_H

#include "kernels/vector_x86.h"

#ifdef SC_SLOW_PDEP
#define SC_KERNEL(name) name##_avx2_no_pdep
#define SC_KERNEL_NAME "avx2-no-pdep"
#else
#define SC_KERNEL(name) name##_avx2
#define SC_KERNEL_NAME "avx2"
#endif

typedef long long bits __attribute__((vector_size(32)));
enum { BITS_WORDS = 4 };

static inline bits bits_load(const uint64_t *from) {
    return _mm256_loadu_si256((const void *)from);
}
static inline void bits_store(uint64_t *to, bits x) {
    _mm256_storeu_si256((void *)to, x);
}
static inline bits bits_splat(uint64_t word) {
    return _mm256_set1_epi64x((long long)word);
}
static inline bits bits_single(int32_t index, uint64_t word) {
    return _mm256_cmpeq_epi64(_mm256_set1_epi64x(index), _mm256_set_epi64x(3, 2, 1, 0)) & bits_splat(word);
}
static inline bits bits_empty_words(bits x) {
    return _mm256_cmpeq_epi64(x, _mm256_setzero_si256());
}
static inline uint64_t bits_occupied(bits x) {
    return (uint64_t)_mm256_movemask_pd(_mm256_castsi256_pd(bits_empty_words(x))) ^ 15;
}
static inline bits bits_count(bits x) {
    const __m256i in_nibble = _mm256_broadcastsi128_si256(
                      _mm_setr_epi8(0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4)),
                  low = _mm256_set1_epi8(15);
    return _mm256_sad_epu8(_mm256_add_epi8(_mm256_shuffle_epi8(in_nibble, x & low),
                                           _mm256_shuffle_epi8(in_nibble, _mm256_srli_epi16(x, 4) & low)),
                           _mm256_setzero_si256());
}
static inline int32_t bits_total(bits x) {
    return total_of_four_words(x);
}

typedef __m256i counts;
enum { COUNT_LANES = 16 };

static inline counts counts_load(const int16_t *from) {
    return _mm256_loadu_si256((const void *)from);
}
static inline void counts_store(int16_t *to, counts x) {
    _mm256_storeu_si256((void *)to, x);
}
static inline counts counts_splat(int32_t value) {
    return _mm256_set1_epi16((short)value);
}
static inline counts counts_from_bits(uint32_t mask) {
    const counts lane_bit = _mm256_setr_epi16(0x1, 0x2, 0x4, 0x8, 0x10, 0x20, 0x40, 0x80, 0x100, 0x200, 0x400,
                                              0x800, 0x1000, 0x2000, 0x4000, INT16_MIN);
    return _mm256_min_epu16(_mm256_set1_epi16((short)mask) & lane_bit, counts_splat(1));
}
static inline counts counts_add(counts a, counts b) {
    return _mm256_add_epi16(a, b);
}
static inline counts counts_sub(counts a, counts b) {
    return _mm256_sub_epi16(a, b);
}
static inline counts counts_min(counts a, counts b) {
    return _mm256_min_epi16(a, b);
}
static inline counts counts_min_unless_tabu(counts least, counts count, counts until, counts now) {
    return _mm256_min_epu16(least, count | _mm256_cmpgt_epi16(until, now));
}
static inline counts counts_bar_tabu(counts cost, counts until, counts now, counts aspiration) {
    const counts barred = _mm256_cmpgt_epi16(until, now) & _mm256_cmpgt_epi16(cost, aspiration);
    return _mm256_blendv_epi8(cost, counts_splat(INT16_MAX), barred);
}
static inline counts counts_where_any(counts value, counts a, counts b) {
    return _mm256_blendv_epi8(value, counts_splat(INT16_MAX),
                              _mm256_cmpeq_epi16(a & b, _mm256_setzero_si256()));
}
static inline int32_t counts_least(counts x) {
    return least_of_sixteen_counts(x);
}
static inline uint32_t counts_equal(counts a, counts b) {
    const counts same = _mm256_cmpeq_epi16(a, b);
    return (uint32_t)_mm_movemask_epi8(
        _mm_packs_epi16(_mm256_castsi256_si128(same), _mm256_extracti128_si256(same, 1)));
}
static inline bool counts_any_at_most(counts a, counts b) {
    return _mm256_movemask_epi8(_mm256_cmpgt_epi16(a, b)) != -1;
}

enum { TOTAL_LANES = 16 };
static inline uint32_t totals_at_most(const int32_t *totals, int32_t limit) {
    const __m256i limits = _mm256_set1_epi32(limit);
    const __m256i low = _mm256_cmpgt_epi32(_mm256_loadu_si256((const void *)totals), limits),
                  high = _mm256_cmpgt_epi32(_mm256_loadu_si256((const void *)(totals + 8)), limits);
    return (uint32_t)(_mm256_movemask_ps(_mm256_castsi256_ps(low)) |
                      _mm256_movemask_ps(_mm256_castsi256_ps(high)) << 8) ^
           0xffff;
}

typedef struct byte_row {
    __m256i low, high;
} byte_row;

static inline byte_row row_load(const uint8_t *from, int32_t length) {
    const __m256i low = length == 16 ? _mm256_zextsi128_si256(_mm_loadu_si128((const void *)from))
                                     : _mm256_loadu_si256((const void *)from);
    return (byte_row){low, length == 64 ? _mm256_loadu_si256((const void *)(from + 32)) : low};
}
static inline size_t first_equal_byte(const uint8_t *a, byte_row b, int32_t length) {
    const uint64_t low = equal_in_short_rows(a, b.low, length);
    return _tzcnt_u64(length < 64 ? low : low | equal_in_short_rows(a + 32, b.high, 32) << 32);
}

#endif
