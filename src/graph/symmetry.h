/* Draws small groups of symmetries of a graph. nauty would find them all, but it cannot be paused, and ends
 * the process when memory runs out. */
#ifndef SC_GRAPH_SYMMETRY_H
#define SC_GRAPH_SYMMETRY_H

#include "core/meter.h"
#include "core/random.h"
#include "model/graph.h"

enum { SC_MAX_GROUP_ORDER = 8 };

typedef struct sc_symmetry {
    const sumcolor_graph *graph;
    int32_t order;
    int32_t *images; /* [element][vertex]; the first is the identity, and one more is scratch */
    /* Scratch. */
    uint64_t *cell, *next_cell;
    struct sc_celled_vertex *leaves;
    int32_t *cycle;
} sc_symmetry;

void sc_symmetry_init(sc_symmetry *group, sc_arena *arena, const sumcolor_graph *graph);
/* Replaces the group by one with up to so many random generators. It may come out trivial. */
void sc_symmetry_draw(sc_symmetry *group, int32_t generators, sc_random *random, sc_meter *meter);
/* The same for the same group, however it was drawn. */
uint64_t sc_symmetry_hash(const sc_symmetry *group);
/* A bit for each power of an element. */
uint32_t sc_symmetry_powers(const sc_symmetry *group, int32_t element);

static inline int32_t *sc_images(const sc_symmetry *group, int32_t element) {
    return group->images + (size_t)element * group->graph->vertices;
}

#endif
