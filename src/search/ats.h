/* Adaptive tabu search for stable sets (Wu and Hao). */
#ifndef SC_SEARCH_ATS_H
#define SC_SEARCH_ATS_H

#include "core/meter.h"
#include "kernels/ats_state.h"
#include "kernels/kernels.h"

void sc_ats_init(sc_ats *ats, sc_arena *arena, const sc_kernels *kernels, int32_t vertices, uint64_t seed);
/* Starts again from the empty set. */
void sc_ats_restart(sc_ats *ats, const sc_matrix *matrix, sc_meter *meter);
/* Works for one chunk towards a stable set of `size` vertices, which is no less than the set in hand and no
 * more than the graph. Returns true when `members` is one. */
bool sc_ats_seek(sc_ats *ats, int32_t size, sc_meter *meter);

#endif
