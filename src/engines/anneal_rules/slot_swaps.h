/* Exchanges of whole slots, within one part of the graph. */
#ifndef SC_ENGINES_ANNEAL_RULES_SLOT_SWAPS_H
#define SC_ENGINES_ANNEAL_RULES_SLOT_SWAPS_H

#include "engines/anneal_rules/blocks.h"
#include "engines/anneal_rules/parts.h"

/* Tries a few for each slot, and makes at most one. `totals` has room for two rows for each slot. */
void sc_try_slot_swaps(sc_blocks *blocks, const sc_spread_parts *parts, const sc_kernels *kernels,
                       float *totals, sc_meter *meter);

#endif
