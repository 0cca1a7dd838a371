#include "api/rule_settings.h"

#include "api/jobs.h"
#include "api/rules.h"
#include "api/timetable.h"
#include "core/c_locale.h"
#include "core/control.h"
#include "io/attribute_table.h"
#include "io/rule_tables.h"
#include "io/timetable/tables.h"
#include "model/subject.h"
#include "solve/settings.h"

_Static_assert(SC_ALSO_TABLE + 1 == SC_RULE_TABLES, "a graph notes the source of each table");

/* A graph keeps the tables that it was read with, since a pipe could not be read again for a solve. */
static bool lacks_table(const sumcolor_graph *graph, sc_rule_table table, const char *source) {
    return source[0] && !(graph->stated.sources[table] && strcmp(graph->stated.sources[table], source) == 0);
}

static sumcolor_status read_amounts(sumcolor_graph *graph, const char *path, bool sizes,
                                    sumcolor_control *control, sumcolor_error *error) {
    sc_rules rules = graph->rules;
    sumcolor_status status =
        sc_read_amounts(graph, path, sizes, sizes ? &rules.sizes : &rules.weights, control, error);
    if (!status && (status = sc_adopt_rules(graph, rules, error)))
        sc_explain_place(error, "%s", path);
    *(sizes ? &graph->stated.has_sizes : &graph->stated.has_weights) = true;
    return status;
}

static sumcolor_status adopt_attributes(sumcolor_graph *graph, const sc_attributes *read, bool has_relations,
                                        sumcolor_error *error) {
    const sc_times had = graph->stated.times, *more = &read->times;
    const char *twice = read->weights && graph->stated.has_weights ? "weights"
                        : read->sizes && graph->stated.has_sizes   ? "sizes"
                        : more->durations && had.durations         ? "durations"
                        : more->releases && had.releases           ? "releases"
                        : more->deadlines && had.deadlines         ? "deadlines"
                                                                   : NULL;
    if (twice)
        return SC_BAD_INPUT(error, "it has a column of %s, and they are given elsewhere too; leave one out",
                            twice);
    if (read->speaks_of_order && !has_relations)
        return SC_BAD_INPUT(
            error, "it has a column on the order of the jobs, which would be passed over; give that with "
                   "--relations, in rows such as 'a,before,b', or remove the column");
    sc_rules rules = graph->rules;
    rules.weights = read->weights ? read->weights : rules.weights;
    rules.sizes = read->sizes ? read->sizes : rules.sizes;
    graph->stated.has_weights |= read->weights != NULL;
    graph->stated.has_sizes |= read->sizes != NULL;
    graph->labels.titles = read->titles ? read->titles : graph->labels.titles;
    const sumcolor_status status = sc_adopt_rules(graph, rules, error);
    return status ? status
                  : sc_adopt_times(graph,
                                   (sc_times){more->durations ? more->durations : had.durations,
                                              more->releases ? more->releases : had.releases,
                                              more->deadlines ? more->deadlines : had.deadlines},
                                   error);
}

static sumcolor_status read_attributes(sumcolor_graph *graph, const sc_rule_settings *settings,
                                       sc_rule_table table, sumcolor_control *control,
                                       sumcolor_error *error) {
    const bool has_relations = graph->rules.relations || settings->tables[SC_RELATIONS_TABLE][0];
    sc_attributes read;
    sumcolor_status status = sc_read_attributes(graph, settings->tables[table], table == SC_DURATIONS_TABLE,
                                                &read, control, error);
    if (!status && (status = adopt_attributes(graph, &read, has_relations, error)))
        sc_explain_place(error, "%s", settings->tables[table]);
    return status;
}

static sumcolor_status read_slots(sumcolor_graph *graph, const char *path, bool may_have_costs,
                                  sumcolor_control *control, sumcolor_error *error) {
    sc_slot_rows rows = {0};
    sumcolor_status status = sc_read_slots(path, &rows, control, error);
    if (!status) {
        status = rows.costs && !may_have_costs
                     ? SC_BAD_INPUT(
                           error, "it has a column of costs, and --color-costs gives them too; leave one out")
                     : sumcolor_graph_set_slots(graph, rows.count, rows.names, rows.days, rows.seats, error);
        if (!status && rows.costs)
            status = sumcolor_graph_set_color_costs(graph, rows.count, rows.costs, error);
        if (status)
            sc_explain_place(error, "%s", path);
    }
    sc_arena_free(&rows.arena);
    return status;
}

