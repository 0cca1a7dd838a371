#include <math.h>
#include <stdlib.h>

#include "core/numbers.h"
#include "model/terms/rooms.h"
#include "model/terms/term.h"

int64_t sc_surcharge_in(const sc_costs *costs, int32_t vertex, int32_t color) {
    int32_t left = sc_surcharge_count(costs, vertex);
    if (left == 0)
        return 0;
    const sc_surcharge *at = sc_surcharges_of(costs, vertex);
    for (; left > 1; left -= left / 2)
        at += at[left / 2].color <= color ? left / 2 : 0;
    return at->color == color ? at->cost : 0;
}

/* A color past the last is a fault, which another term tells. */
static int64_t cost_of_color(const sc_costs *costs, int32_t color) {
    return costs->of_color[SC_MIN(SC_MAX(color, 0), costs->colors - 1)];
}

int32_t sc_add_up_sum(const sumcolor_graph *graph, const int32_t *colors, int64_t *sum) {
    const sc_costs costs = graph->rules.spread ? (sc_costs){0} : graph->rules.costs;
    *sum = 0;
    for (int32_t v = 0; v < graph->vertices; v++) {
        const int32_t color = SC_MAX(colors[v], 0) - 1;
        int64_t cost = costs.of_color ? cost_of_color(&costs, color)
                                      : (int64_t)colors[v] - 1 + sc_duration(&graph->rules, v);
        if (__builtin_mul_overflow(sc_weight(&graph->rules, v), cost, &cost) ||
            __builtin_add_overflow(*sum, cost, sum) ||
            __builtin_add_overflow(*sum, sc_surcharge_in(&costs, v, color), sum))
            return v;
        for (int32_t i = 0; !graph->rules.spread && i < sc_part_count(&graph->rules, v); i++) {
            const int32_t room = sc_parts_of(graph, colors, v)[i].room;
            if (room >= 1 && room <= graph->rules.rooms.count &&
                __builtin_add_overflow(*sum, graph->rules.rooms.list[room - 1].cost, sum))
                return v;
        }
    }
    return SC_NONE;
}

int64_t sc_slot_penalty(const sc_costs *costs, int32_t vertex, int32_t slot) {
    return (costs->of_color ? cost_of_color(costs, slot) : 0) + sc_surcharge_in(costs, vertex, slot);
}

sumcolor_status sc_make_color_costs(sc_costs *costs, sc_arena *arena, int32_t count, const int64_t *given,
                                    sumcolor_error *error) {
    if (count < 1 || count > SUMCOLOR_MAX_SLOTS)
        return SC_BAD_INPUT(error, "there can be costs for 1 to %d colors, not %d", SUMCOLOR_MAX_SLOTS,
                            count);
    if (costs->of_color && costs->colors != count)
        return SC_BAD_INPUT(error, "the graph already has costs for %d colors, not %d", costs->colors, count);
    costs->fall = false;
    for (int32_t c = 0; c < count; c++) {
        if (given[c] < 0 || given[c] > SC_MAX_AMOUNT)
            return SC_BAD_INPUT(error, "color %d has the cost %lld, which is outside 0 to 10^12", c + 1,
                                (long long)given[c]);
        costs->fall |= c > 0 && given[c] < given[c - 1];
    }
    int64_t *kept = SC_NEW(arena, int64_t, count);
    if (!kept)
        return SC_NO_MEMORY(error);
    costs->of_color = SC_COPY(kept, given, count);
    costs->colors = count;
    return SUMCOLOR_OK;
}

static int by_color(const void *first, const void *second) {
    return ((const sc_surcharge *)first)->color - ((const sc_surcharge *)second)->color;
}

