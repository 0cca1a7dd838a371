/* Enlarges a matching by augmenting paths. It does not shrink odd cycles, so only in a bipartite graph is the
 * result sure to be largest. */
#ifndef SC_PROVERS_TILING_MATCHING_H
#define SC_PROVERS_TILING_MATCHING_H

#include "core/meter.h"
#include "model/coloring.h"

enum { SC_LEFT_OUT = -2 };

typedef struct sc_matching {
    const sumcolor_graph *graph;
    int32_t *mate; /* SC_NONE if free. The caller fills it in */
    int32_t *seen_in, *parent, *queue;
    int32_t round, root, head, tail;
    int64_t gain, gain_before_round;
} sc_matching;

void sc_matching_init(sc_matching *matching, sc_arena *arena, const sumcolor_graph *graph);
/* Works for one chunk, and returns true at the end. */
bool sc_matching_advance(sc_matching *matching, sc_meter *meter);

#endif
