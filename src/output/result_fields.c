#include "output/result_fields.h"
#include "output/standing.h"

#include <math.h>
#include <string.h>

enum { RESULT_VERSION = 1, MOST_CLASHES = 100000 };

static double to_microseconds(double seconds) {
    return round(seconds * 1e6) / 1e6;
}

static const sumcolor_summary *summary_of(const sc_findings *of) {
    return sumcolor_result_summary(of->result);
}

static bool is_spread(const sc_findings *of) {
    return of->solved && strcmp(summary_of(of)->objective, "spread") == 0;
}

static json_t *version(const sc_findings *of) {
    (void)of;
    return json_integer(RESULT_VERSION);
}

static json_t *graph_object(const sc_findings *of) {
    return json_pack("{s:i, s:I, s:s, s:i, s:o}", "vertices", sumcolor_graph_vertices(of->graph), "edges",
                     (json_int_t)sumcolor_graph_edges(of->graph), "format", sumcolor_graph_format(of->graph),
                     "max_degree", sumcolor_graph_max_degree(of->graph), "description",
                     sc_json_name(sumcolor_graph_description(of->graph)));
}

static json_t *reason(const sc_findings *of) {
    return sc_json_name(summary_of(of)->reason);
}

static json_t *stop_reason(const sc_findings *of) {
    return json_string(sumcolor_stop_reason_name(summary_of(of)->stop_reason));
}

static json_t *last_doubling(const sc_findings *of) {
    const sc_doubling gain = sc_last_doubling(of->result);
    return gain.known ? json_pack("{s:f, s:f}", "objective", gain.objective, "bound", gain.bound)
                      : json_null();
}

static json_t *lower_bound(const sc_findings *of) {
    return is_spread(of) ? sc_json_cost(summary_of(of)->bounds->cost_lower)
                         : json_integer(summary_of(of)->bounds->sum_lower);
}

static json_t *colors_lower_bound(const sc_findings *of) {
    return json_integer(summary_of(of)->bounds->colors_lower);
}

static json_t *alpha_object(const sc_findings *of) {
    return json_pack("{s:i, s:i}", "lower", summary_of(of)->bounds->alpha_lower, "upper",
                     summary_of(of)->bounds->alpha_upper);
}

static json_t *strength_object(const sc_findings *of) {
    const sumcolor_bounds *b = summary_of(of)->bounds;
    return json_pack("{s:i, s:i, s:b, s:i, s:i, s:i, s:i}", "lower", b->strength_lower, "upper",
                     b->strength_upper, "exact", b->strength_lower == b->strength_upper, "hmt", b->hmt, "uba",
                     b->uba, "ubs", b->ubs, "pruned", b->pruned);
}

static json_t *proof_object(const sc_findings *of) {
    const sumcolor_summary *s = summary_of(of);
    return json_pack("{s:s, s:I, s:f, s:s*}", "source", s->bound_source, "certified",
                     (json_int_t)s->bounds->certified, "seconds_to_certified",
                     to_microseconds(s->seconds_to_certified), "uncertified", s->uncertified);
}

static json_t *spread_object(const sc_findings *of) {
    const sumcolor_spread *s = of->spread;
    return json_pack("{s:o, s:f, s:I, s:I, s:I, s:I, s:I}", "cost", sc_json_cost(s->cost), "per_group",
                     s->per_group, "adjacent", (json_int_t)s->adjacent, "same_day", (json_int_t)s->same_day,
                     "clashes", (json_int_t)s->clashes, "back_to_back", (json_int_t)s->back_to_back,
                     "three_in_a_day", (json_int_t)s->three_in_a_day);
}

typedef struct clash_list {
    const sc_findings *of;
    json_t *list;
} clash_list;

