/* The public calls that take parameters and start work. */
#include "solve/solve.h"

#include <stdlib.h>

#include "api/rule_settings.h"
#include "core/numbers.h"
#include "io/graph_read.h"
#include "io/listed_vertices.h"
#include "model/motif.h"
#include "model/relabel.h"
#include "model/separations.h"
#include "model/terms/repair.h"
#include "params/options.h"
#include "state/state.h"

/* The parameters make it too large for the stack of a host's thread. Returns NULL when out of memory. */
static sc_request *new_request(const sumcolor_graph *graph, const sumcolor_params *params) {
    sc_request *request = calloc(1, sizeof *request);
    if (!request)
        return NULL;
    request->graph = graph;
    request->trusted = SC_NOTHING_PROVEN;
    request->methods = sc_registry;
    request->method_count = SC_METHOD_COUNT;
    if (params)
        request->params = *params;
    else
        sc_params_reset(&request->params);
    return request;
}

/* People are the head counts, or else the sizes or the weights. */
static sumcolor_status count_people(sumcolor_graph *graph, sumcolor_error *error) {
    sc_rules *rules = &graph->rules;
    const int64_t *amounts = rules->sizes ? rules->sizes : rules->weights;
    int64_t *people = SC_NEW(&graph->arena, int64_t, graph->vertices), total = 0, empty = 0;
    if (!people)
        return SC_NO_MEMORY(error);
    for (int32_t v = 0; v < graph->vertices; v++) {
        total += people[v] = graph->groups.head_count ? graph->groups.head_count[v]
                             : amounts                ? amounts[v]
                                                      : 1;
        empty += people[v] == 0;
    }
    rules->people = people;
    rules->person_weight = empty + 1;
    return total < INT64_MAX / 2 / rules->person_weight / (rules->rooms.count ? SC_ROOM_CHANGES_IN_MOVE : 1)
               ? SUMCOLOR_OK
               : SC_BAD_INPUT(error,
                              "--moves people: the total of the people, times the %lld %s that have none, is "
                              "over the limit of 2^62",
                              (long long)empty, graph->labels.words.vertex[1]);
}

static sumcolor_status note_homes(sumcolor_graph *graph, const int32_t *initial, int64_t moves,
                                  sumcolor_error *error) {
    if (!initial)
        return SC_BAD_INPUT(error, "--repair needs the coloring to mend: give it with --initial");
    int32_t *home = SC_NEW(&graph->arena, int32_t, sc_coloring_length(graph));
    const bool by_people = moves == SC_MOVES_OF_PEOPLE || (moves == SC_MOVES_AUTO && graph->rules.spread);
    const sumcolor_status status = !home       ? SC_NO_MEMORY(error)
                                   : by_people ? count_people(graph, error)
                                               : SUMCOLOR_OK;
    if (status)
        return status;
    for (int32_t v = 0; v < graph->vertices; v++) {
        if (initial[v] < 0 || initial[v] > SC_MAX_LISTED_COLOR)
            return SC_BAD_INPUT(error, "vertex %s has color %d, but a repair takes colors up to %d",
                                sc_quote_vertex(graph, v).text, initial[v], SC_MAX_LISTED_COLOR);
        home[v] = initial[v] - 1;
    }
    for (int32_t i = graph->vertices; i < sc_coloring_length(graph); i++)
        home[i] = initial[i];
    graph->rules.home = home;
    return sc_settle_rules(&graph->rules, graph, error);
}

/* The caller holds colorings in the form that its own graph gives them. */
static bool have_the_same_parts(const sumcolor_graph *a, const sumcolor_graph *b) {
    for (int32_t v = 0; (a->rules.rooms.count || b->rules.rooms.count) && v < a->vertices; v++)
        if (sc_part_count(&a->rules, v) != sc_part_count(&b->rules, v))
            return false;
    return true;
}

/* The caller's graph is shared, so the rules of this solve go on a second handle to its edges. */
static sumcolor_status solve_under_rules(sc_request *request, sumcolor_control *control,
                                         sumcolor_result **result, sumcolor_error *error) {
    if (!request->graph)
        return SC_BAD_INPUT(error, "the graph is NULL");
    sumcolor_control own_control;
    sc_control_init(&own_control);
    control = control ? control : &own_control;
    const sc_reading_limits callers_limits = control->reading;
    sc_limit_reading(control, &request->params);
    control->reading.seconds = SC_MIN(control->reading.seconds, request->params.time_limit);
    sumcolor_graph ruled = *request->graph;
    ruled.arena = (sc_arena){0};
    if (request->provers_only && request->params.objective == SC_OBJECTIVE_AUTO)
        request->params.objective = SC_OBJECTIVE_SUM;
    sumcolor_status status = sc_apply_rule_settings(&ruled, &request->params, control, error);
    if (!status && !have_the_same_parts(&ruled, request->graph))
        status = SC_BAD_INPUT(error, "rooms, and rules that change how vertices are split over them, must be "
                                     "on the graph before a solve; read it with these parameters");
    request->graph = &ruled;
    if (!status && ruled.rules.spread && request->provers_only)
        status =
            SC_BAD_INPUT(error, "bounds are for the sum and the colors; leave out the spread and its costs");
    if (ruled.rules.spread || request->params.objective == SC_OBJECTIVE_AUTO)
        request->params.objective = ruled.rules.spread ? SC_OBJECTIVE_SPREAD : SC_OBJECTIVE_SUM;
    if (!status && sc_allows_clashes(&ruled.rules) && !sc_keep_only_separations(&ruled))
        status = SC_NO_MEMORY(error);
    if (!status && request->params.input.rules.repair && !request->provers_only)
        status = note_homes(&ruled, request->initial, request->params.input.rules.moves, error);
    if (!status && request->hinted && ruled.rules.terms != 0)
        status =
            SC_BAD_INPUT(error, "--sum, --colors and --alpha serve bounds that weights and rules switch off");
    sc_keeper keeper = {0};
    if (!status && request->params.state[0] && !request->provers_only) {
        status = sc_state_open(&keeper, &request->params, &ruled, control, error);
        request->keeper = &keeper;
    }
    if (!status)
        status = sc_solve(request, control, result, error);
    sc_state_free(&keeper);
    request->graph = NULL;
    request->keeper = NULL;
    sc_arena_free(&ruled.arena);
    control->reading = callers_limits;
    return status;
}

