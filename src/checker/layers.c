/* What a certificate for the plain graph proves under weights, costs and durations. */
#include <stdlib.h>

#include "checker/check.h"

__extension__ typedef __int128 wide;

/* The mean rank of a color is at least `plain_bound` / n. The cheapest way to that mean mixes two ranks. */
static wide least_cost_of_ranks(const sc_check *check, int64_t plain_bound) {
    const int64_t n = check->graph->vertices, colors = check->graph->rules.max_colors;
    const int64_t ranks = SC_MAX(plain_bound, n);
    wide least = (wide)n * sc_checked_rank_cost(check, colors);
    for (int64_t low = 1; low * n <= ranks && low < colors; low++)
        for (int64_t high = ranks / n + 1; high <= colors; high++) {
            const wide mixed = (wide)sc_checked_rank_cost(check, low) * (high * n - ranks) +
                               (wide)sc_checked_rank_cost(check, high) * (ranks - low * n);
            least = SC_MIN(least, (mixed + high - low - 1) / (high - low));
        }
    return least;
}

sumcolor_status sc_add_layers(sc_check *check, const sc_check *plain, int64_t plain_bound, int64_t *total) {
    const int32_t n = check->graph->vertices;
    const json_t *evidence = json_object_get(plain->root, "alpha");
    const int64_t alpha = evidence ? sc_number_in(evidence, "bound") : n;
    int64_t *weights = SC_NEW(&check->arena, int64_t, n);
    if (!weights)
        return SC_NO_MEMORY(check->error);
    if (n == 0 || alpha < 1)
        return SC_REJECT(check, "layers need a vertex, and a bound of at least 1 on alpha");
    for (int32_t v = 0; v < n; v++)
        weights[v] = sc_weight(&check->graph->rules, v);
    qsort(weights, (size_t)n, sizeof *weights, sc_compare_falling);
    wide sum = plain_bound;
    if (check->rising_costs) {
        int64_t colors =
            (int64_t)json_array_size(json_object_get(json_object_get(plain->root, "chromatic"), "clique"));
        const wide by_motif = sc_checked_motif(check, plain, &colors),
                   by_ranks = least_cost_of_ranks(check, plain_bound);
        sum = SC_MAX(by_motif, by_ranks);
    }
    sum *= weights[n - 1];
    for (int32_t i = 0; i < n; i++)
        sum += (wide)(weights[i] - weights[n - 1]) * sc_checked_rank_cost(check, i / alpha + 1);
    int64_t shortest = SC_MAX_TIME;
    for (int32_t v = 0; v < n; v++)
        shortest = SC_MIN(shortest, sc_duration(&check->graph->rules, v));
    sum *= shortest;
    for (int32_t v = 0; v < n; v++)
        sum += (wide)sc_weight(&check->graph->rules, v) * (sc_duration(&check->graph->rules, v) - shortest);
    if (sum > INT64_MAX / 2)
        return SC_REJECT(check, "the weights are too large");
    *total = (int64_t)sum;
    return SUMCOLOR_OK;
}
