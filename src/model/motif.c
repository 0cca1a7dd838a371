#include "model/motif.h"

#include "core/numbers.h"

int64_t sc_cheapest_motif(int32_t vertices, int32_t classes, int32_t largest) {
    const int64_t extra = vertices - classes, room = largest - 1;
    if (extra == 0)
        return sc_triangle(classes);
    const int64_t full = extra / room;
    return sc_triangle(classes) + room * sc_triangle(full) + extra % room * (full + 1);
}

int32_t sc_fewest_classes(int32_t vertices, int32_t largest) {
    return vertices == 0 ? 0 : (vertices + largest - 1) / largest;
}

int64_t sc_cheapest_capped_motif(int32_t vertices, int32_t classes, int32_t largest,
                                 int32_t largest_class_limit) {
    if (vertices - classes <= (int64_t)largest_class_limit * (largest - 1))
        return sc_cheapest_motif(vertices, classes, largest);
    const int32_t rest = vertices - largest_class_limit * largest;
    return largest * sc_triangle(largest_class_limit) + (int64_t)largest_class_limit * rest +
           sc_cheapest_motif(rest, classes - largest_class_limit, largest - 1);
}

int32_t sc_fewest_capped_classes(int32_t vertices, int32_t largest, int32_t largest_class_limit) {
    if (vertices <= (int64_t)largest_class_limit * largest)
        return sc_fewest_classes(vertices, largest);
    return largest_class_limit + sc_fewest_classes(vertices - largest_class_limit * largest, largest - 1);
}

int32_t sc_strength_bound(int32_t vertices, sc_score known, int32_t largest, bool exclude_ties) {
    /* M grows with k, so bisect for the least k that is ruled out. */
    int32_t low = sc_fewest_classes(vertices, largest), high = vertices + 1;
    while (low < high) {
        const int32_t k = low + (high - low) / 2;
        if (sc_cheapest_motif(vertices, k, largest) + exclude_ties > known.sum)
            high = k;
        else
            low = k + 1;
    }
    return SC_MAX(known.colors, low - 1);
}

/* A vertex pays the step to rank t if it is not in the first t classes. */
int64_t sc_cost_of_motif(const sc_rules *rules, int32_t vertices, int32_t classes, int32_t largest,
                         int32_t largest_class_limit) {
    int64_t total = 0, left = vertices;
    for (int32_t t = 0; t < rules->max_colors && (left > 0 || t < classes); t++) {
        total +=
            SC_MAX(left, classes - t) * (sc_cost_of_rank(rules, t) - (t ? sc_cost_of_rank(rules, t - 1) : 0));
        left -= t < largest_class_limit ? largest : largest - 1;
    }
    return total;
}

int32_t sc_strength_bound_at_costs(const sc_rules *rules, int32_t vertices, sc_score known, int32_t largest,
                                   bool exclude_ties) {
    int32_t low = known.colors;
    for (int32_t high = rules->horizon; low < high;) {
        const int32_t k = high - (high - low) / 2;
        if (sc_cost_of_motif(rules, vertices, k, largest, vertices) + exclude_ties > known.sum)
            high = k - 1;
        else
            low = k;
    }
    return low;
}

int32_t sc_hmt(int32_t max_degree, int32_t colors) {
    return (max_degree + colors + 1) / 2;
}
