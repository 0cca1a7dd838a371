/* Evidence made of cliques: a partition, or weighted covers. */
#include "checker/check.h"

static bool adjacent(const sumcolor_graph *graph, int32_t u, int32_t v) {
    const int32_t *low = sc_neighbours(graph, u), *high = sc_neighbours_end(graph, u);
    while (low < high && *low != v) {
        const int32_t *middle = low + (high - low) / 2;
        if (*middle <= v && middle > low)
            low = middle;
        else
            high = middle;
    }
    return low < high;
}

static int32_t member(const json_t *clique, size_t index) {
    return (int32_t)json_integer_value(json_array_get(clique, index));
}

sumcolor_status sc_check_clique(sc_check *check, const json_t *clique, size_t index) {
    if (!json_is_array(clique))
        return SC_REJECT(check, "clique %zu is not a list of vertices", index);
    for (size_t i = 0; i < json_array_size(clique); i++) {
        if (!sc_whole_between(json_array_get(clique, i), 0, check->graph->vertices - 1))
            return SC_REJECT(check, "clique %zu names a vertex that the graph lacks", index);
        for (size_t j = 0; j < i; j++)
            if (!adjacent(check->graph, member(clique, i), member(clique, j)))
                return SC_REJECT(check, "in clique %zu, %d and %d are not adjacent", index, member(clique, j),
                                 member(clique, i));
    }
    return SUMCOLOR_OK;
}

sumcolor_status sc_check_partition(sc_check *check, int32_t *place, int64_t *total) {
    const json_t *cliques = json_object_get(check->root, "cliques");
    if (!json_is_array(cliques))
        return SC_REJECT(check, "cliques must be a list");
    int64_t *scratch = SC_NEW(&check->arena, int64_t, check->graph->max_degree + 1);
    if (!scratch)
        return SC_NO_MEMORY(check->error);
    for (size_t k = 0; k < json_array_size(cliques); k++) {
        const json_t *clique = json_array_get(cliques, k);
        const sumcolor_status status = sc_check_clique(check, clique, k);
        if (status)
            return status;
        for (size_t i = 0; i < json_array_size(clique); i++) {
            if (place[member(clique, i)])
                return SC_REJECT(check, "vertex %d is in two cliques or parts", member(clique, i));
            place[member(clique, i)] = -1;
        }
        *total += sc_least_cost_of_clique(check, clique, scratch);
    }
    for (int32_t v = 0; v < check->graph->vertices; v++)
        *total += place[v] ? 0 : SC_MAX(sc_checked_cost_above(check, v, 0), 0);
    return SUMCOLOR_OK;
}

/* No color is on two successive places of a closed walk, and so on more than half of them, rounded down. */
static sumcolor_status check_cycle(sc_check *check, const json_t *cycle, size_t index) {
    const size_t length = json_array_size(cycle);
    bool closed = length >= 3 && length <= 1024;
    for (size_t i = 0; closed && i < length; i++)
        closed = sc_whole_between(json_array_get(cycle, i), 0, check->graph->vertices - 1) &&
                 adjacent(check->graph, member(cycle, i), member(cycle, (i + 1) % length));
    return closed ? SUMCOLOR_OK : SC_REJECT(check, "entry %zu is not a cycle of 3 to 1024 vertices", index);
}

__extension__ typedef unsigned __int128 mask;

static int lowest(mask set) {
    return (uint64_t)set ? __builtin_ctzll((uint64_t)set) : 64 + __builtin_ctzll((uint64_t)(set >> 64));
}

/* `apart` has the later members that each is not adjacent to. */
static bool holds_stable_set(const mask *apart, mask open, int64_t size) {
    for (; size > 0 && open; open &= open - 1)
        if (holds_stable_set(apart, open & apart[lowest(open)], size - 1))
            return true;
    return size == 0;
}

/* A vertex that is listed twice is not adjacent to itself, and so counts twice here as it does in the
 * charges. */
