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

static inline uint64_t largest_of_four_words(__m256i x) {
    __m128i half = _mm_max_epi32(_mm256_castsi256_si128(x), _mm256_extracti128_si256(x, 1));
    half = _mm_max_epi32(half, _mm_unpackhi_epi64(half, half));
    return (uint64_t)_mm_cvtsi128_si32(half);
}

static inline int32_t least_of_sixteen_counts(__m256i x) {
    const __m128i half = _mm_min_epi16(_mm256_castsi256_si128(x), _mm256_extracti128_si256(x, 1));
    /* The horizontal minimum is unsigned, so flip the sign bit around it. */
    const __m128i least = _mm_minpos_epu16(_mm_xor_si128(half, _mm_set1_epi16(INT16_MIN)));
    return (_mm_cvtsi128_si32(least) & 0xffff) + INT16_MIN;
}

#endif
