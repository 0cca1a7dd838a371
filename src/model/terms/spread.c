#include <math.h>

#include "core/control.h"
#include "core/numbers.h"
#include "model/groups.h"
#include "model/terms/term.h"

enum { FINEST_SCALE = 1000000 };

const sc_spread sc_default_spread = {.scale = 1,
                                     .by_distance = (const int64_t[]){16, 8, 4, 2, 1},
                                     .reach = 5,
                                     .clash = SC_NO_CLASH,
                                     .usual = true};

/* The steps are about Carter's distances in a week of three slots a day. */
int64_t sc_cost_of_rest(int64_t minutes) {
    static const int64_t HOURS[] = {3, 12, 20, 32, 56};
    for (size_t i = 0; i < SC_LENGTH(HOURS); i++)
        if (minutes <= 60 * HOURS[i])
            return sc_default_spread.by_distance[i];
    return 0;
}

/* Raises the scale until the cost is a whole number of its units. */
static sumcolor_status fit_scale(double cost, int64_t *scale, sumcolor_error *error) {
    if (!(cost >= 0 && cost <= (double)SC_MAX_AMOUNT))
        return SC_BAD_INPUT(error, "the costs of a spread are from 0 to 10^12");
    for (; *scale <= FINEST_SCALE; *scale *= 10)
        if (fabs(cost * (double)*scale - round(cost * (double)*scale)) <= 1e-12 * cost * (double)*scale)
            return SUMCOLOR_OK;
    return SC_BAD_INPUT(error, "the costs of a spread have at most six decimals");
}

static sumcolor_status count_shared(sumcolor_graph *graph, sumcolor_control *control,
                                    const int32_t **counts) {
    enum { WORK_BETWEEN_CHECKS = 1 << 22 };
    const sumcolor_graph *given = sc_given_graph(graph);
    const sc_groups *groups = &graph->groups;
    sc_arena scratch = {0};
    int32_t *shared = SC_NEW(&graph->arena, int32_t, 2 * given->edges),
            *with = SC_NEW(&scratch, int32_t, graph->vertices);
    int32_t *groups_of = SC_NEW(&scratch, int32_t, groups->count ? groups->start[groups->count] : 0);
    int64_t *start = SC_NEW(&scratch, int64_t, graph->vertices + 1);
    shared = scratch.failed ? NULL : shared;
    if (shared && groups->count)
        sc_list_groups_of_vertices(groups, graph->vertices, start, groups_of);
    sumcolor_status status = shared ? SUMCOLOR_OK : SUMCOLOR_NO_MEMORY;
    int64_t work = 0;
    for (int32_t v = 0; !status && v < graph->vertices; v++) {
        for (const int32_t *group = groups_of + start[v]; group < groups_of + start[v + 1]; group++)
            for (int64_t i = groups->start[*group]; i < groups->start[*group + 1]; i++, work++)
                with[groups->members[i]] += groups->members[i] != v;
        for (int64_t i = given->start[v]; i < given->start[v + 1]; i++) {
            shared[i] = graph->stated.shared ? graph->stated.shared[i] : SC_MAX(with[given->adjacent[i]], 1);
            with[given->adjacent[i]] = 0;
        }
        status = work > WORK_BETWEEN_CHECKS && sc_reading_overdue(control) ? SUMCOLOR_STOPPED : SUMCOLOR_OK;
        work = work > WORK_BETWEEN_CHECKS ? 0 : work;
    }
    sc_arena_free(&scratch);
    *counts = shared;
    return status;
}

static bool could_overflow(const sumcolor_graph *graph, const sc_spread *spread) {
    double pairs = 0, dearest = (double)spread->clash;
    for (int64_t i = 0; i < 2 * sc_given_graph(graph)->edges; i++)
        pairs += spread->shared[i] / 2.0;
    for (int32_t d = 0; d <= spread->reach; d++)
        dearest = fmax(dearest, (double)(spread->same_day + (d ? spread->by_distance[d - 1] : 0)));
    return pairs * dearest > (double)SC_MAX_TOTAL / 2;
}

sumcolor_status sc_make_spread(sumcolor_graph *graph, const double *costs, int32_t count, double same_day,
                               double early, double clash, sumcolor_control *control,
                               const sc_spread **spread, sumcolor_error *error) {
    const double others[] = {same_day, early, clash < 0 ? 0 : clash};
    int64_t scale = 1;
    count = costs ? count : sc_default_spread.reach;
    sumcolor_status status =
        count < 0 ? SC_BAD_INPUT(error, "a spread cannot have %d costs", count) : SUMCOLOR_OK;
    for (size_t i = 0; i < SC_LENGTH(others) && !status; i++)
        status = fit_scale(others[i], &scale, error);
    for (int32_t d = 0; costs && d < count && !status; d++)
        status = fit_scale(costs[d], &scale, error);
    if (status)
        return status;
    sc_spread *made = SC_NEW(&graph->arena, sc_spread, 1);
    int64_t *by_distance = SC_NEW(&graph->arena, int64_t, count);
    const int32_t *shared = graph->rules.spread ? graph->rules.spread->shared : NULL;
    status = shared ? SUMCOLOR_OK : count_shared(graph, control, &shared);
    if (status == SUMCOLOR_STOPPED)
        return SC_FAIL(error, status, "stopped before the shared %s were counted, so there is no coloring",
                       graph->labels.words.group[1]);
    if (!made || !by_distance || status)
        return SC_NO_MEMORY(error);
    const double unit = (double)scale;
    for (int32_t d = 0; d < count; d++)
        by_distance[d] = costs ? llround(costs[d] * unit) : sc_default_spread.by_distance[d] * scale;
    *made = (sc_spread){.scale = scale,
                        .by_distance = by_distance,
                        .reach = count,
                        .same_day = llround(same_day * unit),
                        .in_a_row = llround(same_day * unit),
                        .usual = !costs,
                        .early = llround(early * unit),
                        .clash = clash < 0 ? SC_NO_CLASH : llround(clash * unit),
                        .shared = shared};
    *spread = made;
    return could_overflow(graph, made)
               ? SC_BAD_INPUT(
                     error, "the spread could add up to more than 2^53; use smaller costs, or fewer decimals")
               : SUMCOLOR_OK;
}

static bool is_stated(const sc_rules *rules) {
    return rules->spread;
}

static void add_costs(sc_tally *tally) {
    const sumcolor_graph *given = sc_given_graph(tally->graph);
    const sc_rules *rules = &tally->graph->rules;
    const sc_spread *spread = rules->spread;
    int64_t cost = spread->scale * tally->room_costs, clashes = 0;
    for (int32_t v = 0; v < given->vertices; v++) {
        cost += sc_vertex_cost(rules, v, SC_MIN(tally->color[v], rules->max_colors - 1));
        for (int64_t i = given->start[v]; i < given->start[v + 1] && given->adjacent[i] < v; i++) {
            const int32_t a = tally->color[v], b = tally->color[given->adjacent[i]];
            cost += spread->shared[i] * sc_pair_cost(spread, rules->calendar, a, b);
            clashes +=
                spread->fewest_clashes && sc_slots_clash(rules->calendar, a, b) ? spread->shared[i] : 0;
        }
    }
    tally->cost = (double)cost / (double)spread->scale;
    tally->room_costs = 0;
    tally->moves += SC_MIN(clashes, INT64_MAX / 4 / SC_MAX(rules->clash_weight, 1)) * rules->clash_weight;
}

const sc_term sc_spread_term = {.bit = SC_SPREAD, .is_stated = is_stated, .tally = add_costs};
