/* TabuCol (Hertz and de Werra), with the tenure of Galinier and Hao. */
#ifndef SC_SEARCH_TABUCOL_H
#define SC_SEARCH_TABUCOL_H

#include "core/meter.h"
#include "kernels/kernels.h"
#include "kernels/tabucol_state.h"

void sc_tabucol_init(sc_tabucol *search, sc_arena *arena, const sc_kernels *kernels, int32_t vertices,
                     int32_t color_capacity, uint64_t seed);
/* Starts from `color`, whose labels are under `colors`, with an allowance of `iterations`. */
void sc_tabucol_start(sc_tabucol *search, const sc_matrix *matrix, const int32_t *color, int32_t colors,
                      int64_t iterations, sc_meter *meter);
/* Returns true once no conflict or no iteration is left. `best_color` has the fewest conflicts seen. */
bool sc_tabucol_advance(sc_tabucol *search, sc_meter *meter);

#endif
