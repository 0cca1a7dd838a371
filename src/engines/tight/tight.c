/* Looks for a coloring whose sum equals the clique bound. If cliques of K vertices cover the graph, that
 * coloring has K classes, each with one vertex from every clique. This engine lists the stable sets of that
 * kind, and searches for an exact cover of the vertices by them.
 *
 * There are usually too many, so an attempt asks for a coloring that some symmetries preserve, and covers by
 * whole orbits of classes. If there are still too many, it first takes a few orbits at random.
 *
 * Taking in the incumbent: it ends once that has K colors. */
#include "engines/tight/cover_tree.h"
#include "engines/tight/transversals.h"
#include "graph/edge_cover.h"
#include "graph/set_hash.h"
#include "model/coloring.h"
#include "worker/engine.h"

enum { MAX_VERTICES = 1024, MAX_SETS = 1 << 16, MAX_GROUPS = 64, MAX_FRUITLESS_DRAWS = 60 };
/* An attempt that takes longer than this is too large. The limit grows with the time spent. */
static const double FIRST_ATTEMPT_TICKS = 2e8, ATTEMPT_PER_TIME_SPENT = 0.7;

typedef struct tried_group {
    uint64_t hash;
    int32_t guesses; /* the orbits to take at random */
    int64_t overrun; /* the limit that its last attempt passed without filling the list */
    bool exhausted;
} tried_group;

typedef struct tight {
    enum { FINDING_CLIQUES, DRAWING, LISTING, COVERING } phase;
    int32_t vertices;
    sc_edge_cover cover;
    sc_symmetry group;
    sc_transversals list;
    sc_cover_tree tree; /* its sets are the unions of orbits */
    uint64_t *examples; /* one class of each */
    uint64_t *hashes;   /* of the unions */
    tried_group tried[MAX_GROUPS], *trying;
    int32_t tried_count, fruitless_draws;
    int32_t
        keeper; /* the sets being listed are kept by the powers of this element; by all if it is the order */
    int32_t guesses_left, *color, colors;
    int64_t limit, give_up_at;
} tight;

static void create(void *state, sc_view *view) {
    tight *self = state;
    const sc_problem *problem = view->problem;
    const int32_t n = self->vertices = problem->vertices;
    sc_edge_cover_init(&self->cover, &view->arena, problem->graph);
    sc_symmetry_init(&self->group, &view->arena, problem->graph);
    sc_transversals_init(&self->list, &view->arena, problem->kernels, problem->matrix,
                         SC_CLIQUES_PER_VERTEX * n, sc_random_bits(&view->random));
    sc_cover_tree_init(&self->tree, &view->arena, n, MAX_SETS);
    self->examples = SC_NEW(&view->arena, uint64_t, MAX_SETS * self->tree.words);
    self->hashes = SC_NEW(&view->arena, uint64_t, 2 * MAX_SETS);
    self->color = SC_NEW(&view->arena, int32_t, n);
}

static void color_orbit(tight *self, const uint64_t *class) {
    for (int32_t element = 0; element < self->group.order; element++) {
        const int32_t *image = sc_images(&self->group, element);
        if (self->color[image[sc_first_member(class, self->list.words)]] != SC_NONE)
            continue;
        for (int32_t v = 0; v < self->vertices; v++)
            self->color[image[v]] = sc_has(class, v) ? self->colors : self->color[image[v]];
        self->colors++;
    }
}

/* Lists sets among the uncolored vertices, for the cliques that need every color that is left. */
static void begin_listing(tight *self, sc_view *view) {
    sc_transversals *list = &self->list;
    const sc_family *cliques = &self->cover.cliques;
    SC_ZERO(list->among, list->words);
    for (int32_t v = 0; v < self->vertices; v++)
        if (self->color[v] == SC_NONE)
            sc_put(list->among, v);
    list->clique_count = 0;
    self->phase = LISTING;
    for (int32_t k = 0; k < cliques->count; k++) {
        int32_t spare_colors = self->cover.largest - self->colors;
        for (const int32_t *v = sc_family_begin(cliques, k); v < sc_family_end(cliques, k); v++)
            spare_colors -= self->color[*v] == SC_NONE;
        if (spare_colors == 0)
            sc_transversals_add_clique(list, sc_family_begin(cliques, k), sc_family_end(cliques, k));
        self->phase = spare_colors < 0 ? DRAWING : self->phase;
    }
    if (self->tree.count > 0)
        SC_ZERO(self->hashes, 2 * MAX_SETS);
    sc_charge_loop(&view->meter, self->tree.count > 0 ? MAX_SETS / 2 : 0, cliques->start[cliques->count], 3);
    self->tree.count = self->keeper = 0;
    sc_transversals_start(list, &self->group, 1, &view->meter);
}

/* Groups come up again, so each is remembered. A graph with very many forgets them in turn. */
static tried_group *recall(tight *self, sc_view *view) {
    const uint64_t hash = sc_symmetry_hash(&self->group);
    for (int32_t i = 0; i < self->tried_count; i++)
        if (self->tried[i].hash == hash)
            return &self->tried[i];
    tried_group *place =
        &self->tried[self->tried_count < MAX_GROUPS ? self->tried_count++
                                                    : sc_random_below(&view->random, MAX_GROUPS)];
    *place = (tried_group){.hash = hash};
    return place;
}

