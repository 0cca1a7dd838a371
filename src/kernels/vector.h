/* The vocabulary of the *_loop.c files, which are compiled once for each instruction set. No result may
 * depend on the width of a vector: that is what makes every instruction set give the same search. */
#ifndef SC_KERNELS_VECTOR_H
#define SC_KERNELS_VECTOR_H

#if defined(SC_KERNEL_AVX512)
#include "kernels/vector_avx512.h"
#elif defined(SC_KERNEL_AVX2)
#include "kernels/vector_avx2.h"
#elif defined(SC_KERNEL_NEON)
#include "kernels/vector_neon.h"
#else
#include "kernels/vector_portable.h"
#endif

#include "core/random.h"
#include "kernels/kernels.h"
#include "model/coloring.h"

/* Where speed is not the point, one copy of each loop compiles up to four times sooner. */
#if defined(__OPTIMIZE__) && !defined(__SANITIZE_ADDRESS__)
#define SC_INLINE static inline __attribute__((always_inline))
#else
#define SC_INLINE static inline
#endif

/* Calls an SC_INLINE function whose last argument is a row length, as a constant if it is a common one, so
 * that its loops unroll. */
#define SC_SPECIALIZE(function, words, ...)                                                                  \
    ((words) == 8    ? function(__VA_ARGS__, 8)                                                              \
     : (words) == 16 ? function(__VA_ARGS__, 16)                                                             \
                     : function(__VA_ARGS__, words))

// NOLINTNEXTLINE(bugprone-macro-parentheses)
#define SC_DECLARE_KERNEL(result, name, arguments) result SC_KERNEL(sc_##name) arguments;
SC_KERNEL_LIST(SC_DECLARE_KERNEL)

/* Flips a bit with a full-width store, which a later vector load can be forwarded from. */
SC_INLINE void flip(uint64_t *set, int32_t bit) {
    const uint32_t word = (uint32_t)bit >> 6, lane = word % BITS_WORDS;
    uint64_t *at = set + (word - lane);
    bits_store(at, bits_load(at) ^ bits_single((int32_t)lane, (uint64_t)1 << (bit & 63)));
}

SC_INLINE int32_t random_bit(uint64_t word, uint64_t draw, int32_t width) {
    return select_bit(word, sc_scale16(draw, count_bits(word)), width);
}

/* One bit for each word in which both sets have a member, among the 64 words from `base` on. */
SC_INLINE uint64_t common_words(const uint64_t *a, const uint64_t *b, int32_t base, int32_t words) {
    uint64_t occupied = 0;
    for (int32_t w = 0; w < SC_MIN(words - base, 64); w += BITS_WORDS)
        occupied |= bits_occupied(bits_load(a + base + w) & bits_load(b + base + w)) << w;
    return occupied;
}

/* A random member of both sets, or SC_NONE: first a word that has one, then a bit of it. Uses the low 32
 * bits of `draw`. Here and below, an empty set is given a stand-in bit so that no branch is needed. */
SC_INLINE int32_t pick_common(const uint64_t *a, const uint64_t *b, uint64_t draw, int32_t words) {
    const int32_t groups = (words + 63) / 64;
    int32_t base = groups <= 1 ? 0 : 64 * ((int32_t)(draw & 0xff) % groups);
    uint64_t occupied = common_words(a, b, base, words);
    for (int32_t i = 1; i < groups && !occupied; i++) {
        base = base + 64 < words ? base + 64 : 0;
        occupied = common_words(a, b, base, words);
    }
    const uint64_t none = !occupied;
    const int32_t w = base + random_bit(occupied | none, draw, words);
    return (64 * w + random_bit((a[w] & b[w]) | none, draw >> 16, 64)) | -(int32_t)none;
}

SC_INLINE int32_t pick(const uint64_t *set, uint64_t draw, int32_t words) {
    return pick_common(set, set, draw, words);
}

/* The lowest member of both sets, or some vertex if they have none. */
SC_INLINE int32_t first_common(const uint64_t *a, const uint64_t *b, int32_t words) {
    int32_t base = 0;
    uint64_t occupied = common_words(a, b, base, words);
    while (base + 64 < words && !occupied) {
        base += 64;
        occupied = common_words(a, b, base, words);
    }
    const uint64_t none = !occupied;
    const int32_t w = base + __builtin_ctzll(occupied | none);
    return sc_lowest(w, (a[w] & b[w]) | none);
}

/* Counts that are still spread over a vector, so that several can be added before one total is taken. */
SC_INLINE bits tally_common(const uint64_t *a, const uint64_t *b, int32_t words) {
    bits tally = bits_splat(0);
    for (int32_t w = 0; w < words; w += BITS_WORDS)
        tally += bits_count(bits_load(a + w) & bits_load(b + w));
    return tally;
}

SC_INLINE int32_t count_common(const uint64_t *a, const uint64_t *b, int32_t words) {
    const int32_t whole = words / BITS_WORDS * BITS_WORDS;
    int32_t count = bits_total(tally_common(a, b, whole));
    for (int32_t w = whole; w < words; w++)
        count += count_bits(a[w] & b[w]);
    return count;
}

/* Keeps the candidates whose bit in `plane` is `wanted`, unless that would keep none. */
SC_INLINE bool narrow(uint64_t *candidates, const uint64_t *plane, bool wanted, int32_t words) {
    bits any = bits_splat(0);
    for (int32_t w = 0; w < words; w += BITS_WORDS)
        any |= bits_load(candidates + w) & (wanted ? bits_load(plane + w) : ~bits_load(plane + w));
    if (!bits_occupied(any))
        return false;
    for (int32_t w = 0; w < words; w += BITS_WORDS)
        bits_store(candidates + w,
                   bits_load(candidates + w) & (wanted ? bits_load(plane + w) : ~bits_load(plane + w)));
    return true;
}

/* Counters are bit-sliced: plane p, `words` words after plane p - 1, holds bit p of every vertex's count.
 * This adds 1 to, or takes 1 from, the counters that `carry` selects in one vector. It returns the counters
 * that are now 2 or more. */
SC_INLINE bits ripple(uint64_t *lowest, int32_t planes, bits carry, bool add, int32_t words) {
    bits several = bits_splat(0);
    for (int32_t p = 0; p < planes; p++, lowest += words) {
        const bits before = bits_load(lowest), after = before ^ carry;
        bits_store(lowest, after);
        carry &= add ? before : after;
        if (p > 0)
            several |= after;
    }
    return several;
}

/* Adds 1 to the counters in `up` and takes 1 from those in `down`, in one pass. */
SC_INLINE bits ripple_both(uint64_t *lowest, int32_t planes, bits up, bits down, int32_t words) {
    bits several = bits_splat(0), carry = up ^ down;
    for (int32_t p = 0; p < planes; p++, lowest += words) {
        const bits after = bits_load(lowest) ^ carry;
        bits_store(lowest, after);
        carry &= after ^ up;
        if (p > 0)
            several |= after;
    }
    return several;
}

/* For a choice that a branch would often mispredict. */
SC_INLINE int32_t choose(bool condition, int32_t yes, int32_t no) {
    return no ^ ((yes ^ no) & -(int32_t)condition);
}

#endif
