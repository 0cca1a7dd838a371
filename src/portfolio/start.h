/* What exists before the first engine runs: a greedy coloring, the first bounds and the matrix. */
#ifndef SC_PORTFOLIO_START_H
#define SC_PORTFOLIO_START_H

#include "portfolio/incumbent.h"
#include "portfolio/stop.h"

/* Sets up the incumbent with a greedy coloring, or with `initial` (colors from 1, or NULL) if that is better,
 * and sizes the problem's tables by them. */
sumcolor_status sc_start_incumbent(sc_incumbent *incumbent, sc_problem *problem, sc_certificate *first_cover,
                                   const int32_t *initial, sc_stop *stop, sumcolor_error *error);
/* Gives the problem its matrix, if the graph is small enough. The rows are incomplete only if the solve has
 * stopped. Returns false when out of memory. */
bool sc_start_matrix(sc_problem *problem, sc_matrix *matrix, sc_arena *arena, sc_stop *stop);

#endif