static bool list_clash(void *context, int32_t group, int32_t first, int32_t second) {
    clash_list *self = context;
    char who[SUMCOLOR_NAME_SIZE], names[2][SUMCOLOR_NAME_SIZE];
    sumcolor_graph_group_name(self->of->graph, group, who, sizeof who);
    sumcolor_graph_vertex_name(self->of->graph, first, names[0], sizeof who);
    sumcolor_graph_vertex_name(self->of->graph, second, names[1], sizeof who);
    self->list = sc_json_append(self->list, json_pack("{s:o?, s:[o, o], s:i}", "group",
                                                      group < 0 ? NULL : sc_json_name(who), "vertices",
                                                      sc_json_name(names[0]), sc_json_name(names[1]), "color",
                                                      self->of->colors[first]));
    return self->list && json_array_size(self->list) < MOST_CLASHES;
}

static json_t *affected_list(const sc_findings *of) {
    clash_list affected = {of, json_array()};
    sumcolor_coloring_clashes(of->graph, of->colors, list_clash, &affected);
    return affected.list;
}

static json_t *bound_history_list(const sc_findings *of) {
    json_t *list = json_array();
    const sumcolor_bound_step *step = NULL;
    for (size_t i = 0; (step = sumcolor_result_bound_step(of->result, i)) && !is_spread(of); i++)
        list =
            sc_json_append(list, json_pack("{s:f, s:I, s:i, s:s}", "seconds", to_microseconds(step->seconds),
                                           "lower_bound", (json_int_t)step->sum_lower, "colors_lower_bound",
                                           step->colors_lower, "source", step->source));
    return list;
}

static json_t *engine_object(const sumcolor_engine_report *engine) {
    json_t *object = json_pack("{s:s, s:f, s:I, s:i, s:I, s:I, s:s*}", "name", engine->name, "seconds",
                               to_microseconds(engine->seconds), "work", (json_int_t)engine->work, "copies",
                               engine->copies, "improvements", (json_int_t)engine->improvements, "evictions",
                               (json_int_t)engine->evictions, "skipped", engine->skipped);
    if (engine->prover)
        return object;
    return sc_json_join(object, json_pack("{s:o, s:I, s:I}", "best",
                                          engine->best < 0 ? json_null() : json_integer(engine->best),
                                          "imports", (json_int_t)engine->imports, engine->counter_name,
                                          (json_int_t)engine->counter));
}

static json_t *engine_list(const sc_findings *of, bool provers) {
    json_t *list = json_array();
    const sumcolor_engine_report *engine = NULL;
    for (size_t i = 0; (engine = sumcolor_result_engine(of->result, i)); i++)
        if (engine->prover == provers)
            list = sc_json_append(list, engine_object(engine));
    return list;
}

static json_t *history_list(const sc_findings *of) {
    json_t *list = json_array();
    const sumcolor_improvement *step = NULL;
    for (size_t i = 0; (step = sumcolor_result_improvement(of->result, i)); i++)
        list = sc_json_append(
            list, json_pack("{s:f, s:I, s:i, s:o*, s:s}", "seconds", to_microseconds(step->seconds), "sum",
                            (json_int_t)step->sum, "colors", step->colors, "cost",
                            is_spread(of) ? sc_json_cost(step->cost) : NULL, "engine", step->engine));
    return list;
}

static json_t *warm_up_list(const sc_findings *of) {
    json_t *list = json_array();
    const sumcolor_improvement *step = NULL;
    for (size_t i = 0; (step = sumcolor_result_warm_up(of->result, i)); i++)
        list = sc_json_append(list, json_pack("{s:f, s:I, s:s}", "seconds", to_microseconds(step->seconds),
                                              "sum", (json_int_t)step->sum, "engine", step->engine));
    return list;
}

static json_t *color_count_list(const sc_findings *of) {
    json_t *list = json_array();
    for (int32_t colors = 1; colors <= sumcolor_result_summary(of->result)->bounds->ubs; colors++) {
        const int64_t sum = sumcolor_result_sum_with_colors(of->result, colors);
        if (sum >= 0)
            list = sc_json_append(list, json_pack("{s:i, s:I}", "colors", colors, "sum", (json_int_t)sum));
    }
    return list;
}

