/* A pass anneals every vertex from some class on, region by region, in memory that does not grow with the
 * number of colors. */
#ifndef SC_ENGINES_SHARED_REGION_PASS_H
#define SC_ENGINES_SHARED_REGION_PASS_H

#include "engines/shared/region.h"

typedef struct sc_pass_plan {
    int32_t first_class, classes;
    int32_t first_root; /* passes that start far apart work on different regions */
    int64_t ticks;      /* each region gets a few sweeps, even if that takes longer */
    double part;        /* if one region with a small rim has this much of a window, the rest is left to other
                           workers */
} sc_pass_plan;

typedef struct sc_region_pass {
    sc_region region;
    sc_cooling cooling;
    enum { SC_PASS_GATHERING, SC_PASS_COOLING, SC_PASS_FREEZING } phase;
    sc_pass_plan plan;
    double heat;        /* at which the next region starts */
    int64_t ticks_left; /* may be changed on the way */
    int64_t to_come;    /* vertices, once for each window that has them, after the region in hand */
    int64_t in_hand;
    int32_t root, roots_left;
    bool partial;    /* its last region was all that it takes of that window */
    bool divides;    /* that has happened in some pass */
    bool one_region; /* it is of all vertices, and its first region may hold them all */
    uint8_t *visited, mark;
    int64_t gain; /* of the last region */
} sc_region_pass;

typedef enum sc_pass_news { SC_PASS_WORKING, SC_PASS_STORED_REGION, SC_PASS_DONE } sc_pass_news;

void sc_region_pass_init(sc_region_pass *pass, sc_arena *arena, const sc_kernels *kernels,
                         const sumcolor_graph *graph, const sc_twins *twins, sc_fusion *fusion,
                         uint64_t seed);
/* `color` is proper, has `plan.classes` classes, and its twins agree. It may be replaced by another such
 * coloring whenever a region has just been stored. */
void sc_region_pass_start(sc_region_pass *pass, const int32_t *color, sc_pass_plan plan, sc_meter *meter);
sc_pass_news sc_region_pass_advance(sc_region_pass *pass, int32_t *color, sc_meter *meter);
/* True while it is cooling a region that holds the whole graph. */
bool sc_region_pass_cools_all(const sc_region_pass *pass);
/* About what the shortest pass over the whole graph takes. */
int64_t sc_region_pass_least_ticks(const sumcolor_graph *graph);

#endif
