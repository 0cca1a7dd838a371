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
static inline bits bits_max_where(bits best, bits key, bits gate) {
    return _mm256_max_epi32(best, key & ~bits_empty_words(gate));
}
static inline uint64_t bits_largest(bits x) {
    return largest_of_four_words(x);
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
static inline counts counts_bar_tabu(counts cost, counts until, counts now, counts aspiration) {
    const counts barred = _mm256_cmpgt_epi16(until, now) & _mm256_cmpgt_epi16(cost, aspiration);
    return _mm256_blendv_epi8(cost, counts_splat(INT16_MAX), barred);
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

#endif
