/* Operations on the bits of one word, for processors that lack a quick PDEP and PEXT. */
#ifndef SC_KERNELS_WORD_PORTABLE_H
#define SC_KERNELS_WORD_PORTABLE_H

#include "core/bitset.h"
#include "kernels/byte_tables.h"

static const uint64_t EACH_BYTE = 0x0101010101010101U;

/* Byte i of the result is the number of set bits in bytes 0 to i. */
static inline uint64_t running_counts(uint64_t word) {
    word -= (word >> 1) & 0x55 * EACH_BYTE;
    word = (word & 0x33 * EACH_BYTE) + ((word >> 2) & 0x33 * EACH_BYTE);
    return ((word + (word >> 4)) & 0x0f * EACH_BYTE) * EACH_BYTE;
}

static inline int32_t count_bits(uint64_t word) {
#if defined(__POPCNT__) || defined(__aarch64__)
    return __builtin_popcountll(word);
#else
    return (int32_t)(running_counts(word) >> 56); /* the builtin would be a call */
#endif
}

/* The position of the set bit that has `rank` set bits below it. The word has only its lowest `width` bits.
 * It finds the byte with no branch, and the bit in a table. */
static inline int32_t select_bit(uint64_t word, int32_t rank, int32_t width) {
    int32_t shift = 0;
#ifdef __POPCNT__
    for (int32_t half = 32; half >= 8; half /= 2) {
        const int32_t below = count_bits(word >> shift & (((uint64_t)1 << half) - 1)),
                      past = width > half ? -(rank >= below) : 0;
        rank -= below & past;
        shift += half & past;
    }
#else
    if (width > 8) {
        const uint64_t counts = running_counts(word);
        shift = 8 * (int32_t)(((((uint64_t)rank | 0x80) * EACH_BYTE - counts) >> 7 & EACH_BYTE) * EACH_BYTE >>
                              56);
        shift &= 56; /* defined even for an empty word */
        rank -= (int32_t)(counts << 8 >> shift & 0xff);
    }
#endif
    return shift + (int32_t)(sc_positions_in_byte[word >> shift & 0xff] >> 4 * rank & 7);
}

/* A mask, prepared for pack_bits. A bit moves down by the number of gaps below it, and `moving[i]` has the
 * bits for which that number has bit i set, each at the place that it has reached by then. */
typedef struct packer {
    uint64_t mask, moving[6];
} packer;

static inline packer packer_for(uint64_t mask) {
    packer made = {.mask = mask};
    uint64_t gaps = ~mask << 1;
    for (int i = 0; i < 6; i++) {
        uint64_t odd = gaps;
        for (int shift = 1; shift < 64; shift *= 2)
            odd ^= odd << shift;
        made.moving[i] = mask & odd;
        mask = (mask & ~odd) | made.moving[i] >> (1 << i);
        gaps &= ~odd;
    }
    return made;
}

/* The bits of `word` under the mask, moved together at the low end. */
static inline uint64_t pack_bits(uint64_t word, const packer *by) {
    word &= by->mask;
    for (int i = 0; i < 6; i++)
        word = (word & ~by->moving[i]) | (word & by->moving[i]) >> (1 << i);
    return word;
}

#endif
