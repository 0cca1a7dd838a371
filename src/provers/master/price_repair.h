/* Makes prices valid after an exact search has found sets that exceed their limits. Raising a limit costs
 * the bound once for every class of that size. Lowering one member's price costs it once, but for every such
 * set. Both are worked out, and the better is used. */
#ifndef SC_PROVERS_MASTER_PRICE_REPAIR_H
#define SC_PROVERS_MASTER_PRICE_REPAIR_H

#include <stdint.h>

#include "core/arena.h"

typedef struct sc_price_repair {
    int32_t vertices;
    int64_t *lowered;  /* prices */
    int64_t *raised;   /* limits, by size from 0 to `vertices` */
    int32_t *offences; /* for each vertex, the sets that it was found in */
} sc_price_repair;

typedef struct sc_valid_prices {
    const int64_t *prices, *limits; /* the limits are by size, from 1 */
    int32_t limit_count;
    int64_t total;
} sc_valid_prices;

void sc_price_repair_init(sc_price_repair *repair, sc_arena *arena, int32_t vertices);
void sc_price_repair_start(sc_price_repair *repair, const int64_t *prices);
/* For each set that the search reports, with the search's present limit for its size. */
void sc_price_repair_add(sc_price_repair *repair, const int64_t *prices, const int32_t *set, int32_t size,
                         int64_t limit);
/* With the limits that the search ended on: by size from 0, and level from `largest` on. */
sc_valid_prices sc_price_repair_finish(sc_price_repair *repair, const int64_t *prices, const int64_t *limits,
                                       int32_t largest);

#endif
