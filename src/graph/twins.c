#include "graph/twins.h"

#include "core/random.h"

typedef struct entry {
    uint32_t hash;
    int32_t first; /* of the newest group with these neighbours, plus 1; 0 in a free entry */
} entry;

static uint64_t hash_neighbours(const sumcolor_graph *graph, int32_t v) {
    uint64_t hash = 0;
    for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v); u++)
        hash += sc_mix((uint64_t)*u + 1);
    return hash;
}

static bool are_twins(const sumcolor_graph *graph, int32_t u, int32_t v) {
    return sc_degree(graph, u) == sc_degree(graph, v) &&
           memcmp(sc_neighbours(graph, u), sc_neighbours(graph, v),
                  (size_t)sc_degree(graph, v) * sizeof(int32_t)) == 0;
}

/* Returns true if any vertex joined a group. */
static bool form_groups(sc_twins *twins, const sumcolor_graph *graph, entry *table, uint64_t mask) {
    bool any = false;
    enum { BATCH = 16 }; /* hashed before any is looked up, so that the cache misses overlap */
    uint64_t hashes[BATCH];
    for (int32_t v = 0; v < graph->vertices; v++) {
        for (int32_t i = 0; v % BATCH == 0 && i < SC_MIN(BATCH, graph->vertices - v); i++) {
            hashes[i] = hash_neighbours(graph, v + i);
            __builtin_prefetch(&table[(hashes[i] >> 32) & mask], 1);
        }
        const uint64_t hash = hashes[v % BATCH];
        entry *at = &table[(hash >> 32) & mask];
        while (at->first && !(at->hash == (uint32_t)hash && are_twins(graph, at->first - 1, v)))
            at = &table[(uint64_t)(at - table + 1) & mask];
        const int32_t first = at->first - 1;
        if (first != SC_NONE && twins->weight[first] < UINT8_MAX) {
            twins->weight[first]++;
            twins->next[v] = twins->next[first];
            twins->next[first] = v;
            any = true;
        } else {
            *at = (entry){(uint32_t)hash, v + 1};
            twins->weight[v] = 1;
            twins->next[v] = SC_NONE;
        }
    }
    return any;
}

bool sc_find_twins(sc_twins *twins, sc_arena *arena, const sumcolor_graph *graph) {
    const uint64_t entries = (uint64_t)2 << sc_bit_length(graph->vertices);
    sc_arena scratch = {0};
    entry *table = SC_NEW(&scratch, entry, entries);
    const int32_t n = graph->vertices;
    sc_twins found = {SC_NEW(&scratch, uint8_t, n), SC_NEW(&scratch, int32_t, n)};
    *twins = (sc_twins){NULL, NULL};
    if (!scratch.failed && form_groups(&found, graph, table, entries - 1))
        *twins = (sc_twins){SC_NEW(arena, uint8_t, n), SC_NEW(arena, int32_t, n)};
    const bool allocated = !scratch.failed && !arena->failed;
    if (allocated && twins->weight) {
        SC_COPY(twins->weight, found.weight, n);
        SC_COPY(twins->next, found.next, n);
    }
    sc_arena_free(&scratch);
    return allocated;
}

void sc_unite_twins(const sc_twins *twins, int32_t vertices, int32_t *color) {
    for (int32_t first = 0; twins->weight && first < vertices; first++) {
        if (twins->weight[first] < 2)
            continue;
        int32_t lowest = color[first];
        for (int32_t v = twins->next[first]; v != SC_NONE; v = twins->next[v])
            lowest = SC_MIN(lowest, color[v]);
        sc_color_twins(twins, first, lowest, color);
    }
}
