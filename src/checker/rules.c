/* What weights, costs, lists of colors and a capacity add to the evidence. */
#include <stdlib.h>

#include "checker/check.h"

__extension__ typedef __int128 wide;

/* The least color above `color` that the vertex may take, or 0. */
static int64_t allowed_above(const sc_rules *rules, int32_t vertex, int64_t color) {
    const int32_t next = sc_next_allowed(rules, vertex, (int32_t)color);
    return next == SC_NO_COLOR_LEFT ? 0 : next + 1;
}

int64_t sc_colors_for_rules(const sumcolor_graph *graph) {
    const sc_rules *rules = &graph->rules;
    int64_t colors = rules->capacity ? (rules->total_size + rules->capacity - 1) / rules->capacity : 0;
    for (int32_t v = 0; v < graph->vertices; v++)
        colors = allowed_above(rules, v, 0) > colors ? allowed_above(rules, v, 0) : colors;
    return colors;
}

int sc_compare_falling(const void *first, const void *second) {
    const int64_t a = *(const int64_t *)first, b = *(const int64_t *)second;
    return (a < b) - (a > b);
}

int64_t sc_least_cost_of_clique(const sc_check *check, const json_t *clique, int64_t *scratch) {
    int64_t apart = 0, together = 0;
    for (size_t i = 0; i < json_array_size(clique); i++) {
        const int32_t v = (int32_t)json_integer_value(json_array_get(clique, i));
        scratch[i] = sc_weight(&check->graph->rules, v);
        apart += SC_MAX(sc_checked_cost_above(check, v, 0), 0);
    }
    qsort(scratch, json_array_size(clique), sizeof *scratch, sc_compare_falling);
    for (size_t i = 0; i < json_array_size(clique); i++)
        together += scratch[i] * sc_checked_rank_cost(check, (int64_t)i + 1);
    return together > apart ? together : apart;
}

sumcolor_status sc_add_prices_under_rules(sc_check *check, const int64_t *charge, int64_t colors,
                                          int64_t *total) {
    const sc_rules *rules = &check->graph->rules;
    const json_t *size_prices = json_object_get(check->root, "size_prices");
    if (size_prices && (rules->capacity == 0 || json_array_size(size_prices) != (size_t)colors))
        return SC_REJECT(check, "size_prices needs a capacity, and a number for each color");
    wide sum = *total;
    for (size_t c = 0; c < json_array_size(size_prices); c++) {
        if (!sc_whole_between(json_array_get(size_prices, c), 0, SC_LARGEST_EVIDENCE))
            return SC_REJECT(check, "size_prices must be whole numbers from 0 to 2^44");
        sum -= (wide)json_integer_value(json_array_get(size_prices, c)) * rules->capacity;
    }
    for (int32_t v = 0; v < check->graph->vertices; v++) {
        wide price = (wide)sc_checked_cost_above(check, v, colors) * check->scale;
        for (int64_t c = allowed_above(rules, v, 0); c > 0 && c <= colors; c = allowed_above(rules, v, c)) {
            const wide cost = (wide)sc_checked_cost(check, v, c) * check->scale + charge[v * colors + c - 1] +
                              (wide)sc_number_at(size_prices, (size_t)c - 1) * sc_size(rules, v);
            price = price < 0 || cost < price ? cost : price;
        }
        sum += price < 0 ? 0 : price;
    }
    if (sum > INT64_MAX / 2 || sum < -(INT64_MAX / 2))
        return SC_REJECT(check, "the weights are too large");
    *total = (int64_t)sum;
    return SUMCOLOR_OK;
}

typedef struct item {
    int64_t weight, size;
} item;

static int densest_first(const void *first, const void *second) {
    const item *a = first, *b = second;
    const wide left = (wide)a->weight * b->size, right = (wide)b->weight * a->size;
    return (left < right) - (left > right);
}

/* A vertex's color is the number of t from 0 for which it is not in the first t colors. Those hold no more
 * weight than the densest vertices that fill them, the last one in part. */
sumcolor_status sc_check_filling(sc_check *check, int64_t *total) {
    const sc_rules *rules = &check->graph->rules;
    if (check->rising_costs)
        return SC_REJECT(check, "a certificate of filling knows no costs of colors");
    item *items = SC_NEW(&check->arena, item, check->graph->vertices);
    if (!items)
        return SC_NO_MEMORY(check->error);
    size_t count = 0;
    int64_t left = 0, filled = 0;
    for (int32_t v = 0; v < check->graph->vertices; v++) {
        if (rules->capacity == 0 || sc_size(rules, v) > rules->capacity)
            return SC_REJECT(check, "this kind of certificate needs a capacity that each vertex fits");
        if (sc_size(rules, v) > 0) {
            items[count++] = (item){sc_weight(rules, v), sc_size(rules, v)};
            left += sc_weight(rules, v);
        }
    }
    qsort(items, count, sizeof *items, densest_first);
    *total = rules->total_weight;
    size_t next = 0;
    for (int64_t room = rules->capacity; next < count; room += rules->capacity) {
        for (; next < count && filled + items[next].size <= room; next++) {
            filled += items[next].size;
            left -= items[next].weight;
        }
        if (next < count)
            *total += left - (int64_t)((wide)items[next].weight * (room - filled) / items[next].size);
    }
    return SUMCOLOR_OK;
}
