/* The graphs that engines and provers are for. */
#include "worker/engine.h"
#include "worker/prover.h"

/* Lists and the matrix both run in a wide band between these limits, and race there. A row of the matrix
 * costs a word for every 64 vertices, and a list a few cycles for each neighbour. */
enum { ALWAYS_CHEAP_WORDS = 64 };
enum { ANNEALING_TICKS_PER_VERTEX = 3000, COLORS_PER_NEIGHBOUR = 3, SPARE_COLORS = 32 };
static const double MAX_LIST_DENSITY = 0.3;

const char *sc_serves_the_sum(const sc_problem *problem) {
    return sc_minimizes_sum(problem->objective) ? NULL : "it serves the sum objective only";
}

int64_t sc_matrix_pass_ticks(const sumcolor_graph *graph) {
    return 2 * (int64_t)graph->vertices * graph->vertices;
}

int64_t sc_least_annealing_ticks(const sumcolor_graph *graph) {
    return ANNEALING_TICKS_PER_VERTEX * (int64_t)graph->vertices + sc_matrix_pass_ticks(graph);
}

const char *sc_proves_on_matrix(const sc_problem *problem) {
    if (problem->vertices > SC_PROVER_MAX_VERTICES)
        return "it takes graphs of up to 16384 vertices";
    return problem->matrix ? NULL : "it needs an adjacency matrix, which does not fit the memory";
}

const char *sc_proves_sum_on_matrix(const sc_problem *problem) {
    const char *reason = sc_proves_on_matrix(problem);
    return reason ? reason : sc_serves_the_sum(problem);
}

const char *sc_needs_few_colors(const sc_problem *problem) {
    const sumcolor_graph *graph = problem->graph;
    return graph->rules.horizon > COLORS_PER_NEIGHBOUR * (int64_t)graph->max_degree + SPARE_COLORS
               ? "the rules spread the vertices over too many colors"
               : NULL;
}

const char *sc_suits_lists(const sc_problem *problem) {
    if (!sc_minimizes_sum(problem->objective))
        return sc_serves_the_sum(problem);
    return problem->matrix && sumcolor_graph_density(problem->graph) > MAX_LIST_DENSITY
               ? "the matrix is faster on a graph this dense"
               : NULL;
}

const char *sc_suits_matrix(const sc_problem *problem) {
    const double degree = 2 * (double)problem->graph->edges / SC_MAX(problem->vertices, 1);
    return problem->vertices / 64.0 <= ALWAYS_CHEAP_WORDS + degree / 2
               ? NULL
               : "lists are faster on a graph this large and sparse";
}
