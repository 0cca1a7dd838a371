#include "bounds/clique_cover.h"

#include "core/numbers.h"

/* `met` is indexed by clique + 1, and is all zeros between calls. */
static int32_t largest_joinable(const sumcolor_graph *graph, int32_t vertex, const int32_t *clique,
                                const int32_t *size, int32_t *met) {
    const int32_t *begin = sc_neighbours(graph, vertex), *end = sc_neighbours_end(graph, vertex);
    int32_t best = SC_NONE;
    for (const int32_t *u = begin; u < end; u++) {
        const int32_t c = clique[*u];
        if (c != SC_NONE && ++met[c + 1] == size[c] && (best == SC_NONE || size[c] > size[best]))
            best = c;
    }
    for (const int32_t *u = begin; u < end; u++)
        met[clique[*u] + 1] = 0;
    return best;
}

bool sc_cover_with_cliques(const sumcolor_graph *graph, const int32_t *order, int32_t *clique,
                           sc_facts *facts) {
    sc_arena arena = {0};
    int32_t *size = SC_NEW(&arena, int32_t, graph->vertices),
            *met = SC_NEW(&arena, int32_t, graph->vertices + 1);
    const bool allocated = !arena.failed;
    *facts = (sc_facts){0};
    sc_fill(clique, graph->vertices, SC_NONE);
    for (int32_t i = 0; allocated && i < graph->vertices; i++) {
        sc_prefetch_lists(graph, order, i);
        const int32_t joined = largest_joinable(graph, order[i], clique, size, met);
        const int32_t c = joined == SC_NONE ? facts->alpha_upper++ : joined;
        clique[order[i]] = c;
        /* The vertices of a clique cost at least 1 + 2 + ... */
        facts->certified += ++size[c];
        facts->colors_lower = SC_MAX(facts->colors_lower, size[c]);
    }
    sc_arena_free(&arena);
    return allocated;
}
