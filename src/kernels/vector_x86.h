/* What the AVX2 and AVX-512 operations share. */
#ifndef SC_KERNELS_VECTOR_X86_H
#define SC_KERNELS_VECTOR_X86_H

#include <immintrin.h>

#include "core/bitset.h"

/* PDEP and PEXT are microcoded on AMD's processors before Zen 3, and take up to hundreds of cycles. */
#ifdef SC_SLOW_PDEP
#include "kernels/word_portable.h"
#else
static inline int32_t count_bits(uint64_t word) {
    return __builtin_popcountll(word);
}
static inline int32_t select_bit(uint64_t word, int32_t rank, int32_t width) {
    (void)width;
    return (int32_t)_tzcnt_u64(_pdep_u64((uint64_t)1 << rank, word));
}
typedef uint64_t packer;
static inline packer packer_for(uint64_t mask) {
    return mask;
}
static inline uint64_t pack_bits(uint64_t word, const packer *by) {
    return _pext_u64(word, *by);
}
#endif

static inline int32_t total_of_four_words(__m256i x) {
    const __m128i half = _mm256_castsi256_si128(x) + _mm256_extracti128_si256(x, 1);
    return _mm_cvtsi128_si32(half + _mm_unpackhi_epi64(half, half));
}

static inline int32_t least_of_sixteen_counts(__m256i x) {
    const __m128i half = _mm_min_epi16(_mm256_castsi256_si128(x), _mm256_extracti128_si256(x, 1));
    /* The horizontal minimum is unsigned, so flip the sign bit around it. */
    const __m128i least = _mm_minpos_epu16(_mm_xor_si128(half, _mm_set1_epi16(INT16_MIN)));
    return (_mm_cvtsi128_si32(least) & 0xffff) + INT16_MIN;
}

/* Compilers take five instructions for this. */
static inline int32_t subtract_noting_borrow(size_t a, size_t b, uint64_t *borrows) {
    __asm__("sub %2, %0; adc %1, %1" : "+r"(a), "+r"(*borrows) : "r"(b) : "cc");
    return (int32_t)a;
}

static inline uint64_t equal_in_short_rows(const uint8_t *a, __m256i b, int32_t length) {
    return (uint32_t)(length == 16
                          ? _mm_movemask_epi8(
                                _mm_cmpeq_epi8(_mm_loadu_si128((const void *)a), _mm256_castsi256_si128(b)))
                          : _mm256_movemask_epi8(_mm256_cmpeq_epi8(_mm256_loadu_si256((const void *)a), b)));
}

#endif
