/* Choosing a window and loading it. */
#include "engines/anneal/window.h"

/* Hot searches pass through more colors than they end with. */
enum { SPARE_COLORS = 3, RUN_OF_COLORS = 36, LAST_COLORS = 8, DRAWS = 200 };

void sc_window_init(sc_window *window, sc_arena *arena, const sumcolor_graph *graph, const sc_matrix *matrix,
                    uint64_t seed) {
    const int32_t n = graph->vertices, slots = SC_MIN(graph->rules.horizon, SC_WINDOW_SLOTS);
    const bool rows_are_short = matrix && (int64_t)n / 64 * n <= 2 * graph->edges;
    *window = (sc_window){.graph = graph, .matrix = rows_are_short ? matrix : NULL, .random = {seed}};
    window->members = SC_NEW(arena, int32_t, n);
    window->vertices = SC_NEW(arena, sc_window_vertex, n);
    window->slot = SC_NEW(arena, int8_t, n);
    window->best_slot = SC_NEW(arena, int8_t, n);
    window->taken = SC_NEW(arena, uint64_t, n);
    window->counts = SC_NEW(arena, uint16_t, (size_t)n * slots);
    window->classes = rows_are_short ? SC_NEW(arena, uint64_t, (size_t)slots * matrix->words) : NULL;
}

/* The first slot whose color is `color` or higher. */
static int32_t slot_from(const sc_window *window, int32_t color) {
    int32_t low = 0;
    for (int32_t high = window->slots; low < high;) {
        const int32_t middle = (low + high) / 2;
        if (window->color_of[middle] < color)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static int32_t slot_of(const sc_window *window, int32_t color) {
    const int32_t slot = slot_from(window, color);
    return slot < window->slots && window->color_of[slot] == color ? slot : SC_NONE;
}

static void include(sc_window *window, int32_t color) {
    if (color < 0 || color >= window->graph->rules.horizon || window->slots == SC_WINDOW_SLOTS ||
        slot_of(window, color) != SC_NONE)
        return;
    int32_t slot = window->slots++;
    for (; slot > 0 && window->color_of[slot - 1] > color; slot--)
        window->color_of[slot] = window->color_of[slot - 1];
    window->color_of[slot] = color;
}

/* A run of colors, the last ones for the ejected to go to, and those that some vertices have or would like.
 */
static void choose_some_colors(sc_window *window, const int32_t *color, int32_t end) {
    const sc_rules *rules = &window->graph->rules;
    sc_random *random = &window->random;
    const int32_t n = window->graph->vertices,
                  first = color[sc_random_below(random, n)] - sc_random_below(random, RUN_OF_COLORS);
    for (int32_t i = 0; i < RUN_OF_COLORS; i++)
        include(window, SC_MAX(first, 0) + i);
    for (int32_t i = 0; i < LAST_COLORS; i++)
        include(window, end - 1 - sc_random_below(random, 2 * LAST_COLORS));
    for (int32_t i = 0; i < DRAWS && window->slots < SC_WINDOW_SLOTS; i++) {
        const int32_t v = sc_random_below(random, n);
        include(window, color[v]);
        include(window, rules->home ? rules->home[v] : SC_NONE);
        include(window, sc_next_allowed(rules, v,
                                        sc_random_chance(random, 0.5) ? sc_random_below(random, color[v] + 1)
                                                                      : color[v] + 1));
    }
}

static uint64_t allowed_slots(const sc_window *window, int32_t v) {
    const sc_rules *rules = &window->graph->rules;
    /* The counts of such a hub could wrap round. */
    if (sc_degree(window->graph, v) > UINT16_MAX)
        return (uint64_t)1 << window->slot[v];
    if (!sc_is_restricted(rules, v))
        return UINT64_MAX >> (64 - window->slots);
    uint64_t allowed = 0;
    for (int32_t slot = 0; slot < window->slots; slot++)
        allowed |= (uint64_t)sc_may_take(rules, v, window->color_of[slot]) << slot;
    return allowed;
}

static void admit(sc_window *window, int32_t v, sc_meter *meter) {
    const sumcolor_graph *graph = window->graph;
    uint16_t *counts = window->counts + (size_t)v * window->slots;
    uint64_t taken = 0;
    SC_ZERO(counts, window->slots);
    for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v); u++)
        if (window->slot[*u] != SC_NONE) {
            counts[window->slot[*u]]++;
            taken |= (uint64_t)1 << window->slot[*u];
        }
    window->taken[v] = taken;
    window->vertices[v].allowed = allowed_slots(window, v);
    window->vertices[v].home = (int8_t)(graph->rules.home ? slot_of(window, graph->rules.home[v]) : SC_NONE);
    window->load[window->slot[v]] += sc_size(&graph->rules, v);
    window->class_weight[window->slot[v]] += window->vertices[v].weight;
    window->members[window->member_count++] = v;
    if (window->matrix)
        sc_put(window->classes + (size_t)window->slot[v] * window->matrix->words, v);
    sc_charge_loop(meter, 30, sc_degree(graph, v), 2);
}

bool sc_window_load(sc_window *window, const int32_t *color, sc_meter *meter) {
    const sc_rules *rules = &window->graph->rules;
    const int32_t n = window->graph->vertices;
    int32_t used = 0;
    for (int32_t v = 0; v < n; v++)
        used =
            SC_MAX(used, SC_MAX(color[v], rules->home ? SC_MIN(rules->home[v], rules->horizon - 1) : 0) + 1);
    SC_ASSERT(used <= rules->horizon);
    const int32_t end = rules->allowed.start && rules->horizon <= SC_WINDOW_SLOTS
                            ? rules->horizon
                            : SC_MIN(used + SPARE_COLORS, rules->horizon);
    window->slots = window->member_count = window->cursor = 0;
    for (int32_t c = 0; end <= SC_WINDOW_SLOTS && c < end; c++)
        include(window, c);
    if (end > SC_WINDOW_SLOTS)
        choose_some_colors(window, color, end);
    for (int32_t v = 0; v < n; v++)
        window->slot[v] = (int8_t)(end <= SC_WINDOW_SLOTS ? color[v] : slot_of(window, color[v]));
    SC_ZERO(window->load, SC_WINDOW_SLOTS);
    SC_ZERO(window->class_weight, SC_WINDOW_SLOTS);
    /* Under a soft capacity the full classes weigh about the same, and sorting would fight their prices. */
    window->sorts = sc_colors_are_alike(rules) && window->stiffness == 0 && end <= SC_WINDOW_SLOTS;
    if (window->matrix)
        SC_ZERO(window->classes, (size_t)window->slots * window->matrix->words);
    for (int32_t v = 0; v < n; v++)
        if (window->slot[v] != SC_NONE)
            admit(window, v, meter);
    window->cost = window->best_cost = 0;
    SC_COPY(window->best_slot, window->slot, n);
    sc_charge_each(meter, n, end <= SC_WINDOW_SLOTS ? 3 : 15);
    return end <= SC_WINDOW_SLOTS;
}

void sc_window_store(const sc_window *window, bool best, int32_t *color) {
    for (const int32_t *v = window->members; v < window->members + window->member_count; v++)
        color[*v] = window->color_of[(best ? window->best_slot : window->slot)[*v]];
}
