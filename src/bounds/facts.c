#include "bounds/facts.h"

#include "bounds/motif.h"
#include "core/numbers.h"

bool sc_facts_merge(sc_facts *facts, const sc_facts *news) {
    const bool changed = news->alpha_lower > facts->alpha_lower || news->alpha_upper < facts->alpha_upper ||
                         news->colors_lower > facts->colors_lower || news->sum_lower > facts->sum_lower;
    facts->alpha_lower = SC_MAX(facts->alpha_lower, news->alpha_lower);
    facts->alpha_upper = SC_MIN(facts->alpha_upper, news->alpha_upper);
    facts->colors_lower = SC_MAX(facts->colors_lower, news->colors_lower);
    facts->sum_lower = SC_MAX(facts->sum_lower, news->sum_lower);
    return changed;
}

sumcolor_bounds sc_derive_bounds(const sumcolor_graph *graph, const sc_facts *facts, sc_score known) {
    const int32_t n = graph->vertices, alpha = SC_MIN(facts->alpha_upper, n);
    sumcolor_bounds bounds = {.alpha_lower = facts->alpha_lower, .alpha_upper = alpha};
    bounds.colors_lower = SC_MAX(facts->colors_lower, sc_fewest_classes(n, alpha));
    bounds.sum_lower = SC_MAX(facts->sum_lower, sc_cheapest_motif(n, bounds.colors_lower, alpha));
    bounds.hmt = sc_hmt(graph->max_degree, known.colors);
    bounds.uba = sc_strength_bound(n, known, n, false);
    bounds.ubs = sc_strength_bound(n, known, alpha, false);
    bounds.pruned = SC_MAX(0, bounds.hmt - bounds.ubs);
    bounds.strength_lower = bounds.colors_lower;
    /* hmt is left out: it is a theorem for the coloring number, but a conjecture for a color count. */
    bounds.strength_upper = SC_MIN(sc_strength_bound(n, known, alpha, true), graph->max_degree + 1);
    return bounds;
}
