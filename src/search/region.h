/* Ejection annealing on one small region of a large graph, with the rest fixed. The region is copied into
 * compact lists, in which all fixed neighbours of a vertex shrink to one word of barred colors. Here a vertex
 * simply costs its color. */
#ifndef SC_SEARCH_REGION_H
#define SC_SEARCH_REGION_H

#include "core/coloring.h"
#include "core/random.h"
#include "search/cooling.h"

/* Vertices with higher colors stay fixed; in a sparse graph they are very few. */
enum { SC_REGION_VERTICES = 8192, SC_REGION_COLORS = 64 };

typedef struct sc_region {
    const sumcolor_graph *graph;
    sc_random random;
    int32_t size, ends, cursor;
    int32_t *vertex; /* the graph's name for each member */
    int32_t *place;  /* each vertex's place in the region, plus 1; 0 outside it */
    int32_t *start;
    uint16_t *adjacent;
    uint64_t *barred;
    uint8_t *color;
    uint16_t *queue;
} sc_region;

void sc_region_init(sc_region *region, sc_arena *arena, const sumcolor_graph *graph, uint64_t seed);
/* Adds vertices breadth first from `root`, passing over those whose `visited` is `mark`, and marks them.
 * Returns false once the region is full. */
bool sc_region_grow(sc_region *region, const int32_t *color, int32_t root, uint8_t *visited, uint8_t mark);
/* Copies the region out of a proper coloring. */
void sc_region_load(sc_region *region, const int32_t *color, sc_meter *meter);
/* Returns true once the cooling is complete. */
bool sc_region_cool(sc_region *region, sc_cooling *cooling, sc_meter *meter);
/* Writes back each independent piece of the change that is no worse, and empties the region. Returns the
 * gain. */
int64_t sc_region_store(sc_region *region, int32_t *color, sc_meter *meter);

#endif
