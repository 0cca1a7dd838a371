/* The semidefinite program for the Lovász number, in low rank (Burer and Monteiro). Each vertex has a vector
 * x; the total of 2 x[0] - |x|² is maximized, with adjacent vectors orthogonal. A step moves one vector down
 * the gradient of the augmented Lagrangian, and raises the multipliers of its edges. */
#ifndef SC_KERNELS_LOVASZ_STATE_H
#define SC_KERNELS_LOVASZ_STATE_H

#include "model/graph.h"

enum { SC_LOVASZ_LANES = 16, SC_LOVASZ_MAX_RANK = 256 };

typedef struct sc_lovasz_state {
    const sumcolor_graph *graph;
    int32_t rank; /* a multiple of the lanes */
    float *vectors, *velocity;
    int32_t *edge_at; /* for each place in the adjacency lists; edges are numbered in the order of their lower
                         ends */
    float *multipliers;
    float penalty, rise, step, first_step, momentum; /* the first coordinate is stiffer than the others */
} sc_lovasz_state;

#endif
