/* The certificate checker. It shares no code with the provers, uses integers only, and trusts nothing in the
 * file. */
#ifndef SC_CHECKER_EVIDENCE_H
#define SC_CHECKER_EVIDENCE_H

#include <jansson.h>

#include "core/arena.h"
#include "core/error.h"
#include "model/graph.h"

typedef struct sc_evidence {
    const sumcolor_graph *graph;
    const json_t *root;
    int64_t scale;
    sc_arena arena;
    sumcolor_error *error;
} sc_evidence;

/* With numbers up to this, and the counts of them that are allowed, no total overflows. */
#define SC_LARGEST_EVIDENCE ((int64_t)1 << 44)

#define SC_REJECT(evidence, ...) SC_FAIL((evidence)->error, SUMCOLOR_WRONG, __VA_ARGS__)

static inline bool sc_whole_between(const json_t *value, int64_t least, int64_t most) {
    return json_is_integer(value) && json_integer_value(value) >= least && json_integer_value(value) <= most;
}

/* Each computes the bound, times the scale, that one kind of evidence proves. */
sumcolor_status sc_check_partition(sc_evidence *evidence, int64_t *total);
sumcolor_status sc_check_covers(sc_evidence *evidence, int64_t *total);
sumcolor_status sc_check_prices(sc_evidence *evidence, int64_t *total);

/* The parts that depend on the rules. Colors count from 1. */
sumcolor_status sc_check_filling(sc_evidence *evidence, int64_t *total);
/* What a checked clique costs at least. `scratch` holds a number for each member. */
int64_t sc_least_cost_of_clique(const sumcolor_graph *graph, const json_t *clique, int64_t *scratch);
int64_t sc_least_cost_of_vertex(const sumcolor_graph *graph, int32_t vertex);
/* Adds to `total` the price of each vertex, given the charges of the cliques, less the price of the capacity.
 */
sumcolor_status sc_add_prices_under_rules(sc_evidence *evidence, const int64_t *charge, int64_t colors,
                                          int64_t *total);

#endif