static sumcolor_status read_costs(sumcolor_graph *graph, const char *path, sumcolor_control *control,
                                  sumcolor_error *error) {
    sc_cost_rows rows = {0};
    sumcolor_status status = sc_read_costs(graph, path, &rows, control, error);
    if (!status &&
        (status = sumcolor_graph_set_costs(graph, rows.pairs.count / 2, rows.pairs.items, rows.costs, error)))
        sc_explain_place(error, "%s", path);
    sc_cost_rows_free(&rows);
    return status;
}

static sumcolor_status apply_color_costs(sumcolor_graph *graph, const char *text, sumcolor_error *error) {
    int64_t costs[SUMCOLOR_MAX_SLOTS];
    int32_t count = 0;
    const sumcolor_status status = sc_parse_color_costs(text, costs, &count, error);
    return status ? status : sumcolor_graph_set_color_costs(graph, count, costs, error);
}

static sumcolor_status read_table(sumcolor_graph *graph, const sumcolor_params *params, sc_rule_table table,
                                  sumcolor_control *control, sumcolor_error *error) {
    const char *source = params->input.rules.tables[table];
    char *path = SC_NEW(&graph->arena, char, strlen(source) + 1);
    if (!path)
        return SC_NO_MEMORY(error);
    graph->stated.sources[table] = SC_COPY(path, source, strlen(source) + 1);
    sc_allowed_colors listed = graph->stated.listed, forbidden = graph->stated.forbidden;
    sc_int_list numbers = {0};
    sc_names names = {0};
    sumcolor_status status = SUMCOLOR_OK;
    switch (table) {
    case SC_WEIGHTS_TABLE:
    case SC_SIZES_TABLE:
        return read_amounts(graph, path, table == SC_SIZES_TABLE, control, error);
    case SC_DURATIONS_TABLE:
    case SC_ATTRIBUTES_TABLE:
        return read_attributes(graph, &params->input.rules, table, control, error);
    case SC_SLOTS_TABLE:
        return read_slots(graph, path, !params->color_costs[0], control, error);
    case SC_COSTS_TABLE:
        return read_costs(graph, path, control, error);
    case SC_ALLOWED_TABLE:
    case SC_FORBIDDEN_TABLE:
        status = sc_read_color_lists(graph, path, table == SC_FORBIDDEN_TABLE,
                                     table == SC_FORBIDDEN_TABLE ? &forbidden : &listed, control, error);
        return status ? status : sc_adopt_lists(graph, listed, forbidden, error);
    case SC_RELATIONS_TABLE:
        if (!(status = sc_read_relations(graph, path, &numbers, control, error)) &&
            (status = sc_adopt_relations(graph, (int32_t)(numbers.count / 3), numbers.items, control, error)))
            sc_explain_place(error, "%s", path);
        break;
    case SC_ALSO_TABLE:
        if ((status = sc_read_also(graph, path, &numbers, &names, control, error)))
            sc_names_free(&names);
        else if ((status = sc_adopt_also(graph, &numbers, names, control, error)))
            sc_explain_place(error, "%s", path);
    }
    sc_int_list_free(&numbers);
    return status;
}

static sumcolor_status apply_spread(sumcolor_graph *graph, const sc_rule_settings *settings,
                                    sumcolor_control *control, sumcolor_error *error) {
    double costs[SC_TEXT_OPTION_SIZE];
    int32_t count = 0;
    const char *at = settings->spread;
    const bool known = graph->rules.spread;
    const locale_t host = sc_enter_c_locale();
    for (char *end = NULL; *at && (costs[count] = strtod(at, &end)) >= 0 && end != at; count++)
        at = end + strspn(end, ",; ");
    sc_leave_c_locale(host);
    if (*at)
        return SC_BAD_INPUT(error, "rules.spread must be costs from 0, such as 16,8,4,2,1, not '%.60s'",
                            settings->spread);
    const sumcolor_status status =
        sc_adopt_spread(graph, count ? costs : NULL, count, settings->same_day, settings->early,
                        settings->clash > 0 ? settings->clash : -1, control, error);
    const sc_spread *spread = graph->rules.spread;
    if (!status && !known && sc_allows_clashes(&graph->rules) &&
        spread->clash <= spread->by_distance[0] + spread->same_day)
        sc_log(control, SUMCOLOR_LOG_WARNING,
               "a clash costs no more than two in consecutive slots, so it will often be preferred; raise "
               "--clash, or lower --spread");
    return status;
}