sumcolor_status sumcolor_solve(const sumcolor_graph *graph, const sumcolor_params *params,
                               const int32_t *initial, sumcolor_control *control, sumcolor_result **result,
                               sumcolor_error *error) {
    sc_request *request = new_request(graph, params);
    *result = NULL;
    if (!request)
        return SC_NO_MEMORY(error);
    request->initial = initial;
    const sumcolor_status status =
        sc_has_engine(&request->params)
            ? solve_under_rules(request, control, result, error)
            : SC_BAD_INPUT(error, "engines: every engine is disabled or has weight 0");
    free(request);
    return status;
}

/* Restates the strength bounds for a coloring that the caller vouches for, unless the solve's own is better.
 */
static sumcolor_status adopt_known(const sumcolor_graph *graph, sc_score known, sumcolor_result *result,
                                   sumcolor_error *error) {
    const sumcolor_bounds own = result->bounds;
    const int32_t n = graph->vertices;
    if (known.colors < own.colors_lower || known.colors > n)
        return SC_BAD_INPUT(error, "colors %d is impossible: this graph takes %d to %d", known.colors,
                            own.colors_lower, n);
    /* With fewer colors than the strength, no coloring is optimal. */
    const int64_t least = SC_MAX(own.sum_lower + (known.colors < own.strength_lower),
                                 sc_cheapest_motif(n, known.colors, own.alpha_upper));
    const int64_t most = (int64_t)known.colors * n - (int64_t)known.colors * (known.colors - 1) / 2;
    if (known.sum < least || known.sum > most)
        return SC_BAD_INPUT(error, "sum %lld is impossible: with %d colors this graph %s %lld",
                            (long long)known.sum, known.colors,
                            known.sum < least ? "needs at least" : "takes at most",
                            (long long)(known.sum < least ? least : most));
    const sc_proven proven = {.alpha_lower = own.alpha_lower,
                              .alpha_upper = own.alpha_upper,
                              .colors_lower = own.colors_lower,
                              .sum_lower = own.sum_lower,
                              .certified = own.certified,
                              .strength_lower = own.strength_lower};
    const sumcolor_bounds hinted = sc_derive_bounds(graph, &proven, known);
    if (hinted.strength_upper < own.strength_lower)
        return SC_BAD_INPUT(
            error, "sum %lld with %d colors is impossible: every coloring of least sum has at least %d",
            (long long)known.sum, known.colors, own.strength_lower);
    result->bounds = known.sum <= result->summary.sum ? hinted : own;
    result->bounds.strength_upper = SC_MIN(own.strength_upper, hinted.strength_upper);
    return SUMCOLOR_OK;
}

sumcolor_status sumcolor_prove(const sumcolor_graph *graph, const sumcolor_params *params, int64_t sum,
                               int32_t colors, int32_t alpha, sumcolor_control *control,
                               sumcolor_result **result, sumcolor_error *error) {
    sc_request *request = new_request(graph, params);
    *result = NULL;
    if (!request)
        return SC_NO_MEMORY(error);
    request->provers_only = true;
    if (alpha > 0)
        request->trusted.alpha_upper = alpha;
    request->hinted = alpha > 0 || (sum > 0 && colors > 0);
    sumcolor_status status = solve_under_rules(request, control, result, error);
    free(request);
    if (!status && sum > 0 && colors > 0)
        status = adopt_known(graph, (sc_score){.sum = sum, .colors = colors}, *result, error);
    if (status) {
        sumcolor_result_free(*result);
        *result = NULL;
    }
    return status;
}

sumcolor_status sumcolor_graph_read_with(const char *path, const sumcolor_params *params,
                                         sumcolor_control *control, sumcolor_graph **graph,
                                         sumcolor_error *error) {
    if (!params)
        return sumcolor_graph_read(path, control, graph, error);
    sumcolor_control own_control;
    sc_control_init(&own_control);
    control = control ? control : &own_control;
    sc_limit_reading(control, params);
    const sc_input_settings input = sc_input_settings_of(params);
    sumcolor_status status = sc_read_graph(path, &input, control, graph, error);
    if (!status && (status = sc_choose_subject(graph, params, control, error)))
        sc_explain_place(error, "%s", path);
    if (!status)
        status =
            sc_add_listed_vertices(*graph, params->input.rules.tables[SC_ATTRIBUTES_TABLE], control, error);
    if (!status && params->input.relabel)
        status = sc_relabel(*graph, (uint64_t)params->input.relabel, control, error);
    if (!status)
        status = sc_apply_rule_settings(*graph, params, control, error);
    if (status) {
        sumcolor_graph_free(*graph);
        *graph = NULL;
    }
    return status;
}
