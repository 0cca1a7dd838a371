/* Clique bounds in linear memory. If most vertices lie in cliques of the largest size, it shares each vertex
 * evenly among those, and then tiles the graph with them. What is left of the graph is matched. If that bound
 * is the sum of any coloring with as many colors as a clique, it looks for one. */
#include "provers/tiling/equal_cliques.h"
#include "provers/tiling/kempe.h"
#include "provers/tiling/matching.h"
#include "provers/tiling/tiles.h"
#include "worker/prover.h"

enum { USUAL_TICKS_PER_EDGE = 100, KEMPE_PATIENCE_PER_EDGE = 300 };

typedef struct tiling {
    enum { STARTING, LISTING, TILING, MATCHING, COLORING } phase;
    sc_equal_cliques cliques;
    sc_tiles tiles;
    sc_matching matching;
    int32_t *part; /* for each vertex that the matching leaves out, its clique */
    int32_t parts;
    int64_t bound; /* of those, and of the matching as it began */
    int64_t offered_at, gained_at;
    sc_kempe kempe;
} tiling;

static void create(void *state, sc_view *view) {
    tiling *self = state;
    const sumcolor_graph *graph = view->problem->graph;
    sc_equal_cliques_init(&self->cliques, &view->arena, graph);
    sc_tiles_init(&self->tiles, &view->arena, graph->vertices, &self->cliques.found);
    sc_matching_init(&self->matching, &view->arena, graph);
    sc_kempe_init(&self->kempe, &view->arena, graph);
    self->part = SC_NEW(&view->arena, int32_t, graph->vertices);
}

/* With up to r cliques of size K at a vertex, each puts a weight of (K - c) / r on color c. */
static void share_evenly(const tiling *self, sc_view *view) {
    const sc_family *cliques = &self->cliques.found, *holders = &self->tiles.holders;
    const int32_t size = self->cliques.size, members = cliques->start[cliques->count];
    sc_certificate made = {
        .kind = SC_BY_COVERS, .clique_count = cliques->count, .colors = size - 1, .scale = 1};
    for (int32_t v = 0; v < holders->count; v++)
        made.scale = SC_MAX(made.scale, sc_family_size(holders, v));
    made.total = made.scale * holders->count + cliques->count * sc_triangle(size - 1);
    if (made.scale > SC_PRICE_SCALE || !sc_worth_certifying(view, sc_certified(&made)))
        return;
    made.start = SC_NEW(&made.arena, int32_t, cliques->count + 1);
    made.members = SC_NEW(&made.arena, int32_t, members);
    made.weights = SC_NEW(&made.arena, int64_t, (size_t)cliques->count * made.colors);
    if (made.arena.failed) {
        sc_certificate_free(&made);
        return;
    }
    SC_COPY(made.start, cliques->start, cliques->count + 1);
    SC_COPY(made.members, cliques->members, members);
    for (int64_t i = 0; i < (int64_t)cliques->count * made.colors; i++)
        made.weights[i] = made.colors - i % made.colors;
    sc_offer_certificate(view, made);
}

static void keep_clique(tiling *self, const int32_t *members, int32_t size) {
    for (int32_t i = 0; i < size; i++) {
        self->matching.mate[members[i]] = size > 2 ? SC_LEFT_OUT : size == 2 ? members[1 - i] : SC_NONE;
        self->part[members[i]] = self->parts;
    }
    self->parts += size > 2;
    self->bound += sc_triangle(size - 1);
}

static void begin_matching(tiling *self, sc_view *view) {
    const sc_certificate *cover = view->problem->first_cover;
    const sc_family *cliques = &self->cliques.found;
    sc_fill(self->matching.mate, view->problem->vertices, SC_NONE);
    self->bound = view->problem->vertices;
    for (int32_t k = 0; self->phase == TILING && k < cliques->count; k++)
        if (self->tiles.owner[*sc_family_begin(cliques, k)] == k)
            keep_clique(self, sc_family_begin(cliques, k), self->cliques.size);
    for (int32_t k = 0; self->phase != TILING && k < cover->clique_count; k++)
        keep_clique(self, cover->members + cover->start[k], cover->start[k + 1] - cover->start[k]);
    sc_charge_each(&view->meter, view->problem->vertices, 10);
    self->phase = MATCHING;
}

