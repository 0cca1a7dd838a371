/* Bounds from motifs, the sorted lists of class sizes (Lecat, Lucet and Li). */
#ifndef SC_MODEL_MOTIF_H
#define SC_MODEL_MOTIF_H

#include "model/objective.h"

/* M(k, a): the sum of the cheapest motif of `vertices` with exactly `classes` classes, none larger than
 * `largest`. Needs classes <= vertices <= classes * largest. */
int64_t sc_cheapest_motif(int32_t vertices, int32_t classes, int32_t largest);
/* The fewest classes that hold `vertices` if none is larger than `largest`. */
int32_t sc_fewest_classes(int32_t vertices, int32_t largest);
/* The same two, if at most `largest_class_limit` classes have `largest` vertices. */
int64_t sc_cheapest_capped_motif(int32_t vertices, int32_t classes, int32_t largest,
                                 int32_t largest_class_limit);
int32_t sc_fewest_capped_classes(int32_t vertices, int32_t largest, int32_t largest_class_limit);
/* The strength bound from a known coloring and a bound on the class size: UBs if that is alpha, and UBa if
 * it is `vertices`. With `exclude_ties`, color counts that can only equal the known sum are ruled out too. */
int32_t sc_strength_bound(int32_t vertices, sc_score known, int32_t largest, bool exclude_ties);
int32_t sc_hmt(int32_t max_degree, int32_t colors);

/* The cheapest capped motif, and the bound on the strength, where colors have costs. */
int64_t sc_cost_of_motif(const sc_rules *rules, int32_t vertices, int32_t classes, int32_t largest,
                         int32_t largest_class_limit);
int32_t sc_strength_bound_at_costs(const sc_rules *rules, int32_t vertices, sc_score known, int32_t largest,
                                   bool exclude_ties);

#endif
