/* Ejection moves on adjacency lists. A vertex takes any color, however many neighbours have it. Those move to
 * their lowest free colors, and the neighbours that only it kept out of its old color move down into that.
 * One pass over its list prices every color, so a hub moves together with its leaves.
 *
 * Here a vertex costs the price of its color times its weight. */
#ifndef SC_KERNELS_REGION_STATE_H
#define SC_KERNELS_REGION_STATE_H

#include "core/random.h"
#include "model/graph.h"

/* All that a vertex's neighbours need to know of it is in one row of 16, 32 or 64 bytes: for each color the
 * number of neighbours that have it, then its own color and its weight. So one comparison of vectors finds
 * its lowest free color, and a move changes two bytes for each neighbour. Its own color counts once more, and
 * a barred one twice. The last color is never used, so that there is always one to name. */
enum { SC_REGION_ROW_TAIL = 5, SC_REGION_LONGEST_ROW = 64, SC_REGION_VERTICES = 65000 };
enum { SC_REGION_COLORS = SC_REGION_LONGEST_ROW - SC_REGION_ROW_TAIL };
/* A count that would outgrow its byte puts this much aside, and takes it back before it falls under this. */
enum { SC_REGION_SPILL = 128 };

/* Each has its own copy of the innermost loop. In the first two a color's price is its number. */
typedef enum sc_region_pricing { SC_BY_COLOR, SC_BY_WEIGHT, SC_BY_PRICE } sc_region_pricing;

typedef struct sc_region_state {
    sumcolor_graph graph;
    sc_random random;
    int32_t row_length;
    uint8_t *rows;
    uint16_t *spills; /* laid out as `rows`; valid only for a vertex whose counts can reach SC_REGION_SPILL */
    uint64_t *barred; /* by the rules, or by neighbours outside the region */
    /* A vertex's temperature is `heat`, times its warmth, times the step between prices at its color. */
    float heat, *warmth, price_step[SC_REGION_LONGEST_ROW];
    int32_t price[SC_REGION_LONGEST_ROW]; /* they never fall */
    sc_region_pricing pricing;

    int64_t size[SC_REGION_COLORS]; /* by weight */
    /* Under a capacity: each vertex's size, and what each color still has room for. Otherwise NULL. */
    const int64_t *vertex_size;
    int64_t room[SC_REGION_COLORS];
    int32_t cursor;
    int64_t proposals;
    int32_t *pulled;

    uint32_t *mark, stamp;
} sc_region_state;

/* The shortest row that has so many colors to use, or the longest. */
static inline int32_t sc_region_row_length(int32_t colors) {
    return colors < 16 - SC_REGION_ROW_TAIL ? 16 : colors < 32 - SC_REGION_ROW_TAIL ? 32 : 64;
}

static inline int32_t sc_region_last_color(int32_t length) {
    return length - SC_REGION_ROW_TAIL - 1;
}

static inline uint8_t *sc_region_row(const sc_region_state *region, int32_t v, int32_t length) {
    return region->rows + (size_t)v * (size_t)length;
}

static inline int32_t sc_region_color(const uint8_t *row, int32_t length) {
    return row[length - SC_REGION_ROW_TAIL];
}

static inline int32_t sc_region_weight(const uint8_t *row, int32_t length) {
    int32_t weight;
    memcpy(&weight, row + length - sizeof weight, sizeof weight);
    return weight;
}

/* These three take a count's place in `rows`. */

static inline int32_t sc_region_count(const uint8_t *rows, const uint16_t *spills, size_t at) {
    return rows[at] < SC_REGION_SPILL ? rows[at] : rows[at] + SC_REGION_SPILL * spills[at];
}

static inline void sc_region_count_up(uint8_t *rows, uint16_t *spills, size_t at) {
    if (__builtin_expect(++rows[at] == 0, 0)) {
        rows[at] = SC_REGION_SPILL;
        spills[at]++;
    }
}

static inline void sc_region_count_down(uint8_t *rows, uint16_t *spills, size_t at) {
    if (__builtin_expect(--rows[at] == SC_REGION_SPILL - 1, 0) && spills[at] > 0) {
        rows[at] = UINT8_MAX;
        spills[at]--;
    }
}

/* Returns the ticks used. */
static inline __attribute__((always_inline)) int64_t sc_region_recolor(sc_region_state *region, int32_t v,
                                                                       int32_t to, int32_t length) {
    uint8_t *rows = region->rows, *row = sc_region_row(region, v, length);
    uint16_t *spills = region->spills;
    const int32_t from = sc_region_color(row, length), weight = sc_region_weight(row, length);
    const int32_t *u = sc_neighbours(&region->graph, v), degree = sc_degree(&region->graph, v);
    region->size[from] -= weight;
    region->size[to] += weight;
    if (region->vertex_size) {
        region->room[from] += region->vertex_size[v];
        region->room[to] -= region->vertex_size[v];
    }
    row[length - SC_REGION_ROW_TAIL] = (uint8_t)to;
    sc_region_count_down(rows, spills, (size_t)v * length + from);
    sc_region_count_up(rows, spills, (size_t)v * length + to);
    for (const int32_t *end = u + degree; u < end; u++) {
        const size_t at = (size_t)(uint32_t)*u * (size_t)length;
        sc_region_count_down(rows + from, spills + from, at);
        sc_region_count_up(rows + to, spills + to, at);
    }
    return 12 + 3 * (int64_t)degree;
}

#endif
