/* A term is one rule or one cost. Its module says when a problem has it, what it makes of a coloring, how to
 * tell a fault in words, and what it does to the bounds; its header prices a move. A method declares the
 * terms that it serves, as bits. */
#ifndef SC_MODEL_TERMS_TERM_H
#define SC_MODEL_TERMS_TERM_H

#include "model/terms/allowed.h"
#include "model/terms/capacity.h"
#include "model/terms/costs.h"
#include "model/terms/durations.h"
#include "model/terms/relations.h"
#include "model/terms/repair.h"
#include "model/terms/spread.h"
#include "model/terms/weights.h"
#include "model/vertex_cost.h"
#include "model/words.h"

/* One class of a coloring. */
typedef struct sc_class_total {
    int64_t weight, load;
    int32_t size, label;
    bool pinned; /* a term ties it to its color */
} sc_class_total;

/* A coloring that is being scored. Classes are numbered from 0, and its edges are not looked at. */
typedef struct sc_tally {
    const sumcolor_graph *graph;
    const int32_t *color;
    sc_class_total *classes; /* by label; a term finds `size` and `label` filled in */
    int32_t labels;
    int32_t breach;
    int64_t moves, surcharges, room_costs;
    const struct sc_occupancy *occupancy; /* scratch space */
    double cost;                          /* of the spread */
} sc_tally;

/* A user's coloring that is being checked. Colors are numbered from 1. */
typedef struct sc_inspection {
    const sumcolor_graph *graph;
    const int32_t *colors;
    sumcolor_fault_fn *tell;
    void *context;
    bool wanted, found, out_of_memory;
} sc_inspection;

/* What the terms prove with no look at the edges. */
typedef struct sc_term_bounds {
    int32_t colors;
    bool impossible;
} sc_term_bounds;

/* Every function but the first may be NULL. */
typedef struct sc_term {
    sc_terms bit;
    bool (*is_stated)(const sc_rules *rules);
    /* False if the best colorings without it are the best with it. No class has over `largest_class`
     * vertices. */
    bool (*can_bind)(const sumcolor_graph *graph, int32_t largest_class);
    void (*tally)(sc_tally *tally);
    void (*inspect)(sc_inspection *inspection);
    void (*bound)(const sumcolor_graph *graph, sc_term_bounds *bounds);
} sc_term;

extern const sc_term sc_allowed_term, sc_capacity_term, sc_color_limit_term, sc_day_limit_term,
    sc_durations_term, sc_overlaps_term, sc_rooms_term, sc_slot_limits_term, sc_move_weights_term,
    sc_own_costs_term, sc_relations_term, sc_repair_term, sc_rising_costs_term, sc_seats_term, sc_spread_term,
    sc_weights_term;

/* Passes on one fault. */
void sc_tell_fault(sc_inspection *inspection, const char *format, ...) SC_PRINTF(2, 3);
/* A vertex that moves down to a free color never raises the cost. So in some best coloring, each color under
 * its own that it may take is barred by a neighbour or too full for it. This counts how many can be. */
int32_t sc_colors_that_can_be_barred(const sumcolor_graph *graph, int32_t vertex);

#endif
