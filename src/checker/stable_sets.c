/* A search through the stable sets of one size. It is quickest if the vertices of high degree come last. */
#include "checker/check.h"

enum { MAX_VERTICES = 16384, MAX_DEPTH = 2048 };

typedef struct search {
    int32_t vertices, words;
    uint64_t *adjacent;
    uint64_t *open; /* for each depth */
    uint64_t *scratch;
    uint16_t *order; /* for each depth, the vertices that need a visit */
    int64_t count, most;
    const atomic_bool *called_off;
} search;

/* Covers the open vertices with cliques. A stable set of `missing` more must meet one after the first
 * `missing` - 1. */
static int32_t cover(const search *s, const uint64_t *open, int64_t missing, uint16_t *order) {
    uint64_t *restrict left = s->scratch, *restrict clique = s->scratch + s->words;
    const int32_t words = s->words;
    int32_t length = 0;
    for (int32_t w = 0; w < words; w++)
        left[w] = open[w];
    for (int32_t first = 0; first < words; first++)
        while (left[first]) {
            const bool needed = --missing <= 0;
            for (int32_t w = first & ~1; w < words; w++)
                clique[w] = left[w];
            for (int32_t w = first; w < words; w++)
                for (uint64_t here = clique[w]; here; length += needed) {
                    const int32_t v = 64 * w + __builtin_ctzll(here);
                    const uint64_t *row = s->adjacent + (size_t)v * words;
                    left[w] &= ~(here & -here);
                    here &= row[w];
                    for (int32_t pair = w & ~1; pair < words; pair += 2) {
                        clique[pair] &= row[pair];
                        clique[pair + 1] &= row[pair + 1];
                    }
                    order[length] = (uint16_t)v;
                }
        }
    return length;
}

static void visit(search *s, int32_t depth, int64_t missing) {
    uint64_t *open = s->open + (size_t)depth * s->words;
    uint16_t *order = s->order + (size_t)depth * (s->vertices + 1);
    /* A search this deep would never end, so it counts as a failure. */
    if (missing == 0 || depth == MAX_DEPTH || sc_is_set(s->called_off)) {
        s->count += missing == 0 ? 1 : s->most + 1;
        return;
    }
    for (int32_t i = cover(s, open, missing, order) - 1; i >= 0 && s->count <= s->most; i--) {
        open[order[i] / 64] &= ~((uint64_t)1 << (order[i] % 64));
        for (int32_t w = 0; w < s->words; w++)
            open[s->words + w] = open[w] & ~s->adjacent[(size_t)order[i] * s->words + w];
        visit(s, depth + 1, missing - 1);
    }
}

sumcolor_status sc_count_stable_sets(sc_check *check, int64_t size, int64_t most, int64_t *count) {
    const sumcolor_graph *graph = check->graph;
    const int32_t n = graph->vertices, depths = 1 + (size < MAX_DEPTH ? (int32_t)size : MAX_DEPTH);
    if (n > MAX_VERTICES)
        return SC_REJECT(check, "a search for stable sets takes up to %d vertices", MAX_VERTICES);
    search s = {.vertices = n, .words = (n + 127) / 128 * 2, .most = most, .called_off = check->called_off};
    s.adjacent = SC_NEW(&check->arena, uint64_t, n * s.words);
    s.open = SC_NEW(&check->arena, uint64_t, depths * s.words);
    s.scratch = SC_NEW(&check->arena, uint64_t, 2 * s.words);
    s.order = SC_NEW(&check->arena, uint16_t, depths * (n + 1));
    if (check->arena.failed)
        return SC_NO_MEMORY(check->error);
    for (int32_t v = 0; v < n; v++) {
        s.open[v / 64] |= (uint64_t)1 << (v % 64);
        for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v); u++)
            s.adjacent[(size_t)v * s.words + *u / 64] |= (uint64_t)1 << (*u % 64);
    }
    visit(&s, 0, size);
    *count = s.count;
    return SUMCOLOR_OK;
}
