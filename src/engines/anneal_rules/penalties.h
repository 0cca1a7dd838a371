/* What the annealer pays for breaking a rule. A price rises for as long as its rule is broken, so each
 * settles near the least that works, and the search can still pass through the cheap ones. */
#ifndef SC_ENGINES_ANNEAL_RULES_PENALTIES_H
#define SC_ENGINES_ANNEAL_RULES_PENALTIES_H

#include "engines/anneal_rules/blocks.h"

typedef struct sc_penalties {
    sc_blocks *blocks;
    float *rise; /* of each link's price, over the least */
    bool strict; /* only the rules matter, and the cost breaks ties */
    float floor; /* of a clash */
    float most;  /* in the state's units */
} sc_penalties;

/* Only allocates. */
void sc_penalties_init(sc_penalties *penalties, sc_arena *arena, sc_blocks *blocks);
void sc_penalties_reset(sc_penalties *penalties);
/* Sets them for the present heat, and lets them fall as over the part `passed` of a cooling. The state must
 * then be counted again. */
void sc_penalties_relax(sc_penalties *penalties, double passed, sc_meter *meter);
/* Raises those of the rules that are broken now, and keeps the state's tables. */
void sc_penalties_raise(sc_penalties *penalties, double passed, sc_meter *meter);

#endif
