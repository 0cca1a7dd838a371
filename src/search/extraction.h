/* Colors a graph by extracting packings of large stable sets: EXSCOL's Algorithm 1. With a pool of one set
 * it is plain one-by-one extraction. */
#ifndef SC_SEARCH_EXTRACTION_H
#define SC_SEARCH_EXTRACTION_H

#include "search/harvest.h"
#include "search/intersection.h"
#include "search/subgraph.h"

typedef struct sc_extraction_settings {
    int64_t pool_size;    /* M_max */
    int64_t repeat_limit; /* p_max */
    int64_t ats_iterations;
    int64_t packings;         /* largest packings that the tie-break compares */
    double enumerate_density; /* enumerate stable sets in graphs at least this dense */
} sc_extraction_settings;

typedef struct sc_extraction {
    const sc_kernels *kernels;
    const sc_matrix *whole;
    sc_extraction_settings settings;
    int32_t *color; /* SC_NONE until extracted */
    int32_t classes;
    int64_t ticks_left; /* spread over the stages to come; may be changed on the way */
    int64_t stage;      /* counts up through all passes */
    int32_t size_limit;
    enum { SC_STAGE_START, SC_STAGE_HARVEST, SC_STAGE_INTERSECT, SC_STAGE_PACK } phase;
    int64_t stage_ticks;
    bool pool_complete;
    sc_subgraph rest;
    sc_harvest harvest;
    sc_set_pool pool, packings;
    sc_intersection intersection;
} sc_extraction;

void sc_extraction_init(sc_extraction *extraction, sc_arena *arena, const sc_kernels *kernels,
                        const sc_matrix *whole, sc_extraction_settings settings, uint64_t seed);
void sc_extraction_start(sc_extraction *extraction, int64_t ticks);
/* Returns true once every vertex has a color. */
bool sc_extraction_advance(sc_extraction *extraction, sc_meter *meter);
/* The edges of `matrix` that touch the union of the chosen sets of the pool. */
int64_t sc_removed_edges(const sc_kernels *kernels, const sc_matrix *matrix, const sc_set_pool *pool,
                         const int32_t *chosen, int32_t count);

#endif
