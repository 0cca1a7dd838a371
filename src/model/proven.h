/* What has been proven of a graph, and the bounds that follow from it. */
#ifndef SC_MODEL_PROVEN_H
#define SC_MODEL_PROVEN_H

#include "model/objective.h"

typedef struct sc_proven {
    int32_t alpha_lower, alpha_upper;
    int32_t colors_lower;
    int64_t sum_lower, certified;
    double cost_lower;
    int64_t by_layers; /* under rules: what the certificate of the plain problem proves */
    /* What the evidence show, or 0. The limit below always has one. */
    int32_t alpha_shown, colors_shown;
    int32_t
        colors_searched; /* no coloring within the rules has fewer, which a checker can search for itself */
    int32_t strength_lower;
    int32_t largest_class_limit; /* if positive, no more classes than this have alpha vertices; alpha is then
                                    exact */
    bool impossible;             /* no coloring keeps the rules */
    int32_t late_job;            /* then, from 1: one near which the deadlines were found to conflict; or 0 */
    bool settled;                /* no repair is better than the best that is known */
} sc_proven;

#define SC_NOTHING_PROVEN ((sc_proven){.alpha_upper = INT32_MAX})

/* Keeps the stronger of each pair, and returns true if anything changed. */
bool sc_proven_merge(sc_proven *proven, const sc_proven *news);
/* Combines what is proven with a known coloring. O(log vertices). */
sumcolor_bounds sc_derive_bounds(const sumcolor_graph *graph, const sc_proven *proven, sc_score known);

/* True if that leaves no coloring within the rules. */
bool sc_is_impossible(const sumcolor_graph *graph, const sc_proven *proven, const sumcolor_bounds *bounds);

#endif
