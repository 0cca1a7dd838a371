#include "engines/anneal_rules/window.h"

/* A pair of a vertex and a slot is a cell, and takes 16 bytes. */
enum { MOST_CELLS = 1 << 27, MOST_CHOSEN_CELLS = 1 << 21, MOST_CHOSEN_SLOTS = 1024 };
/* Of a partial window. */
enum { VERTICES = 4096, SLOTS = 64, LINKS = 1 << 22, ROOM_FOR_NEIGHBOURS = 2 };
/* Hot searches pass through more colors than they end with. */
enum { SPARE_COLORS = 3, RUN_OF_COLORS = 36, LAST_COLORS = 8, DRAWS = 200 };

static int32_t slots_in_play(const sc_problem *problem) {
    const sc_rules *rules = &problem->graph->rules;
    int32_t used = problem->color_capacity + rules->costs.surcharged_colors;
    for (int32_t v = 0; rules->home && v < problem->vertices; v++)
        used = SC_MAX(used, rules->home[v] + 1);
    return sc_may_prefer_late_slots(rules) ? rules->horizon : SC_MIN(rules->horizon, used);
}

/* These tie a vertex to others in every color, so no color can be left out. */
static bool must_be_whole(const sc_rules *rules) {
    return rules->spread || rules->relations || rules->terms & SC_CALENDAR_TERMS;
}

const char *sc_fits_no_window(const sc_problem *problem) {
    const int32_t slots = slots_in_play(problem);
    return must_be_whole(&problem->graph->rules) &&
                   (slots > SUMCOLOR_MAX_SLOTS || (int64_t)slots * problem->vertices > MOST_CELLS)
               ? "under the spread or relations it takes up to 4096 colors, and 2^27 vertices times colors"
               : NULL;
}

void sc_window_init(sc_window *window, sc_arena *arena, const sc_problem *problem) {
    const sumcolor_graph *graph = problem->graph;
    const int32_t n = graph->vertices, slots = slots_in_play(problem);
    /* A repair has nearly every vertex in place, and a hot cooling of very many would never get them all
     * back. */
    const bool partial =
        !must_be_whole(&graph->rules) && ((int64_t)n * slots > MOST_CHOSEN_CELLS ||
                                          slots > MOST_CHOSEN_SLOTS || (graph->rules.home && n > VERTICES));
    const int64_t links =
        2 * (graph->edges + (sc_allows_clashes(&graph->rules) ? sc_given_graph(graph)->edges : 0));
    *window = (sc_window){.graph = graph,
                          .partial = partial,
                          .most_vertices = partial ? SC_MIN(n, VERTICES) : n,
                          .most_slots = partial ? SC_MIN(graph->rules.horizon, SLOTS) : slots,
                          .most_links = partial ? SC_MIN(links, LINKS) : links,
                          .inside = SC_NEW(arena, bool, partial ? n : 0)};
    window->vertices = SC_NEW(arena, int32_t, window->most_vertices);
    window->color_of = SC_NEW(arena, int32_t, window->most_slots);
    window->fixed_load = SC_NEW(arena, int64_t, window->most_slots);
    for (; !partial && !arena->failed && window->count < n; window->count++)
        window->vertices[window->count] = window->count;
    for (; !partial && !arena->failed && window->slots < slots; window->slots++)
        window->color_of[window->slots] = window->slots;
}

int32_t sc_slot_of(const sc_window *window, int32_t color) {
    const int32_t *at = window->color_of;
    for (int32_t left = window->slots; left > 1; left -= left / 2)
        at += at[left / 2] <= color ? left / 2 : 0;
    return window->slots > 0 && *at == color ? (int32_t)(at - window->color_of) : SC_NONE;
}

static void include_color(sc_window *window, int32_t color) {
    if (color < 0 || color >= window->graph->rules.horizon || window->slots == window->most_slots ||
        sc_slot_of(window, color) != SC_NONE)
        return;
    int32_t slot = window->slots++;
    for (; slot > 0 && window->color_of[slot - 1] > color; slot--)
        window->color_of[slot] = window->color_of[slot - 1];
    window->color_of[slot] = color;
}

