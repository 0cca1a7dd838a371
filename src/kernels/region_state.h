/* Ejection moves on adjacency lists. A vertex takes any color, however many neighbours have it. Those move to
 * their lowest free colors, and the neighbours that only it kept out of its old color move down into that.
 * One pass over its list prices every color, so a hub moves together with its leaves.
 *
 * Here a vertex costs its color times its weight. */
#ifndef SC_KERNELS_REGION_STATE_H
#define SC_KERNELS_REGION_STATE_H

#include "core/random.h"
#include "model/graph.h"

/* Sets of colors are single words, and counts of neighbours are 16 bits. */
enum { SC_REGION_COLORS = 64, SC_REGION_VERTICES = 65000 };

/* What a vertex's neighbours need to know of it. */
typedef struct sc_region_vertex {
    uint64_t taken; /* the colors of its neighbours */
    uint64_t sole;  /* those that just one of them has */
    int32_t color, weight;
} sc_region_vertex;

typedef struct sc_region_state {
    sumcolor_graph graph;
    sc_random random;
    int32_t colors; /* all are under this; it is also the length of a row of `counts` */
    sc_region_vertex *vertices;
    uint16_t *counts; /* [vertex][color] */
    uint64_t *barred; /* by the rules, or by neighbours outside the region; these count as taken twice */
    float *warmth;    /* a vertex's temperature is `heat` times this */
    float heat;

    int64_t size[SC_REGION_COLORS]; /* by weight */
    /* Under a capacity: each vertex's size, and what each color still has room for. Otherwise NULL. */
    const int64_t *bulk;
    int64_t room[SC_REGION_COLORS];
    int32_t cursor;
    int64_t proposals;
    int32_t *pulled;
    uint32_t *mark, stamp;
} sc_region_state;

/* Returns the ticks used. */
static inline int64_t sc_region_recolor(sc_region_state *region, int32_t v, int32_t to) {
    sc_region_vertex *restrict vertices = region->vertices;
    uint16_t *restrict counts = region->counts;
    const int32_t from = vertices[v].color, *end = sc_neighbours_end(&region->graph, v);
    const uint64_t from_bit = (uint64_t)1 << from, to_bit = (uint64_t)1 << to;
    const size_t colors = (size_t)region->colors;
    vertices[v].color = to;
    region->size[from] -= vertices[v].weight;
    region->size[to] += vertices[v].weight;
    if (region->bulk) {
        region->room[from] += region->bulk[v];
        region->room[to] -= region->bulk[v];
    }
    for (const int32_t *u = sc_neighbours(&region->graph, v); u < end; u++) {
        uint16_t *count = counts + (size_t)*u * colors;
        const uint64_t left = --count[from], before = count[to]++;

        vertices[*u].taken = (vertices[*u].taken ^ (-(uint64_t)(left == 0) & from_bit)) | to_bit;
        vertices[*u].sole ^= (-(uint64_t)(left < 2) & from_bit) | (-(uint64_t)(before < 2) & to_bit);
    }
    return 12 + 3 * (int64_t)sc_degree(&region->graph, v);
}

#endif
