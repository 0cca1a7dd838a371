#include "api/competition.h"

#include "api/jobs.h"
#include "api/rules.h"
#include "api/timetable.h"
#include "core/numbers.h"
#include "core/sort.h"
#include "model/competition.h"
#include "model/relabel.h"
#include "model/terms/spread.h"

static sumcolor_status adopt_exams(sumcolor_graph *graph, const sc_competition *stated,
                                   sumcolor_error *error) {
    int32_t *minutes = SC_NEW(&graph->arena, int32_t, graph->vertices);
    bool *alone = SC_NEW(&graph->arena, bool, graph->vertices), any_alone = false;
    if (graph->arena.failed)
        return SC_NO_MEMORY(error);
    for (int32_t exam = 0; exam < graph->vertices; exam++) {
        minutes[sc_vertex_at(graph, exam)] = stated->minutes[exam];
        any_alone |= alone[sc_vertex_at(graph, exam)] = stated->alone[exam];
    }
    graph->rules.rooms = (sc_rooms){.priced = stated->mixed_durations > 0,
                                    .never_split = true,
                                    .alone = any_alone ? alone : NULL,
                                    .mixing_cost = stated->mixed_durations};
    return sc_adopt_times(graph, (sc_times){.durations = minutes}, error);
}

/* A shared student voids a coincidence. */
static sumcolor_status adopt_relations(sumcolor_graph *graph, const sc_competition *stated, sc_arena *scratch,
                                       sumcolor_control *control, sumcolor_error *error) {
    int32_t *triples = SC_NEW(scratch, int32_t, 3 * (size_t)stated->relation_count), count = 0;
    if (!triples)
        return SC_NO_MEMORY(error);
    for (const int32_t *at = stated->relations; at < stated->relations + 3 * (size_t)stated->relation_count;
         at += 3) {
        const int32_t triple[] = {sc_vertex_at(graph, at[0]), at[1], sc_vertex_at(graph, at[2])};
        SC_COPY(triples + 3 * (size_t)count, triple, 3);
        count += at[0] != at[2] &&
                 (at[1] != SUMCOLOR_TOGETHER || sc_find_neighbour(graph, triple[0], triple[2]) < 0);
    }
    return count ? sc_adopt_relations(graph, count, triples, control, error) : SUMCOLOR_OK;
}

/* Of two exams of one size, the earlier in the file counts as the larger. */
static sumcolor_status adopt_front_load(sumcolor_graph *graph, const sc_competition *stated,
                                        sc_arena *scratch, sumcolor_error *error) {
    const int64_t late = SC_MIN(stated->front_load[1], stated->period_count),
                  count = SC_MIN(stated->front_load[0], graph->vertices) * late;
    double *heads = SC_NEW(scratch, double, graph->vertices);
    int32_t *order = SC_NEW(scratch, int32_t, graph->vertices), *pairs = SC_NEW(scratch, int32_t, 2 * count);
    int64_t *costs = SC_NEW(scratch, int64_t, count);
    for (int32_t exam = 0; heads && exam < graph->vertices; exam++)
        heads[exam] = graph->groups.head_count[sc_vertex_at(graph, exam)];
    if (scratch->failed || !sc_order_by_falling_key(heads, graph->vertices, order))
        return SC_NO_MEMORY(error);
    for (int64_t i = 0; i < count; i++) {
        pairs[2 * i] = sc_vertex_at(graph, order[i / late]);
        pairs[2 * i + 1] = stated->period_count - (int32_t)(i % late);
        costs[i] = stated->front_load[2];
    }
    return sumcolor_graph_set_costs(graph, count, pairs, costs, error);
}

static sumcolor_status adopt_spread(sumcolor_graph *graph, const sc_competition *stated, sc_arena *scratch,
                                    sumcolor_control *control, sumcolor_error *error) {
    const int32_t reach = (int32_t)SC_MIN(stated->spread, stated->period_count);
    double *ones = SC_NEW(scratch, double, reach);
    sc_spread *spread = SC_NEW(&graph->arena, sc_spread, 1);
    if (!ones || !spread)
        return SC_NO_MEMORY(error);
    for (int32_t d = 0; d < reach; d++)
        ones[d] = 1;
    /* The larger of the two weights is what has to be tested for overflow. */
    const sumcolor_status status = sc_adopt_spread(
        graph, ones, reach, (double)SC_MAX(stated->in_a_day, stated->in_a_row), 0, -1, control, error);
    if (status)
        return status;
    *spread = *graph->rules.spread;
    spread->same_day = stated->in_a_day;
    spread->in_a_row = stated->in_a_row;
    graph->rules.spread = spread;
    return SUMCOLOR_OK;
}

sumcolor_status sc_adopt_competition(sumcolor_graph *graph, sumcolor_control *control,
                                     sumcolor_error *error) {
    const sc_competition *stated = graph->stated.competition;
    sc_arena scratch = {0};
    sumcolor_status status = sc_adopt_calendar(graph, stated->period_count, stated->periods, true, error);
    status = status ? status : adopt_exams(graph, stated, error);
    status = status ? status : adopt_relations(graph, stated, &scratch, control, error);
    status = status ? status : adopt_spread(graph, stated, &scratch, control, error);
    status = status ? status : adopt_front_load(graph, stated, &scratch, error);
    status = status
                 ? status
                 : sumcolor_graph_set_color_costs(graph, stated->period_count, stated->period_costs, error);
    status = status ? status : sumcolor_graph_set_rooms(graph, stated->room_count, stated->rooms, error);
    sc_arena_free(&scratch);
    return status;
}
