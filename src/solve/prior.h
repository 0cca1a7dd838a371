/* What a graph's features say about each engine before it has run. */
#ifndef SC_SOLVE_PRIOR_H
#define SC_SOLVE_PRIOR_H

#include "graph/features.h"
#include "model/rules.h"
#include "schedule/curve.h"

typedef struct sc_circumstances {
    sc_features features;
    bool for_colors;        /* the fewest colors are sought, or any coloring within the rules */
    bool limit_only;        /* the sum is sought, and no rule but the limit on colors can be broken */
    double weight_spread;   /* the standard deviation over the mean */
    double duration_spread; /* likewise */
    bool has_windows;       /* jobs have releases or deadlines */
    double mending_cost;    /* what the rules add to a plain coloring, as a part of its value */
    sc_terms terms;         /* that bind */
} sc_circumstances;

/* The expected gap to the best engine, as a part of the sum or of the colors, by the length of a run. `id` is
 * a row of the registry, or SC_NONE. A `relaxed` engine ignores the rules. */
sc_curve sc_prior(int32_t id, bool relaxed, const sc_circumstances *circumstances);

#endif
