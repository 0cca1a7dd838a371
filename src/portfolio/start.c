#include "portfolio/start.h"

#include "provers/partition/greedy_cover.h"
#include "search/greedy.h"

typedef struct workspace {
    int32_t *order, *color;
    sc_sorter sorter;
} workspace;

static void submit(sc_incumbent *incumbent, sc_problem *problem, const workspace *space, const char *source) {
    const sc_score score = sc_sort_classes(&space->sorter, space->color, problem->vertices, space->color);
    /* Searches pass through more classes than they end with, most of all when they are hot. */
    const int32_t roomy = SC_MIN(score.colors * 3 / 2 + 16, problem->vertices);
    if (sc_incumbent_submit(incumbent, space->color, score, source))
        problem->color_capacity = SC_MAX(problem->color_capacity, roomy);
}

static bool fill_incumbent(sc_incumbent *incumbent, sc_problem *problem, sc_certificate *first_cover,
                           const int32_t *initial, const workspace *space, sc_stop *stop) {
    const sumcolor_graph *graph = problem->graph;
    sc_proven proven = SC_NOTHING_PROVEN;
    if (!sc_incumbent_init(incumbent, graph, problem->objective, proven, stop->control->start) ||
        !sc_order_by_degree(graph, space->order))
        return false;
    /* On a large graph a late start cannot afford this second pass over the edges. */
    const bool time_for_bounds = graph->edges < 1000000 || !sc_stop_poll(stop);
    if (time_for_bounds && !sc_cover_with_cliques(graph, space->order, space->color, &incumbent->proven))
        return false;
    if (time_for_bounds)
        *first_cover = sc_certify_partition(space->color, graph->vertices, incumbent->proven.alpha_upper);
    incumbent->certified_at = sc_now() - incumbent->start;
    problem->first_cover = first_cover;
    if (sc_unscale(first_cover->total) != incumbent->proven.certified ||
        !sc_first_fit(graph, space->order, space->color))
        return false;
    submit(incumbent, problem, space, "greedy");
    if (initial && sc_compact_labels(initial, graph->vertices, space->color) < 0)
        return false;
    if (initial)
        submit(incumbent, problem, space, "initial");
    return true;
}

sumcolor_status sc_start_incumbent(sc_incumbent *incumbent, sc_problem *problem, sc_certificate *first_cover,
                                   const int32_t *initial, sc_stop *stop, sc_arena *arena,
                                   sumcolor_error *error) {
    sc_arena scratch = {0};
    int32_t *first_coloring = SC_NEW(arena, int32_t, problem->vertices);
    workspace space = {.order = SC_NEW(&scratch, int32_t, problem->vertices),
                       .color = SC_NEW(&scratch, int32_t, problem->vertices)};
    sc_sorter_init(&space.sorter, &scratch, problem->vertices, problem->vertices);
    problem->color_capacity = 0;
    const bool filled = first_coloring && !scratch.failed &&
                        fill_incumbent(incumbent, problem, first_cover, initial, &space, stop);
    sc_arena_free(&scratch);
    if (!filled)
        return SC_NO_MEMORY(error);
    problem->first_coloring = SC_COPY(first_coloring, incumbent->color, problem->vertices);
    return SUMCOLOR_OK;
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
