#include "provers/lovasz/factoring.h"

#include <math.h>
#include <stdlib.h>

#include "core/numbers.h"

static const int64_t ONE = (int64_t)1 << 48, MAX_FACTOR = 1 << 30;

static int64_t root_of(int64_t square) {
    int64_t root = (int64_t)sqrt((double)square) + 1;
    while (root * root > square)
        root--;
    return root;
}

bool sc_factor_row(sc_factoring *factoring, const sc_lovasz_state *state, sc_meter *meter) {
    const sumcolor_graph *graph = state->graph;
    const int32_t i = factoring->rows++;
    int32_t *row = factoring->factor + sc_triangle(i);
    int64_t pivot = factoring->bound * ONE - graph->vertices * MAX_FACTOR, at = graph->start[i];
    sc_charge(meter, 10 * (int64_t)i + sc_triangle(i) / 3);
    for (int32_t j = 0; j < i && pivot > 0; j++) {
        const int32_t *earlier = factoring->factor + sc_triangle(j);
        const bool is_edge = at < graph->start[i + 1] && graph->adjacent[at] == j;
        int64_t rest = is_edge ? -factoring->entries[state->edge_at[at++]] * (ONE / SC_ENTRY_SCALE) : -ONE;
        for (int32_t k = 0; k < j; k++)
            rest -= (int64_t)row[k] * earlier[k];
        const int64_t quotient = rest / earlier[j];
        if (llabs(quotient) > MAX_FACTOR)
            return false;
        row[j] = (int32_t)quotient;
        pivot -= quotient * quotient;
    }
    row[i] = pivot > 0 ? (int32_t)root_of(pivot) : 0;
    return pivot > 0;
}
