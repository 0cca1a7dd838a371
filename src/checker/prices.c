/* Evidence made of vertex prices, and limits on what a stable set of each size is worth. The limits are
 * confirmed by a search through the stable sets. */
#include <string.h>

#include "checker/check.h"

enum { MAX_VERTICES = 2048, MAX_WORDS = MAX_VERTICES / 64 };

/* Vertices are renumbered by falling price. */
typedef struct search {
    int32_t count, words;
    int64_t *price;
    int64_t *limit; /* by size, from 1, for every size */
    uint64_t *adjacent;
    /* For each depth, its open vertices in the order of a clique cover. Those that need no visit are negated.
     */
    int32_t *order;
    uint64_t *open;
    const atomic_bool *called_off;
} search;

/* Returns the length of the order. A stable set has at most one vertex in each clique, worth at most the
 * clique's first. So a vertex needs a visit only if it, with the first vertices of some earlier cliques,
 * would pass a limit. */
static int32_t cover(const search *s, const uint64_t *open, int32_t size, int64_t worth, int32_t *order) {
    uint64_t left[MAX_WORDS], clique[MAX_WORDS];
    memcpy(left, open, (size_t)s->words * sizeof *left);
    int32_t length = 0;
    int64_t harmless = INT64_MAX;
    for (int32_t first = 0; first < s->words; first++)
        while (left[first]) {
            const int64_t room = s->limit[++size] - worth;
            harmless = room < harmless ? room : harmless;
            worth += s->price[64 * first + __builtin_ctzll(left[first])];
            for (int32_t w = first; w < s->words; w++)
                clique[w] = left[w];
            for (int32_t w = first; w < s->words; w++)
                for (uint64_t here = clique[w]; here;) {
                    const int32_t v = 64 * w + __builtin_ctzll(here);
                    const uint64_t *row = s->adjacent + (size_t)v * s->words;
                    left[w] &= ~(here & -here);
                    here &= row[w];
                    for (int32_t later = w + 1; later < s->words; later++)
                        clique[later] &= row[later];
                    order[length++] = s->price[v] > harmless ? v : ~v;
                }
        }
    return length;
}

/* Returns the size of a stable set that passes its limit, or 0. */
static int32_t find_violation(const search *s, int32_t size, int64_t worth) {
    if (size > 0 && (worth > s->limit[size] || sc_is_set(s->called_off)))
        return size;
    uint64_t *open = s->open + (size_t)size * s->words;
    int32_t *order = s->order + (size_t)size * s->count;
    for (int32_t i = cover(s, open, size, worth, order) - 1; i >= 0; i--) {
        const int32_t v = order[i] < 0 ? ~order[i] : order[i];
        open[v / 64] &= ~((uint64_t)1 << (v % 64));
        if (order[i] < 0)
            continue;
        for (int32_t w = 0; w < s->words; w++)
            open[s->words + w] = open[w] & ~s->adjacent[(size_t)v * s->words + w];
        const int32_t violation = find_violation(s, size + 1, worth + s->price[v]);
        if (violation)
            return violation;
    }
    return 0;
}

bool sc_all_in_range(const json_t *list, bool rising) {
    for (size_t i = 0; i < json_array_size(list); i++)
        if (!sc_whole_between(json_array_get(list, i), rising && i > 0 ? sc_number_at(list, i - 1) : 0,
                              SC_LARGEST_EVIDENCE))
            return false;
    return true;
}

sumcolor_status sc_check_vertex_prices(sc_check *check, int32_t most_vertices) {
    const json_t *prices = json_object_get(check->root, "prices");
    if (check->graph->vertices > most_vertices)
        return SC_REJECT(check, "this kind of certificate is for graphs of up to %d vertices", most_vertices);
    return json_array_size(prices) == (size_t)check->graph->vertices && sc_all_in_range(prices, false)
               ? SUMCOLOR_OK
               : SC_REJECT(check, "prices must give each vertex a whole number from 0 to 2^44");
}

/* Limits never fall, so a vertex of price 0 cannot turn a set into a violation, and is left out. */
static void arrange(search *s, const sumcolor_graph *graph, const json_t *prices, int32_t *rank) {
    for (int32_t v = 0; v < graph->vertices; v++) {
        const int64_t price = sc_number_at(prices, (size_t)v);
        for (int32_t u = 0; u < graph->vertices; u++) {
            const int64_t other = sc_number_at(prices, (size_t)u);
            const bool comes_first = other > price || (other == price && u < v);
            rank[v] += comes_first;
        }
        s->price[rank[v]] = price;
        s->open[rank[v] / 64] |= (uint64_t)(price > 0) << (rank[v] % 64);
    }
    for (int32_t v = 0; v < graph->vertices; v++)
        for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v); u++)
            s->adjacent[(size_t)rank[v] * s->words + rank[*u] / 64] |= (uint64_t)1 << (rank[*u] % 64);
}

sumcolor_status sc_check_prices(sc_check *check, int64_t *total) {
    const json_t *prices = json_object_get(check->root, "prices"),
                 *limits = json_object_get(check->root, "limits");
    const int32_t n = check->graph->vertices;
    const sumcolor_status status = sc_check_vertex_prices(check, MAX_VERTICES);
    if (status)
        return status;
    if (json_array_size(limits) == 0 || !sc_all_in_range(limits, true))
        return SC_REJECT(check, "limits must be whole numbers from 0 to 2^44 that never fall");
    search s = {.count = n, .words = (n + 63) / 64, .called_off = check->called_off};
    s.price = SC_NEW(&check->arena, int64_t, n);
    s.limit = SC_NEW(&check->arena, int64_t, n + 1);
    s.adjacent = SC_NEW(&check->arena, uint64_t, n * s.words);
    s.order = SC_NEW(&check->arena, int32_t, (n + 1) * n);
    s.open = SC_NEW(&check->arena, uint64_t, (n + 1) * s.words);
    int32_t *rank = SC_NEW(&check->arena, int32_t, n);
    if (check->arena.failed)
        return SC_NO_MEMORY(check->error);
    for (size_t size = 1; size <= (size_t)n; size++)
        s.limit[size] =
            sc_number_at(limits, (size < json_array_size(limits) ? size : json_array_size(limits)) - 1);
    arrange(&s, check->graph, prices, rank);
    const int32_t violation = find_violation(&s, 0, 0);
    if (violation)
        return SC_REJECT(check, "a stable set of %d vertices is worth more than its limit", violation);
    for (int64_t color = 1; color <= n; color++) {
        int64_t heaviest = 0;
        for (int32_t size = 1; size <= n; size++) {
            const int64_t gain = s.limit[size] - color * size * check->scale;
            heaviest = gain > heaviest ? gain : heaviest;
        }
        *total += s.price[color - 1] - heaviest;
    }
    return SUMCOLOR_OK;
}