/* A larger group is quicker to exhaust, so the first attempts insist on one. */
static void begin_attempt(tight *self, sc_view *view) {
    sc_symmetry_draw(&self->group, 1 + sc_random_below(&view->random, 3), &view->random, &view->meter);
    self->trying = recall(self, view);
    self->limit = (int64_t)fmax(FIRST_ATTEMPT_TICKS, ATTEMPT_PER_TIME_SPENT * (double)view->meter.ticks);
    const int32_t patience = MAX_FRUITLESS_DRAWS / 2 / self->group.order / self->group.order;
    self->fruitless_draws++;
    if (self->trying->exhausted || self->fruitless_draws <= patience)
        return;
    self->fruitless_draws = self->colors = 0;
    self->guesses_left = self->trying->guesses + (self->limit < 2 * self->trying->overrun);
    self->trying->exhausted = self->guesses_left == 0;
    self->give_up_at = view->meter.ticks + self->limit;
    view->counter++;
    sc_fill(self->color, self->vertices, SC_NONE);
    begin_listing(self, view);
}

static void give_up(tight *self, bool overflowed) {
    self->trying->exhausted = false;
    self->trying->guesses += overflowed;
    self->trying->overrun = overflowed ? 0 : self->limit;
    self->phase = DRAWING;
}

static void keep_orbit(tight *self, sc_view *view, const uint64_t *class) {
    const int32_t words = self->list.words;
    uint64_t *all = self->tree.sets + (size_t)self->tree.count * words, hash = 0;
    SC_ZERO(all, words);
    for (int32_t w = 0; w < words; w++)
        for (uint64_t left = class[w]; left; left &= left - 1)
            for (int32_t element = 0; element < self->group.order; element++)
                sc_put(all, sc_images(&self->group, element)[sc_lowest(w, left)]);
    for (int32_t w = 0; w < words; w++)
        hash = sc_mix(hash + all[w] + 1);
    sc_charge(&view->meter, 200);
    SC_COPY(self->examples + (size_t)self->tree.count * words, class, words);
    self->tree.count += sc_record_hash(self->hashes, 2 * MAX_SETS, hash);
    if (self->tree.count == MAX_SETS)
        give_up(self, true);
}

/* One vertex stands for each orbit of vertices. */
static void begin_covering(tight *self) {
    uint64_t *wanted = self->list.among;
    for (int32_t v = 0; v < self->vertices; v++)
        for (int32_t element = 1; element < self->group.order; element++)
            if (sc_images(&self->group, element)[v] < v)
                sc_drop(wanted, v);
    sc_cover_tree_start(&self->tree, wanted);
    self->phase = COVERING;
}

static void list_sets(tight *self, sc_view *view) {
    const uint64_t *class = sc_transversals_next(&self->list, &view->meter);
    const int32_t order = self->group.order;
    if (class && self->guesses_left > 0) {
        self->guesses_left--;
        color_orbit(self, class);
        begin_listing(self, view);
    } else if (class) {
        keep_orbit(self, view, class);
    } else if (self->list.depth < 0 && (order == 1 || ++self->keeper > order)) {
        begin_covering(self);
    } else if (self->list.depth < 0) {
        const uint32_t keeping =
            self->keeper < order ? sc_symmetry_powers(&self->group, self->keeper) : (1U << order) - 1;
        sc_transversals_start(&self->list, &self->group, keeping, &view->meter);
    }
}

static void cover(tight *self, sc_view *view) {
    const sc_cover_news news = sc_cover_tree_advance(&self->tree, &view->meter);
    for (int32_t i = 0; news == SC_COVER_FOUND && i < self->tree.depth; i++)
        color_orbit(self, self->examples + (size_t)self->tree.levels[i].chosen * self->tree.words);
    if (news == SC_COVER_FOUND)
        sc_offer(view, self->color);
    if (news == SC_COVER_NO_ROOM)
        give_up(self, true);
    self->phase = news == SC_COVER_WORKING ? COVERING : DRAWING;
}

static bool find_cliques(tight *self, sc_view *view) {
    const int64_t room = (int64_t)SC_CLIQUES_PER_VERTEX * view->snapshot.bounds.colors_lower * self->vertices;
    if (2 * view->problem->graph->edges > room)
        return false;
    if (!sc_edge_cover_advance(&self->cover, &view->meter))
        return true;
    self->phase = DRAWING;
    return !self->cover.failed &&
           sc_vertices_in_cliques_of(&self->cover, self->cover.largest) == self->vertices;
}

static bool step(void *state, sc_view *view) {
    tight *self = state;
    if (self->phase == FINDING_CLIQUES)
        return find_cliques(self, view);
    if (self->phase == DRAWING)
        begin_attempt(self, view);
    else if (view->meter.ticks > self->give_up_at)
        give_up(self, false);
    else if (self->phase == LISTING)
        list_sets(self, view);
    else
        cover(self, view);
    sc_promise_sum(view, (int64_t)self->vertices * (self->cover.largest + 1) / 2);
    return self->fruitless_draws < MAX_FRUITLESS_DRAWS && sc_best_known(view).colors > self->cover.largest &&
           view->snapshot.bounds.colors_lower <= self->cover.largest;
}

static const char *unfit(const sc_problem *problem) {
    return problem->vertices > MAX_VERTICES ? "it takes graphs of up to 1,024 vertices" : NULL;
}

static int64_t least_ticks(const sumcolor_graph *graph) {
    return 100 * graph->edges;
}

const sc_engine sc_tight_engine = {.name = "tight",
                                   .counter_name = "attempts",
                                   .on_matrix = true,
                                   .selective = true,
                                   .unfit = unfit,
                                   .least_ticks = least_ticks,
                                   .create = create,
                                   .state_size = sizeof(tight),
                                   .step = step};
