/* Ejection annealing; kernels/ejection_state.h describes the moves. */
#ifndef SC_SEARCH_EJECTION_H
#define SC_SEARCH_EJECTION_H

#include "kernels/ejection_state.h"
#include "kernels/kernels.h"
#include "search/cooling.h"

/* Where uphill moves have all but stopped, since costs are whole numbers. */
#define SC_FROZEN_TEMPERATURE 0.15

/* To search at the costs of the colors, set `sizes.rules` afterwards. */
void sc_ejection_init(sc_ejection *search, sc_arena *arena, const sc_kernels *kernels, int32_t vertices,
                      int32_t color_capacity, uint64_t seed);
/* Starts from a proper coloring of a graph that is not empty. Labels are under `color_limit`, which is at
 * most `color_capacity`, and the search never uses more classes than that. */
void sc_ejection_start(sc_ejection *search, const sc_matrix *matrix, const int32_t *color,
                       int32_t color_limit, sc_meter *meter);
/* Returns true once the cooling is complete. `best_color` has the least sum seen. */
bool sc_ejection_cool(sc_ejection *search, sc_cooling *cooling, sc_meter *meter);

#endif
