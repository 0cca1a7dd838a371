/* Slots that overlap: neighbours may not take two of those either. Such a fault is told as any clash is. */
#include "model/terms/term.h"

static bool is_stated(const sc_rules *rules) {
    return sc_has_overlaps(rules->calendar);
}

static void count_breaches(sc_tally *tally) {
    const sumcolor_graph *graph = tally->graph;
    for (int32_t v = 0; v < graph->vertices; v++)
        for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v) && *u < v; u++)
            tally->breach += sc_slots_clash(graph->rules.calendar, tally->color[v], tally->color[*u]);
}

const sc_term sc_overlaps_term = {.bit = SC_OVERLAPS, .is_stated = is_stated, .tally = count_breaches};
