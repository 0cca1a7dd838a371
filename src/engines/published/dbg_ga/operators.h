/* The genetic operators of DBG-GA. */
#ifndef SC_ENGINES_PUBLISHED_DBG_GA_OPERATORS_H
#define SC_ENGINES_PUBLISHED_DBG_GA_OPERATORS_H

#include "core/random.h"

/* Draws an individual with probability in proportion to 1 / (1 + conflicts). */
int32_t sc_roulette(const int32_t *conflicts, int32_t population, sc_random *random);
/* The child has `inner`'s genes at positions `from` .. `to` - 1, and `outer`'s elsewhere. */
void sc_two_point_crossover(const int32_t *outer, const int32_t *inner, int32_t genes, int32_t from,
                            int32_t to, int32_t *child);
/* Gives one random gene a random color under `colors`. */
void sc_mutate_gene(int32_t *individual, int32_t genes, int32_t colors, sc_random *random);

#endif
