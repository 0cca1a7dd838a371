#include "cli/result_json.h"
#include "cli/timetable.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { RESULT_VERSION = 1 };

static double to_microseconds(double seconds) {
    return round(seconds * 1e6) / 1e6;
}

json_t *cli_json_join(json_t *object, json_t *more) {
    if (json_object_update_new(object, more) == 0)
        return object;
    json_decref(object);
    return NULL;
}

static json_t *append(json_t *array, json_t *item) {
    if (json_array_append_new(array, item) == 0)
        return array;
    json_decref(array);
    return NULL;
}

json_t *cli_json_start(const sumcolor_graph *graph) {
    return json_pack("{s:i, s:{s:i, s:I, s:s, s:i, s:o}}", "version", RESULT_VERSION, "graph", "vertices",
                     sumcolor_graph_vertices(graph), "edges", (json_int_t)sumcolor_graph_edges(graph),
                     "format", sumcolor_graph_format(graph), "max_degree", sumcolor_graph_max_degree(graph),
                     "description", cli_json_name(sumcolor_graph_description(graph)));
}

static json_t *bounds_members(const sumcolor_bounds *b) {
    return json_pack("{s:I, s:i, s:{s:i, s:i}, s:{s:i, s:i, s:b, s:i, s:i, s:i, s:i}}", "lower_bound",
                     (json_int_t)b->sum_lower, "colors_lower_bound", b->colors_lower, "alpha", "lower",
                     b->alpha_lower, "upper", b->alpha_upper, "strength", "lower", b->strength_lower, "upper",
                     b->strength_upper, "exact", b->strength_lower == b->strength_upper, "hmt", b->hmt, "uba",
                     b->uba, "ubs", b->ubs, "pruned", b->pruned);
}

static json_t *bound_history_list(const sumcolor_result *result) {
    json_t *list = json_array();
    const sumcolor_bound_step *step = NULL;
    for (size_t i = 0; (step = sumcolor_result_bound_step(result, i)); i++)
        list = append(list, json_pack("{s:f, s:I, s:i, s:s}", "seconds", to_microseconds(step->seconds),
                                      "lower_bound", (json_int_t)step->sum_lower, "colors_lower_bound",
                                      step->colors_lower, "source", step->source));
    return list;
}

json_t *cli_json_bounds(const sumcolor_graph *graph, const sumcolor_result *result) {
    const sumcolor_summary *summary = sumcolor_result_summary(result);
    json_t *object = cli_json_join(cli_json_start(graph), bounds_members(summary->bounds));
    object = cli_json_join(object,
                           json_pack("{s:{s:s, s:I, s:f, s:s*}}", "proof", "source", summary->bound_source,
                                     "certified", (json_int_t)summary->bounds->certified,
                                     "seconds_to_certified", to_microseconds(summary->seconds_to_certified),
                                     "uncertified", summary->uncertified));
    if (summary->reason)
        object = cli_json_join(
            object, json_pack("{s:b, s:o?}", "feasible", false, "reason", cli_json_name(summary->reason)));
    return cli_json_join(object, json_pack("{s:o, s:s, s:f}", "bound_history", bound_history_list(result),
                                           "stop_reason", sumcolor_stop_reason_name(summary->stop_reason),
                                           "seconds", to_microseconds(summary->seconds)));
}

static json_t *engine_object(const sumcolor_engine_report *engine) {
    json_t *object = json_pack("{s:s, s:f, s:I, s:i, s:I, s:I, s:s*}", "name", engine->name, "seconds",
                               to_microseconds(engine->seconds), "work", (json_int_t)engine->work, "copies",
                               engine->copies, "improvements", (json_int_t)engine->improvements, "evictions",
                               (json_int_t)engine->evictions, "skipped", engine->skipped);
    if (engine->prover)
        return object;
    return cli_json_join(object, json_pack("{s:o, s:I, s:I}", "best",
                                           engine->best < 0 ? json_null() : json_integer(engine->best),
                                           "imports", (json_int_t)engine->imports, engine->counter_name,
                                           (json_int_t)engine->counter));
}

static json_t *engine_list(const sumcolor_result *result, bool provers) {
    json_t *list = json_array();
    const sumcolor_engine_report *engine = NULL;
    for (size_t i = 0; (engine = sumcolor_result_engine(result, i)); i++)
        if (engine->prover == provers)
            list = append(list, engine_object(engine));
    return list;
}

static json_t *serial_list(const sumcolor_result *result) {
    json_t *list = json_array();
    const sumcolor_serial_report *part = NULL;
    for (size_t i = 0; (part = sumcolor_result_serial(result, i)); i++)
        list = append(list, json_pack("{s:s, s:f, s:I}", "name", part->name, "seconds",
                                      to_microseconds(part->seconds), "count", (json_int_t)part->count));
    return list;
}

static json_t *history_list(const sumcolor_result *result, bool by_cost) {
    json_t *list = json_array();
    const sumcolor_improvement *step = NULL;
    for (size_t i = 0; (step = sumcolor_result_improvement(result, i)); i++)
        list = append(list, json_pack("{s:f, s:I, s:i, s:o*, s:s}", "seconds", to_microseconds(step->seconds),
                                      "sum", (json_int_t)step->sum, "colors", step->colors, "cost",
                                      by_cost ? cli_json_cost(step->cost) : NULL, "engine", step->engine));
    return list;
}

