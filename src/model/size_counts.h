/* Prices moves without sorting. With q[s] the number of classes of at least s vertices, the sum of a
 * coloring is the total of q[s](q[s] + 1)/2. */
#ifndef SC_MODEL_SIZE_COUNTS_H
#define SC_MODEL_SIZE_COUNTS_H

#include <stdint.h>

/* The change in the sum when a vertex leaves a class of `from` vertices for one of `to` vertices. It never
 * falls as `from` grows, and never rises as `to` grows. */
static inline int32_t sc_move_cost(const int32_t *at_least, int32_t from, int32_t to) {
    return at_least[to + 1] + 1 - at_least[from] - (to + 1 == from);
}

#endif
