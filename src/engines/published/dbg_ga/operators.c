#include "engines/published/dbg_ga/operators.h"

int32_t sc_roulette(const int32_t *conflicts, int32_t population, sc_random *random) {
    double total = 0;
    for (int32_t i = 0; i < population; i++)
        total += 1 / (1.0 + conflicts[i]);
    double spin = sc_random_unit(random) * total;
    int32_t chosen = 0;
    for (; chosen < population - 1; chosen++) {
        spin -= 1 / (1.0 + conflicts[chosen]);
        if (spin < 0)
            break;
    }
    return chosen;
}

void sc_two_point_crossover(const int32_t *outer, const int32_t *inner, int32_t genes, int32_t from,
                            int32_t to, int32_t *child) {
    SC_COPY(child, outer, genes);
    SC_COPY(child + from, inner + from, to - from);
}

void sc_mutate_gene(int32_t *individual, int32_t genes, int32_t colors, sc_random *random) {
    const int32_t gene = sc_random_below(random, genes);
    individual[gene] = sc_random_below(random, colors);
}
