/* Completes Latin squares, Sudokus and round robins: problems made of cliques that need every color. It looks
 * for an exact cover of the vertices and of each pair of a clique and a color, so that a color which a clique
 * lacks is pursued as a vertex without a color is.
 *
 * Taking in the incumbent: it ends once that keeps the rules. */
#include "engines/conflict/cover_walk.h"
#include "graph/edge_cover.h"
#include "worker/engine.h"

/* An option is a vertex and a color. */
enum { MAX_OPTIONS = 1 << 18 };

typedef struct completion {
    enum { FINDING_CLIQUES, WALKING } phase;
    const sumcolor_graph *graph;
    int32_t colors;
    sc_edge_cover cover;
    sc_family cliques_of; /* each vertex */
    sc_cover_walk walk;
    int32_t *color;        /* the ones that are forced, until the end */
    int32_t *option_color; /* an option's first item is its vertex */
    int32_t *option;       /* scratch */
    bool *settled;         /* for each item */
} completion;

static void create(void *state, sc_view *view) {
    completion *self = state;
    sc_arena *arena = &view->arena;
    self->graph = view->problem->graph;
    self->colors = self->graph->rules.horizon;
    const int32_t n = self->graph->vertices, room = SC_CLIQUES_PER_VERTEX * n;
    const int32_t items = n + room / 2 * self->colors;
    sc_edge_cover_init(&self->cover, arena, self->graph);
    sc_family_init(&self->cliques_of, arena, n, room);
    sc_cover_walk_init(&self->walk, arena, items, n * self->colors, (n + room) * self->colors,
                       sc_random_bits(&view->random));
    self->color = SC_NEW(arena, int32_t, n);
    self->option_color = SC_NEW(arena, int32_t, n * self->colors);
    self->option = SC_NEW(arena, int32_t, room + 1);
    self->settled = SC_NEW(arena, bool, items);
}

/* Writes the items of an option, and returns their number; or 0 if one is settled. */
static int32_t spell_option(completion *self, int32_t v, int32_t color) {
    int32_t size = 0;
    self->option[size++] = v;
    for (const int32_t *k = sc_family_begin(&self->cliques_of, v); k < sc_family_end(&self->cliques_of, v);
         k++)
        self->option[size++] = self->graph->vertices + *k * self->colors + color;
    for (int32_t i = 0; i < size; i++)
        if (self->settled[self->option[i]])
            return 0;
    return size;
}

static void settle(completion *self, int32_t v, int32_t color) {
    const int32_t size = spell_option(self, v, color);
    self->color[v] = size > 0 ? color : self->color[v];
    for (int32_t i = 0; i < size; i++)
        self->settled[self->option[i]] = true;
}

/* Returns false if there is no cover. */
static bool list_options(completion *self, sc_meter *meter) {
    const sc_rules *rules = &self->graph->rules;
    const int32_t n = self->graph->vertices, items = n + self->cover.cliques.count * self->colors;
    sc_cover_walk *walk = &self->walk;
    sc_family_invert(&self->cover.cliques, n, &self->cliques_of);
    for (int32_t v = 0; v < n; v++)
        if (sc_fixed_color(rules, v) >= 0 && sc_fixed_color(rules, v) < self->colors)
            settle(self, v, sc_fixed_color(rules, v));
    for (int32_t i = 0; i < items; i++)
        walk->required[i] =
            !self->settled[i] &&
            (i < n || sc_family_size(&self->cover.cliques, (i - n) / self->colors) == self->colors);
    for (int32_t v = 0; v < n; v++)
        for (int32_t c = sc_next_allowed(rules, v, 0); c < self->colors;
             c = sc_next_allowed(rules, v, c + 1)) {
            const int32_t size = spell_option(self, v, c);
            self->option_color[walk->options.count] = c;
            if (size > 0)
                sc_family_add(&walk->options, self->option, size);
        }
    sc_charge_each(meter, (int64_t)n * self->colors, 20);
    return sc_cover_walk_start(walk, items, meter);
}

static bool step(void *state, sc_view *view) {
    completion *self = state;
    const int32_t n = self->graph->vertices;
    if (sc_best_known(view).breach == 0)
        return false;
    if (self->phase == FINDING_CLIQUES) {
        if (!sc_edge_cover_advance(&self->cover, &view->meter))
            return true;
        self->phase = WALKING;
        return !self->cover.failed && self->cover.largest == self->colors &&
               2 * sc_vertices_in_cliques_of(&self->cover, self->colors) >= n &&
               list_options(self, &view->meter);
    }
    const bool complete = sc_cover_walk_advance(&self->walk, &view->meter);
    view->counter = self->walk.moves;
    if (!complete)
        return true;
    for (int32_t v = 0; v < n; v++)
        self->color[v] = self->settled[v] ? self->color[v] : self->option_color[self->walk.items[v].owner];
    sc_offer(view, self->color);
    return false;
}

static const char *unfit(const sc_problem *problem) {
    const sumcolor_graph *graph = problem->graph;
    const int64_t colors = graph->rules.horizon;
    if (graph->rules.capacity || graph->rules.home)
        return "it cannot keep to a capacity or a repair";
    if (graph->vertices * colors > MAX_OPTIONS)
        return "it takes up to 262,144 pairs of a vertex and a color";
    return colors > graph->max_degree + 1 ||
                   2 * graph->edges > SC_CLIQUES_PER_VERTEX * colors * graph->vertices
               ? "the graph is not made of cliques that need every color"
               : NULL;
}

const sc_engine sc_completion_engine = {.name = "completion",
                                        .counter_name = "moves",
                                        .only_mends = true,
                                        .selective = true,
                                        .follows = "conflict",
                                        .serves = SC_COLORING_TERMS,
                                        .needs_terms = SC_COLORING_TERMS,
                                        .unfit = unfit,
                                        .create = create,
                                        .state_size = sizeof(completion),
                                        .step = step};
