/* One solve from start to end. */
#ifndef SC_SOLVE_SOLVE_H
#define SC_SOLVE_SOLVE_H

#include "solve/keeper.h"

typedef struct sc_request {
    const sumcolor_graph *graph;
    sumcolor_params params; /* its objective is not auto */
    const int32_t *initial; /* colors from 1, or NULL */
    sc_proven trusted;
    const sc_keeper *keeper; /* or NULL */
    bool provers_only, hinted;
    /* The registry, unless a test brings engines of its own. */
    const sc_method *methods;
    int32_t method_count;
} sc_request;

sumcolor_status sc_solve(const sc_request *request, sumcolor_control *control, sumcolor_result **result,
                         sumcolor_error *error);

#endif
