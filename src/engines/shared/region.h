/* Anneals one region of a graph with the rest fixed; kernels/region_state.h describes the moves. A region is
 * some of the vertices of a window of consecutive classes. It is copied into compact lists in breadth-first
 * order, which suits the cache, and the best mixture of its old and new colors is written back. */
#ifndef SC_ENGINES_SHARED_REGION_H
#define SC_ENGINES_SHARED_REGION_H

#include "graph/twins.h"
#include "kernels/kernels.h"
#include "kernels/region_state.h"
#include "model/terms/term.h"
#include "search/cooling.h"
#include "search/fusion.h"

/* Classes `first` .. `end` - 1, fewer than SC_REGION_COLORS. Some may be empty. */
typedef struct sc_class_span {
    int32_t first, end;
} sc_class_span;

typedef struct sc_region {
    const sc_kernels *kernels;
    const sumcolor_graph *whole;
    const sc_twins *twins;
    sc_fusion *fusion;
    sc_region_state state;
    sc_class_span window;
    int32_t size, capacity;
    /* Between these sizes it stops growing as soon as its rim is a small part of it. */
    int32_t enough, too_many;
    int64_t ends, end_capacity; /* of its members, in the whole graph */
    int32_t *original;          /* the whole graph's name for each member */
    uint16_t *place;            /* of each vertex in the region, plus 1; 0 outside it */
    int32_t *before, *after;    /* the members' colors, counted from the window's first */
    int32_t *weight;
    int64_t *vertex_size;
    double mean_weight, heaviest_move; /* the second is of a member and its neighbours */
    bool restricted;                   /* the rules bar some member from some color */
    bool closed;                       /* no member has a neighbour in the window outside the region */

    double mean_warmth;
    int64_t unsorted_ticks;
} sc_region;

/* `fusion` is used only within sc_region_store, and has room for the whole graph. */
void sc_region_init(sc_region *region, sc_arena *arena, const sc_kernels *kernels,
                    const sumcolor_graph *graph, const sc_twins *twins, sc_fusion *fusion, uint64_t seed);
/* Adds vertices of the window breadth first from `root`, passing over those whose `visited` is `mark`, and
 * marks them. Returns false once the region is full. */
bool sc_region_grow(sc_region *region, const int32_t *color, int32_t root, uint8_t *visited, uint8_t mark,
                    sc_meter *meter);
/* Copies the region, which is not empty, out of a proper coloring in which twins agree. */
void sc_region_load(sc_region *region, const int32_t *color, sc_meter *meter);
/* About what it costs to try every member once. */
int64_t sc_region_sweep_ticks(const sc_region *region);
/* Returns true once the cooling is complete. Its temperature is the state's `heat`. */
bool sc_region_cool(sc_region *region, sc_cooling *cooling, sc_meter *meter);
/* What the members cost as they stand, less their weight. */
int64_t sc_region_cost(const sc_region *region);
/* Writes the members' present colors into `color`. */
void sc_region_show(const sc_region *region, int32_t *color);
/* Goes on from what a region with the same members has shown, if its window holds that. */
void sc_region_take_up(sc_region *region, const int32_t *color, sc_meter *meter);
/* Writes back, and empties the region. Returns the gain, which is never negative. */
int64_t sc_region_store(sc_region *region, int32_t *color, sc_meter *meter);

#endif