static sumcolor_status check_rank(sc_check *check, const json_t *set, const json_t *rank, size_t index) {
    enum { MOST_MEMBERS = 128, HIGHEST_RANK = 4 };
    const size_t size = json_array_size(set);
    mask apart[MOST_MEMBERS] = {0}, all = 0;
    if (size == 0 || size > MOST_MEMBERS || !sc_whole_between(rank, 1, HIGHEST_RANK))
        return SC_REJECT(check, "entry %zu needs 1 to %d vertices and a rank of 1 to %d", index, MOST_MEMBERS,
                         HIGHEST_RANK);
    for (size_t i = 0; i < size; i++) {
        if (!sc_whole_between(json_array_get(set, i), 0, check->graph->vertices - 1))
            return SC_REJECT(check, "entry %zu names a vertex that the graph lacks", index);
        all |= (mask)1 << i;
        for (size_t j = 0; j < i; j++)
            apart[j] |= (mask)!adjacent(check->graph, member(set, i), member(set, j)) << i;
    }
    return holds_stable_set(apart, all, json_integer_value(rank) + 1)
               ? SC_REJECT(check, "entry %zu has a stable set that is larger than its rank", index)
               : SUMCOLOR_OK;
}

/* Charges each weight to the members, and takes it off the total for each of them that could have its color.
 */
static sumcolor_status charge_clique(sc_check *check, const json_t *entry, size_t index, size_t colors,
                                     int64_t *charge, int64_t *total) {
    const json_t *cycle = json_object_get(entry, "cycle"), *weights = json_object_get(entry, "weights");
    const json_t *set = json_object_get(entry, "set"), *stated_rank = json_object_get(entry, "rank");
    const json_t *clique = cycle ? cycle : set ? set : json_object_get(entry, "vertices");
    const int64_t rank = cycle ? (int64_t)json_array_size(cycle) / 2
                         : set ? json_integer_value(stated_rank)
                               : 1;
    const sumcolor_status status = cycle ? check_cycle(check, cycle, index)
                                   : set ? check_rank(check, set, stated_rank, index)
                                         : sc_check_clique(check, clique, index);
    if (status)
        return status;
    if (!json_is_array(weights) || json_array_size(weights) > colors)
        return SC_REJECT(check, "clique %zu needs a list of at most %zu weights", index, colors);
    for (size_t c = 0; c < json_array_size(weights); c++) {
        /* No charge exceeds the weights together, so limiting those prevents every overflow. */
        if (!sc_whole_between(json_array_get(weights, c), 0, SC_LARGEST_EVIDENCE) ||
            *total < -(INT64_MAX / 8))
            return SC_REJECT(check, "clique %zu has a weight that is negative, not whole or too large",
                             index);
        const int64_t weight = json_integer_value(json_array_get(weights, c));
        *total -= weight * rank;
        for (size_t i = 0; weight > 0 && i < json_array_size(clique); i++)
            charge[(size_t)member(clique, i) * colors + c] += weight;
    }
    return SUMCOLOR_OK;
}

sumcolor_status sc_check_covers(sc_check *check, int64_t *total) {
    const sumcolor_graph *graph = check->graph;
    const json_t *cliques = json_object_get(check->root, "cliques");
    if (!json_is_array(cliques) || !sc_whole_between(json_object_get(check->root, "colors"), 1, 1024))
        return SC_REJECT(check, "cliques must be a list, and colors a whole number from 1 to 1024");
    const int64_t colors = json_integer_value(json_object_get(check->root, "colors"));
    if (graph->vertices * colors > 1 << 28)
        return SC_REJECT(check, "the vertices times the colors must be at most 2^28");
    int64_t *charge = SC_NEW(&check->arena, int64_t, graph->vertices * colors);
    if (!charge)
        return SC_NO_MEMORY(check->error);
    for (size_t k = 0; k < json_array_size(cliques); k++) {
        const sumcolor_status status =
            charge_clique(check, json_array_get(cliques, k), k, (size_t)colors, charge, total);
        if (status)
            return status;
    }
    if (json_object_get(check->root, "rules"))
        return sc_add_prices_under_rules(check, charge, colors, total);
    for (int32_t v = 0; v < graph->vertices; v++) {
        int64_t price = sc_degree(graph, v) >= colors ? (colors + 1) * check->scale : INT64_MAX;
        for (int64_t c = 1; c <= colors && c <= sc_degree(graph, v) + 1; c++) {
            const int64_t cost = c * check->scale + charge[v * colors + c - 1];
            price = cost < price ? cost : price;
        }
        if (__builtin_add_overflow(*total, price, total) || *total > INT64_MAX / 2)
            return SC_REJECT(check, "the weights are too large");
    }
    return SUMCOLOR_OK;
}
