/* What the annealer pays for breaking a rule. A price rises for as long as its rule is broken, so each
 * settles near the least that works, and the search can still pass through the cheap ones. */
#ifndef SC_ENGINES_TIMETABLE_PRICES_H
#define SC_ENGINES_TIMETABLE_PRICES_H

#include "engines/timetable/blocks.h"

typedef struct sc_prices {
    sc_blocks *blocks;
    float *surcharge; /* of each link */
    float floor;      /* of a clash */
    float most;       /* in the state's units */
    float mean_size;
} sc_prices;

/* Only allocates. */
void sc_prices_init(sc_prices *prices, sc_arena *arena, sc_blocks *blocks);
void sc_prices_reset(sc_prices *prices);
/* Sets them for the present heat, and lets them fall as over the part `passed` of a cooling. The state must
 * then be counted again. */
void sc_prices_relax(sc_prices *prices, double passed, sc_meter *meter);
/* Raises those of the rules that are broken now, and keeps the state's tables. */
void sc_prices_raise(sc_prices *prices, double passed, sc_meter *meter);

#endif
