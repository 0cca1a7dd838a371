#include "provers/rules/first_bound.h"

#include <stdlib.h>

#include "core/numbers.h"
#include "core/sort.h"

__extension__ typedef __int128 wide;

typedef struct load {
    int64_t weight, size;
} load;

static int densest_first(const void *first, const void *second) {
    const load *a = first, *b = second;
    const wide lead = (wide)a->weight * b->size - (wide)b->weight * a->size;
    return (lead < 0) - (lead > 0);
}

/* A clique's members need different colors, and each needs one that it may take. */
int64_t sc_value_clique(const sc_rules *rules, const sc_certificate *cover, int32_t k, int64_t *weights) {
    const int32_t *members = cover->members + cover->start[k], size = cover->start[k + 1] - cover->start[k];
    int64_t by_order = 0, by_lists = 0;
    if (sc_is_plain(rules))
        return sc_triangle(size);
    for (int32_t i = 0; i < size; i++) {
        const int64_t least = sc_least_cost_in_sum(rules, members[i], 0);
        weights[i] = sc_weight(rules, members[i]);
        by_lists += least == SC_NO_COST ? 0 : least;
    }
    sc_sort_rising(weights, (size_t)size);
    for (int32_t i = 0; i < size; i++)
        by_order += weights[size - 1 - i] * sc_cost_of_rank(rules, i);
    return SC_MAX(by_order, by_lists);
}

/* Pours the vertices into the colors, the densest first. Each pays for every color that ends before it does:
 * in full, or for its part that is still out. */
static int64_t value_filling(const sumcolor_graph *graph, const int32_t *order, load *loads) {
    const sc_rules *rules = &graph->rules;
    int32_t count = 0;
    for (int32_t i = 0; i < graph->vertices; i++)
        if (sc_size(rules, order[i]) > 0)
            loads[count++] = (load){sc_weight(rules, order[i]), sc_size(rules, order[i])};
    /* Only densities that a double cannot tell apart can be out of order. */
    for (int32_t i = 1; i < count; i++)
        if (densest_first(&loads[i - 1], &loads[i]) > 0) {
            qsort(loads, (size_t)count, sizeof *loads, densest_first);
            break;
        }
    int64_t total = rules->total_weight, poured = 0;
    for (const load *next = loads; next < loads + count; poured += next++->size) {
        const int64_t room = rules->capacity - poured % rules->capacity;
        total += next->weight * (poured / rules->capacity);
        total += next->size > room ? next->weight - (int64_t)((wide)next->weight * room / next->size) : 0;
    }
    return total;
}

static bool order_by_density(const sumcolor_graph *graph, sc_arena *arena, int32_t *order) {
    double *density = SC_NEW(arena, double, graph->vertices);
    for (int32_t v = 0; density && v < graph->vertices; v++)
        density[v] = (double)sc_weight(&graph->rules, v) / (double)SC_MAX(sc_size(&graph->rules, v), 1);
    return density && sc_order_by_falling_key(density, graph->vertices, order);
}

bool sc_first_bound_under_rules(const sumcolor_graph *graph, sc_certificate *cover, sc_proven *proven) {
    const sc_rules *rules = &graph->rules;
    sc_arena arena = {0};
    load *loads = SC_NEW(&arena, load, graph->vertices);
    int32_t *order = SC_NEW(&arena, int32_t, graph->vertices);
    int64_t *weights = SC_NEW(&arena, int64_t, graph->max_degree + 1);
    if (arena.failed || (rules->capacity && !order_by_density(graph, &arena, order))) {
        sc_arena_free(&arena);
        return false;
    }
    cover->scale = 1;
    cover->total = 0;
    for (int32_t k = 0; k < cover->clique_count; k++)
        cover->total += sc_value_clique(rules, cover, k, weights);
    const sc_term_bounds by_terms = sc_bounds_of_terms(graph);
    proven->impossible |= by_terms.impossible;
    proven->colors_lower = SC_MAX(proven->colors_lower, by_terms.colors);
    if (rules->capacity && !rules->rising_costs && !proven->impossible) {
        const int64_t filling = value_filling(graph, order, loads);
        cover->kind = filling > cover->total ? SC_BY_FILLING : cover->kind;
        cover->total = SC_MAX(cover->total, filling);
    }
    proven->certified = cover->total;
    sc_arena_free(&arena);
    return true;
}
