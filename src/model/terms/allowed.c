#include <stdlib.h>

#include "core/list.h"
#include "core/numbers.h"
#include "model/bars.h"
#include "model/terms/term.h"

int32_t sc_next_allowed(const sc_rules *rules, int32_t vertex, int32_t from) {
    if (sc_is_restricted(rules, vertex)) {
        const sc_color_range *range = sc_ranges_of(rules, vertex), *end = sc_ranges_of(rules, vertex + 1);
        while (range < end && range->last < from)
            range++;
        from =
            range < end && range->first < SC_MAX_LISTED_COLOR ? SC_MAX(from, range->first) : SC_NO_COLOR_LEFT;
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

bool sc_make_allowed(sc_allowed_colors *allowed, sc_arena *arena, int32_t vertices, int32_t *entries,
                     int64_t count) {
    *allowed = (sc_allowed_colors){0};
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
    *allowed = (sc_allowed_colors){start, ranges};
    return true;
}

void sc_push_range(sc_int_list *entries, int32_t vertex, int32_t first, int32_t last) {
    const int32_t entry[] = {vertex, first, last};
    for (size_t i = 0; first <= last && i < SC_LENGTH(entry); i++)
        sc_push(entries, entry[i]);
}

bool sc_subtract_colors(sc_allowed_colors *allowed, sc_arena *arena, int32_t vertices,
                        sc_allowed_colors listed, sc_allowed_colors forbidden) {
    static const sc_color_range EVERY = {0, SC_MAX_LISTED_COLOR - 1};
    sc_int_list entries = {0};
    *allowed = listed;
    if (!forbidden.start)
        return true;
    for (int32_t v = 0; v < vertices; v++) {
        const int64_t before = entries.count, own = listed.start ? listed.start[v + 1] - listed.start[v] : 0;
        const sc_color_range *ranges = own ? listed.ranges + listed.start[v] : &EVERY;
        if (own == 0 && forbidden.start[v] == forbidden.start[v + 1])
            continue;
        for (const sc_color_range *range = ranges; range < ranges + SC_MAX(own, 1); range++) {
            int32_t next = range->first;
            for (int64_t i = forbidden.start[v]; i < forbidden.start[v + 1]; i++) {
                sc_push_range(&entries, v, next, SC_MIN(forbidden.ranges[i].first - 1, range->last));
                next = SC_MAX(next, forbidden.ranges[i].last + 1);
            }
            sc_push_range(&entries, v, next, range->last);
        }
        if (entries.count == before)
            sc_push_range(&entries, v, SC_MAX_LISTED_COLOR, SC_MAX_LISTED_COLOR);
    }
    const bool made =
        !entries.failed && sc_make_allowed(allowed, arena, vertices, entries.items, entries.count);
    sc_int_list_free(&entries);
    return made;
}

bool sc_forbid_colors(sc_rules *rules, sumcolor_graph *graph, sc_int_list *entries) {
    sc_allowed_colors forbidden;
    const bool made =
        !entries->failed &&
        sc_make_allowed(&forbidden, &graph->arena, graph->vertices, entries->items, entries->count) &&
        sc_subtract_colors(&rules->allowed, &graph->arena, graph->vertices, rules->allowed, forbidden);
    sc_int_list_free(entries);
    return made;
}

int32_t sc_allowed_after(const sc_rules *rules, int32_t vertex, int32_t barred) {
    const sc_color_range *range = sc_ranges_of(rules, vertex), *last = sc_ranges_of(rules, vertex + 1) - 1;
    for (; range < last && barred > range->last - range->first; range++)
        barred -= range->last - range->first + 1;
    return range->first == SC_MAX_LISTED_COLOR ? 0
                                               : (int32_t)SC_MIN((int64_t)range->first + barred, range->last);
}

static bool is_stated(const sc_rules *rules) {
    return rules->allowed.start;
}

static bool can_bind(const sumcolor_graph *graph, int32_t largest_class) {
    const sc_rules *rules = &graph->rules;
    (void)largest_class;
    for (int32_t v = 0; v < graph->vertices; v++)
        if (sc_is_restricted(rules, v) &&
            (sc_ranges_of(rules, v)->first > 0 ||
             sc_ranges_of(rules, v)->last <
                 SC_MIN(sc_colors_that_can_be_barred(graph, v), rules->horizon - 1)))
            return true;
    return false;
}

static void count_breaches(sc_tally *tally) {
    const sc_rules *rules = &tally->graph->rules;
    for (int32_t v = 0; v < tally->graph->vertices; v++)
        if (sc_is_restricted(rules, v)) {
            tally->breach += !sc_may_take(rules, v, tally->color[v]);
            tally->classes[tally->color[v]].pinned = true;
        }
}

static void inspect(sc_inspection *inspection) {
    const sumcolor_graph *graph = inspection->graph;
    const sc_rules *rules = &graph->rules;
    for (int32_t v = 0; v < graph->vertices && inspection->wanted; v++) {
        const int32_t color = inspection->colors[v];
        const bool told_already = color < 1 || (rules->max_colors && color > rules->max_colors);
        if (told_already || !sc_is_restricted(rules, v) || sc_may_take(rules, v, color - 1))
            continue;
        sumcolor_error why;
        if (!sc_explain_bar(graph, v, color - 1, &why))
            sc_explain(&why, "which is not among its allowed %s", SC_COLOR_WORD(graph, 2));
        sc_tell_fault(inspection, "%s %s has %s %s, %s", SC_VERTEX_WORD(graph),
                      sc_quote_vertex(graph, v).text, SC_COLOR_WORD(graph, 1),
                      sc_quote_color(graph, color).text, why.message);
    }
}

static void bound(const sumcolor_graph *graph, sc_term_bounds *bounds) {
    for (int32_t v = 0; v < graph->vertices; v++) {
        const int32_t lowest = sc_next_allowed(&graph->rules, v, 0);
        bounds->impossible |= lowest == SC_NO_COLOR_LEFT;
        bounds->colors = SC_MAX(bounds->colors, lowest == SC_NO_COLOR_LEFT ? 0 : lowest + 1);
    }
}

const sc_term sc_allowed_term = {SC_ALLOWED, is_stated, can_bind, count_breaches, inspect, bound};
