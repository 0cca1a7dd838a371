/* The random numbers for a batch of proposals, from one draw. The loop is of a kind that compilers turn into
 * vectors. */
#ifndef SC_KERNELS_BATCH_DRAWS_H
#define SC_KERNELS_BATCH_DRAWS_H

#include "kernels/vector.h"

enum { BATCH = 16 };

typedef struct batch_draws {
    uint32_t choice[BATCH];
    float allowed[BATCH]; /* the most that the Metropolis rule lets each cost */
} batch_draws;

/* The finalizer of MurmurHash3. */
SC_INLINE uint32_t mix32(uint32_t x) {
    x = (x ^ (x >> 16)) * 0x85ebca6bU;
    x = (x ^ (x >> 13)) * 0xc2b2ae35U;
    return x ^ (x >> 16);
}

SC_INLINE void draw_batch(batch_draws *draws, sc_random *random, float temperature) {
    const uint64_t seed = sc_random_bits(random);
#pragma GCC unroll 1 /* unrolled first, it would stay scalar */
    for (uint32_t i = 0; i < BATCH; i++) {
        draws->choice[i] = mix32((uint32_t)seed + i * 0x9e3779b9U);
        draws->allowed[i] = temperature * sc_exponential(mix32((uint32_t)(seed >> 32) + i * 0x9e3779b9U));
    }
}

#endif
