#include "provers/partition/greedy_cover.h"

#include "core/numbers.h"

enum { VERTICES_PER_LOOK = 1 << 15 };

/* `met` is indexed by clique + 1, and is all zeros between calls. */
static int32_t largest_joinable(const sumcolor_graph *graph, int32_t vertex, const int32_t *clique,
                                const int32_t *size, int32_t *met) {
    const int32_t *begin = sc_neighbours(graph, vertex), *end = sc_neighbours_end(graph, vertex);
    int32_t best = SC_NONE;
    for (const int32_t *u = begin; u < end; u++) {
        const int32_t c = clique[*u];
        if (c != SC_NONE && ++met[c + 1] == size[c] && (best == SC_NONE || size[c] > size[best]))
            best = c;
    }
    for (const int32_t *u = begin; u < end; u++)
        met[clique[*u] + 1] = 0;
    return best;
}

typedef struct cover {
    int32_t *clique, *size, *met;
    sc_proven proven;
} cover;

static void join(cover *self, int32_t vertex, int32_t c) {
    self->clique[vertex] = c;
    /* The vertices of a clique cost at least 1 + 2 + ... */
    self->proven.certified += ++self->size[c];
    self->proven.colors_lower = SC_MAX(self->proven.colors_lower, self->size[c]);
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

static void make_cover(cover *self, const sumcolor_graph *graph, const int32_t *order, bool from_groups,
                       const sc_meter *meter) {
    bool stopped = false;
    self->proven = (sc_proven){0};
    sc_fill(self->clique, graph->vertices, SC_NONE);
    SC_ZERO(self->size, graph->vertices);
    if (from_groups)
        start_from_groups(self, &graph->groups);
    for (int32_t i = 0; i < graph->vertices; i++) {
        stopped |= i % VERTICES_PER_LOOK == VERTICES_PER_LOOK - 1 && sc_meter_stopped(meter);
        if (!stopped)
            sc_prefetch_lists(graph, order, i);
        if (self->clique[order[i]] != SC_NONE)
            continue;
        const int32_t joined =
            stopped ? SC_NONE : largest_joinable(graph, order[i], self->clique, self->size, self->met);
        join(self, order[i], joined == SC_NONE ? self->proven.alpha_upper++ : joined);
    }
}

bool sc_cover_with_cliques(const sumcolor_graph *graph, const int32_t *order, int32_t *clique,
                           sc_proven *proven, const sc_meter *meter) {
    sc_arena arena = {0};
    /* Where clashes are allowed, a group is no clique. */
    const bool grouped = graph->groups.largest > 2 && !sc_allows_clashes(&graph->rules);
    cover plain = {.clique = clique,
                   .size = SC_NEW(&arena, int32_t, graph->vertices),
                   .met = SC_NEW(&arena, int32_t, graph->vertices + 1)};
    cover seeded = {.clique = SC_NEW(&arena, int32_t, grouped ? graph->vertices : 0),
                    .size = plain.size,
                    .met = plain.met};
    const bool allocated = !arena.failed;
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
