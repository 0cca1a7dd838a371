/* The merge table of the permutation merge model: a row for each color, as two bitsets. */
#ifndef SC_KERNELS_MERGE_STATE_H
#define SC_KERNELS_MERGE_STATE_H

#include "model/matrix.h"

typedef struct sc_merge_table {
    const sc_matrix *matrix;
    int32_t rows;
    uint64_t *ones;  /* [row]: its members */
    uint64_t *zeros; /* [row]: the vertices that it forbids */
    int32_t *color;  /* the row of each vertex */
    int64_t zero_count;
    int64_t constraint_checks; /* merges tried */
} sc_merge_table;

#endif
