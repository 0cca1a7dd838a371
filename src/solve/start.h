/* What exists before the first engine runs: a greedy coloring, the first bounds and the matrix. */
#ifndef SC_SOLVE_START_H
#define SC_SOLVE_START_H

#include "solve/incumbent.h"
#include "solve/stop.h"

/* Sets up the incumbent with a greedy coloring, or with the proper coloring `initial` (any labels, or NULL)
 * if that is better, and sizes the problem's tables by them. */
sumcolor_status sc_start_incumbent(sc_incumbent *incumbent, sc_problem *problem, sc_certificate *first_cover,
                                   const int32_t *initial, sc_stop *stop, sc_arena *arena,
                                   sumcolor_error *error);
/* Gives the problem its matrix. The rows are incomplete only if the solve has stopped. Returns false when out
 * of memory. */
bool sc_start_matrix(sc_problem *problem, sc_arena *arena, sc_stop *stop);

#endif
