#include "provers/master/gain_search.h"

#include "model/certificate.h"

void sc_gain_search_init(sc_gain_search *search, sc_arena *arena, const sc_matrix *graph,
                         sc_heaviest *heaviest) {
    *search = (sc_gain_search){.heaviest = heaviest, .graph = graph};
    search->gains = SC_NEW(arena, int64_t, graph->vertices);
    search->net_prices = SC_NEW(arena, int64_t, graph->vertices);
}

/* Returns false if no vertex gains by it. */
static bool begin_color(sc_gain_search *search, sc_meter *meter) {
    const int32_t color = search->colors + 1;
    bool gaining = false;
    for (int32_t v = 0; v < search->graph->vertices; v++)
        gaining |= (search->net_prices[v] = search->prices[v] - (int64_t)color * SC_PRICE_SCALE) > 0;
    sc_heaviest_start_level(search->heaviest, search->graph, search->net_prices,
                            sc_gain_within_limits(search->limits + 1, search->largest, color), meter);
    return gaining;
}

void sc_gain_search_start(sc_gain_search *search, const int64_t *prices, const int64_t *limits,
                          int32_t largest, sc_meter *meter) {
    search->prices = prices;
    search->limits = limits;
    search->largest = largest;
    search->colors = 0;
    begin_color(search, meter);
}

int32_t sc_gain_search_advance(sc_gain_search *search, int32_t *found, sc_meter *meter) {
    const int32_t news = sc_heaviest_advance(search->heaviest, found, meter);
    if (news != SC_HEAVIEST_FINISHED)
        return news;
    search->gains[search->colors++] = search->heaviest->limits[0];
    return search->colors < search->graph->vertices && begin_color(search, meter) ? SC_HEAVIEST_PAUSED : news;
}
