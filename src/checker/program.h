/* The two programs that a proof by branching may rest on, built from the graph. Every column is 0 or 1. The
 * first rows, one for each vertex, equal 1, and the others are at most `limit`, or equal it if there are
 * cells. */
#ifndef SC_CHECKER_PROGRAM_H
#define SC_CHECKER_PROGRAM_H

#include "checker/check.h"
#include "core/list.h"

enum { SC_BRANCHING_SCALE = 1 << 20 };

typedef struct sc_program {
    int32_t rows, limit;
    int32_t cells;         /* the first columns: for each size, a run that costs 1, 2, 3, ... */
    sc_int_list costs;     /* of the columns */
    sc_int_list entries;   /* a row, a column and a coefficient each */
    int32_t *first_column; /* of each vertex, if the columns are its colors */
} sc_program;

sumcolor_status sc_build_program(sc_check *check, sc_program *program);

#endif
