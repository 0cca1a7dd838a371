#include "api/rule_settings.h"

#include "api/competition.h"
#include "api/rule_files.h"
#include "api/rules.h"
#include "api/timetable.h"
#include "core/c_locale.h"
#include "core/control.h"
#include "io/amounts.h"
#include "model/subject.h"
#include "solve/settings.h"

static sumcolor_status apply_color_costs(sumcolor_graph *graph, const char *text, sumcolor_error *error) {
    int64_t costs[SUMCOLOR_MAX_SLOTS];
    int32_t count = 0;
    const sumcolor_status status = sc_parse_color_costs(text, costs, &count, error);
    return status ? status : sumcolor_graph_set_color_costs(graph, count, costs, error);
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
    return settings->spread[0] || settings->same_day > 0 || settings->early > 0 || settings->clash > 0 ||
           settings->fewest_clashes;
}

/* A certificate is for the sum, so asking for one names that. */
static bool leaves_objective_open(const sumcolor_params *params) {
    return params->objective == SC_OBJECTIVE_AUTO && !params->proofs.certify;
}

sc_input_settings sc_input_settings_of(const sumcolor_params *params) {
    sc_input_settings input = params->input;
    input.for_spread = params->objective == SC_OBJECTIVE_SPREAD || gives_spread_costs(&input.rules);
    input.whole_competition = input.rules.subject == SC_COLOR_VERTICES &&
                              (params->objective == SC_OBJECTIVE_SPREAD || leaves_objective_open(params));
    return input;
}

static sumcolor_status apply_competition(sumcolor_graph *graph, const sumcolor_params *params,
                                         sumcolor_control *control, sumcolor_error *error) {
    static const sc_rule_table OWN[] = {SC_SLOTS_TABLE, SC_ROOMS_TABLE,     SC_DURATIONS_TABLE,
                                        SC_SIZES_TABLE, SC_RELATIONS_TABLE, SC_COSTS_TABLE};
    const sc_rule_settings *settings = &params->input.rules;
    bool rival = gives_spread_costs(settings) || params->color_costs[0];
    for (size_t i = 0; i < SC_LENGTH(OWN); i++)
        rival |= settings->tables[OWN[i]][0] != '\0';
    if (rival)
        return SC_BAD_INPUT(error,
                            "an ITC 2007 file has its own slots, rooms, durations, sizes, relations and "
                            "costs; to give your own, add --objective sum, which takes only its conflicts");
    return graph->rules.calendar ? SUMCOLOR_OK : sc_adopt_competition(graph, control, error);
}

/* Weights are for the sum, so giving them names that. */
static bool means_spread(const sumcolor_graph *graph, const sumcolor_params *params) {
    return params->objective == SC_OBJECTIVE_SPREAD ||
           (leaves_objective_open(params) && graph->rules.calendar && graph->groups.head_count &&
            graph->labels.subject != SC_COLOR_COLUMNS && !graph->stated.has_weights);
}

static sumcolor_status apply_costs(sumcolor_graph *graph, const sumcolor_params *params,
                                   sumcolor_control *control, sumcolor_error *error) {
    const sc_rule_settings *settings = &params->input.rules;
    const bool for_spread = gives_spread_costs(settings),
               for_colors = sc_minimizes_colors((sc_objective)params->objective);
    sumcolor_status status =
        params->color_costs[0] ? apply_color_costs(graph, params->color_costs, error) : SUMCOLOR_OK;
    if (!status && for_colors && (sc_has_costs(&graph->rules) || graph->rules.rooms.priced))
        return SC_BAD_INPUT(error, "costs belong to the sum or the spread, not to --objective colors");
    if (!status && for_colors && (for_spread || graph->rules.spread))
        return SC_BAD_INPUT(
            error, "--spread, --same-day, --early and --clash belong to --objective spread, not colors");
    if (!status && settings->fewest_clashes && settings->clash > 0)
        return SC_BAD_INPUT(error,
                            "rules.clash gives clashes a price, and rules.fewest_clashes none; choose one");
    if (!status && (for_spread || (!graph->rules.spread && means_spread(graph, params))))
        status = apply_spread(graph, settings, control, error);
    return status || !settings->fewest_clashes ? status : sumcolor_graph_allow_fewest_clashes(graph, error);
}

sumcolor_status sc_apply_rule_settings(sumcolor_graph *graph, const sumcolor_params *params,
                                       sumcolor_control *control, sumcolor_error *error) {
    const sc_rule_settings *settings = &params->input.rules;
    const bool had_sizes = graph->stated.has_sizes,
               new_capacity = settings->capacity && !graph->rules.capacity;
    if (settings->subject != SC_COLOR_VERTICES && settings->subject != graph->labels.subject)
        return SC_BAD_INPUT(error,
                            "rules.color: read the graph with this parameter, or call sumcolor_graph_color");
    if (params->input.relabel && !graph->labels.vertex_at)
        return SC_BAD_INPUT(error, "input.relabel serves only the program and sumcolor_graph_read_with");
    sumcolor_status status =
        graph->stated.competition ? apply_competition(graph, params, control, error) : SUMCOLOR_OK;
    sc_rules rules = graph->rules;
    rules.max_colors = settings->max_colors ? (int32_t)settings->max_colors : rules.max_colors;
    rules.capacity = settings->capacity ? settings->capacity : rules.capacity;
    if (!status && (rules.max_colors || rules.capacity))
        status = sc_adopt_rules(graph, rules, error);
    status = status ? status : sc_read_rule_files(graph, params, control, error);
    if (!status && settings->exams_per_room)
        status = sumcolor_graph_set_exams_per_room(graph, (int32_t)settings->exams_per_room, error);
    if (!status && settings->max_per_day)
        status = sumcolor_graph_set_max_per_day(graph, (int32_t)settings->max_per_day, error);
    status = status ? status : apply_costs(graph, params, control, error);
    if (!status)
        warn_of_idle_rules(graph, graph->stated.has_sizes && !had_sizes, new_capacity, control);
    return status;
}

void sc_limit_reading(sumcolor_control *control, const sumcolor_params *params) {
    control->reading.threads = (int32_t)params->threads;
    control->reading.bytes = (uint64_t)params->memory_limit << 20;
}
