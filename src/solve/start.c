#include "solve/start.h"

#include "provers/jobs/first_bound.h"
#include "provers/partition/greedy_cover.h"
#include "provers/rules/first_bound.h"
#include "search/greedy.h"
#include "solve/first_schedule.h"

/* The first try at the rules may eject a vertex this often, on average, before the engines take over. */
enum { MOVES_PER_VERTEX = 3 };
/* A coloring that breaks precedences may need up to so many more colors to keep them. */
enum { COLORS_FOR_CHAINS = 64 };

typedef struct workspace {
    int32_t *order, *color;
    sc_sorter sorter;
} workspace;

static sc_meter meter_until_stop(sc_stop *stop) {
    return (sc_meter){.pause_at = INT64_MAX, .stopped = sc_stop_poll, .context = stop};
}

static void submit(sc_incumbent *incumbent, sc_problem *problem, const workspace *space, bool greedy,
                   bool seated) {
    const sc_score score = (seated ? sc_appraise_seated : sc_appraise)(&space->sorter, problem->graph,
                                                                       space->color, space->color);
    /* Searches pass through more classes than they end with, most of all when they are hot. */
    const int32_t roomy = SC_MIN(score.colors * 3 / 2 + 16, SC_MAX(problem->vertices, score.colors));
    const sc_relations *relations = problem->graph->rules.relations;
    const int32_t for_chains =
        relations && score.breach > 0 ? SC_MIN(relations->count, COLORS_FOR_CHAINS) : 0;
    if (sc_incumbent_submit(incumbent, space->color, score,
                            (sc_credit){.method = greedy ? SC_GREEDY : "initial", .alone = greedy}))
        problem->color_capacity = SC_MAX(problem->color_capacity, roomy + for_chains);
}

/* Submits a coloring within the rules that keeps much of `wanted`, if one is found quickly. `graph` has the
 * edges to respect. Returns false when out of memory. */
static bool place(const sumcolor_graph *graph, sc_incumbent *incumbent, sc_problem *problem,
                  const workspace *space, const int32_t *wanted, sc_stop *stop) {
    sc_arena arena = {0};
    sc_meter meter = meter_until_stop(stop);
    sc_conflict search;
    sc_conflict_init(&search, &arena, graph, graph->rules.horizon, 1);
    const bool allocated = !arena.failed;
    sc_conflict_task task = sc_task_within_rules(problem, wanted);
    task.indispensable = wanted || incumbent->snapshot.best.breach > 0;
    if (allocated && sc_conflict_solve(&search, task, MOVES_PER_VERTEX, space->color, &meter))
        submit(incumbent, problem, space, !wanted, false);
    sc_arena_free(&arena);
    return allocated;
}

static bool place_without_clashes(sc_incumbent *incumbent, sc_problem *problem, const workspace *space,
                                  sc_stop *stop) {
    sumcolor_graph strict = *problem->graph->whole;
    strict.rules = problem->graph->rules;
    return place(&strict, incumbent, problem, space, strict.rules.home, stop);
}

/* A warm start may be wasteful. Under lists its colors matter, and one past the horizon is moved down. */
static bool take_initial(sc_incumbent *incumbent, sc_problem *problem, const int32_t *initial,
                         const workspace *space, sc_stop *stop) {
    const sumcolor_graph *graph = problem->graph;
    if (sc_colors_are_alike(&graph->rules) && sc_compact_labels(initial, graph->vertices, space->color) < 0)
        return false;
    for (int32_t i = 0; !sc_colors_are_alike(&graph->rules) && i < sc_coloring_length(graph); i++)
        space->color[i] = initial[i] - (i < graph->vertices);
    if (graph->rules.terms != 0 && !sc_labels_within(space->color, graph->vertices, 0, graph->rules.horizon))
        return place(graph, incumbent, problem, space, space->color, stop);
    submit(incumbent, problem, space, false, true);
    return true;
}

static bool prove_first_bound(sc_incumbent *incumbent, sc_certificate *first_cover, const sc_problem *problem,
                              const workspace *space, sc_stop *stop) {
    const sumcolor_graph *graph = problem->graph;
    const sc_meter meter = meter_until_stop(stop);
    const bool weighing = !sc_is_plain(&graph->rules);
    if (!sc_cover_with_cliques(graph, graph->rules.weights ? problem->placing_order : space->order,
                               space->color, &incumbent->proven, &meter))
        return false;
    *first_cover = sc_certify_partition(space->color, graph->vertices, incumbent->proven.alpha_upper);
    incumbent->proven.alpha_shown = incumbent->proven.alpha_upper;
    for (int32_t k = 0; k < first_cover->clique_count; k++)
        incumbent->proven.colors_shown =
            SC_MAX(incumbent->proven.colors_shown, first_cover->start[k + 1] - first_cover->start[k]);
    return sc_certified(first_cover) == incumbent->proven.certified &&
           (problem->jobs
                ? sc_first_bound_of_jobs(problem->jobs, first_cover, &incumbent->proven, &incumbent->proof)
                : !weighing || sc_first_bound_under_rules(graph, first_cover, &incumbent->proven));
}

