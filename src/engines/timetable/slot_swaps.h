/* Exchanges of whole slots, within one part of the graph. */
#ifndef SC_ENGINES_TIMETABLE_SLOT_SWAPS_H
#define SC_ENGINES_TIMETABLE_SLOT_SWAPS_H

#include "engines/timetable/blocks.h"
#include "engines/timetable/parts.h"

/* Tries a few for each slot, and makes at most one. `totals` has room for two rows for each slot. */
void sc_try_slot_swaps(sc_blocks *blocks, const sc_spread_parts *parts, const sc_kernels *kernels,
                       float *totals, sc_meter *meter);

#endif
