/* Solves a clique model that is too large for the simplex method, by the primal-dual hybrid gradient method
 * with Halpern's anchoring. It works in epochs, each anchored where the last ended. */
#ifndef SC_PROVERS_COMPACT_CLIQUE_GRADIENT_H
#define SC_PROVERS_COMPACT_CLIQUE_GRADIENT_H

#include "provers/compact/clique_model.h"

typedef struct sc_clique_gradient {
    /* The iterate and its anchor. The model's x and y hold the last step taken from the iterate. */
    float *x, *y, *z, *x_anchor, *y_anchor, *z_anchor;
    float *pull, *sum; /* scratch: the prices on each x, and one clique's total */
    float *cliques_at; /* how many cliques each vertex is in */
    float balance;     /* of dual over primal step lengths */
    int32_t iteration;
} sc_clique_gradient;

void sc_clique_gradient_init(sc_clique_gradient *method, sc_arena *arena, int32_t vertices,
                             int32_t color_capacity, int32_t clique_capacity);
void sc_clique_gradient_begin_epoch(sc_clique_gradient *method, const sc_clique_model *model);
void sc_clique_gradient_iterate(sc_clique_gradient *method, sc_clique_model *model, sc_meter *meter);
/* Adjusts the balance to how far each side moved. Call it before the cliques change. */
void sc_clique_gradient_end_epoch(sc_clique_gradient *method, const sc_clique_model *model);

#endif
