/* The best coloring in which each vertex has its color from one of two given colorings. A vertex that
 * switches forces the neighbours that hold its new color to switch too, so the best switch is a closed set.
 * The differences fall into independent pieces, and on a sparse graph there are many. */
#ifndef SC_SEARCH_FUSION_H
#define SC_SEARCH_FUSION_H

#include "graph/closure.h"
#include "model/coloring.h"

/* Keeps the tables near 10 MB, and one cut under a tenth of a second. */
enum { SC_FUSION_MAX_PIECE = 1 << 17 };

typedef struct sc_fusion {
    int32_t *piece;
    int32_t *place; /* in the piece */
    sc_closure closure;
} sc_fusion;

/* For graphs of up to this size. A piece too large for its tables is switched whole or not at all. */
void sc_fusion_init(sc_fusion *fusion, sc_arena *arena, int32_t vertices, int64_t edges);
/* Improves the proper coloring `base` with the proper coloring `other`, which wins ties, and returns the
 * gain. A vertex costs its class times its weight, or times 1 if `weight` is NULL. */
int64_t sc_fuse(sc_fusion *fusion, const sumcolor_graph *graph, const int32_t *weight, int32_t *base,
                const int32_t *other, sc_meter *meter);

#endif
