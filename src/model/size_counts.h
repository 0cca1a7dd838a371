/* Prices moves without sorting. With q[s] the number of classes of at least s vertices, a coloring costs the
 * total over s of what its q[s] cheapest colors cost. */
#ifndef SC_MODEL_SIZE_COUNTS_H
#define SC_MODEL_SIZE_COUNTS_H

#include "model/rules.h"

typedef struct sc_size_counts {
    /* If colors have costs: the rules, and the label of the first class. Otherwise NULL. */
    const sc_rules *rules;
    int32_t first_label, ranks;
    int64_t *cost_of_rank; /* from 1 */
    int32_t *at_least;     /* q */
    /* By size: what it costs that one more class grows to it, and what it saves that one shrinks from it. */
    int64_t *growing, *shrinking;
} sc_size_counts;

void sc_size_counts_init(sc_size_counts *sizes, sc_arena *arena, int32_t vertices, int32_t classes);
/* Leaves it with no classes. */
void sc_size_counts_clear(sc_size_counts *sizes, int32_t vertices);
/* The mean difference between the costs of two successive colors, among those in use; at least 1. */
int64_t sc_mean_cost_step(const sc_size_counts *sizes);

static inline void sc_reprice_size(const sc_size_counts *sizes, int32_t size) {
    sizes->shrinking[size] = sizes->cost_of_rank[sizes->at_least[size]];
    sizes->growing[size] = sizes->cost_of_rank[sizes->at_least[size] + 1];
}

/* Counts one more class of at least that size, and returns the cost. */
static inline int64_t sc_grow_to(const sc_size_counts *sizes, int32_t size) {
    sizes->at_least[size]++;
    sc_reprice_size(sizes, size);
    return sizes->shrinking[size];
}

/* Counts one fewer, and returns the saving. */
static inline int64_t sc_shrink_from(const sc_size_counts *sizes, int32_t size) {
    sizes->at_least[size]--;
    sc_reprice_size(sizes, size);
    return sizes->growing[size];
}

/* The change in the sum when a vertex leaves a class of `from` vertices for one of `to` vertices. It never
 * falls as `from` grows, and never rises as `to` grows. */
static inline int64_t sc_move_cost(const sc_size_counts *sizes, int32_t from, int32_t to) {
    return (sizes->growing[to + 1] - sizes->shrinking[from]) & -(int64_t)(to + 1 != from);
}

#endif
