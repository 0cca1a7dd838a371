#include "model/terms/terms.h"

#include "core/numbers.h"
#include "model/terms/repair.h"
#include "model/terms/spread.h"

/* The spread takes in the costs of the rooms, so it comes after them. */
const sc_term *const sc_all_terms[] = {&sc_repair_term,
                                       &sc_color_limit_term,
                                       &sc_allowed_term,
                                       &sc_capacity_term,
                                       &sc_weights_term,
                                       &sc_seats_term,
                                       &sc_relations_term,
                                       &sc_overlaps_term,
                                       &sc_slot_limits_term,
                                       &sc_day_limit_term,
                                       &sc_rooms_term,
                                       &sc_spread_term,
                                       &sc_move_weights_term,
                                       &sc_rising_costs_term,
                                       &sc_own_costs_term,
                                       &sc_durations_term,
                                       NULL};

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

static int32_t find_horizon(const sc_rules *rules, const sumcolor_graph *graph) {
    sumcolor_graph ruled = *graph;
    int64_t highest = 0, for_chains = 0, last_range = rules->costs.surcharged_colors;
    ruled.rules = *rules;
    for (int32_t v = 0; v < graph->vertices; v++) {
        const int32_t barred = sc_colors_that_can_be_barred(&ruled, v) + sc_surcharge_count(&rules->costs, v);
        const int32_t needed = sc_is_restricted(rules, v) ? sc_allowed_after(rules, v, barred) : barred;
        highest = SC_MAX(highest, SC_MAX(needed, sc_former_color(rules, v)));
        for_chains += sc_relation_count(rules, v) > 0 ? barred + 1 : 0;
        if (sc_is_restricted(rules, v))
            last_range = SC_MAX(last_range, (sc_ranges_of(rules, v + 1) - 1)->first);
    }
    /* A chain of relations may begin where the others end, and a best coloring then leaves no color empty. */
    if (for_chains > 0)
        highest = SC_MAX(highest, last_range) +
                  (rules->capacity ? graph->vertices : SC_MIN(for_chains, graph->vertices));
    return sc_may_prefer_late_slots(rules) ? rules->max_colors : (int32_t)highest + 1;
}

/* The capacity becomes that of the largest slot, so every bound that knows only one still holds. */
static void take_in_seats(sc_rules *rules) {
    const int64_t *seats = rules->rooms.count ? rules->rooms.slot_seats
                           : rules->calendar  ? rules->calendar->seats
                                              : NULL;
    int64_t most = 1, fewest = SC_MAX_AMOUNT;
    if (!seats)
        return;
    for (int32_t c = 0; c < (rules->calendar ? rules->calendar->names.count : rules->max_colors); c++) {
        most = SC_MAX(most, seats[c]);
        fewest = SC_MIN(fewest, seats[c]);
    }
    rules->capacity = rules->capacity ? SC_MIN(rules->capacity, most) : most;
    rules->seats = fewest < rules->capacity ? seats : NULL;
}

/* A clash outweighs all the moves that a repair could make. */
static int64_t weigh_clash(const sc_rules *rules, int32_t vertices) {
    int64_t weight = 1;
    for (int32_t v = 0; rules->home && v < vertices; v++)
        weight += sc_move_weight(rules, v);
    return sc_seeks_fewest_clashes(rules) ? weight : 0;
}

static sumcolor_status check_spread(const sc_rules *rules, sumcolor_error *error) {
    if (rules->max_colors == 0)
        return SC_BAD_INPUT(error, "the spread needs a number of slots: give --slots or --max-colors");
    if (rules->max_colors > SUMCOLOR_MAX_SLOTS)
        return SC_BAD_INPUT(error, "the spread takes up to %d slots, not %d", SUMCOLOR_MAX_SLOTS,
                            rules->max_colors);
    if (rules->spread->same_day > 0 && sc_day_of(rules->calendar, 0) < 0)
        return SC_BAD_INPUT(error, "--same-day needs the days: give --slots with a column for them");
    return (double)rules->spread->early * (double)rules->total_weight * rules->max_colors >
                   (double)SC_MAX_TOTAL / 2
               ? SC_BAD_INPUT(
                     error,
                     "--early times the weighted sum could pass 2^53; use a smaller one, or fewer decimals")
               : SUMCOLOR_OK;
}

sumcolor_status sc_settle_color_limit(sc_rules *rules, sumcolor_error *error) {
    const int32_t priced = rules->costs.colors,
                  listed = rules->calendar ? rules->calendar->names.count : priced;
    if (priced && priced != listed)
        return SC_BAD_INPUT(error, "there are %d slots, but costs for %d; give one for each", listed, priced);
    if (listed)
        rules->max_colors = rules->max_colors ? SC_MIN(rules->max_colors, listed) : listed;
    return SUMCOLOR_OK;
}

