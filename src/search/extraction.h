/* Colors a graph by extracting packings of large stable sets: EXSCOL's Algorithm 1. With a pool of one set
 * it is plain one-by-one extraction. */
#ifndef SC_SEARCH_EXTRACTION_H
#define SC_SEARCH_EXTRACTION_H

#include "graph/subgraph.h"
#include "search/harvest.h"
#include "search/packing.h"
#include "search/set_store.h"

typedef struct sc_extraction_settings {
    int64_t pool_size;    /* M_max */
    int64_t repeat_limit; /* p_max */
    int64_t ats_iterations;
    bool ats_restarts;
    int64_t packings;         /* largest packings that the tie-break compares */
    double enumerate_density; /* enumerate stable sets in graphs at least this dense */
    /* If positive, the pool is packed by annealing, and one standard deviation of removed edges is worth this
     * many sets. Otherwise it is packed by ATS, and edges only break ties. */
    double edge_weight;
    /* With annealing: the chance that a stage packs sets of the next size down as well, and what a set of the
     * largest size is then worth in those. */
    double two_size_chance, larger_worth;
    double two_size_cover; /* it does not if the largest sets hold more than so many times the vertices */
    double haste; /* from 0 to 1: it moves time from packing to finding sets, and to the first stages */
    bool ats_shortlists;
    double patience; /* if positive, the part of a stage after which a size that yields no set is given up */
    /* With annealing, if positive: a stage that enumerates its sets takes up to so many, and if those are
     * all, it spends its time on packing them. */
    int64_t listed_sets;
} sc_extraction_settings;

typedef struct sc_extraction {
    const sc_kernels *kernels;
    const sc_matrix *whole;
    sc_extraction_settings settings;
    sc_set_store *store; /* if set, it seeds each pool and keeps the sets that were hard to find */
    sc_store_mark read;  /* by the harvest in hand */
    int32_t *place;      /* of each vertex in `rest`, or SC_NONE */
    int32_t *color;      /* SC_NONE until extracted */
    int32_t classes;
    int64_t ticks_left; /* spread over the stages to come; may be changed on the way */
    int64_t stage;      /* counts up through all passes */
    int32_t size_limit;
    enum {
        SC_STAGE_START,
        SC_STAGE_HARVEST,
        SC_STAGE_HARVEST_SMALLER,
        SC_STAGE_INTERSECT,
        SC_STAGE_PACK,
        SC_STAGE_ANNEAL
    } phase;
    int64_t stage_ticks;
    double rest_density;
    uint64_t *favoured; /* by ATS, in `rest` */
    bool pool_complete;
    sc_subgraph rest;
    sc_harvest harvest;
    sc_set_pool pool, smaller, packings;
    int32_t first_smaller; /* in `pool` */
    sc_intersection intersection;
    sc_packing packing;
} sc_extraction;

void sc_extraction_init(sc_extraction *extraction, sc_arena *arena, const sc_kernels *kernels,
                        const sc_matrix *whole, sc_extraction_settings settings, uint64_t seed);
void sc_extraction_start(sc_extraction *extraction, int64_t ticks);
/* Right after the start: takes over the first `classes` classes of a coloring. */
void sc_extraction_keep(sc_extraction *extraction, const int32_t *color, int32_t classes);
/* True while it collects sets, and looks for them in the store too. */
bool sc_extraction_can_use_help(const sc_extraction *extraction);
/* Returns true once every vertex has a color. */
bool sc_extraction_advance(sc_extraction *extraction, sc_meter *meter);
/* The edges of `matrix` that touch the union of the chosen sets of the pool. */
int64_t sc_removed_edges(const sc_kernels *kernels, const sc_matrix *matrix, const sc_set_pool *pool,
                         const int32_t *chosen, int32_t count);

#endif