static void warn_of_idle_rules(const sumcolor_graph *graph, bool new_sizes, bool new_capacity,
                               sumcolor_control *control) {
    const sc_rules *rules = &graph->rules;
    if (new_sizes && rules->capacity == 0)
        sc_log(control, SUMCOLOR_LOG_WARNING, "the sizes change nothing without --capacity");
    if (new_capacity && !graph->stated.has_sizes && !rules->sizes && graph->groups.largest > 1)
        sc_log(control, SUMCOLOR_LOG_WARNING,
               "--capacity counts %s here; to count their %s, add --sizes input",
               graph->labels.words.vertex[1], graph->labels.words.group[1]);
}

sumcolor_status sc_choose_subject(sumcolor_graph **graph, const sumcolor_params *params,
                                  sumcolor_control *control, sumcolor_error *error) {
    const sc_subject subject = (sc_subject)params->input.rules.subject;
    return subject == SC_COLOR_VERTICES || subject == (*graph)->labels.subject
               ? SUMCOLOR_OK
               : sc_change_subject(graph, subject, control, error);
}

static bool gives_spread_costs(const sc_rule_settings *settings) {
    return settings->spread[0] || settings->same_day > 0 || settings->early > 0 || settings->clash > 0;
}

bool sc_asks_for_spread(const sumcolor_params *params) {
    return params->objective == SC_OBJECTIVE_SPREAD || gives_spread_costs(&params->input.rules);
}

sumcolor_status sc_apply_rule_settings(sumcolor_graph *graph, const sumcolor_params *params,
                                       sumcolor_control *control, sumcolor_error *error) {
    const sc_rule_settings *settings = &params->input.rules;
    sc_rules rules = graph->rules;
    const bool had_sizes = graph->stated.has_sizes, new_capacity = settings->capacity && !rules.capacity;
    if (settings->subject != SC_COLOR_VERTICES && settings->subject != graph->labels.subject)
        return SC_BAD_INPUT(error,
                            "rules.color: read the graph with this parameter, or call sumcolor_graph_color");
    if (params->input.relabel && !graph->labels.vertex_at)
        return SC_BAD_INPUT(error, "input.relabel serves only the program and sumcolor_graph_read_with");
    rules.max_colors = settings->max_colors ? (int32_t)settings->max_colors : rules.max_colors;
    rules.capacity = settings->capacity ? settings->capacity : rules.capacity;
    sumcolor_status status =
        rules.max_colors || rules.capacity ? sc_adopt_rules(graph, rules, error) : SUMCOLOR_OK;
    for (sc_rule_table table = SC_WEIGHTS_TABLE; table <= SC_ALSO_TABLE && !status; table++)
        if (lacks_table(graph, table, settings->tables[table]))
            status = read_table(graph, params, table, control, error);
    if (!status && params->color_costs[0])
        status = apply_color_costs(graph, params->color_costs, error);
    if (!status && sc_has_costs(&graph->rules) && sc_minimizes_colors((sc_objective)params->objective))
        return SC_BAD_INPUT(error, "costs belong to the sum or the spread, not to --objective colors");
    const bool for_spread = gives_spread_costs(settings);
    if (!status && (for_spread || graph->rules.spread) &&
        sc_minimizes_colors((sc_objective)params->objective))
        return SC_BAD_INPUT(
            error, "--spread, --same-day, --early and --clash belong to --objective spread, not colors");
    if (!status && (for_spread || (params->objective == SC_OBJECTIVE_SPREAD && !graph->rules.spread)))
        status = apply_spread(graph, settings, control, error);
    if (!status)
        warn_of_idle_rules(graph, graph->stated.has_sizes && !had_sizes, new_capacity, control);
    return status;
}

void sc_limit_reading(sumcolor_control *control, const sumcolor_params *params) {
    control->reading.threads = (int32_t)params->threads;
    control->reading.bytes = (uint64_t)params->memory_limit << 20;
}
