/* The conflict optimizer (Crombez et al.; Spalding-Jamieson, Zhang and Zheng; both CG:SHOP 2022). It keeps a
 * proper partial coloring and a queue of uncolored vertices. Each in turn goes where the neighbours that it
 * must eject weigh least, and a vertex weighs more the more often it has been ejected. */
#ifndef SC_SEARCH_CONFLICT_H
#define SC_SEARCH_CONFLICT_H

#include "core/random.h"
#include "search/peeling.h"

typedef struct sc_conflict_vertex {
    int32_t color; /* `colors` while it is queued or outside the core */
    float weight;
} sc_conflict_vertex;

typedef struct sc_conflict {
    const sc_peeling *peeling;
    sc_random random;
    int32_t colors, color_capacity, core_start;
    sc_conflict_vertex *vertices;
    int32_t *ejections;
    int32_t *queue, front, waiting;
    int32_t fewest_waiting;
    float *cost;  /* by color */
    double noise; /* each color's cost is multiplied by a random factor up to 1 + this */
    int64_t moves;
} sc_conflict;

/* The peeling must be complete before the first start. */
void sc_conflict_init(sc_conflict *search, sc_arena *arena, const sc_peeling *peeling, int32_t color_capacity,
                      uint64_t seed);
/* Takes over the first `colors` classes of a proper coloring, on the vertices of that core. */
void sc_conflict_start(sc_conflict *search, const int32_t *color, int32_t colors, sc_meter *meter);
/* Works for one chunk. Returns true once the queue is empty. */
bool sc_conflict_advance(sc_conflict *search, sc_meter *meter);
/* Then writes the coloring, completed outside the core. `barred_for` is scratch for sc_fit_vertex. */
void sc_conflict_complete(const sc_conflict *search, int32_t *color, int32_t *barred_for, sc_meter *meter);

#endif
