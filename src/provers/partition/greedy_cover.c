#include "provers/partition/greedy_cover.h"

#include "core/numbers.h"

enum { VERTICES_PER_LOOK = 1 << 15 };

/* Side by side, so that a neighbour costs one cache miss. */
typedef struct tally {
    int32_t size;
    int32_t met; /* 0 between calls */
} tally;

/* `tallies` has a spare one at SC_NONE. */
static int32_t largest_joinable(const sumcolor_graph *graph, int32_t vertex, const int32_t *clique,
                                tally *tallies) {
    const int32_t *begin = sc_neighbours(graph, vertex), *end = sc_neighbours_end(graph, vertex);
    int32_t best = SC_NONE;
    for (const int32_t *u = begin; u < end; u++) {
        tally *other = &tallies[clique[*u]];
        if (++other->met == other->size && other->size > tallies[best].size)
            best = clique[*u];
    }
    for (const int32_t *u = begin; u < end; u++)
        tallies[clique[*u]].met = 0;
    return best;
}

typedef struct cover {
    int32_t *clique;
    tally *tallies;
    sc_proven proven;
} cover;

static void join(cover *self, int32_t vertex, int32_t c) {
    self->clique[vertex] = c;
    /* The vertices of a clique cost at least 1 + 2 + ... */
    self->proven.certified += ++self->tallies[c].size;
    self->proven.colors_lower = SC_MAX(self->proven.colors_lower, self->tallies[c].size);
}

/* Takes the groups with the most uncovered vertices first, down to half the size of the largest. */
static void start_from_groups(cover *self, const sc_groups *groups) {
    for (int32_t least = groups->largest; least > SC_MAX(1, groups->largest / 2); least -= 1 + least / 16)
        for (int32_t group = 0; group < groups->count; group++) {
            const int32_t *begin = groups->members + groups->start[group],
                          *end = groups->members + groups->start[group + 1];
            int32_t uncovered = 0;
            for (const int32_t *v = begin; end - begin >= least && v < end; v++)
                uncovered += self->clique[*v] == SC_NONE;
            if (uncovered < least)
                continue;
            for (const int32_t *v = begin; v < end; v++)
                if (self->clique[*v] == SC_NONE)
                    join(self, *v, self->proven.alpha_upper);
            self->proven.alpha_upper++;
        }
}

/* A neighbour's clique and that clique's tally are two misses in a row on a large graph. */
static inline __attribute__((always_inline)) void
prefetch_cliques(const cover *self, const sumcolor_graph *graph, const int32_t *order, int32_t i) {
    sc_prefetch_lists(graph, order, i);
    sc_prefetch_labels(graph, order, i, self->clique);
    if (!sc_worth_prefetching(graph, i))
        return;
    for (const int32_t *u = sc_neighbours(graph, order[i + 2]); u < sc_neighbours_end(graph, order[i + 2]);
         u++)
        __builtin_prefetch(&self->tallies[self->clique[*u]]);
}

static void make_cover(cover *self, const sumcolor_graph *graph, const int32_t *order, bool from_groups,
                       const sc_meter *meter) {
    bool stopped = false;
    self->proven = (sc_proven){0};
    sc_fill(self->clique, graph->vertices, SC_NONE);
    SC_ZERO(self->tallies, graph->vertices);
    if (from_groups)
        start_from_groups(self, &graph->groups);
    for (int32_t i = 0; i < graph->vertices; i++) {
        stopped |= i % VERTICES_PER_LOOK == VERTICES_PER_LOOK - 1 && sc_meter_stopped(meter);
        if (!stopped)
            prefetch_cliques(self, graph, order, i);
        if (self->clique[order[i]] != SC_NONE)
            continue;
        const int32_t joined =
            stopped ? SC_NONE : largest_joinable(graph, order[i], self->clique, self->tallies);
        join(self, order[i], joined == SC_NONE ? self->proven.alpha_upper++ : joined);
    }
}

bool sc_cover_with_cliques(const sumcolor_graph *graph, const int32_t *order, int32_t *clique,
                           sc_proven *proven, const sc_meter *meter) {
    sc_arena arena = {0};
    /* Where clashes are allowed, a group is no clique. */
    const bool grouped = graph->groups.largest > 2 && !sc_allows_clashes(&graph->rules);
    tally *tallies = SC_NEW(&arena, tally, graph->vertices + 1);
    cover plain = {.clique = clique, .tallies = tallies ? tallies + 1 : NULL};
    cover seeded = {.clique = SC_NEW(&arena, int32_t, grouped ? graph->vertices : 0),
                    .tallies = plain.tallies};
    const bool allocated = tallies && !arena.failed;
    if (allocated)
        make_cover(&plain, graph, order, false, meter);
    if (allocated && grouped)
        make_cover(&seeded, graph, order, true, meter);
    *proven = seeded.proven.certified > plain.proven.certified ? seeded.proven : plain.proven;
    if (seeded.proven.certified > plain.proven.certified)
        SC_COPY(clique, seeded.clique, graph->vertices);
    sc_arena_free(&arena);
    return allocated;
}