static json_t *warm_up_list(const sumcolor_result *result) {
    json_t *list = json_array();
    const sumcolor_improvement *step = NULL;
    for (size_t i = 0; (step = sumcolor_result_warm_up(result, i)); i++)
        list = append(list, json_pack("{s:f, s:I, s:s}", "seconds", to_microseconds(step->seconds), "sum",
                                      (json_int_t)step->sum, "engine", step->engine));
    return list;
}

static json_t *color_count_list(const sumcolor_result *result) {
    json_t *list = json_array();
    for (int32_t colors = 1; colors <= sumcolor_result_summary(result)->bounds->ubs; colors++) {
        const int64_t sum = sumcolor_result_sum_with_colors(result, colors);
        if (sum >= 0)
            list = append(list, json_pack("{s:i, s:I}", "colors", colors, "sum", (json_int_t)sum));
    }
    return list;
}

json_t *cli_json_readings(const sumcolor_control *control) {
    json_t *list = json_array();
    const sumcolor_reading *reading = NULL;
    for (size_t i = 0; (reading = sumcolor_control_reading(control, i)); i++) {
        json_t *flags = json_array();
        for (const char *const *word = reading->flags; *word; word++)
            flags = append(flags, cli_json_name(*word));
        list = append(list, json_pack("{s:o, s:i, s:I, s:b, s:o}", "flags", flags, "vertices",
                                      reading->vertices, "edges", (json_int_t)reading->edges, "partial",
                                      reading->partial, "description", cli_json_name(reading->description)));
    }
    if (sumcolor_control_reading(control, 0))
        return json_pack("{s:o}", "readings", list);
    json_decref(list);
    return json_object();
}

json_t *cli_json_params(const sumcolor_params *params) {
    char *text = params ? sumcolor_params_json(params) : NULL;
    json_t *object = text ? json_loads(text, 0, NULL) : NULL;
    free(text);
    return object;
}

json_t *cli_json_solve(const sumcolor_graph *graph, const sumcolor_result *result) {
    const sumcolor_summary *s = sumcolor_result_summary(result);
    json_t *params = cli_json_params(sumcolor_result_params(result));
    json_t *object =
        cli_json_join(cli_json_start(graph),
                      json_pack("{s:s, s:b, s:o?, s:o?, s:o?, s:b}", "objective", s->objective, "feasible",
                                s->feasible, "sum", s->feasible ? json_integer(s->sum) : NULL, "colors",
                                s->feasible ? json_integer(s->colors) : NULL, "last_color",
                                s->feasible ? json_integer(s->last_color) : NULL, "optimal", s->optimal));
    const bool by_cost = strcmp(s->objective, "spread") == 0;
    if (s->spread)
        object = cli_json_join(object, cli_json_spread(graph, sumcolor_result_coloring(result), s->spread));
    object = cli_json_join(object, cli_json_bounds(graph, result));
    if (by_cost)
        object = cli_json_join(object, json_pack("{s:o, s:[]}", "lower_bound",
                                                 cli_json_cost(s->bounds->cost_lower), "bound_history"));
    object = cli_json_join(object,
                           json_pack("{s:f, s:i, s:O, s:I, s:s, s:f}", "seconds_to_best",
                                     to_microseconds(s->seconds_to_best), "threads", s->threads, "seed",
                                     json_object_get(params, "seed"), "work", (json_int_t)s->work, "kernels",
                                     s->kernels, "lock_seconds", to_microseconds(s->lock_seconds)));
    return cli_json_join(
        object, json_pack("{s:o, s:o, s:o, s:o, s:o, s:o, s:o}", "serial", serial_list(result),
                          "sum_by_colors", color_count_list(result), "engines", engine_list(result, false),
                          "provers", engine_list(result, true), "history", history_list(result, by_cost),
                          "warm_up", warm_up_list(result), "params", params));
}

/* Fifteen digits keep times and gaps short, but a parameter must read back as it was. */
size_t cli_json_precision(const json_t *exact) {
    char *text = json_dumps(exact, JSON_ENCODE_ANY | JSON_REAL_PRECISION(DBL_DIG));
    json_t *read = text ? json_loads(text, JSON_DECODE_ANY, NULL) : NULL;
    const bool enough = !exact || json_equal(read, exact);
    json_decref(read);
    free(text);
    return JSON_REAL_PRECISION(enough ? DBL_DIG : DBL_DECIMAL_DIG);
}

char *cli_json_text(json_t *object) {
    char *text = object ? json_dumps(object, cli_json_precision(json_object_get(object, "params"))) : NULL;
    json_decref(object);
    return text;
}

sumcolor_status cli_json_print(cli_job *job, json_t *object) {
    char *text = cli_json_text(object);
    if (!text)
        return cli_fail(job, SUMCOLOR_NO_MEMORY, "out of memory");
    puts(text);
    free(text);
    return SUMCOLOR_OK;
}
