/* The certificate checker. It shares no code with the provers, uses integers only, and trusts nothing in the
 * file. */
#ifndef SC_CHECKER_CHECK_H
#define SC_CHECKER_CHECK_H

#include <jansson.h>
#include <stdatomic.h>

#include "core/arena.h"
#include "core/error.h"
#include "model/terms/terms.h"

typedef struct sc_check {
    const sumcolor_graph *graph;
    const json_t *root;
    int64_t scale;
    /* If colors have costs: those in the order of the evidence, and in rising order. */
    const int64_t *color_costs, *rising_costs;
    /* In a part that counts costs: the check of the whole graph, and that one's vertex for each of its own.
     */
    const struct sc_check *whole;
    const json_t *members;
    sc_arena arena;
    sumcolor_error *error;
    const atomic_bool *called_off; /* may be NULL */
} sc_check;

/* A search that is called off ends as if it had found a fault, so nothing is ever accepted unchecked. */
static inline bool sc_is_set(const atomic_bool *flag) {
    return flag && atomic_load_explicit(flag, memory_order_relaxed);
}

sumcolor_status sc_check_certificate(sc_check *check, int64_t *lower_bound, int32_t *colors_lower);

/* With numbers up to this, and the counts of them that are allowed, no total overflows. */
#define SC_LARGEST_EVIDENCE ((int64_t)1 << 44)

#define SC_REJECT(check, ...) SC_FAIL((check)->error, SUMCOLOR_WRONG, __VA_ARGS__)

/* True if no vertex costs less than its color's number, as some kinds of evidence need. */
static inline bool sc_counts_plainly(const sc_check *check) {
    return !check->graph->rules.weights && !check->rising_costs;
}

static inline bool sc_whole_between(const json_t *value, int64_t least, int64_t most) {
    return json_is_integer(value) && json_integer_value(value) >= least && json_integer_value(value) <= most;
}

static inline int64_t sc_number_at(const json_t *list, size_t index) {
    return json_integer_value(json_array_get(list, index));
}

static inline int64_t sc_number_in(const json_t *object, const char *key) {
    return json_integer_value(json_object_get(object, key));
}

bool sc_all_in_range(const json_t *list, bool rising);
sumcolor_status sc_check_vertex_prices(sc_check *check, int32_t most_vertices);
sumcolor_status sc_check_clique(sc_check *check, const json_t *clique, size_t index);
/* Checks that a list has only vertices whose `place` is 0, and makes that their position from 1. */
sumcolor_status sc_place_vertices(sc_check *check, const json_t *vertices, int32_t *place);
/* Evidence for the subgraph on a list of vertices that were just placed, numbered as in the list and without
 * rules. They are then marked as used, by a place of -1. The caller frees the arena of `part`. */
sumcolor_status sc_take_part(sc_check *check, const json_t *vertices, int32_t *place, sumcolor_graph *graph,
                             sc_check *part);

/* Each computes the bound, times the scale, that one kind of evidence proves. */
sumcolor_status sc_check_parts(sc_check *check, int64_t *total);
/* The vertices with a `place` are left out. */
sumcolor_status sc_check_partition(sc_check *check, int32_t *place, int64_t *total);
sumcolor_status sc_check_covers(sc_check *check, int64_t *total);
sumcolor_status sc_check_prices(sc_check *check, int64_t *total);
sumcolor_status sc_check_gains(sc_check *check, int64_t *total);

/* Each confirms that no coloring has a sum under `claim`. */
sumcolor_status sc_check_elimination(sc_check *check, int64_t claim);
sumcolor_status sc_check_branching(sc_check *check, int64_t claim);
/* With `colors` positive, it confirms instead that no coloring has fewer. */
sumcolor_status sc_check_classes(sc_check *check, int64_t claim, int64_t colors);

/* These confirm the `bound` of evidence: on the largest stable set, and on the classes of that size. */
sumcolor_status sc_check_alpha(sc_check *check, const json_t *evidence);
sumcolor_status sc_check_eigenvalue(sc_check *check, const json_t *entries, int64_t bound);
sumcolor_status sc_check_largest_classes(sc_check *check, const json_t *evidence, int64_t alpha);
/* Counts the stable sets of `size` vertices, and stops once it has more than `most`. */
sumcolor_status sc_count_stable_sets(sc_check *check, int64_t size, int64_t most, int64_t *count);
/* What the cheapest motif costs, by evidence that has been checked in `plain`, at the costs of `check`. */
int64_t sc_checked_motif(const sc_check *check, const sc_check *plain, int64_t *colors);
/* Checks whatever evidence there is, and gives what follows from it. */
sumcolor_status sc_check_motif(sc_check *check, int64_t *total, int64_t *colors);

/* For qsort, on int64_t. */
int sc_compare_falling(const void *first, const void *second);

/* The parts that depend on the rules. Colors count from 1. */
sumcolor_status sc_check_filling(sc_check *check, int64_t *total);
/* What follows under weights and costs from `plain`, which has been checked and bounds the plain sum. */
sumcolor_status sc_add_layers(sc_check *check, const sc_check *plain, int64_t plain_bound, int64_t *total);
/* The colors that the lists and the capacity alone call for. */
int64_t sc_colors_for_rules(const sumcolor_graph *graph);
/* What a checked clique costs at least. `scratch` holds a number for each member. */
int64_t sc_least_cost_of_clique(const sc_check *check, const json_t *clique, int64_t *scratch);
/* Fills in the costs of the colors. */
sumcolor_status sc_take_costs(sc_check *check);
/* For a unit of weight in the color of that rank by cost, from 1; and 0 for rank 0. */
int64_t sc_checked_rank_cost(const sc_check *check, int64_t rank);
int64_t sc_checked_cost(const sc_check *check, int32_t vertex, int64_t color);
/* The least of those over the allowed colors above `color`, or -1 if there is none. */
int64_t sc_checked_cost_above(const sc_check *check, int32_t vertex, int64_t color);
/* In a part: what the vertex costs in that color, or `and_later` at least in those from there on; or -1. */
int64_t sc_cost_in_part(const sc_check *part, int32_t vertex, int64_t color, bool and_later);
/* The number of colors that a best coloring could need for that vertex of a part, up to `most`. */
int32_t sc_reach_in_part(const sc_check *part, int32_t vertex, int32_t most);
/* Adds to `total` the price of each vertex, given the charges of the cliques, less the price of the capacity.
 */
sumcolor_status sc_add_prices_under_rules(sc_check *check, const int64_t *charge, int64_t colors,
                                          int64_t *total);

#endif