sumcolor_status sc_make_surcharges(sc_costs *costs, sumcolor_graph *graph, int64_t count,
                                   const int32_t *pairs, const int64_t *given, sumcolor_error *error) {
    costs->surcharged_colors = 0;
    for (int64_t i = 0; i < count; i++) {
        if (pairs[2 * i] < 0 || pairs[2 * i] >= graph->vertices || pairs[2 * i + 1] < 1 ||
            pairs[2 * i + 1] > SUMCOLOR_MAX_SLOTS || given[i] < 0 || given[i] > SC_MAX_AMOUNT)
            return SC_BAD_INPUT(
                error,
                "entry %lld needs a vertex of the graph, a color from 1 to %d, and a cost from 0 to 10^12",
                (long long)i, SUMCOLOR_MAX_SLOTS);
        costs->surcharged_colors = SC_MAX(costs->surcharged_colors, given[i] > 0 ? pairs[2 * i + 1] : 0);
    }
    int64_t *start = SC_NEW(&graph->arena, int64_t, graph->vertices + 1);
    sc_surcharge *list = SC_NEW(&graph->arena, sc_surcharge, SC_MAX(count, 0));
    if (!start || !list)
        return SC_NO_MEMORY(error);
    for (int64_t i = 0; i < count; i++)
        start[pairs[2 * i]]++;
    for (int32_t v = 0; v < graph->vertices; v++)
        start[v + 1] += start[v];
    for (int64_t i = 0; i < count; i++)
        list[--start[pairs[2 * i]]] = (sc_surcharge){pairs[2 * i + 1] - 1, given[i]};
    /* Those of 0 are dropped, so that a problem has one form however it was written. */
    int64_t kept = 0;
    for (int32_t v = 0; v < graph->vertices; v++) {
        const int64_t first = start[v];
        qsort(list + first, (size_t)(start[v + 1] - first), sizeof *list, by_color);
        start[v] = kept;
        for (int64_t i = first; i < start[v + 1]; i++) {
            if (i + 1 < start[v + 1] && list[i].color == list[i + 1].color)
                return SC_BAD_INPUT(error, "%s %s has two costs for %s %s", SC_VERTEX_WORD(graph),
                                    sc_quote_vertex(graph, v).text, SC_COLOR_WORD(graph, 1),
                                    sc_quote_color(graph, list[i].color + 1).text);
            if (list[i].cost > 0)
                list[kept++] = list[i];
        }
    }
    start[graph->vertices] = kept;
    costs->start = kept > 0 ? start : NULL;
    costs->surcharges = list;
    return SUMCOLOR_OK;
}

sumcolor_status sc_find_highest_sum(sc_rules *rules, int32_t vertices, sumcolor_error *error) {
    const sc_costs *costs = &rules->costs;
    double dearest_color = 0, surcharges = sc_dearest_seating(rules, vertices);
    for (int32_t c = 0; costs->of_color && c < rules->max_colors; c++)
        dearest_color = fmax(dearest_color, (double)costs->of_color[c]);
    for (int32_t v = 0; costs->start && v < vertices; v++) {
        int64_t dearest = 0;
        for (int32_t i = 0; i < sc_surcharge_count(costs, v); i++)
            dearest = SC_MAX(dearest, sc_surcharges_of(costs, v)[i].cost);
        surcharges += (double)dearest;
    }
    const double weight = (double)rules->total_weight;
    const double sum = (costs->of_color ? weight * dearest_color : weight * rules->horizon) + surcharges;
    const double total =
        rules->spread ? 2 * (double)rules->spread->scale * (vertices * dearest_color + surcharges) : sum;
    const bool priced = sc_has_costs(rules) || rules->rooms.priced;
    if (priced && total >= (double)SC_MAX_TOTAL)
        return SC_BAD_INPUT(error,
                            "the costs could add up to more than 2^53; divide them by a common factor");
    rules->highest_sum = priced && !rules->spread ? (int64_t)sum : rules->total_weight * rules->horizon;
    return SUMCOLOR_OK;
}

static bool colors_differ_only_in_cost(const sc_rules *rules) {
    return rules->costs.of_color && !rules->costs.start && !rules->allowed.start && !rules->home &&
           !rules->seats && !rules->relations && !rules->spread && !rules->rooms.count &&
           !rules->max_per_day && !sc_has_overlaps(rules->calendar) &&
           !(rules->calendar && rules->calendar->counts_vertices);
}

const sc_term sc_rising_costs_term = {.bit = SC_RISING_COSTS, .is_stated = colors_differ_only_in_cost};

static bool has_own_costs(const sc_rules *rules) {
    return sc_has_costs(rules) && !colors_differ_only_in_cost(rules);
}

static void add_surcharges(sc_tally *tally) {
    const sc_rules *rules = &tally->graph->rules;
    for (int32_t v = 0; rules->costs.start && !rules->spread && v < tally->graph->vertices; v++)
        tally->surcharges += sc_surcharge_in(&rules->costs, v, tally->color[v]);
}

const sc_term sc_own_costs_term = {.bit = SC_OWN_COSTS, .is_stated = has_own_costs, .tally = add_surcharges};