sumcolor_status sc_settle_rules(sc_rules *rules, const sumcolor_graph *graph, sumcolor_error *error) {
    const bool light = add_up(&rules->weights, graph->vertices, &rules->total_weight);
    if (!add_up(&rules->sizes, graph->vertices, &rules->total_size))
        return SC_BAD_INPUT(
            error, "the sizes add up to more than 2^53; divide them and the capacity by a common factor");
    if (sc_settle_color_limit(rules, error))
        return SUMCOLOR_BAD_INPUT;
    take_in_seats(rules);
    rules->clash_weight = weigh_clash(rules, graph->vertices);
    if (rules->spread && check_spread(rules, error))
        return SUMCOLOR_BAD_INPUT;
    rules->terms = 0;
    for (const sc_term *const *term = sc_all_terms; *term; term++)
        rules->terms |= (*term)->is_stated(rules) ? (*term)->bit : 0;
    if (sc_has_durations(rules) && sc_check_mix_with_durations(rules, error))
        return SUMCOLOR_BAD_INPUT;
    /* Jobs have all the time that can be counted. A solve refuses those that turn out to need more. */
    rules->horizon = rules->unlimited_horizon =
        sc_has_durations(rules) ? (int32_t)SC_MIN(SC_MAX_TIME, SC_MAX_TOTAL / SC_MAX(rules->total_weight, 1))
                                : find_horizon(rules, graph);
    /* Searches pass through colorings that are over the limit. */
    const int32_t passed = SC_MAX(rules->horizon, graph->max_degree + 1);
    if (rules->weights && (!light || rules->total_weight > SC_MAX_TOTAL / passed))
        return SC_BAD_INPUT(
            error,
            "the weights times %d colors could add up to more than 2^53; divide them by a common factor",
            passed);
    rules->horizon = rules->max_colors ? SC_MIN(rules->horizon, rules->max_colors) : rules->horizon;
    return sc_find_highest_sum(rules, graph->vertices, error);
}

sc_terms sc_binding_terms(const sumcolor_graph *graph, int32_t largest_class) {
    sc_terms binding = 0;
    for (const sc_term *const *term = sc_all_terms; *term; term++)
        if (graph->rules.terms & (*term)->bit &&
            (!(*term)->can_bind || (*term)->can_bind(graph, largest_class)))
            binding |= (*term)->bit;
    return binding;
}

sc_term_bounds sc_bounds_of_terms(const sumcolor_graph *graph) {
    sc_term_bounds bounds = {0};
    for (const sc_term *const *term = sc_all_terms; *term; term++)
        if (graph->rules.terms & (*term)->bit && (*term)->bound)
            (*term)->bound(graph, &bounds);
    return bounds;
}

static void absorb(uint64_t *hash, int64_t number) {
    *hash = (*hash ^ (uint64_t)number) * 0x100000001b3U;
}

uint64_t sc_rules_fingerprint(const sc_rules *rules, int32_t vertices) {
    uint64_t hash = 0xcbf29ce484222325U;
    absorb(&hash, rules->max_colors);
    absorb(&hash, rules->capacity);
    for (int32_t v = 0; v < vertices; v++) {
        const int64_t ranges =
            sc_is_restricted(rules, v) ? rules->allowed.start[v + 1] - rules->allowed.start[v] : 0;
        absorb(&hash, sc_weight(rules, v));
        absorb(&hash, rules->capacity ? sc_size(rules, v) : 1);
        absorb(&hash, ranges);
        for (int64_t i = 0; i < ranges; i++) {
            absorb(&hash, sc_ranges_of(rules, v)[i].first + 1);
            absorb(&hash, sc_ranges_of(rules, v)[i].last + 1);
        }
    }
    for (int32_t c = 0; rules->seats && c < rules->max_colors; c++)
        absorb(&hash, sc_capacity_of(rules, c));
    for (int32_t i = 0; rules->relations && i < rules->relations->count; i++) {
        absorb(&hash, rules->relations->list[i].first + 1);
        absorb(&hash, rules->relations->list[i].kind);
        absorb(&hash, rules->relations->list[i].second + 1);
    }
    for (int32_t c = 0; rules->costs.of_color && c < rules->max_colors; c++)
        absorb(&hash, -1 - rules->costs.of_color[c]);
    for (int32_t v = 0; rules->costs.start && v < vertices; v++)
        for (int32_t i = 0; i < sc_surcharge_count(&rules->costs, v); i++) {
            absorb(&hash, -1 - v);
            absorb(&hash, sc_surcharges_of(&rules->costs, v)[i].color + 1);
            absorb(&hash, sc_surcharges_of(&rules->costs, v)[i].cost);
        }
    for (int32_t v = 0; sc_has_durations(rules) && v < vertices; v++) {
        absorb(&hash, sc_duration(rules, v));
        absorb(&hash, sc_release(rules, v));
        absorb(&hash, sc_deadline(rules, v) == SC_NO_DEADLINE ? -1 : sc_deadline(rules, v));
    }
    return hash;
}
