#include "graph/clique.h"

#include "core/numbers.h"

/* What looking one vertex up in a list costs, against stepping past one in a merge. */
enum { TICKS_PER_LOOKUP = 12 };

int32_t sc_keep_neighbours(const sumcolor_graph *graph, int32_t vertex, const int32_t *from, int32_t count,
                           int32_t *kept, sc_meter *meter) {
    const int32_t *u = sc_neighbours(graph, vertex), *last = sc_neighbours_end(graph, vertex),
                  *end = from + count;
    const int64_t merging = count + (last - u), looking_up = TICKS_PER_LOOKUP * (int64_t)count;
    int32_t found = 0;
    sc_charge(meter, 20 + SC_MIN(merging, looking_up));
    for (; looking_up < merging && from < end; from++)
        if (sc_find_neighbour(graph, vertex, *from) >= 0)
            kept[found++] = *from;
    while (from < end && u < last) {
        const int32_t a = *from, b = *u;
        if (a == b)
            kept[found++] = a;
        from += a <= b;
        u += b <= a;
    }
    return found;
}

void sc_clique_start(sc_clique *clique, int32_t root) {
    clique->members[0] = root;
    clique->size = 1;
    clique->count = clique->graph
                        ? sc_degree(clique->graph, root)
                        : sc_list(sc_row(clique->matrix, root), clique->matrix->words, clique->candidates);
    if (clique->graph)
        SC_COPY(clique->candidates, sc_neighbours(clique->graph, root), clique->count);
}

void sc_clique_add(sc_clique *clique, int32_t candidate, sc_meter *meter) {
    int32_t *candidates = clique->candidates, kept = 0;
    clique->members[clique->size++] = candidate;
    if (!clique->matrix) {
        clique->count =
            sc_keep_neighbours(clique->graph, candidate, candidates, clique->count, candidates, meter);
        return;
    }
    const uint64_t *row = sc_row(clique->matrix, candidate);
    for (int32_t i = 0; i < clique->count; i++) {
        candidates[kept] = candidates[i];
        kept += sc_has(row, candidates[i]);
    }
    clique->count = kept;
}
