#include "model/proven.h"

#include "core/numbers.h"
#include "model/motif.h"

#define KEEP(field, stronger)                                                                                \
    changed |= stronger(proven->field, news->field) != proven->field;                                        \
    proven->field = stronger(proven->field, news->field)

static int32_t least_known(int32_t a, int32_t b) {
    return a && b ? SC_MIN(a, b) : a + b;
}

bool sc_proven_merge(sc_proven *proven, const sc_proven *news) {
    bool changed = false;
    KEEP(alpha_lower, SC_MAX);
    KEEP(alpha_upper, SC_MIN);
    KEEP(colors_lower, SC_MAX);
    KEEP(sum_lower, SC_MAX);
    KEEP(certified, SC_MAX);
    KEEP(cost_lower, SC_MAX);
    KEEP(by_layers, SC_MAX);
    KEEP(alpha_shown, least_known);
    KEEP(colors_shown, SC_MAX);
    KEEP(colors_searched, SC_MAX);
    KEEP(strength_lower, SC_MAX);
    KEEP(largest_class_limit, least_known);
    KEEP(impossible, SC_MAX);
    KEEP(late_job, SC_MAX);
    KEEP(settled, SC_MAX);
    return changed;
}

/* Motifs and UBs need classes whose sizes decide the cost. Only the horizon is left to bound the colors. */
static sumcolor_bounds bounds_under_rules(const sumcolor_graph *graph, const sc_proven *proven) {
    const int32_t alpha = SC_MIN(proven->alpha_upper, graph->vertices), horizon = graph->rules.horizon;
    const int32_t colors = SC_MAX(proven->colors_lower, sc_fewest_classes(graph->vertices, alpha));
    const int64_t sum = SC_MAX(proven->sum_lower, proven->certified);
    const sc_spread *spread = graph->rules.spread;
    const int32_t counts =
        sc_has_durations(&graph->rules) ? 0 : horizon; /* of colors that are worth trying */
    const double early = spread ? (double)spread->early * (double)sum / (double)spread->scale : 0;
    return (sumcolor_bounds){.sum_lower = sum,
                             .cost_lower = SC_MAX(proven->cost_lower, early),
                             .certified = SC_MAX(proven->certified, proven->by_layers),
                             .colors_lower = colors,
                             .alpha_lower = proven->alpha_lower,
                             .alpha_upper = alpha,
                             .strength_lower = SC_MIN(colors, horizon),
                             .strength_upper = horizon,
                             .hmt = counts,
                             .uba = counts,
                             .ubs = counts};
}

/* The motifs' bound on the sum comes as one by layers, which has the evidence. */
static sumcolor_bounds bounds_at_costs(const sumcolor_graph *graph, const sc_proven *proven, sc_score known) {
    const sc_rules *rules = &graph->rules;
    const int32_t n = graph->vertices;
    sumcolor_bounds bounds = bounds_under_rules(graph, proven);
    if (known.sum == INT64_MAX)
        return bounds;
    bounds.hmt = sc_hmt(graph->max_degree, known.colors);
    bounds.uba = sc_strength_bound_at_costs(rules, n, known, n, false);
    bounds.ubs = sc_strength_bound_at_costs(rules, n, known, bounds.alpha_upper, false);
    bounds.pruned = SC_MAX(0, SC_MIN(bounds.hmt, rules->horizon) - bounds.ubs);
    if (known.breach == 0)
        bounds.strength_upper = known.sum == bounds.sum_lower
                                    ? known.colors
                                    : sc_strength_bound_at_costs(rules, n, known, bounds.alpha_upper, true);
    return bounds;
}

bool sc_is_impossible(const sumcolor_graph *graph, const sc_proven *proven, const sumcolor_bounds *bounds) {
    const sc_rules *rules = &graph->rules;
    return rules->terms != 0 && (proven->impossible || bounds->colors_lower > rules->horizon ||
                                 bounds->sum_lower > rules->highest_sum);
}

static int64_t certified_motif(int32_t vertices, const sc_proven *proven) {
    const int32_t alpha = proven->alpha_shown ? proven->alpha_shown : vertices;
    const int32_t limit =
        proven->largest_class_limit && alpha == proven->alpha_upper ? proven->largest_class_limit : vertices;
    const int32_t colors = SC_MAX(SC_MAX(proven->colors_shown, proven->colors_searched),
                                  sc_fewest_capped_classes(vertices, alpha, limit));
    return sc_cheapest_capped_motif(vertices, colors, alpha, limit);
}

sumcolor_bounds sc_derive_bounds(const sumcolor_graph *graph, const sc_proven *proven, sc_score known) {
    if (!sc_is_plain(&graph->rules))
        return sc_sizes_decide(&graph->rules) ? bounds_at_costs(graph, proven, known)
                                              : bounds_under_rules(graph, proven);
    const int32_t n = graph->vertices, alpha = SC_MIN(proven->alpha_upper, n);
    sumcolor_bounds bounds = {.alpha_lower = proven->alpha_lower, .alpha_upper = alpha};
    const int32_t largest_class_limit = proven->largest_class_limit ? proven->largest_class_limit : n;
    bounds.colors_lower =
        SC_MAX(proven->colors_lower, sc_fewest_capped_classes(n, alpha, largest_class_limit));
    bounds.certified = SC_MAX(proven->certified, certified_motif(n, proven));
    const int64_t motif = sc_cheapest_capped_motif(n, bounds.colors_lower, alpha, largest_class_limit);
    bounds.sum_lower = SC_MAX(SC_MAX(proven->sum_lower, bounds.certified), motif);
    bounds.hmt = sc_hmt(graph->max_degree, known.colors);
    bounds.uba = sc_strength_bound(n, known, n, false);
    bounds.ubs = sc_strength_bound(n, known, alpha, false);
    bounds.pruned = SC_MAX(0, bounds.hmt - bounds.ubs);
    /* A prover's strength is that of the plain optimum, which a limit on the colors may rule out. */
    bounds.strength_lower = SC_MAX(bounds.colors_lower, graph->rules.max_colors ? 0 : proven->strength_lower);
    /* hmt is left out: it is a theorem for the coloring number, but a conjecture for a color count. */
    bounds.strength_upper = SC_MIN(sc_strength_bound(n, known, alpha, true), graph->max_degree + 1);
    if (known.breach > 0)
        bounds.strength_upper = graph->max_degree + 1;
    else if (known.sum == bounds.sum_lower)
        bounds.strength_upper = SC_MIN(bounds.strength_upper, known.colors);
    return bounds;
}
