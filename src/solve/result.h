/* The result, which is also the picture of a solve that the progress callback sees. */
#ifndef SC_SOLVE_RESULT_H
#define SC_SOLVE_RESULT_H

#include "solve/roster.h"

enum { SC_MAX_GUESTS = 32 };

struct sumcolor_result {
    sumcolor_summary summary;
    sumcolor_bounds bounds;
    sumcolor_spread spread;
    sumcolor_params params;
    uint64_t version; /* of the incumbent in `colors` */
    sc_score score;
    const char *author;
    int32_t vertices;
    int32_t *colors, *former; /* the second in a repair, or else NULL */
    sumcolor_improvement *history;
    size_t history_count;
    sc_bound_history bound_history;
    sumcolor_engine_report *engines;
    size_t engine_count;
    sumcolor_engine_report guests[SC_MAX_GUESTS]; /* the sources of colorings from outside */
    char guest_names[SC_MAX_GUESTS][SC_SOURCE_SIZE];
    size_t guest_count;
    sc_warm_up warm_up;
    int64_t *sum_with_colors;
    int32_t color_capacity;
    sc_proof proof;             /* with only the evidence that the bounds need */
    sc_text stored_certificate; /* from the state folder, if that has the better one */
    bool stored_is_checked;
    bool ruled, for_spread;
    uint64_t rules_fingerprint;
    sumcolor_error reason;
    sc_arena arena;
};

/* Returns NULL when out of memory. */
sumcolor_result *sc_result_new(const sc_roster *roster);
/* Catches up with the incumbent. Returns false when out of memory. */
bool sc_result_refresh(sumcolor_result *result, sc_roster *roster);
/* Adds each engine's figures, once no worker runs. Returns the number of improper colorings discarded. */
int64_t sc_result_add_engines(sumcolor_result *result, sc_roster *roster);

#endif
