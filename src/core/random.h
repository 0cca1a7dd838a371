/* Seeded random numbers (SplitMix64), the same on every machine. */
#ifndef SC_CORE_RANDOM_H
#define SC_CORE_RANDOM_H

#include <stdbool.h>

#include "core/numbers.h"

typedef struct sc_random {
    uint64_t state;
} sc_random;

static inline uint64_t sc_mix(uint64_t x) {
    x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9U;
    x = (x ^ (x >> 27)) * 0x94d049bb133111ebU;
    return x ^ (x >> 31);
}

static inline sc_random sc_random_stream(uint64_t seed, uint64_t stream) {
    return (sc_random){sc_mix(sc_mix(seed + 1) + stream)};
}

static inline uint64_t sc_random_bits(sc_random *random) {
    random->state += 0x9e3779b97f4a7c15U;
    return sc_mix(random->state);
}

/* Uniform in 0 .. bound - 1. */
static inline int32_t sc_random_below(sc_random *random, int32_t bound) {
    return (int32_t)(((sc_random_bits(random) >> 32) * (uint64_t)bound) >> 32);
}

/* Uniform in [0, 1). */
static inline double sc_random_unit(sc_random *random) {
    return (double)(sc_random_bits(random) >> 11) * 0x1p-53;
}

static inline bool sc_random_chance(sc_random *random, double probability) {
    return sc_random_unit(random) < probability;
}

/* Maps the low 16 bits of `draw` onto 0 .. bound - 1, so that one draw serves several small choices. */
static inline int32_t sc_scale16(uint64_t draw, int32_t bound) {
    return (int32_t)(((draw & 0xffff) * (uint32_t)bound) >> 16);
}

/* About -ln(u) for u uniform in (0, 1), read off the bits of a float. The Metropolis rule accepts a move
 * that costs at most the temperature times this. */
static inline float sc_exponential(uint64_t draw) {
    const float uniform = (float)(int32_t)((draw & 0x7fffffff) | 1);
    int32_t pattern;
    memcpy(&pattern, &uniform, sizeof pattern);
    return (float)(((127 + 31) << 23) - pattern) * (0.69314718F / (1 << 23));
}

static inline void sc_shuffle(sc_random *random, int32_t *items, int32_t count) {
    for (int32_t i = count - 1; i > 0; i--)
        sc_swap(&items[i], &items[sc_random_below(random, i + 1)]);
}

static inline void sc_random_permutation(sc_random *random, int32_t *items, int32_t count) {
    for (int32_t i = 0; i < count; i++)
        items[i] = i;
    sc_shuffle(random, items, count);
}

#endif
