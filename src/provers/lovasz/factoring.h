/* Proves in whole numbers that a matrix, with ones on the diagonal and off the edges, has no eigenvalue as
 * large as `bound` + 1. docs/certificates.md has the argument. */
#ifndef SC_PROVERS_LOVASZ_FACTORING_H
#define SC_PROVERS_LOVASZ_FACTORING_H

#include "core/meter.h"
#include "kernels/lovasz_state.h"

enum { SC_LOVASZ_MAX_VERTICES = 2048, SC_ENTRY_SCALE = 1 << 12, SC_MAX_ENTRY = 1 << 23 };

typedef struct sc_factoring {
    int32_t bound;
    int32_t *entries; /* of each edge, times the scale */
    int32_t *factor;  /* a lower triangle, row by row */
    int32_t rows;     /* done so far; 0 to start again */
} sc_factoring;

/* Works out one more row. Returns false if that fails. */
bool sc_factor_row(sc_factoring *factoring, const sc_lovasz_state *state, sc_meter *meter);

#endif
