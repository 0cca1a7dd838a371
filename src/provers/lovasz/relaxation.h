/* Solves the program of kernels/lovasz_state.h in floating point, which proves nothing by itself. With its
 * multipliers as a matrix Y, and if I + Y is positive definite, the Lovász number is at most the total of the
 * inverse's entries. */
#ifndef SC_PROVERS_LOVASZ_RELAXATION_H
#define SC_PROVERS_LOVASZ_RELAXATION_H

#include "core/meter.h"
#include "core/random.h"
#include "kernels/kernels.h"
#include "kernels/lovasz_state.h"

typedef struct sc_theta {
    const sc_kernels *kernels;
    sc_lovasz_state state;
    int32_t next_vertex, sweeps;
    double value; /* near the Lovász number, once the sweeps have settled */
    double *residual, *direction, *image;
} sc_theta;

double sc_theta_sweep_ticks(const sumcolor_graph *graph);
void sc_theta_init(sc_theta *relaxation, sc_arena *arena, const sc_kernels *kernels,
                   const sumcolor_graph *graph);
/* `alpha` is the size of some large stable set. */
void sc_theta_start(sc_theta *relaxation, int32_t alpha, sc_random *random, sc_meter *meter);
/* Moves one vertex. */
void sc_theta_advance(sc_theta *relaxation, sc_meter *meter);
/* About that total, for Y times `shrink`; infinite if the matrix turns out not to be definite. */
double sc_theta_bound(sc_theta *relaxation, double shrink, sc_meter *meter);

#endif