/* A run of colors round the root's, the last ones for the ejected to go to, and those that some vertices have
 * or would like. */
static void choose_colors(sc_window *window, int32_t root, int32_t end, sc_random *random) {
    const sc_rules *rules = &window->graph->rules;
    const int32_t *color = window->color,
                  first = SC_MAX(color[root] - sc_random_below(random, RUN_OF_COLORS), 0);
    window->slots = 0;
    include_color(window, color[root]);
    include_color(window, sc_former_color(rules, root));
    for (int32_t c = first; c < SC_MIN(first + RUN_OF_COLORS, end); c++)
        include_color(window, c);
    for (int32_t i = 0; i < LAST_COLORS; i++)
        include_color(window, end - 1 - sc_random_below(random, 2 * LAST_COLORS));
    for (int32_t i = 0; i < DRAWS && window->slots < window->most_slots; i++) {
        const int32_t v = sc_random_below(random, window->graph->vertices);
        const int32_t span = sc_may_prefer_late_slots(rules) ? rules->horizon : color[v] + 1;
        include_color(window, color[v]);
        include_color(window, sc_former_color(rules, v));
        include_color(window, sc_next_allowed(rules, v,
                                              sc_random_chance(random, 0.5) ? sc_random_below(random, span)
                                                                            : color[v] + 1));
    }
}

static void include_vertex(sc_window *window, int32_t v, int64_t *links) {
    const int32_t most = SC_MIN(sc_degree(window->graph, v), window->most_vertices);
    if (window->inside[v] || window->count == window->most_vertices || *links + most > window->most_links ||
        sc_slot_of(window, window->color[v]) == SC_NONE)
        return;
    window->inside[v] = true;
    window->vertices[window->count++] = v;
    *links += most;
}

/* Breadth first from the root, and then from the vertices after it. A repair gains most round the vertices
 * that have moved, so there it starts from many of those. */
static void choose_vertices(sc_window *window, int32_t root, sc_meter *meter) {
    const sumcolor_graph *graph = window->graph;
    const int32_t *home = graph->rules.home;
    const double degree = 2 * (double)graph->edges / graph->vertices;
    int64_t links = 0;
    for (int32_t i = 0; i < window->count; i++)
        window->inside[window->vertices[i]] = false;
    window->count = 0;
    for (int32_t i = 0; home && i < graph->vertices &&
                        window->count * (1 + degree) * ROOM_FOR_NEIGHBOURS < window->most_vertices;
         i++, meter->ticks++) {
        const int32_t v = (root + i) % graph->vertices;
        if (home[v] != window->color[v])
            include_vertex(window, v, &links);
    }
    for (int32_t i = 0, next = 0; i < graph->vertices && window->count < window->most_vertices;
         i++, meter->ticks += 8)
        for (include_vertex(window, (root + i) % graph->vertices, &links);
             next < window->count && window->count < window->most_vertices; next++) {
            const int32_t v = window->vertices[next];
            for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v); u++)
                include_vertex(window, *u, &links);
            sc_charge_each(meter, sc_degree(graph, v), 10);
        }
}

void sc_window_choose(sc_window *window, const int32_t *color, sc_random *random, sc_meter *meter) {
    const sc_rules *rules = &window->graph->rules;
    const int32_t n = window->graph->vertices;
    int32_t root = sc_random_below(random, n), used = 0, moved = 0;
    for (int32_t v = 0; v < n; v++) {
        used = SC_MAX(used, color[v] + 1);
        if (rules->home && rules->home[v] != color[v] && sc_random_below(random, ++moved) == 0)
            root = v;
    }
    window->color = color;
    choose_colors(window, root, used + SPARE_COLORS, random);
    choose_vertices(window, root, meter);
    SC_ZERO(window->fixed_load, window->slots);
    for (int32_t v = 0; rules->capacity && v < n; v++) {
        const int32_t slot = window->inside[v] ? SC_NONE : sc_slot_of(window, color[v]);
        if (slot != SC_NONE)
            window->fixed_load[slot] += sc_size(rules, v);
    }
    sc_charge_each(meter, n, rules->capacity ? 10 : 1);
}
