/* Solves a clique model that is too large for the simplex method, by the primal-dual hybrid gradient method
 * with Halpern's anchoring. It works in epochs, each anchored where the last ended. */
#ifndef SC_PROVERS_COMPACT_CLIQUE_GRADIENT_H
#define SC_PROVERS_COMPACT_CLIQUE_GRADIENT_H

#include "core/family.h"
#include "core/parallel.h"
#include "provers/compact/clique_model.h"

enum { SC_GRADIENT_MAX_COLORS = 127 };

typedef struct sc_clique_gradient {
    /* The iterate and its anchor. The model's x and y hold the last step taken from the iterate. */
    float *x, *y, *z, *x_anchor, *y_anchor, *z_anchor;
    sc_clique_model *model;
    sc_parallel_loop *parallel; /* may be NULL */
    sc_family holders;          /* the cliques of each vertex */
    uint8_t *spans;             /* of the cliques */
    int32_t parts;              /* that each half of an iteration is cut into */
    int64_t iteration_ticks;
    float *cliques_at; /* how many cliques each vertex is in */
    float balance;     /* of dual over primal step lengths */
    int32_t iteration;
} sc_clique_gradient;

void sc_clique_gradient_init(sc_clique_gradient *method, sc_arena *arena, int32_t vertices,
                             int32_t color_capacity, sc_clique_model *model, sc_parallel_loop *parallel);
void sc_clique_gradient_begin_epoch(sc_clique_gradient *method);
void sc_clique_gradient_iterate(sc_clique_gradient *method, sc_meter *meter);
/* Adjusts the balance to how far each side moved. Call it before the cliques change. */
void sc_clique_gradient_end_epoch(sc_clique_gradient *method);

#endif
