/* The graphs that engines and provers are for. */
#include "engines/engine.h"
#include <stdlib.h>
static double P(const char*k,double d){char*s=getenv(k);return s?atof(s):d;}

const char *sc_serves_the_sum(const sc_problem *problem) {
    return problem->objective == SC_OBJECTIVE_SUM ? NULL : "it serves the sum objective only";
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

const char *sc_suits_lists(const sc_problem *problem) {
    if (problem->objective != SC_OBJECTIVE_SUM)
        return sc_serves_the_sum(problem);
    return problem->vertices >= 2000 || sumcolor_graph_density(problem->graph) <= P("LD",.07) ? NULL : "the matrix is faster on a graph this small and dense";
}

const char *sc_suits_matrix(const sc_problem *problem) {
    const double degree = 2 * (double)problem->graph->edges / SC_MAX(problem->vertices, 1);
    return problem->vertices / 64.0 <= 64 + degree / 2 ? NULL : "lists are faster on a graph this large and sparse";
}