static json_t *engines(const sc_findings *of) {
    return engine_list(of, false);
}

static json_t *provers(const sc_findings *of) {
    return engine_list(of, true);
}

static json_t *params_object(const sc_findings *of) {
    return sc_json_params(sumcolor_result_params(of->result));
}

static json_t *seed(const sc_findings *of) {
    json_t *params = params_object(of), *value = json_incref(json_object_get(params, "seed"));
    json_decref(params);
    return value;
}

typedef enum need { A_GRAPH, BOUNDS, A_SOLVE, A_VERDICT, A_REASON, A_SPREAD, A_CLASH, NEVER } need;
/* A measure is null unless the coloring keeps the rules. */
typedef enum kind { COMPUTED, SWITCH, TEXT, SECONDS, COUNT, LONG_COUNT, MEASURE, LONG_MEASURE } kind;

typedef struct field {
    const char *name;
    need need;
    kind kind;
    size_t offset; /* in the summary */
    json_t *(*compute)(const sc_findings *of);
    const char *meaning;
} field;

#define MEMBER(name, need, kind, meaning)                                                                    \
    { #name, need, kind, offsetof(sumcolor_summary, name), NULL, meaning }
#define MADE(name, need, compute, meaning)                                                                   \
    { name, need, COMPUTED, 0, compute, meaning }

static const field FIELDS[] = {
    MADE("version", A_GRAPH, version, "1"),
    MADE("graph", A_GRAPH, graph_object,
         "`vertices`, `edges`, `format`, `max_degree`, and `description`, which says how the file was "
         "understood"),
    MEMBER(objective, A_SOLVE, TEXT, "What was minimized"),
    MEMBER(feasible, A_VERDICT, SWITCH,
           "Whether a coloring within the [rules](rules.md) was found. If not, the next three are null"),
    MEMBER(sum, A_SOLVE, LONG_MEASURE, "The best coloring's sum, under any weights and costs"),
    MEMBER(colors, A_SOLVE, MEASURE,
           "The number of colors that it uses; for [jobs](jobs.md) that take longer than 1, the last finish"),
    MEMBER(last_color, A_SOLVE, MEASURE, "The highest of them"),
    MEMBER(optimal, A_SOLVE, SWITCH, "True only if the objective is proven least"),
    MADE("reason", A_REASON, reason, "Why no coloring keeps the rules, if that is proven"),
    MADE("spread", A_SPREAD, spread_object,
         "The cost of a [timetable](timetable.md#outputs), and what its students bear"),
    MADE("affected", A_CLASH, affected_list, "Its clashes, if it has any"),
    MADE("lower_bound", BOUNDS, lower_bound, "A proven bound on the sum, or under the spread on the cost"),
    MADE("colors_lower_bound", BOUNDS, colors_lower_bound, "A proven bound on the number of colors"),
    MADE("alpha", BOUNDS, alpha_object, "`lower` and `upper` bounds on the largest stable set"),
    MADE("strength", BOUNDS, strength_object,
         "`lower`, `upper`, `exact`, and the published bounds `hmt`, `uba` and `ubs`. `pruned` counts the "
         "numbers of colors that `hmt` allows and `ubs` rules out"),
    MADE("proof", BOUNDS, proof_object,
         "`source` is the prover that set `lower_bound`, and `certified` the part of it that a certificate "
         "proves, after `seconds_to_certified`. If that is not all, `uncertified` says why"),
    MADE("bound_history", BOUNDS, bound_history_list,
         "`seconds`, `lower_bound`, `colors_lower_bound` and `source` as the bounds rose. Of one prover's "
         "rises that are close in time, only the last is listed"),
    MADE("stop_reason", BOUNDS, stop_reason,
         "`optimal`, `target`, `gap`, `time_limit`, `work_limit`, `stall`, `interrupted`, `infeasible`, or "
         "`finished` if no engine has work left"),
    MEMBER(seconds, BOUNDS, SECONDS, "The time used"),
    MEMBER(seconds_to_best, A_SOLVE, SECONDS, "When the best value was found"),
    MADE("last_doubling", A_SOLVE, last_doubling,
         "How far the `objective` fell and the `bound` rose in the second half of the time, in percent of "
         "the objective. Null if the first half found no coloring"),
    MEMBER(threads, A_SOLVE, COUNT, "The threads used"),
    MADE("seed", A_SOLVE, seed, "The seed used"),
    MEMBER(work, A_SOLVE, LONG_COUNT, "The work units used"),
    MEMBER(kernels, A_SOLVE, TEXT, "The instruction set used"),
    MADE("sum_by_colors", A_SOLVE, color_count_list,
         "The best sum found with each number of colors up to `ubs`, for schedules with few slots"),
    MADE("engines", A_SOLVE, engines,
         "For each: `name`, `seconds`, `work`, `copies`, `improvements`, `imports`, and a count of its own, "
         "such as PMM-EA's `constraint_checks`. `best` is the best sum that it made with no coloring of "
         "anybody else, or null. `evictions` says how often a copy gave up its memory, and `skipped` why it "
         "did not run. Each [outside source](long-runs.md#colorings-from-outside) has a row too"),
    MADE("provers", A_SOLVE, provers, "The same for the provers, without `best`, `imports` or a count"),
    MADE("history", A_SOLVE, history_list, "`seconds`, `sum`, `colors` and `engine` of each improvement"),
    MADE("warm_up", A_SOLVE, warm_up_list,
         "`seconds`, `sum` and `engine` of the engines' own improvements, until one of them beat the first "
         "coloring"),
    MADE("params", A_SOLVE, params_object, "The effective parameters. Give them to `-p` to repeat the run"),
    /* result_json.c writes these itself. */
    MADE("coloring", NEVER, NULL, "Only without `-o`: the color of each vertex"),
    MADE("vertex_names", NEVER, NULL, "Likewise, the input's name of each vertex"),
    MADE("rooms", NEVER, NULL,
         "Likewise, if there are [rooms](timetable.md#rooms): for each vertex, a list of `room` and `seats`"),
    {0}};

static bool is_met(need needed, const sc_findings *of) {
    const bool has_reason = of->result && summary_of(of)->reason;
    const bool met[] = {[A_GRAPH] = of->graph,
                        [BOUNDS] = of->result,
                        [A_SOLVE] = of->solved,
                        [A_VERDICT] = of->solved || has_reason,
                        [A_REASON] = has_reason,
                        [A_SPREAD] = of->spread,
                        [A_CLASH] = of->spread && of->spread->clashes > 0,
                        [NEVER] = false};
    return met[needed];
}

static json_t *value_of(const field *row, const sc_findings *of) {
    if (row->kind == COMPUTED)
        return row->compute(of);
    const void *member = (const char *)summary_of(of) + row->offset;
    if (row->kind >= MEASURE && !summary_of(of)->feasible)
        return json_null();
    return row->kind == SWITCH                          ? json_boolean(*(const bool *)member)
           : row->kind == TEXT                          ? json_string(*(const char *const *)member)
           : row->kind == SECONDS                       ? json_real(to_microseconds(*(const double *)member))
           : row->kind == COUNT || row->kind == MEASURE ? json_integer(*(const int32_t *)member)
                                                        : json_integer(*(const int64_t *)member);
}

json_t *sc_json_fields(sc_findings findings) {
    json_t *object = json_object();
    for (const field *row = FIELDS; row->name; row++)
        if (is_met(row->need, &findings))
            object = sc_json_join(object, json_pack("{s:o}", row->name, value_of(row, &findings)));
    return object;
}

void sc_print_field_reference(FILE *stream) {
    fputs("| Field | Meaning |\n| --- | --- |\n", stream);
    for (const field *row = FIELDS; row->name; row++)
        fprintf(stream, "| `%s` | %s |\n", row->name, row->meaning);
}