static void offer_partition(tiling *self, sc_view *view) {
    const int32_t *mate = self->matching.mate;
    int32_t parts = self->parts;
    if (!sc_worth_certifying(view, self->bound + self->matching.gain))
        return;
    for (int32_t v = 0; v < view->problem->vertices; v++)
        if (mate[v] != SC_LEFT_OUT)
            self->part[v] = mate[v] != SC_NONE && mate[v] < v ? self->part[mate[v]] : parts++;
    sc_offer_certificate(view, sc_certify_partition(self->part, view->problem->vertices, parts));
    sc_charge_each(&view->meter, view->problem->vertices, 20);
    self->offered_at = view->meter.ticks;
}

static int64_t tiled_sum(const tiling *self, const sc_view *view) {
    return (int64_t)view->problem->vertices * (self->cliques.size + 1) / 2;
}

static bool begin_coloring(tiling *self, sc_view *view) {
    if (view->problem->bounds_only || !view->problem->proofs.feedback || self->tiles.holders.count == 0 ||
        SC_MAX(view->snapshot.bounds.certified, sc_proven_by(view)->certified) != tiled_sum(self, view))
        return false;
    sc_copy_incumbent(view, self->kempe.color);
    sc_kempe_start(&self->kempe, self->cliques.size);
    self->gained_at = view->meter.ticks;
    self->phase = COLORING;
    return true;
}

static bool color(tiling *self, sc_view *view) {
    const int32_t waiting = self->kempe.waiting_count;
    if (waiting == 0) {
        sc_suggest(view, self->kempe.color);
        return false;
    }
    sc_kempe_advance(&self->kempe, &view->random, &view->meter);
    self->gained_at = self->kempe.waiting_count < waiting ? view->meter.ticks : self->gained_at;
    sc_promise(view, view->snapshot.best.sum, (double)view->meter.ticks);
    return view->meter.ticks - self->gained_at < KEMPE_PATIENCE_PER_EDGE * view->problem->graph->edges;
}

static void list_cliques(tiling *self, sc_view *view) {
    const sc_listing_news news = sc_equal_cliques_advance(&self->cliques, &view->random, &view->meter);
    if (news == SC_LISTING_WORKING)
        return;
    if (news == SC_LISTING_FAILED || self->cliques.size == 2) {
        begin_matching(self, view);
        return;
    }
    sc_tiles_start(&self->tiles, view->problem->vertices, &view->meter);
    share_evenly(self, view);
    if (self->cliques.size > view->snapshot.bounds.colors_lower)
        sc_show_colors(view, self->cliques.size,
                       sc_evidence_of_clique(self->cliques.found.members, self->cliques.size));
    self->phase = TILING;
}

static bool step(void *state, sc_view *view) {
    tiling *self = state;
    const sc_problem *problem = view->problem;
    const sc_certificate *cover = problem->first_cover;
    if (sc_nothing_to_certify(view) || problem->graph->edges == 0)
        return false;
    if (self->phase == COLORING)
        return color(self, view);
    if (self->phase == TILING && begin_coloring(self, view))
        return true;
    if (self->phase == STARTING) {
        for (int32_t k = 0; k < cover->clique_count; k++)
            self->cliques.size = SC_MAX(self->cliques.size, cover->start[k + 1] - cover->start[k]);
        self->cliques.size = SC_MAX(self->cliques.size, 2);
        self->phase = LISTING;
    } else if (self->phase == LISTING) {
        list_cliques(self, view);
    } else if (self->phase == TILING) {
        if (sc_tiles_advance(&self->tiles, &view->random, &view->meter))
            begin_matching(self, view);
    } else {
        const bool done = sc_matching_advance(&self->matching, &view->meter);
        if (done || view->meter.ticks > 2 * self->offered_at)
            offer_partition(self, view);
        if (done)
            return begin_coloring(self, view);
    }
    const bool structured = self->phase != MATCHING || self->parts == 0;
    sc_promise(view, structured ? tiled_sum(self, view) : 0,
               fmax(USUAL_TICKS_PER_EDGE * (double)problem->graph->edges, (double)view->meter.ticks));
    return true;
}

const sc_prover sc_tiling_prover = {.name = "tiling",
                                    .selective = true,
                                    .unfit = sc_serves_the_sum,
                                    .create = create,
                                    .state_size = sizeof(tiling),
                                    .step = step};