static bool fill_incumbent(sc_incumbent *incumbent, sc_problem *problem, sc_certificate *first_cover,
                           const int32_t *initial, const workspace *space, sc_stop *stop) {
    const sumcolor_graph *graph = problem->graph;
    sc_proven proven = SC_NOTHING_PROVEN;
    if (!sc_incumbent_init(incumbent, graph, problem->objective, proven, stop->control->start) ||
        !sc_order_by_degree(graph, space->order))
        return false;
    if (!prove_first_bound(incumbent, first_cover, problem, space, stop))
        return false;
    incumbent->certified_at = sc_now() - incumbent->start;
    problem->first_cover = first_cover;
    if (problem->jobs)
        return true;
    /* Under other terms, first fit only stands in for a coloring within the rules until one is found. */
    const bool first_fit_serves = sc_only_edges_bind(&graph->rules);
    if (!first_fit_serves && !place(graph, incumbent, problem, space, graph->rules.home, stop))
        return false;
    if (sc_seeks_fewest_clashes(&graph->rules) && !place_without_clashes(incumbent, problem, space, stop))
        return false;
    if (incumbent->snapshot.best.breach > 0) {
        if (!sc_first_fit(graph, space->order, space->color))
            return false;
        submit(incumbent, problem, space, true, false);
    }
    if (first_fit_serves && graph->rules.terms &&
        (incumbent->snapshot.best.breach > 0 || !sc_stop_poll(stop)) &&
        !place(graph, incumbent, problem, space, NULL, stop))
        return false;
    return !initial || graph->rules.home || take_initial(incumbent, problem, initial, space, stop);
}

sumcolor_status sc_start_incumbent(sc_incumbent *incumbent, sc_problem *problem, sc_certificate *first_cover,
                                   const int32_t *initial, sc_stop *stop, sc_arena *arena,
                                   sumcolor_error *error) {
    sc_arena scratch = {0};
    int32_t *first_coloring = SC_NEW(arena, int32_t, problem->vertices);
    workspace space = {.order = SC_NEW(&scratch, int32_t, problem->vertices),
                       .color = SC_NEW(&scratch, int32_t, sc_coloring_length(problem->graph))};
    sc_sorter_init_for(&space.sorter, &scratch, problem->graph, problem->vertices);
    const bool ruled = problem->graph->rules.terms != 0;
    int32_t *placing_order = ruled ? SC_NEW(arena, int32_t, problem->vertices) : NULL;
    problem->placing_order = placing_order;
    problem->color_capacity = 0;
    sc_jobs *jobs = sc_has_durations(&problem->graph->rules) ? SC_NEW(arena, sc_jobs, 1) : NULL;
    if (jobs)
        sc_jobs_init(jobs, arena, problem->graph);
    if (jobs && !arena->failed)
        sc_jobs_compile(jobs);
    problem->jobs = jobs;
    const bool filled = !arena->failed && first_coloring && !scratch.failed &&
                        (!ruled || sc_order_for_rules(problem->graph, placing_order)) &&
                        fill_incumbent(incumbent, problem, first_cover, initial, &space, stop);
    sc_arena_free(&scratch);
    if (!filled)
        return SC_NO_MEMORY(error);
    const sumcolor_status status =
        jobs ? sc_submit_first_schedules(incumbent, problem, initial, error) : SUMCOLOR_OK;
    problem->first_coloring = SC_COPY(first_coloring, incumbent->color, problem->vertices);
    return status;
}

bool sc_start_matrix(sc_problem *problem, sc_arena *arena, sc_stop *stop) {
    sc_matrix *matrix = SC_NEW(arena, sc_matrix, 1);
    if (matrix)
        sc_matrix_init(matrix, arena, problem->vertices);
    if (!matrix || arena->failed)
        return false;
    for (int32_t v = 0; v < problem->vertices && !sc_stop_poll(stop); v++)
        sc_matrix_fill_row(problem->graph, v, matrix);
    problem->matrix = matrix;
    return true;
}
