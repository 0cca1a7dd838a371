/* Evidence made of vertex prices, and for each color the most that a class of it is worth over its cost. A
 * search through the stable sets confirms each. */
#include <string.h>

#include "checker/check.h"

enum { MAX_VERTICES = 2048, MAX_WORDS = MAX_VERTICES / 64 };

/* Over the vertices whose price is above the color, with those of high degree last. */
typedef struct search {
    int32_t count, words;
    int32_t *order, *place, *degree, *clique;
    int64_t *worth, *unpaid;
    uint64_t *adjacent;
    uint64_t *open; /* for each depth, the open vertices and then those that need a visit */
    const atomic_bool *called_off;
} search;

/* Spends `room` on cliques, each of which pays the same to every member. A stable set meets a clique once at
 * most, so it takes a vertex that is still `left` to be worth more than the room. */
static void pay(const search *s, uint64_t *left, int64_t room) {
    uint64_t fitting[MAX_WORDS];
    memcpy(s->unpaid, s->worth, (size_t)s->count * sizeof *s->worth);
    for (int32_t first = 0; first < s->words; first++)
        while (left[first] && room > 0) {
            int32_t size = 0;
            int64_t amount = room;
            for (int32_t w = first; w < s->words; w++)
                fitting[w] = left[w];
            for (int32_t w = first; w < s->words; w++)
                for (uint64_t here = fitting[w]; here;) {
                    const int32_t v = s->clique[size++] = 64 * w + __builtin_ctzll(here);
                    here &= s->adjacent[(size_t)v * s->words + w];
                    for (int32_t later = w + 1; later < s->words; later++)
                        fitting[later] &= s->adjacent[(size_t)v * s->words + later];
                    amount = s->unpaid[v] < amount ? s->unpaid[v] : amount;
                }
            room -= amount;
            for (const int32_t *v = s->clique; v < s->clique + size; v++) {
                s->unpaid[*v] -= amount;
                left[*v / 64] &= ~((uint64_t)(s->unpaid[*v] == 0) << (*v % 64));
            }
        }
}

static bool some_set_exceeds(const search *s, uint64_t *open, int64_t room) {
    if (room < 0 || sc_is_set(s->called_off))
        return true;
    uint64_t *left = open + s->words, *next = left + s->words;
    memcpy(left, open, (size_t)s->words * sizeof *open);
    pay(s, left, room);
    for (int32_t last = s->words - 1; last >= 0; last--)
        while (left[last]) {
            const int32_t v = 64 * last + 63 - __builtin_clzll(left[last]);
            left[last] &= ~((uint64_t)1 << (v % 64));
            open[last] &= ~((uint64_t)1 << (v % 64));
            for (int32_t w = 0; w < s->words; w++)
                next[w] = open[w] & ~s->adjacent[(size_t)v * s->words + w];
            if (some_set_exceeds(s, next, room - s->worth[v]))
                return true;
        }
    return false;
}

static void order_by_degree(search *s, const sumcolor_graph *graph, const json_t *prices, int64_t cost) {
    s->count = 0;
    for (int32_t v = 0; v < graph->vertices; v++) {
        s->degree[v] = 0;
        s->place[v] = -1;
        if (sc_number_at(prices, (size_t)v) > cost)
            s->order[s->count++] = v;
    }
    for (const int32_t *v = s->order; v < s->order + s->count; v++)
        for (const int32_t *u = sc_neighbours(graph, *v); u < sc_neighbours_end(graph, *v); u++)
            s->degree[*u]++;
    for (int32_t last = s->count - 1; last >= 0; last--) {
        for (int32_t i = 0; i < last; i++) {
            const int32_t v = s->order[i];
            if (s->degree[v] > s->degree[s->order[last]]) {
                s->order[i] = s->order[last];
                s->order[last] = v;
            }
        }
        const int32_t v = s->order[last];
        s->place[v] = last;
        for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v); u++)
            s->degree[*u]--;
    }
}

static void arrange(search *s, const sumcolor_graph *graph, const json_t *prices, int64_t cost) {
    order_by_degree(s, graph, prices, cost);
    s->words = (s->count + 63) / 64;
    memset(s->adjacent, 0, (size_t)s->count * (size_t)s->words * sizeof *s->adjacent);
    memset(s->open, 0, (size_t)s->words * sizeof *s->open);
    for (int32_t i = 0; i < s->count; i++) {
        const int32_t v = s->order[i];
        s->worth[i] = sc_number_at(prices, (size_t)v) - cost;
        s->open[i / 64] |= (uint64_t)1 << (i % 64);
        for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v); u++)
            if (s->place[*u] >= 0)
                s->adjacent[(size_t)i * s->words + s->place[*u] / 64] |= (uint64_t)1 << (s->place[*u] % 64);
    }
}

sumcolor_status sc_check_gains(sc_check *check, int64_t *total) {
    const json_t *prices = json_object_get(check->root, "prices"),
                 *gains = json_object_get(check->root, "gains");
    const int32_t n = check->graph->vertices, words = (n + 63) / 64;
    const sumcolor_status status = sc_check_vertex_prices(check, MAX_VERTICES);
    if (status)
        return status;
    if (!json_is_array(gains) || json_array_size(gains) > (size_t)n || !sc_all_in_range(gains, false))
        return SC_REJECT(check, "gains must be whole numbers from 0 to 2^44, and no more than the vertices");
    search s = {.count = n, .called_off = check->called_off};
    s.order = SC_NEW(&check->arena, int32_t, n);
    s.place = SC_NEW(&check->arena, int32_t, n);
    s.degree = SC_NEW(&check->arena, int32_t, n);
    s.clique = SC_NEW(&check->arena, int32_t, n);
    s.worth = SC_NEW(&check->arena, int64_t, n);
    s.unpaid = SC_NEW(&check->arena, int64_t, n);
    s.adjacent = SC_NEW(&check->arena, uint64_t, n * words);
    s.open = SC_NEW(&check->arena, uint64_t, 2 * (n + 2) * words);
    if (check->arena.failed)
        return SC_NO_MEMORY(check->error);
    for (int32_t color = 1; color <= n; color++) {
        const int64_t gain = sc_number_at(gains, (size_t)color - 1);
        if (s.count > 0)
            arrange(&s, check->graph, prices, color * check->scale);
        if (some_set_exceeds(&s, s.open, gain))
            return SC_REJECT(check, "a class of color %d gains more than is stated", color);
        *total += sc_number_at(prices, (size_t)color - 1) - gain;
    }
    return SUMCOLOR_OK;
}
