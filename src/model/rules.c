#include "model/rules.h"

#include <stdlib.h>

#include "core/numbers.h"
#include "model/graph.h"

static const sc_color_range *ranges_of(const sc_rules *rules, int32_t vertex) {
    return rules->lists.ranges + rules->lists.start[vertex];
}

int32_t sc_next_allowed(const sc_rules *rules, int32_t vertex, int32_t from) {
    if (sc_has_list(rules, vertex)) {
        const sc_color_range *range = ranges_of(rules, vertex), *end = ranges_of(rules, vertex + 1);
        while (range < end && range->last < from)
            range++;
        from = range < end ? SC_MAX(from, range->first) : SC_NO_COLOR_LEFT;
    }
    return rules->max_colors && from >= rules->max_colors ? SC_NO_COLOR_LEFT : from;
}

int32_t sc_fixed_color(const sc_rules *rules, int32_t vertex) {
    const int32_t first = sc_next_allowed(rules, vertex, 0);
    return first != SC_NO_COLOR_LEFT && sc_next_allowed(rules, vertex, first + 1) == SC_NO_COLOR_LEFT ? first
                                                                                                      : -1;
}

static int compare_entries(const void *first, const void *second) {
    const int32_t *a = first, *b = second;
    return a[0] != b[0] ? a[0] - b[0] : a[1] - b[1];
}

bool sc_make_lists(sc_color_lists *lists, sc_arena *arena, int32_t vertices, int32_t *entries,
                   int64_t count) {
    *lists = (sc_color_lists){0};
    if (count == 0)
        return true;
    int64_t *start = SC_NEW(arena, int64_t, vertices + 1), made = 0;
    sc_color_range *ranges = SC_NEW(arena, sc_color_range, count / 3);
    if (!start || !ranges)
        return false;
    qsort(entries, (size_t)count / 3, 3 * sizeof *entries, compare_entries);
    const int32_t *entry = entries;
    for (int32_t v = 0; v < vertices; start[++v] = made)
        for (; entry < entries + count && entry[0] == v; entry += 3) {
            if (made > start[v] && entry[1] <= ranges[made - 1].last + 1)
                ranges[made - 1].last = SC_MAX(ranges[made - 1].last, entry[2]);
            else
                ranges[made++] = (sc_color_range){entry[1], entry[2]};
        }
    *lists = (sc_color_lists){start, ranges};
    return true;
}

/* A vertex that moves down to a free color never raises the cost. So in some best coloring, each color under
 * its own that it may take is barred by a neighbour or too full for it. This counts how many can be. */
static int64_t colors_that_can_be_barred(const sc_rules *rules, const sumcolor_graph *graph, int32_t vertex) {
    const int64_t size = sc_size(rules, vertex);
    const int64_t full =
        rules->capacity == 0 ? 0 : (rules->total_size - size) / SC_MAX(rules->capacity - size + 1, 1);
    return SC_MIN(sc_degree(graph, vertex) + full, graph->vertices - 1);
}

static int32_t highest_needed(const sc_rules *rules, const sumcolor_graph *graph, int32_t vertex) {
    int64_t barred = colors_that_can_be_barred(rules, graph, vertex);
    if (!sc_has_list(rules, vertex))
        return (int32_t)barred;
    const sc_color_range *range = ranges_of(rules, vertex), *last = ranges_of(rules, vertex + 1) - 1;
    for (; range < last && barred > range->last - range->first; range++)
        barred -= range->last - range->first + 1;
    return (int32_t)SC_MIN(range->first + barred, range->last);
}

static bool add_up(const int64_t **amounts, int32_t vertices, int64_t *total) {
    bool all_one = true;
    *total = *amounts ? 0 : vertices;
    for (int32_t v = 0; *amounts && v < vertices && *total <= SC_MAX_TOTAL; v++) {
        *total += (*amounts)[v];
        all_one &= (*amounts)[v] == 1;
    }
    *amounts = all_one ? NULL : *amounts;
    return *total <= SC_MAX_TOTAL;
}

sumcolor_status sc_settle_rules(sc_rules *rules, const sumcolor_graph *graph, sumcolor_error *error) {
    const bool light = add_up(&rules->weights, graph->vertices, &rules->total_weight);
    if (!add_up(&rules->sizes, graph->vertices, &rules->total_size))
        return SC_BAD_INPUT(
            error, "the sizes add up to more than 2^53; divide them and the capacity by a common factor");
    rules->level = rules->capacity || !sc_colors_are_alike(rules) ? SC_ALL_RULES
                   : rules->weights                               ? SC_WEIGHTS
                   : rules->max_colors                            ? SC_COLOR_LIMIT
                                                                  : SC_NO_RULES;
    rules->horizon = 1;
    for (int32_t v = 0; v < graph->vertices; v++) {
        const int32_t highest = highest_needed(rules, graph, v), home = rules->home ? rules->home[v] : 0;
        rules->horizon = SC_MAX(rules->horizon, SC_MAX(highest, home) + 1);
    }
    /* Searches pass through colorings that are over the limit. */
    const int32_t passed = SC_MAX(rules->horizon, graph->max_degree + 1);
    if (rules->weights && (!light || rules->total_weight > SC_MAX_TOTAL / passed))
        return SC_BAD_INPUT(
            error,
            "the weights times %d colors could add up to more than 2^53; divide them by a common factor",
            passed);
    rules->horizon = rules->max_colors ? SC_MIN(rules->horizon, rules->max_colors) : rules->horizon;
    return SUMCOLOR_OK;
}

static void absorb(uint64_t *hash, int64_t number) {
    *hash = (*hash ^ (uint64_t)number) * 0x100000001b3U;
}

uint64_t sc_rules_fingerprint(const sc_rules *rules, int32_t vertices) {
    uint64_t hash = 0xcbf29ce484222325U;
    absorb(&hash, rules->max_colors);
    absorb(&hash, rules->capacity);
    for (int32_t v = 0; v < vertices; v++) {
        const int64_t ranges = sc_has_list(rules, v) ? rules->lists.start[v + 1] - rules->lists.start[v] : 0;
        absorb(&hash, sc_weight(rules, v));
        absorb(&hash, rules->capacity ? sc_size(rules, v) : 1);
        absorb(&hash, ranges);
        for (int64_t i = 0; i < ranges; i++) {
            absorb(&hash, ranges_of(rules, v)[i].first + 1);
            absorb(&hash, ranges_of(rules, v)[i].last + 1);
        }
    }
    return hash;
}
