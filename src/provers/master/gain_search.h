/* Makes prices a proven bound where stable sets are large. A class gains its prices less its cost, and one
 * level search for each color finds the most that it can. */
#ifndef SC_PROVERS_MASTER_GAIN_SEARCH_H
#define SC_PROVERS_MASTER_GAIN_SEARCH_H

#include "provers/master/heaviest.h"

typedef struct sc_gain_search {
    sc_heaviest *heaviest;
    const sc_matrix *graph;
    const int64_t *prices, *limits;
    int32_t largest;
    int32_t colors; /* whose gains are known; once it is finished, no later one has any */
    int64_t *gains, *net_prices;
} sc_gain_search;

void sc_gain_search_init(sc_gain_search *search, sc_arena *arena, const sc_matrix *graph,
                         sc_heaviest *heaviest);
/* Takes what sc_heaviest_start does. It looks only for gains over those that the limits imply. */
void sc_gain_search_start(sc_gain_search *search, const int64_t *prices, const int64_t *limits,
                          int32_t largest, sc_meter *meter);
/* Returns what sc_heaviest_advance does. */
int32_t sc_gain_search_advance(sc_gain_search *search, int32_t *found, sc_meter *meter);

#endif
