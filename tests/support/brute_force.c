#include "support/support.h"

truth brute_force(const sumcolor_graph *graph) {
    assert_in_range(graph->vertices, 0, 16);
    const uint32_t all = (1U << graph->vertices) - 1;
    sc_arena arena = {0};
    bool *stable = SC_NEW(&arena, bool, all + 1);
    truth *of = SC_NEW(&arena, truth, all + 1);
    stable[0] = true;
    for (uint32_t set = 1; set <= all; set++) {
        const int32_t v = __builtin_ctz(set);
        stable[set] = stable[set & (set - 1)];
        for (int64_t i = graph->start[v]; i < graph->start[v + 1]; i++)
            stable[set] &= !(set >> graph->adjacent[i] & 1);
        /* Giving `first` color 1 raises every other color of the set by one. */
        truth best = {INT64_MAX, 0, INT32_MAX, 0};
        for (uint32_t first = set; first; first = (first - 1) & set) {
            if (!stable[first])
                continue;
            const truth *rest = &of[set ^ first];
            const int64_t sum = rest->sum + __builtin_popcount(set);
            if (sum < best.sum || (sum == best.sum && rest->strength + 1 < best.strength))
                best = (truth){sum, rest->strength + 1, best.colors, best.alpha};
            best.colors = SC_MIN(best.colors, rest->colors + 1);
            best.alpha = SC_MAX(best.alpha, __builtin_popcount(first));
        }
        of[set] = best;
    }
    const truth whole = of[all];
    sc_arena_free(&arena);
    return whole;
}
